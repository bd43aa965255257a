//! What a scan can still find.

use alloc::collections::BTreeSet;
use alloc::vec;

use automata_engine::dfa::{Class, Dfa, State};

/// All that `first` and the states after it accept. Guards are left as they are.
pub(crate) fn accepted_from(dfa: &impl Dfa, first: State) -> BTreeSet<u32> {
    let (mut seen, mut pending) = (BTreeSet::from([first]), vec![first]);
    let mut accepted = BTreeSet::new();
    while let Some(state) = pending.pop() {
        for class in (0..=dfa.edge().0).map(Class) {
            accepted.extend(dfa.accept(state, class));
            let next = (class != dfa.edge()).then(|| dfa.next(state, class));
            pending.extend(next.filter(|&next| seen.insert(next)));
        }
    }
    accepted
}
