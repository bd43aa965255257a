//! The start conditions of a scanner.

use super::scanner::{Part, Scanner};
use crate::rule_file::cursor::Word;
use crate::rule_file::lower::INITIAL;
use crate::spec::ModeId;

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
