//! Keeping subsets small where a repetition can share out a word in many ways.
//!
//! After *k* times `ab`, the NFA of `(a?b?){0,1000}` can be in every copy from the *k*-th on, which
//! makes the subset construction quadratic. But the way out is open after each copy. So an item
//! can do, edge for edge, all that its twin in a later copy can, and only the earliest twin counts.

use std::ops::Range;

use crate::CollectVec;

/// The optional copies of a repetition's body, which are numbered alike, one after the other.
pub(crate) struct Copies {
    pub(crate) items: Range<usize>,
    pub(crate) count: usize,
}

pub(super) struct Twins {
    /// By item, its twin in the first copy, which may be itself.
    first: Vec<usize>,
    /// By first twin, the earliest twin that a closure has reached, and that closure's `round`.
    earliest: Vec<(u32, u64)>,
}

impl Twins {
    pub(super) fn new(item_count: usize, all: &[Copies]) -> Self {
        let mut first = (0..item_count).collect_vec();
        for Copies { items, count } in all {
            let size = items.len() / count;
            for item in items.start + size..items.end {
                first[item] = first[item - size];
            }
        }
        Self { first, earliest: vec![(0, 0); item_count] }
    }

    /// Notes that the closure of this `round` has reached `item`, and says whether it has reached
    /// no earlier twin.
    pub(super) fn admit(&mut self, item: u32, round: u64) -> bool {
        let earliest = &mut self.earliest[self.first[item as usize]];
        if earliest.1 != round || item < earliest.0 {
            *earliest = (item, round);
        }
        earliest.0 == item
    }
}
