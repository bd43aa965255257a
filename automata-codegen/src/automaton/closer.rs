//! Closers: the automata that find the end of a token whose opener has won.

use automata_core::{Dfa, LimitError, Pattern};

use super::determinize::minimal_dfa;
use super::{shape, without_empty_word};
use crate::spec::{self, Spec};

/// How to find the end of a token from the end of its opener.
///
/// Each DFA here is minimal, has one start, and accepts with token 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Closer {
    /// How it ends the token.
    pub kind: CloserKind,
    /// The closer. With a repetition, the closer for a group that is empty or absent.
    pub dfa: Dfa,
    /// The closer for a group that has text.
    pub repetition: Option<Repetition>,
}

/// How a closer ends a token.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum CloserKind {
    /// It is the token's last part.
    Until,
    /// It stays in the input, whose end also ends the token.
    UpTo,
    /// As `Until`, but each further non-empty match of this opener needs a closer of its own.
    Nested(Dfa),
}

/// A closer that holds the text of one of the opener's groups.
///
/// What stands before that text has a fixed length, or none of the symbols that can begin the
/// text. So the leftmost closer is the one round the leftmost text that has one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Repetition {
    /// The name of the group.
    pub group: String,
    /// What stands before the text, read from right to left.
    pub before: Dfa,
    /// The most symbols of that, if there is a bound.
    pub reach: Option<usize>,
    /// What follows the text.
    pub after: Dfa,
}

impl Closer {
    pub(super) fn new(
        spec: &Spec,
        opener: &Pattern,
        closer: &spec::Closer,
    ) -> Result<Self, LimitError> {
        let whole = closer.without_repetition();
        let is_lazy = whole.is_lazy();
        let dfa = minimal_dfa(spec, &whole, is_lazy)?;
        let kind = match closer.kind {
            spec::CloserKind::Until => CloserKind::Until,
            spec::CloserKind::UpTo => CloserKind::UpTo,
            spec::CloserKind::Nested => {
                let opener = without_empty_word(opener, &spec.limits)?;
                CloserKind::Nested(minimal_dfa(spec, &opener, opener.is_lazy())?)
            }
        };
        let repetition = match &closer.repetition {
            Some(spec::Repetition { group, after }) => Some(Repetition {
                group: group.clone(),
                before: minimal_dfa(spec, &shape::reversed(&closer.pattern), false)?,
                reach: shape::most_symbols(&closer.pattern),
                after: minimal_dfa(spec, after, is_lazy)?,
            }),
            None => None,
        };
        Ok(Self { kind, dfa, repetition })
    }
}
