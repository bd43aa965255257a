//! What is wrong with a regex, by kind, and the advice for each kind.

use automata_core::{LimitError, Limits, SyntaxError};
use regex_syntax::{Error, ast, hir};

use crate::problem::{Place, Problem};
use crate::spec::Syntax;

/// Why a text is not a pattern.
pub(crate) struct Fault {
    pub(crate) error: SyntaxError,
    pub(crate) cause: Cause,
}

/// The causes that have advice of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    InvalidUtf8,
    Backreference,
    LookAhead,
    LookBehind,
    Other,
}

impl Cause {
    fn of(error: &ast::Error) -> Self {
        let (before, rest) = error.pattern().split_at(error.span().start.offset);
        match error.kind() {
            ast::ErrorKind::UnsupportedLookAround if rest.starts_with("(?<") => Self::LookBehind,
            ast::ErrorKind::UnsupportedLookAround => Self::LookAhead,
            ast::ErrorKind::UnsupportedBackreference => Self::Backreference,
            ast::ErrorKind::EscapeUnrecognized if rest.starts_with(r"\k") => Self::Backreference,
            _ if before.ends_with("(?") && rest.starts_with("P=") => Self::Backreference,
            _ => Self::Other,
        }
    }
}

impl Fault {
    /// The fault that a regex-syntax parser found, which was given `limits`.
    pub(crate) fn of_parser(error: &Error, limits: &Limits) -> Self {
        let cause = match error {
            Error::Parse(error) => Cause::of(error),
            Error::Translate(error) if *error.kind() == hir::ErrorKind::InvalidUtf8 => {
                Cause::InvalidUtf8
            }
            _ => Cause::Other,
        };
        Self { error: SyntaxError::from_regex_syntax(error, limits), cause }
    }

    pub(crate) fn into_problem(self, place: Place, syntax: Syntax) -> Problem {
        let advice = syntax.advice();
        let help = match (self.error.limit, self.cause) {
            (Some(limit), _) => advice.how_to_raise(limit),
            (None, Cause::Backreference) => advice.backreference.to_owned(),
            (None, Cause::LookAhead) => advice.look_ahead.to_owned(),
            (None, Cause::LookBehind) => advice.look_behind.to_owned(),
            _ if self.error.range.is_none() => return Problem::error(place, self.error.message),
            _ => {
                r"the syntax is the regex crate's; `\` makes a special character literal".to_owned()
            }
        };
        Problem::error(place, self.error.message).help(help)
    }
}

impl From<SyntaxError> for Fault {
    fn from(error: SyntaxError) -> Self {
        Self { error, cause: Cause::Other }
    }
}

impl From<LimitError> for Fault {
    fn from(error: LimitError) -> Self {
        SyntaxError::from(error).into()
    }
}
