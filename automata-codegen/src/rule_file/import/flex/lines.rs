//! The lines that a rule becomes. `yyless` turns into trailing context here.

use std::collections::BTreeSet;

use automata_core::{Alphabet, Pattern, SymbolSet};

use super::action::{Cut, Deed, listed};
use super::mode_flow::ModeFlow;
use super::plan::{Case, MOST_SPLIT, Plan, Subject, end_cases};
use crate::automaton::has_look;
use crate::problem::Problem;
use crate::rule_file::import::names::Value;
use crate::rule_file::import::peel::{End, concat, split, symbols_at};
use crate::rule_file::import::printer::Printer;
use crate::spec::{self, ModeId};

#[derive(Clone, PartialEq)]
pub(super) enum Spelling {
    AsWritten,
    /// The pattern as it is written, as the trailing context of nothing.
    AsContext,
    Other(String),
}

pub(super) struct Line {
    /// None for those of the rule.
    pub(super) modes: Option<Vec<ModeId>>,
    pub(super) spelling: Spelling,
    pub(super) deed: Deed,
    pub(super) may_be_empty: bool,
    /// Whether it drops the rest of the input.
    pub(super) stops: bool,
}

pub(super) struct Lines<'p, 's> {
    pub(super) plan: &'p Plan<'p, 's>,
    pub(super) lines: Vec<Line>,
    pub(super) doubts: Vec<Problem>,
}

impl<'p, 's> Lines<'p, 's> {
    /// The rules that begin at one of `stuck` get no empty matches.
    pub(super) fn of_all(
        plans: &'p [Plan<'p, 's>],
        flow: &ModeFlow,
        stuck: &BTreeSet<usize>,
        ignores_case: bool,
    ) -> Vec<Self> {
        let is_anchored = |plan: &&Plan<'_, '_>| match plan.subject {
            Subject::Pattern(rule) => has_look(&rule.pattern),
            _ => false,
        };
        let speller = Speller {
            printer: Printer::new(&Alphabet::Bytes, ""),
            flow,
            ignores_case,
            anchored: plans
                .iter()
                .filter(is_anchored)
                .flat_map(|it| &it.cases)
                .map(|it| it.mode)
                .collect(),
            has_last_token: end_cases(plans).any(|case| case.deed.value.is_some()),
        };
        let is_stuck = |plan: &Plan<'_, '_>| {
            plan.written.is_some_and(|it| stuck.contains(&it.0.trigger.word().start))
        };
        plans.iter().map(|plan| speller.lines(plan, is_stuck(plan))).collect()
    }

    /// Where the rule begins, if it may match the empty text.
    pub(super) fn start_if_empty(&self) -> Option<usize> {
        let (rule, _) = self.plan.written?;
        self.lines.iter().any(|line| line.may_be_empty).then(|| rule.trigger.word().start)
    }
}

struct Speller<'f> {
    printer: Printer,
    flow: &'f ModeFlow,
    ignores_case: bool,
    /// The modes that have a rule with `^`.
    anchored: BTreeSet<ModeId>,
    /// Whether some `<<EOF>>` rule gives a token.
    has_last_token: bool,
}

