//! A regex, however it was written.

use crate::{Alphabet, Limit, Limits, Pattern, SyntaxError};

/// How many bytes of text each unit of [`Limit::PatternSize`] allows. Parsing takes memory first.
const BYTES_PER_NODE: usize = 8;

/// A [`Pattern`] with its alphabet. Unlike [`Pattern::parse`] it simplifies nothing, so `a|b`
/// stays a choice.
///
/// It prints in the symbols syntax if it has a symbol longer than one character, and in either
/// case so that [`Syntax::of`](super::Syntax::of) and [`Regex::parse`] read
/// the same language back.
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
    pub(in crate::toolkit) pattern: Pattern,
    pub(in crate::toolkit) alphabet: Alphabet,
}

impl Regex {
    pub(super) fn within_limits(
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
