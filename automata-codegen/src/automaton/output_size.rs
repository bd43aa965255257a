//! The limit on states also bounds the tables that are written, which grow with the classes too.

use automata_core::{Limit, LimitError, Limits, StateId};

use super::Automaton;

/// How many cells of a table each state of [`Limit::States`] allows.
const CELLS_PER_STATE: usize = 48;

/// A row with at most this many edges is written as a list of them.
const FEW_EDGES: usize = 6;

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
            cells += if edges > FEW_EDGES { width } else { 2 * edges };
        }
    }
    limits.check(Limit::States, cells / CELLS_PER_STATE)
}
