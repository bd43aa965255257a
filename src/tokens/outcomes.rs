//! The kinds that the outcomes of matches stand for.

use core::marker::PhantomData;

use automata_engine::cells::Cells;

use crate::Kind;

/// What is known of each outcome without running its action.
pub(super) struct Outcomes<K> {
    /// By outcome: 0, or one more than the index of the kind of its rule.
    kinds: Cells<'static>,
    /// By outcome: 1 if the match, as it is, is always a token of that kind or else dropped.
    plain: Cells<'static>,
    kind: PhantomData<K>,
}

impl<K: Kind> Outcomes<K> {
    pub(super) const KNOWN: Self = {
        let [kinds, plain] = Cells::unpack(K::OUTCOMES);
        Self { kinds, plain, kind: PhantomData }
    };

    pub(super) fn is_plain(&self, outcome: u32) -> bool {
        (outcome as usize) < self.plain.len() && self.plain.get(outcome as usize) == 1
    }

    /// The kind of the variant whose rule has `outcome`.
    pub(super) fn kind(&self, outcome: u32) -> Option<K> {
        let cell =
            ((outcome as usize) < self.kinds.len()).then(|| self.kinds.get(outcome as usize));
        Some(K::ALL[cell?.checked_sub(1)?])
    }
}
