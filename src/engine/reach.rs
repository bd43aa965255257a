//! What a scan can still find.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use automata_engine::dfa::{Class, Dfa, State};

/// All that `first` and the states after it accept, each once. Guards are left as they are.
pub(crate) fn accepted_from(dfa: &impl Dfa, first: State) -> Vec<u32> {
    let (mut states, mut outcomes) = (Seen::default(), Seen::default());
    let (mut pending, mut accepted) = (vec![first], Vec::new());
    states.insert(first.0);
    while let Some(state) = pending.pop() {
        for class in 0..dfa.edge().0 + 1 {
            if let Some(outcome) = dfa.accept(state, Class(class))
                && outcomes.insert(outcome as usize)
            {
                accepted.push(outcome);
            }
        }
        for class in 0..dfa.edge().0 {
            let next = dfa.next(state, Class(class));
            if states.insert(next.0) {
                pending.push(next);
            }
        }
    }
    accepted
}

/// A set of small numbers. A `BTreeSet` would nearly double the code of this crate.
#[derive(Default)]
struct Seen(Vec<bool>);

impl Seen {
    /// Tells whether `number` is new.
    fn insert(&mut self, number: usize) -> bool {
        self.0.resize(self.0.len().max(number + 1), false);
        !mem::replace(&mut self.0[number], true)
    }
}
