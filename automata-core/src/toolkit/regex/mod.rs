//! Regexes as they were typed, over characters or over named symbols.

mod infix;
mod loops;
mod ordinary;
mod print;
mod slips;
mod symbols;
mod textbook;

pub(super) use self::print::quantifier;
pub(super) use self::textbook::is_empty_word;
use crate::{Alphabet, Limit, Limits, Pattern, SyntaxError};

/// How many bytes of text each unit of [`Limit::PatternSize`] allows. Parsing takes memory first.
const BYTES_PER_NODE: usize = 8;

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

/// A [`Pattern`] with its alphabet. Unlike [`Pattern::parse`] it simplifies nothing, so `a|b`
/// stays a choice.
///
/// It prints in the symbols syntax if it has a symbol longer than one character, and in either
/// case so that [`Syntax::of`] and [`Regex::parse`] read the same language back.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::{Regex, Syntax};
///
/// let regex = Regex::parse("begin . stmt* . end", Syntax::Symbols, &Limits::default())?;
/// assert_eq!(regex.to_string(), "<begin>.<stmt>*.<end>");
/// # Ok::<(), automata_core::SyntaxError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Regex {
    pub(super) pattern: Pattern,
    pub(super) alphabet: Alphabet,
}

impl Regex {
    /// Reads a regex.
    pub fn parse(text: &str, syntax: Syntax, limits: &Limits) -> Result<Self, SyntaxError> {
        Self::within_limits(text, limits, || match syntax {
            Syntax::Regex => {
                Ok(Self { pattern: ordinary::parse(text, limits)?, alphabet: Alphabet::Chars })
            }
            Syntax::Symbols => infix::parse(text, symbols::Symbols::default(), limits),
            Syntax::Textbook => infix::parse(text, textbook::Textbook, limits),
        })
    }

    /// Reads the expression of a JFLAP file.
    pub(super) fn parse_jflap(text: &str, limits: &Limits) -> Result<Self, SyntaxError> {
        Self::within_limits(text, limits, || infix::parse(text, textbook::Jflap, limits))
    }

    fn within_limits(
        text: &str,
        limits: &Limits,
        parse: impl FnOnce() -> Result<Self, SyntaxError>,
    ) -> Result<Self, SyntaxError> {
        limits.check(Limit::PatternSize, text.len() / BYTES_PER_NODE)?;
        let regex = parse()?;
        regex.pattern.check(limits)?;
        Ok(regex)
    }

    /// The tree.
    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    /// What its symbols stand for.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }
}
