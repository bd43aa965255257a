//! What the macros share: reading options and patterns, and turning problems into compiler
//! diagnostics.

mod error_option;
mod generics;
mod options;
mod patterns;
mod report;
mod settings;
mod subpatterns;
mod text;
mod text_macros;
mod types;

pub use self::error_option::ErrorOption;
pub use self::generics::{Borrowing, GenericOptions, InputLifetime};
pub use self::options::{Argument, Value, arguments, arguments_of};
pub use self::patterns::{PatternReader, ReadPattern};
pub use self::report::Report;
pub use self::settings::Settings;
pub use self::subpatterns::Subpatterns;
pub use self::text::Text;
pub use self::types::{alphabet_of, parse_enum};
