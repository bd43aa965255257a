//! The limit on states also bounds the tables that are written, which grow with the classes too.

use automata_core::{Limit, LimitError, Limits, StateId};

use super::Automaton;

/// How many cells of a table each state of [`Limit::States`] allows.
const CELLS_PER_STATE: usize = 48;

/// A state that differs from another, such as the dead one, in at most this many classes needs no
/// row of its own in a table.
pub(crate) const MOST_PATCHES: usize = 6;

pub(super) fn check(automaton: &Automaton, limits: &Limits) -> Result<(), LimitError> {
    let parts = automaton.parts();
    // The parts share one table, which has at least the classes of each.
    let width = parts.iter().map(|dfa| dfa.classes().count()).max().unwrap_or(0);
    let states: usize = parts.iter().map(|dfa| dfa.state_count()).sum();
    if limits.check(Limit::States, states * width / CELLS_PER_STATE).is_ok() {
        return Ok(());
    }
    let mut cells = 0;
    for dfa in parts {
        for state in dfa.live_states() {
            let edges = dfa.row(state).iter().filter(|&&to| to != StateId::DEAD).count();
            cells += if edges > MOST_PATCHES { width } else { 2 * edges };
        }
    }
    limits.check(Limit::States, cells / CELLS_PER_STATE)
}
