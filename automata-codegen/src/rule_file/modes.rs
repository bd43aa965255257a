//! Modes that serve no purpose.

use super::line::Mode;
use crate::problem::Problem;
use crate::spec::{ModeChange, ModeId, Spec};

/// A warning for each mode that has no rules, or that no rule leads to. `declared` has every mode
/// of `spec` but the first.
pub(super) fn idle_modes(spec: &Spec, declared: &[Mode<'_>]) -> Vec<Problem> {
    let place = |mode: ModeId| match mode.index().checked_sub(1) {
        Some(index) => declared[index].name.place(),
        None => spec.place.clone(),
    };
    let mut warnings = spec.modes_without_rules(&mut |mode| Some(place(mode)));
    for (Mode { name, .. }, is_entered) in declared.iter().zip(&entered(spec)[1..]) {
        if !is_entered && warnings.iter().all(|warning| warning.place != name.place()) {
            let help =
                format!("give a rule `push({0})` or `begin({0})`, or remove the mode", name.text);
            warnings.push(
                name.warning(format!("no rule leads to the mode `{}`", name.text))
                    .note("its rules apply only if your code calls `push_mode` or `begin_mode`")
                    .help(help),
            );
        }
    }
    warnings
}

/// By mode, whether rules lead to it from the first.
fn entered(spec: &Spec) -> Vec<bool> {
    let starts = spec.starts();
    let mut entered = vec![false; spec.modes.len()];
    let mut pending = vec![ModeId::INITIAL];
    while let Some(mode) = pending.pop() {
        if std::mem::replace(&mut entered[mode.index()], true) {
            continue;
        }
        let of_rules = starts[mode.index()].iter().map(|rule| spec.rules[rule.index()].action);
        let at_end = spec.at_end.iter().filter(|end| end.0 == mode).map(|end| end.1);
        for action in of_rules.chain(at_end) {
            if let Some(ModeChange::Push(next) | ModeChange::Begin(next)) = action.change {
                pending.push(next);
            }
        }
    }
    entered
}
