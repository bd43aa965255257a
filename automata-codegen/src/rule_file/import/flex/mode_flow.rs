//! Which start condition can follow which.

use std::collections::{BTreeMap, BTreeSet};

use super::plan::{Case, Plan};
use crate::spec::{ModeChange, ModeId};

/// For each mode, those that can lie directly beneath it on the stack.
pub(super) struct ModeFlow(BTreeMap<ModeId, BTreeSet<ModeId>>);

impl ModeFlow {
    pub(super) fn new(plans: &[Plan<'_, '_>]) -> Self {
        let mut begins: BTreeMap<ModeId, BTreeSet<ModeId>> = BTreeMap::new();
        let mut waiting = Vec::new();
        for case in plans.iter().flat_map(|plan| &plan.cases) {
            match case.deed.change {
                Some(ModeChange::Begin(next)) => {
                    _ = begins.entry(case.mode).or_default().insert(next);
                }
                Some(ModeChange::Push(next)) => waiting.push((next, case.mode)),
                _ => {}
            }
        }
        let mut beneath: BTreeMap<ModeId, BTreeSet<ModeId>> = BTreeMap::new();
        while let Some((mode, lower)) = waiting.pop() {
            if beneath.entry(mode).or_default().insert(lower) {
                waiting.extend(begins.get(&mode).into_iter().flatten().map(|&next| (next, lower)));
            }
        }
        Self(beneath)
    }

    /// The modes that the scanner can be in after `case`.
    pub(super) fn after(&self, case: &Case) -> Vec<ModeId> {
        match case.deed.change {
            None => vec![case.mode],
            Some(ModeChange::Begin(next) | ModeChange::Push(next)) => vec![next],
            Some(ModeChange::Pop) => {
                self.0.get(&case.mode).into_iter().flatten().copied().collect()
            }
        }
    }
}
