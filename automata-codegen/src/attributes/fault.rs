//! What is wrong with a regex, by kind, and the advice for each kind.

use automata_core::{LimitError, Limits, SyntaxError};
use regex_syntax::{Error, ast, hir};

use crate::problem::{Place, Problem};
use crate::spec::Syntax;

/// Why a text is not a pattern.
pub(super) struct Fault {
    pub(super) error: SyntaxError,
    pub(super) cause: Cause,
}

/// The causes that have advice of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    InvalidUtf8,
    LookAround,
    Other,
}

impl Fault {
    /// The fault that a regex-syntax parser found, which was given `limits`.
    pub(super) fn of_parser(error: &Error, limits: &Limits) -> Self {
        let cause = match error {
            Error::Parse(error) if *error.kind() == ast::ErrorKind::UnsupportedLookAround => {
                Cause::LookAround
            }
            Error::Translate(error) if *error.kind() == hir::ErrorKind::InvalidUtf8 => {
                Cause::InvalidUtf8
            }
            _ => Cause::Other,
        };
        Self { error: SyntaxError::from_regex_syntax(error, limits), cause }
    }

    pub(super) fn into_problem(self, place: Place, syntax: Syntax) -> Problem {
        let help = match (self.error.limit, self.cause) {
            (Some(limit), _) => syntax.how_to_raise(limit),
            (None, Cause::LookAround) if syntax == Syntax::Logos => {
                "to look ahead, give the rule a callback that reads `remainder()`".to_owned()
            }
            (None, Cause::LookAround) => {
                "to look ahead, give the rule `followed_by` or `not_followed_by`".to_owned()
            }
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
