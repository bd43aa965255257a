//! What the generator makes of the random rules, before any of it is compiled.

use std::collections::BTreeSet;

use automata_codegen::automaton::Cut;
use automata_codegen::plan::{
    ByteSet, FirstBytes, Flow, Plan, Reading, Step, Table, Walk, WideClasses,
};
use automata_codegen::{derive, validator};

use crate::compiled;
use crate::rules::{DEFAULT_SETS, Settings};

type Shortcut = (&'static str, fn(&Plan) -> bool);

const SHORTCUTS: &[Shortcut] = &[
    ("exact keywords", |plan| has_keywords(plan, |_, folds| !folds)),
    ("folded keywords", |plan| has_keywords(plan, |_, folds| folds)),
    ("keywords of up to 8 bytes", |plan| has_keywords(plan, |words, _| words == 1)),
    ("keywords of up to 16 bytes", |plan| has_keywords(plan, |words, _| words == 2)),
    ("keywords of up to 32 bytes", |plan| has_keywords(plan, |words, _| words == 4)),
    ("two hosts of keywords", |plan| plan.quick_ways.iter().any(|mode| mode.keywords.len() > 1)),
    ("keywords that differ by mode", |plan| {
        let tables = plan.quick_ways.iter().filter_map(|mode| mode.keywords.first());
        tables.map(|table| &table.slots).collect::<BTreeSet<_>>().len() > 1
    }),
    ("giving up on an odd spelling", |plan| {
        flows(plan).flat_map(|flow| &flow.nodes).any(|node| node.otherwise == Some(plan.unsure))
    }),
    ("blanks", |plan| plan.quick_ways.iter().any(|mode| mode.blanks.is_some())),
    ("first bytes of one byte", |plan| {
        has_first_bytes(plan, |first_bytes| first_bytes.second.is_none())
    }),
    ("first bytes of two bytes", |plan| {
        has_first_bytes(plan, |first_bytes| first_bytes.second.is_some())
    }),
    ("first bytes that join loops", |plan| {
        has_first_bytes(plan, |first_bytes| first_bytes.loops.len() > 1)
    }),
    ("second bytes in all 15 groups", |plan| {
        has_first_bytes(plan, |first_bytes| {
            first_bytes.second.iter().flatten().any(|bits| bits & 1 << 14 != 0)
        })
    }),
    ("a run of one range", |plan| has_run(plan, |run| run.ranges().len() == 1)),
    ("a run of many ranges", |plan| has_run(plan, |run| run.ranges().len() > 8)),
    ("a run of ASCII", |plan| has_run(plan, |run| run.bytes().all(|byte| byte.is_ascii()))),
    ("a run beyond ASCII", |plan| has_run(plan, |run| run.contains(0x80) && run.contains(0xFF))),
    ("a run in a table", |plan| tables(plan).any(|table| table.run_of.is_some())),
    ("dispatch into a loop", |plan| flows(plan).any(|flow| dispatches(flow, true))),
    ("dispatch in a deep chain", |plan| flows(plan).any(|flow| dispatches(flow, false))),
    ("a fall-back in code", |plan| flows(plan).any(Flow::falls_back)),
    ("fall-backs of any distance", |plan| plan.careful.failure_words > 0),
    ("a wide character in code", |plan| reads(plan, |reading| matches!(reading, Reading::Char(_)))),
    ("a class in code", |plan| reads(plan, |reading| matches!(reading, Reading::Class(_)))),
    ("a trie of classes", |plan| matches!(plan.careful.class_map.wide, WideClasses::Trie(_))),
    ("patched rows", |plan| plan.careful.table.patches.is_some()),
    ("a start that looks behind", |plan| tables(plan).any(|table| table.looks_behind)),
    ("a match that looks ahead", |plan| tables(plan).any(|table| table.conditionals.is_some())),
];

fn has_keywords(plan: &Plan, test: fn(usize, bool) -> bool) -> bool {
    plan.quick_ways
        .iter()
        .flat_map(|mode| &mode.keywords)
        .any(|table| test(table.words, table.folds))
}

fn has_first_bytes(plan: &Plan, test: fn(&FirstBytes) -> bool) -> bool {
    plan.quick_ways.iter().filter_map(|mode| mode.first_bytes.as_ref()).any(test)
}

/// Whether the dispatcher leads to some state that is, or is not, part of a cycle.
fn dispatches(flow: &Flow, is_in_cycle: bool) -> bool {
    let targets = |state: usize| {
        flow.nodes[state].arms.iter().filter_map(|arm| match arm.reading {
            Reading::Byte(Step::Take { to, .. }) => Some(to.index()),
            _ => None,
        })
    };
    flow.nesting.dispatched().any(|state| {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![state.index()]);
        while let Some(from) = pending.pop() {
            pending.extend(targets(from).filter(|&to| seen.insert(to)));
        }
        seen.contains(&state.index()) == is_in_cycle
    })
}

