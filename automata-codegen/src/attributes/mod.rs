//! What the macros share: reading options and patterns, and turning problems into compiler
//! diagnostics.

mod options;
mod patterns;
mod report;
mod settings;
mod subpatterns;

pub use self::options::{Argument, Value, arguments, arguments_of};
pub use self::patterns::{PatternReader, ReadPattern, Text};
pub use self::report::Report;
pub use self::settings::Settings;
pub use self::subpatterns::Subpatterns;
