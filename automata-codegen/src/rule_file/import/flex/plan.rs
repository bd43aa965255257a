//! What each rule does, case by case: an action may ask for the mode, and for its first byte.

use std::collections::{BTreeMap, BTreeSet};

use automata_core::{Pattern, SymbolSet};

use super::action::{Action, Deed, Situation, Verdict};
use super::c::{Code, Effects, Program};
use super::modes::Modes;
use super::scanner::{Rule, Scanner};
use crate::problem::Problem;
use crate::rule_file::import::names::Value;
use crate::rule_file::import::peel::{End, symbols_at};
use crate::spec::{self, ModeId};

/// A class of at most this many bytes that returns `yytext[0]` gives a token for each.
pub(super) const MOST_SPLIT: usize = 40;

/// The most times that one action is run.
const MOST_RUNS: usize = 2_048;

/// What a rule does in one mode.
#[derive(Clone)]
pub(super) struct Case {
    pub(super) mode: ModeId,
    /// Some of the bytes of a rule that is one class, or else all that it matches.
    pub(super) bytes: Option<SymbolSet>,
    pub(super) deed: Deed,
    /// Whether the deed returns the byte 0, and so ends the input.
    pub(super) is_nul: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Subject<'p> {
    Pattern(&'p spec::Rule),
    EndOfInput,
    /// What flex's default rule matches.
    AnyByte,
}

pub(super) struct Plan<'p, 's> {
    /// The rule and the action that it has or shares, unless flex adds it.
    pub(super) written: Option<(&'p Rule<'s>, &'p Code<'s>)>,
    pub(super) subject: Subject<'p>,
    pub(super) cases: Vec<Case>,
    pub(super) effects: Effects,
    pub(super) has_other_code: bool,
    /// Whether its cases rest on `yytext[0]` being the first byte of its own match.
    pub(super) reads_first_byte: bool,
    /// Why its pattern may not match as in flex.
    pub(super) doubts: Vec<Problem>,
}

impl Plan<'_, '_> {
    pub(super) fn added(
        subject: Subject<'static>,
        modes: impl IntoIterator<Item = ModeId>,
        deed: &Deed,
    ) -> Self {
        let case = |mode| Case { mode, bytes: None, deed: deed.clone(), is_nul: false };
        Self {
            written: None,
            subject,
            cases: modes.into_iter().map(case).collect(),
            effects: Effects::default(),
            has_other_code: false,
            reads_first_byte: false,
            doubts: Vec::new(),
        }
    }

    pub(super) fn has_own_action(&self) -> bool {
        self.written.is_some_and(|(rule, _)| rule.action.is_some())
    }

    pub(super) fn is_at_end(&self) -> bool {
        matches!(self.subject, Subject::EndOfInput)
    }

    fn absorb(&mut self, verdict: &Verdict) {
        self.effects.merge(&verdict.effects);
        self.has_other_code |= verdict.has_other_code;
    }
}

/// The cases of the `<<EOF>>` rules among `plans`.
pub(super) fn end_cases<'c>(plans: &'c [Plan<'_, '_>]) -> impl Iterator<Item = &'c Case> {
    plans.iter().filter(|plan| plan.is_at_end()).flat_map(|plan| &plan.cases)
}

pub(super) struct Planner<'p, 's> {
    pub(super) program: &'p Program<'s>,
    pub(super) modes: &'p Modes<'s>,
}

impl<'p, 's> Planner<'p, 's> {
    /// A plan for each rule. `shapes` has those with a pattern, by where that begins.
    pub(super) fn written(
        &self,
        scanner: &'p Scanner<'s>,
        shapes: &BTreeMap<usize, &'p spec::Rule>,
    ) -> Vec<Plan<'p, 's>> {
        let rules: Vec<_> = scanner.rules().collect();
        let (mut plans, mut with_end) = (Vec::new(), BTreeSet::new());
        for sharers in rules.split_inclusive(|rule| rule.action.is_some()) {
            let Some(code) = sharers.last().and_then(|rule| rule.action.as_ref()) else { break };
            let action = Action::new(&code.texts(), self.program);
            for &rule in sharers {
                let (subject, modes) = match shapes.get(&rule.trigger.word().start) {
                    Some(shape) => (Subject::Pattern(shape), shape.modes.clone()),
                    None => {
                        let mut modes = self.modes.of_end_rule(&rule.all_modes);
                        modes.retain(|&mode| with_end.insert(mode));
                        (Subject::EndOfInput, modes)
                    }
                };
                let empty = Plan::added(Subject::AnyByte, [], &Deed::default());
                let mut plan = Plan { written: Some((rule, code)), subject, ..empty };
                add_cases(&mut plan, &action, &modes);
                plans.push(plan);
            }
        }
        plans
    }