fn has_run(plan: &Plan, test: fn(&ByteSet) -> bool) -> bool {
    plan.runs.sets().iter().any(test)
}

fn reads(plan: &Plan, test: fn(&Reading) -> bool) -> bool {
    flows(plan)
        .flat_map(|flow| &flow.nodes)
        .flat_map(|node| &node.arms)
        .any(|arm| test(&arm.reading))
}

fn flows(plan: &Plan) -> impl Iterator<Item = &Flow> {
    plan.quick_ways
        .iter()
        .filter_map(|mode| if let Walk::Code(flow) = &mode.walk { Some(flow) } else { None })
}

fn tables(plan: &Plan) -> impl Iterator<Item = &Table> {
    plan.quick_ways
        .iter()
        .filter_map(|mode| if let Walk::Table(table) = &mode.walk { Some(&**table) } else { None })
}

#[test]
fn some_rule_set_reaches_each_shortcut() {
    let mut missed = SHORTCUTS.to_vec();
    for (set, _) in compiled::sets() {
        for settings in Settings::COMPILED {
            let (spec, automaton, _) = set.checked(settings).unwrap();
            let plan = Plan::new(&spec, &automaton, false);
            missed.retain(|(_, is_reached)| !is_reached(&plan));
            if missed.is_empty() {
                return;
            }
        }
    }
    let missed: Vec<_> = missed.iter().map(|(name, _)| name).collect();
    assert!(compiled::sets().len() < DEFAULT_SETS, "no rule set reaches {missed:?}");
}

#[test]
fn some_rule_set_has_each_kind_of_cut() {
    let outcomes = compiled::sets()
        .flat_map(|(set, _)| set.checked(Settings::COMPILED[0]).unwrap().1.outcomes);
    let kinds =
        BTreeSet::from_iter(outcomes.filter_map(|it| Some(matches!(it.cut?, Cut::Fixed(_)))));
    assert!(kinds.len() == 2 || compiled::sets().len() < DEFAULT_SETS);
}

/// The back ends take turns: each is a function of the automaton, whichever way that was built.
fn under_both_constructions(index: usize) -> [Settings; 2] {
    let backend = Settings::COMPILED[index % 2].backend;
    Settings::COMPILED.map(|settings| Settings { backend, ..settings })
}

#[test]
fn both_constructions_give_the_same_automata_and_lexers() {
    for (index, (set, _)) in compiled::sets().enumerate() {
        let both = under_both_constructions(index);
        let [thompson, followpos] = both.map(|settings| {
            let code = derive::expand(set.source(settings).parse().unwrap()).to_string();
            (set.checked(settings).unwrap().1.dfa, code)
        });
        assert!(thompson == followpos, "{}", set.source(both[0]));
    }
}

#[test]
fn both_constructions_give_the_same_validators() {
    for (index, subject) in compiled::validators().enumerate() {
        let [thompson, followpos] = under_both_constructions(index).map(|settings| {
            validator::expand(subject.source("is_valid", settings).parse().unwrap()).to_string()
        });
        assert!(thompson == followpos, "{subject:?}");
    }
}

#[test]
fn some_validator_is_written_in_each_way() {
    let sources = compiled::validators().flat_map(|subject| {
        Settings::COMPILED.map(|settings| subject.source("is_valid", settings))
    });
    let code: Vec<_> =
        sources.map(|source| validator::expand(source.parse().unwrap()).to_string()).collect();
    for way in ["WORDS [TABLE_OF", "WORDS [0]", "continue 'in_", "WHOLE . matches"] {
        let count = code.iter().filter(|code| code.contains(way)).count();
        assert!(count >= 2 || compiled::sets().len() < DEFAULT_SETS, "too few have `{way}`");
    }
}
