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
    /// The input ends before the closer of a token, or after text that `more` has gathered.
    Unclosed,
    /// Callbacks peek within each other too deeply. Only [`peek`](crate::Lexer::peek) gives this.
    PeekTooDeep,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoMatch => "no rule matches this text",
            Self::Refused => "a callback refused this text",
            Self::ModesTooDeep => "modes are nested too deeply",
            Self::NoModeToPop => "there is no mode to return to",
            Self::Unclosed => "this is never closed",
            Self::PeekTooDeep => "callbacks peek within each other too deeply",
        })
    }
}

impl core::error::Error for Error {}

/// The error type of a lexer: one that implements `From<Error>`, or `()`, which drops the cause.
///
/// `From<Error>` for `()` would be simpler, but in every crate that links this one, `?` in a
/// function that returns `Result<_, ()>` could then no longer infer its error type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the error type of a lexer",
    label = "must implement `From<automata::Error>`",
    note = "or write `error({Self}, callback)`, where the callback makes each error from the lexer; that suits a type of another crate, such as `String`"
)]
pub trait FromError {
    /// The error for `cause`.
    fn from_error(cause: Error) -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: From<Error>> FromError for E {
    #[inline]
    fn from_error(cause: Error) -> Self {
        cause.into()
    }
}

#[diagnostic::do_not_recommend]
impl FromError for () {
    #[inline]
    fn from_error(_: Error) {}
}
