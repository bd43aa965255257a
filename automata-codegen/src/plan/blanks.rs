//! Blanks: a run that can be passed over before each match, without entering the automaton.
//!
//! **Condition.** The start does not look behind. Each byte of the run leads from the start to a
//! state that is merely skipped. Either no way leads on from there, or it is the one state that
//! loops on the other bytes of the run. Any other way on from that one is also the start's way,
//! and can only end in a skipped match. So it makes no difference whether the skipped match ends
//! with the run and another begins, or goes on.

use automata_core::{ByNeighbour, Dfa, StateId, TokenId};

use super::{ByteSet, reshape, runs};
use crate::spec::ModeId;

/// The largest such run of `mode`.
pub(super) fn find(
    dfa: &Dfa,
    by_class: &[ByteSet],
    mode: ModeId,
    skip: TokenId,
) -> Option<ByteSet> {
    let ByNeighbour::Any(start) = dfa.starts()[mode.index()] else { return None };
    let is_skipped = |state: StateId| *dfa.accept(state) == ByNeighbour::Any(Some(skip));
    let mut candidates = dfa.row(start).to_vec();
    reshape::keep_distinct(&mut candidates);
    let mut bytes = candidates
        .into_iter()
        .filter(|&blank| is_skipped(blank) && is_like_start(dfa, blank, start, skip))
        .filter_map(|blank| runs::looped_on(dfa, blank, by_class))
        .max_by_key(ByteSet::len)
        .unwrap_or_default();
    for (&to, &single) in dfa.row(start).iter().zip(by_class) {
        if is_skipped(to) && dfa.row(to).iter().all(|&next| next == StateId::DEAD) {
            bytes.extend(single);
        }
    }
    (!bytes.is_empty()).then_some(bytes)
}

fn is_like_start(dfa: &Dfa, blank: StateId, start: StateId, skip: TokenId) -> bool {
    let mut edges = dfa.row(blank).iter().zip(dfa.row(start));
    let only_skips =
        |&state: &StateId| dfa.accept(state).values().iter().flatten().all(|&token| token == skip);
    edges.all(|(&to, &from_start)| to == StateId::DEAD || to == from_start)
        && reshape::reachable(dfa, &[blank]).iter().all(only_skips)
}
