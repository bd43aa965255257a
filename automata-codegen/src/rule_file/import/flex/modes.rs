//! The start conditions of a scanner, and which can follow which.

use std::collections::{BTreeMap, BTreeSet};

use super::plan::{Case, Plan};
use super::scanner::{Part, Scanner};
use crate::rule_file::cursor::Word;
use crate::rule_file::lower::INITIAL;
use crate::spec::{ModeChange, ModeId};

pub(super) struct Modes<'s> {
    /// By [`ModeId`], which is flex's number too.
    pub(super) names: Vec<&'s str>,
}

impl<'s> Modes<'s> {
    pub(super) fn new(scanner: &Scanner<'s>) -> Self {
        let declared = scanner.parts.iter().flat_map(|part| match part {
            Part::Modes(modes) => &modes[..],
            _ => &[],
        });
        Self { names: [INITIAL].into_iter().chain(declared.map(|mode| mode.name.text)).collect() }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = ModeId> + use<> {
        (0..self.names.len()).map(ModeId::new)
    }

    /// The modes that an `<<EOF>>` rule with this list is for, unless earlier ones have them.
    pub(super) fn of_end_rule(&self, list: &[Word<'_>]) -> Vec<ModeId> {
        let is_listed = |mode: &ModeId| {
            list.is_empty()
                || list.iter().any(|it| it.text == "*" || it.text == self.names[mode.index()])
        };
        self.all().filter(is_listed).collect()
    }

    pub(super) fn list(&self, modes: &[ModeId]) -> String {
        let names: Vec<_> = modes.iter().map(|mode| self.names[mode.index()]).collect();
        format!("<{}>", names.join(","))
    }
}

/// For each mode, those that can lie directly beneath it on the stack.
pub(super) struct Flow(BTreeMap<ModeId, BTreeSet<ModeId>>);

impl Flow {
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
