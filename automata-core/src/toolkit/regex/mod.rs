//! Regexes as they were typed, over characters or over named symbols.

mod infix;
mod loops;
mod ordinary;
mod print;
mod slips;
mod symbols;
mod textbook;
mod tree;

pub(super) use self::print::quantifier;
pub(super) use self::textbook::is_empty_word;
pub use self::tree::Regex;
use crate::{Limits, SyntaxError};

/// How a regex is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// As in the regex crate.
    #[default]
    Regex,
    /// Over named symbols: `<letter>.(<letter>|<digit>)*`.
    Symbols,
    /// As on a blackboard, where each character is a symbol and `+` a choice: `(a+b)*a + ε`.
    Textbook,
}

impl Syntax {
    /// [`Symbols`](Self::Symbols) if `text` has only symbols in angle brackets, `ε` and `∅`
    /// between its operators.
    pub fn of(text: &str) -> Self {
        if symbols::is_unmistakable(text) { Self::Symbols } else { Self::Regex }
    }
}

impl Regex {
    /// Reads a regex.
    pub fn parse(text: &str, syntax: Syntax, limits: &Limits) -> Result<Self, SyntaxError> {
        match syntax {
            Syntax::Regex => Self::parse_ordinary(text, limits),
            Syntax::Symbols => Self::parse_infix(text, symbols::Symbols::default(), limits),
            Syntax::Textbook => Self::parse_infix(text, textbook::Textbook, limits),
        }
    }

    /// Reads the expression of a JFLAP file.
    pub(super) fn parse_jflap(text: &str, limits: &Limits) -> Result<Self, SyntaxError> {
        Self::parse_infix(text, textbook::Jflap, limits)
    }

    fn parse_infix(
        text: &str,
        dialect: impl infix::Dialect,
        limits: &Limits,
    ) -> Result<Self, SyntaxError> {
        Self::within_limits(text, limits, || infix::parse(text, dialect, limits))
    }
}