impl Speller<'_> {
    fn lines<'p, 's>(&self, plan: &'p Plan<'p, 's>, is_stuck: bool) -> Lines<'p, 's> {
        let mut groups: Vec<Vec<&Case>> = Vec::new();
        for case in &plan.cases {
            let is_alike = |it: &Case| {
                (&it.bytes, &it.deed, it.is_nul) == (&case.bytes, &case.deed, case.is_nul)
            };
            match groups.iter_mut().find(|group| is_alike(group[0])) {
                Some(group) => group.push(case),
                None => groups.push(vec![case]),
            }
        }
        // The largest part comes last, and so can keep the pattern of the whole.
        groups.sort_by_key(|group| group[0].bytes.as_ref().map_or(0, SymbolSet::len) > MOST_SPLIT);
        let all_modes: BTreeSet<_> = plan.cases.iter().map(|case| case.mode).collect();
        let (mut lines, mut hazards) = (Vec::new(), plan.effects.hazards.clone());
        for (index, group) in groups.iter().enumerate() {
            let Case { deed, is_nul, .. } = group[0];
            let is_rest = index + 1 == groups.len();
            let mut spellings = vec![(Spelling::AsWritten, false)];
            if let Subject::Pattern(rule) = plan.subject {
                let may_read_nothing = !is_stuck && deed.change.is_some();
                spellings = self.spell(rule, group, is_rest, may_read_nothing, &mut hazards);
            }
            let is_inexact = *is_nul && self.has_last_token;
            if is_inexact || deed.value == Some(Value::End) {
                let how = if *is_nul {
                    "returning the byte 0, which means the end"
                } else {
                    "stopping before the end"
                };
                hazards.insert(how.to_owned());
            }
            let is_everywhere = plan.written.is_some() && group.len() == all_modes.len();
            let modes =
                (!is_everywhere).then(|| group.iter().map(|case| case.mode).collect::<Vec<_>>());
            for (spelling, may_be_empty) in spellings.into_iter().filter(|_| !is_inexact) {
                let (modes, deed) = (modes.clone(), deed.clone());
                lines.push(Line { modes, spelling, deed, may_be_empty, stops: *is_nul });
            }
        }
        let mut doubts = plan.doubts.clone();
        if let Some((rule, code)) = plan.written.filter(|_| !hazards.is_empty()) {
            let word = if rule.action.is_some() && !code.tokens.is_empty() {
                code.word
            } else {
                rule.trigger.word()
            };
            doubts.insert(0, word.warning(format!("cannot carry over {}", listed(&hazards))));
        }
        Lines { plan, lines, doubts }
    }

    /// The patterns for cases that do the same, each with whether its match may be empty.
    fn spell(
        &self,
        rule: &spec::Rule,
        cases: &[&Case],
        is_rest: bool,
        may_read_nothing: bool,
        hazards: &mut BTreeSet<String>,
    ) -> Vec<(Spelling, bool)> {
        let (anchor, whole) = match (&cases[0].bytes, rule.pattern.parts()) {
            (Some(bytes), _) => ("", Pattern::Symbols(bytes.clone())),
            (None, [Pattern::Look(_), whole]) => ("^", whole.clone()),
            (None, _) => ("", rule.pattern.clone()),
        };
        let other = |head: &Pattern, tail: Pattern| {
            let tail = concat([tail].into_iter().chain(rule.followed_by.clone()));
            let context = (tail != Pattern::Empty).then(|| format!("/{}", self.print(&tail)));
            Spelling::Other(format!("{anchor}{}{}", self.print(head), context.unwrap_or_default()))
        };
        let is_whole = cases[0].bytes.as_ref().is_none_or(|it| is_rest && it.len() > MOST_SPLIT);
        let has_empty_match = whole.is_nullable() && rule.followed_by.is_some();
        let mut hazard = |hazard: &str| _ = hazards.insert(hazard.to_owned());
        if has_empty_match && !may_read_nothing {
            hazard("an empty match that may repeat for ever");
        }
        let uncut = if is_whole { Spelling::AsWritten } else { other(&whole, Pattern::Empty) };
        let uncut = vec![(uncut, has_empty_match && may_read_nothing)];
        let Some(cut) = cases[0].deed.cut else { return uncut };
        let Some(ways) = ways_to_cut(cut, &whole).filter(|_| !has_empty_match) else {
            hazard("`yyless` of this pattern");
            return uncut;
        };
        if !may_read_nothing && ways.iter().any(|way| way.0.is_nullable()) {
            hazard("a `yyless` that may give back all, for ever");
            return uncut;
        }
        // Flex decides whether it is at the start of a line before it runs the action.
        let ends_line =
            |it: &Pattern| it.is_nullable() || symbols_at(End::Back, it).contains(b'\n'.into());
        let meets_anchor =
            cases.iter().flat_map(|it| self.flow.after(it)).any(|it| self.anchored.contains(&it));
        if meets_anchor && (ends_line(&whole) || ways.iter().any(|way| ends_line(&way.0))) {
            hazard("`yyless` before a rule with `^`");
        }
        if cut == Cut::Keep(0)
            && is_whole
            && anchor.is_empty()
            && rule.followed_by.is_none()
            && !whole.is_nullable()
        {
            return vec![(Spelling::AsContext, true)];
        }
        ways.into_iter().map(|(head, tail)| (other(&head, tail), head.is_nullable())).collect()
    }

    fn print(&self, pattern: &Pattern) -> String {
        let is_letter = |symbol: automata_core::Symbol| {
            symbol.to_byte().is_some_and(|it| it.is_ascii_alphabetic())
        };
        let has_letter =
            |part: &Pattern| matches!(part, Pattern::Symbols(set) if set.symbols().any(is_letter));
        let text = self.printer.lex(pattern);
        if self.ignores_case && pattern.any(&has_letter) { format!("(?-i:{text})") } else { text }
    }
}

/// The texts of `pattern`, as pairs of what `cut` keeps and what it gives back.
fn ways_to_cut(cut: Cut, pattern: &Pattern) -> Option<Vec<(Pattern, Pattern)>> {
    Some(match cut {
        Cut::Keep(0) if !pattern.is_nullable() => vec![(Pattern::Empty, pattern.clone())],
        Cut::Keep(0) => {
            let ways = split(End::Front, 1, pattern)?.into_iter();
            ways.map(|(first, rest)| (Pattern::Empty, concat([first, rest]))).collect()
        }
        Cut::Keep(count) => split(End::Front, count, pattern)?,
        Cut::GiveBack(count) => {
            split(End::Back, count, pattern)?.into_iter().map(|(tail, head)| (head, tail)).collect()
        }
    })
}
