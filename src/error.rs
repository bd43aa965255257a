//! The default error.

use core::fmt;

/// Why a piece of the input is not a token. The lexer's [`span`](crate::Lexer::span) says where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// No rule matches.
    NoMatch,
    /// A callback returned `None` or `false`.
    Refused,
    /// A push would go past the lexer's `depth`.
    ModesTooDeep,
    /// A pop found no mode to return to.
    NoModeToPop,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoMatch => "no rule matches this text",
            Self::Refused => "a callback refused this text",
            Self::ModesTooDeep => "modes are nested too deeply",
            Self::NoModeToPop => "there is no mode to return to",
        })
    }
}

impl core::error::Error for Error {}

/// Lets `error = ()` drop the cause.
impl From<Error> for () {
    fn from(_: Error) {}
}