    pub(super) fn default_rule(&self, modes: &[ModeId]) -> Option<Plan<'p, 's>> {
        (!modes.is_empty()).then(|| Plan::added(Subject::AnyByte, modes.to_vec(), &Deed::default()))
    }

    /// What flex does in a mode that has no `<<EOF>>` rule.
    pub(super) fn at_plain_end(&self) -> Verdict {
        let situation = Situation { is_at_end: true, ..Situation::default() };
        Action::new(&["yyterminate", "(", ")"], self.program).judge(situation)
    }

    /// The rule for the other ends, if the scanner makes `yyterminate` return a token.
    pub(super) fn default_end(&self, plans: &[Plan<'_, '_>]) -> Option<Plan<'p, 's>> {
        let value = Some(self.at_plain_end().deed.value?);
        let taken: BTreeSet<_> = end_cases(plans).map(|case| case.mode).collect();
        let modes = self.modes.all().filter(|mode| !taken.contains(mode));
        Some(Plan::added(Subject::EndOfInput, modes, &Deed { value, ..Deed::default() }))
    }
}

fn add_cases(plan: &mut Plan<'_, '_>, action: &Action<'_>, modes: &[ModeId]) {
    let asks_for_mode = action.mentions(&["YY_START", "YYSTATE"]) && modes.len() <= MOST_RUNS;
    let groups = modes.chunks(if asks_for_mode { 1 } else { modes.len().max(1) });
    let runs_each = MOST_RUNS / groups.len().max(1);
    for group in groups {
        let mode = asks_for_mode.then_some(group[0]);
        let situation = Situation { mode, first_byte: None, is_at_end: plan.is_at_end() };
        for (bytes, deed, is_nul) in by_first_byte(plan, action, situation, runs_each) {
            let case = |&mode| Case { mode, bytes: bytes.clone(), deed: deed.clone(), is_nul };
            plan.cases.extend(group.iter().map(case));
        }
    }
}

/// The parts of the [`Case`]s of one mode.
fn by_first_byte(
    plan: &mut Plan<'_, '_>,
    action: &Action<'_>,
    situation: Situation,
    most_runs: usize,
) -> Vec<(Option<SymbolSet>, Deed, bool)> {
    let whole = action.judge(situation);
    let returns_it = whole.deed.value == Some(Value::FirstByte);
    let may_help =
        returns_it || (!whole.effects.hazards.is_empty() && action.mentions(&["yytext"]));
    let pattern =
        if let Subject::Pattern(rule) = plan.subject { Some(&rule.pattern) } else { None };
    let class = match pattern {
        Some(Pattern::Symbols(class)) if may_help && (1..=most_runs).contains(&class.len()) => {
            class
        }
        _ => {
            plan.absorb(&whole);
            plan.reads_first_byte |= returns_it;
            if returns_it && pattern.is_none_or(|it| symbols_at(End::Front, it).contains(0.into()))
            {
                plan.effects.hazard("returning the byte 0, which means the end");
            }
            return vec![(None, whole.deed, false)];
        }
    };
    plan.reads_first_byte = true;
    let mut parts: Vec<(Option<SymbolSet>, Deed, bool)> = Vec::new();
    for byte in class.symbols().filter_map(|symbol| symbol.to_byte()) {
        let verdict = action.judge(Situation { first_byte: Some(byte), ..situation });
        plan.absorb(&verdict);
        let (mut deed, single) = (verdict.deed, SymbolSet::single(byte));
        let is_nul = byte == 0 && deed.value == Some(Value::FirstByte);
        if is_nul {
            deed = Deed::default();
        } else if deed.value == Some(Value::FirstByte) && class.len() <= MOST_SPLIT {
            deed.value = Some(Value::Byte(byte));
        }
        match parts.iter_mut().find(|part| part.1 == deed && part.2 == is_nul) {
            Some(part) => part.0 = part.0.as_ref().map(|bytes| bytes.union(&single)),
            None => parts.push((Some(single), deed, is_nul)),
        }
    }
    if let [(bytes, ..)] = &mut parts[..] {
        *bytes = None;
    }
    parts
}
