//! Converting a flex scanner.
//!
//! ```text
//! Scanner ─ its patterns alone, read back ─ Plans: what each action does ─ Lines ─ Draft
//! ```
//!
//! Code is harmless only if it is understood to be. All else is a *hazard*, and gets a warning.

mod action;
mod c;
mod gather;
mod lines;
mod mode_flow;
mod modes;
mod outside;
mod patterns;
mod plan;
mod review;
mod scanner;
mod value;
mod writer;

use std::collections::{BTreeMap, BTreeSet};

use self::c::Program;
use self::lines::Lines;
use self::mode_flow::ModeFlow;
use self::modes::Modes;
use self::patterns::Patterns;
use self::plan::{Plan, Planner};
use self::scanner::Scanner;
use self::writer::Writer;
use super::draft::{Draft, ReadBack};
use super::findings::{Findings, counted};
use crate::rule_file::cursor::Cursor;

/// `is_latin1` tells whether each character of `file` stands for one byte.
pub(super) fn convert<'s>(
    file: Cursor<'s>,
    is_latin1: bool,
    empty: &Draft<'s>,
    findings: &mut Findings,
) -> Option<Draft<'s>> {
    let scanner = findings.or_report(Scanner::read(file))?;
    let (patterns, modes) = (Patterns::new(&scanner, is_latin1), Modes::new(&scanner));
    let bare = findings.or_report(Writer::bare(&scanner, &patterns, empty.clone()))?;
    let ReadBack { rules, automaton, .. } = findings.or_report(bare.read_back())?;
    let shapes: BTreeMap<_, _> = (rules.spec.rules.iter())
        .filter_map(|rule| Some((bare.origin(&rule.place)?.start, rule)))
        .collect();

    let actions: Vec<_> = scanner.rules().filter_map(|rule| rule.action.as_ref()).collect();
    let program = Program::read(&scanner.code(), &actions, &modes.names, scanner.prefix);
    let planner = Planner { program: &program, modes: &modes };
    let mut plans = planner.written(&scanner, &shapes);
    review::patterns(&mut plans, &scanner, &patterns, &rules.spec);
    let echoes = review::modes_with_default_rule(&scanner, &automaton.dfa);
    plans.extend(planner.default_rule(&echoes));
    plans.extend(planner.default_end(&plans));
    let flow = ModeFlow::new(&plans);
    gather::gather(&mut plans, &flow, &modes);
    review::ends(&mut plans, &flow);

    let outside = outside::doubts(&scanner, &planner, &plans);

    // Rules that read nothing may go round for ever, which only their automaton tells.
    let mut stuck = BTreeSet::new();
    let (draft, doubts) = loop {
        let mut lines = Lines::of_all(&plans, &flow, &stuck, scanner.ignores_case);
        let draft = Writer::whole(&scanner, &patterns, &modes, &mut lines, &outside, empty.clone());
        let empties: Vec<_> = lines.iter().filter_map(Lines::start_if_empty).collect();
        let errors = (!empties.is_empty()).then(|| draft.read_back().err()).flatten();
        let blamed = errors.into_iter().flatten().filter_map(|error| error.place.range);
        let known = stuck.len();
        stuck.extend(blamed.map(|range| range.start).filter(|start| empties.contains(start)));
        if stuck.len() == known {
            let written = lines.into_iter().take(scanner.rules().count());
            break (draft, written.map(|lines| lines.doubts).collect::<Vec<_>>());
        }
    };
    doubts.into_iter().for_each(|doubts| findings.rule(doubts));
    outside.into_iter().for_each(|doubt| findings.doubt(doubt));
    findings.remarks = remarks(&scanner, &plans, !echoes.is_empty());
    Some(draft)
}

/// What is lost and changes no token.
fn remarks(scanner: &Scanner<'_>, plans: &[Plan<'_, '_>], echoes: bool) -> Vec<String> {
    let with_code = plans.iter().filter(|plan| plan.has_other_code && plan.has_own_action());
    let blocks = scanner.code().into_iter().filter(|code| !code.1.only_includes());
    let kept: Vec<_> = [(with_code.count(), "action"), (blocks.count(), "block")]
        .into_iter()
        .filter(|kept| kept.0 > 0)
        .map(|(count, noun)| counted(count, noun))
        .collect();
    let trusted: BTreeSet<_> = plans.iter().flat_map(|plan| &plan.effects.trusted).collect();
    let mut named: Vec<_> = trusted.iter().take(3).map(|name| format!("`{name}`")).collect();
    named.extend((trusted.len() > 3).then(|| format!("and {} more", trusted.len() - 3)));
    let remarks = [
        (!kept.is_empty()).then(|| format!("the C of {} is kept as comments", kept.join(" and "))),
        (!named.is_empty())
            .then(|| format!("calls of {} are taken to leave the scanner alone", named.join(", "))),
        echoes.then(|| "text that flex echoes is skipped".to_owned()),
    ];
    remarks.into_iter().flatten().collect()
}
