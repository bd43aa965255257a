//! Lexing from an [`io::Read`](std::io::Read).
//!
//! `input` decodes what is read into a `text`, and the `scanner` finds the matches in it. The
//! three make a [`Window`], which knows nothing of the user's types. A [`Reader`] adds those.

mod error;
mod input;
mod reader;
mod scanner;
mod text;
mod traits;
mod view;
mod window;

pub use self::error::ReadError;
pub use self::reader::Reader;
pub use self::scanner::Rules;
pub use self::traits::{Act, Owned, Stream, gives_token, shape_of};
pub use self::view::{Matched, View};
pub use self::window::Window;
