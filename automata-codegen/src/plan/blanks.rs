//! Blanks: a run that can be passed over before each match, without entering the automaton.
//!
//! **Condition.** The start does not look behind. Each byte of the run leads from the start to
//! one state that is merely skipped, and loops there. Any other way on from that state is also
//! the start's way, and can only end in a skipped match. So it makes no difference whether the
//! skipped match ends with the run and another begins, or goes on.

use automata_core::{ByNeighbour, Dfa, StateId, TokenId};

use super::{ByteSet, reshape, runs};

/// The largest such run of a DFA with one start.
pub(super) fn find(dfa: &Dfa, skip: TokenId) -> Option<ByteSet> {
    let [ByNeighbour::Any(start)] = *dfa.starts() else { return None };
    let by_class = ByteSet::by_class(dfa.classes());
    let mut candidates = dfa.row(start).to_vec();
    reshape::keep_distinct(&mut candidates);
    candidates
        .into_iter()
        .filter(|&blank| {
            *dfa.accept(blank) == ByNeighbour::Any(Some(skip))
                && is_like_start(dfa, blank, start, skip)
        })
        .filter_map(|blank| runs::looped_on(dfa, blank, &by_class))
        .max_by_key(ByteSet::len)
}

fn is_like_start(dfa: &Dfa, blank: StateId, start: StateId, skip: TokenId) -> bool {
    let mut edges = dfa.row(blank).iter().zip(dfa.row(start));
    let only_skips =
        |&state: &StateId| dfa.accept(state).values().iter().flatten().all(|&token| token == skip);
    edges.all(|(&to, &from_start)| to == StateId::DEAD || to == from_start)
        && reshape::reachable(dfa, &[blank], |_| true).iter().all(only_skips)
}
