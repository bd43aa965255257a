//! Lexing an input that comes in pieces.
//!
//! Bytes wait in `pending` until they are decoded into the `text`, in which the `scanner` steps
//! from match to match and `place` tells where that is in the whole input. Together they are a
//! [`Buffer`], which knows nothing of the user's types. A [`Feed`] adds those, by way of
//! `items`, and a [`Reader`] adds a source of bytes.

mod buffer;
mod error;
mod feed;
mod items;
#[cfg(not(feature = "std"))]
mod no_reader;
mod pending;
mod place;
#[cfg(feature = "std")]
mod read_source;
#[cfg(feature = "std")]
mod reader;
mod scanner;
#[cfg(feature = "std")]
mod slot;
mod text;
mod traits;
mod view;

#[cfg(feature = "std")]
pub use std::io::Read;

pub use self::buffer::Buffer;
pub use self::error::ReadError;
pub use self::feed::Feed;
#[cfg(not(feature = "std"))]
pub use self::no_reader::{Read, Reader};
#[cfg(feature = "std")]
pub use self::read_source::ReadSource;
#[cfg(feature = "std")]
pub use self::reader::Reader;
pub use self::scanner::Streamed;
pub use self::traits::{Act, Owned, Stream, gives_token, shape_of};
pub use self::view::{Matched, View, set_error_aside};
