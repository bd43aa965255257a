//! The comparison of what the build script wrote with the naive lexer.

// Clippy takes two skips with the same option for one attribute given twice.
#![allow(clippy::duplicated_attributes)]

use fastrand::Rng;
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;

use crate::at_once::{Editor, at_once};
use crate::inputs::Inputs;
use crate::naive::{self, Item, NaiveLexer};
use crate::rules::{Case, RuleSet, Settings, Validator};
use crate::subjects::{self, Subject, subject};

include!(concat!(env!("OUT_DIR"), "/random.rs"));

/// The derived lexers of one set.
pub(crate) struct Derived {
    pub(crate) subjects: Vec<Subject>,
    pub(crate) at_once: Vec<Box<dyn Editor>>,
}

/// Each set that was compiled, with its seed.
pub(crate) fn sets() -> impl ExactSizeIterator<Item = (RuleSet, u64)> {
    (0..SET_SEEDS.len()).map(set_at)
}

fn set_at(index: usize) -> (RuleSet, u64) {
    (RuleSet::random(index, SET_SEEDS[index]), SET_SEEDS[index])
}

pub(crate) fn validators() -> impl Iterator<Item = Validator> {
    VALIDATOR_SEEDS.iter().enumerate().map(|(index, &seed)| Validator::random(index, seed))
}

fn check_derived(index: usize) {
    let ((set, seed), Derived { subjects, at_once }) = (set_at(index), DERIVED[index]());
    check_lexers(&set, seed, &subjects);
    let (mut inputs, mut rng) = (Inputs::of_rules(&set, seed), Rng::with_seed(seed));
    for mut editor in at_once {
        for _ in 0..12 {
            editor.check(&set, inputs.pieces(rng.usize(1..80)), &mut inputs, &mut rng);
        }
    }
}

fn check_standalone(index: usize, subjects: &[Subject]) {
    let (set, seed) = set_at(index);
    check_lexers(&set.without_callbacks(), seed, subjects);
}

fn check_lexers(set: &RuleSet, seed: u64, subjects: &[Subject]) {
    let naive = NaiveLexer::new(set);
    Inputs::of_rules(set, seed).for_each(|input| compare(set, input, &naive.lex(input), subjects));
}

pub(crate) fn compare(set: &RuleSet, input: &[u8], expected: &[Item], subjects: &[Subject]) {
    for Subject { name, lex } in subjects {
        let found = lex(input);
        assert!(
            found == expected,
            "{name}: {}\n{}",
            difference(input, &found, expected),
            set.source(Settings::COMPILED[0]),
        );
    }
}

fn difference(input: &[u8], found: &[Item], expected: &[Item]) -> String {
    let same = found.iter().zip(expected).take_while(|(found, expected)| found == expected).count();
    let agreed = expected[..same].last();
    let (before, after) = input.split_at(agreed.map_or(0, |item| item.span.end));
    format!(
        "after {agreed:?}\n   found {:?}\nexpected {:?}\nbetween b\"{}\"\n    and b\"{}\"",
        found.get(same),
        expected.get(same),
        before.escape_ascii(),
        after.escape_ascii(),
    )
}

fn check_validators(index: usize, subjects: &[fn(&[u8]) -> bool]) {
    let Validator { is_bytes, regex } = validators().nth(index).unwrap();
    let whole = PikeVM::builder()
        .syntax(syntax::Config::new().utf8(!is_bytes))
        .thompson(thompson::Config::new().utf8(!is_bytes))
        .build(&format!(r"\A(?:{regex})\z"))
        .unwrap();
    let mut cache = whole.create_cache();
    let hir = naive::parse(&regex, is_bytes, Case::Exact);
    let mut inputs = Inputs::new(vec![hir], is_bytes, VALIDATOR_SEEDS[index]);
    for _ in 0..100 {
        let input = inputs.pieces(1);
        let expected = whole.is_match(&mut cache, &input);
        for is_valid in subjects {
            assert_eq!(is_valid(&input), expected, "{regex} on b\"{}\"", input.escape_ascii());
        }
    }
}
