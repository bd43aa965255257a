//! What the subset construction needs of an NFA, or of positions.

use crate::{Look, RuleId, SymbolSet};

/// What it takes to move along an edge of an [`Nfa`](crate::Nfa), or past one of the
/// [`Positions`](crate::Positions).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Label {
    /// Nothing.
    Epsilon,
    /// Reading one symbol of the set.
    Symbols(SymbolSet),
    /// That an assertion holds.
    Look(Look),
}

/// What the states of a DFA are sets of. Items are numbered from 0.
pub(crate) trait Items {
    fn count(&self) -> usize;
    /// The items that begin `rule`, the most preferred first.
    fn first(&self, rule: RuleId) -> Vec<u32>;
    fn accepts(&self, item: usize) -> Option<RuleId>;
    /// The ways to leave `item`, each with the items that it leads to, the most preferred first.
    fn moves(&self, item: usize) -> Vec<(&Label, Vec<u32>)>;
}
