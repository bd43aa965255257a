//! The generator's tables in the runtime's buffer, against the oracle on regex-automata's NFAs.
//!
//! A case is a byte of settings, a line for each rule, an empty line, and the input. A rule is a
//! regex, and perhaps a tab and its trailing context. Later rules win ties.

#![no_main]

use std::io::{self, Read};

use automata::__private::Match;
use automata::__siblings::{Buffer, ReadSource};
use automata::Error;
use automata_codegen::automaton::Automaton;
use automata_codegen::spec::Effect;
use automata_fuzz::limits;

use self::command::tables::Tables;
use self::oracle::naive::{Item, NaiveLexer};
use self::oracle::rules::{Rule, RuleSet, Settings};
use self::oracle::*;

#[path = "../../automata-cli/src/lexing"]
mod command {
    pub(crate) mod tables;
}

#[allow(dead_code, unused_imports)]
#[path = "../../tests/oracle/src"]
mod oracle {
    pub(crate) mod naive;
    pub(crate) mod rules;
}

/// The oracle's time is quadratic or worse.
const LONGEST_RULES: usize = 80;

libfuzzer_sys::fuzz_target!(|case: &[u8]| {
    let _ = check(case);
});

/// `None` if the case is malformed, or its rules are refused.
fn check(case: &[u8]) -> Option<()> {
    let (&settings, case) = case.split_first()?;
    let gap = case.windows(2).take(LONGEST_RULES).position(|pair| pair == b"\n\n")?;
    let (rules, input) = (str::from_utf8(&case[..gap]).ok()?, &case[gap + 2..]);
    let (is_bytes, construction, chunk) = (settings & 1 == 1, settings >> 1 & 1, settings >> 2);
    if !is_bytes {
        str::from_utf8(input).ok()?;
    }
    let rules = rules.split('\n').enumerate().map(rule).collect();
    let set = RuleSet { is_bytes, rules, ..RuleSet::default() };
    let automaton = automaton(&set, Settings::COMPILED[usize::from(construction)])?;

    let found = lex(&automaton, Chunks(input, 1 + usize::from(chunk).pow(2)), is_bytes);
    assert_eq!(found, NaiveLexer::new(&set).lex(input), "{set:?} on \"{}\"", input.escape_ascii());
    Some(())
}

fn rule((index, line): (usize, &str)) -> Rule {
    let mut parts = line.splitn(2, '\t').map(str::to_owned);
    Rule {
        pattern: parts.next().unwrap_or_default(),
        followed_by: parts.next(),
        priority: Some(index),
        variant: Some(index),
        modes: vec![0],
        ..Rule::default()
    }
}

fn automaton(set: &RuleSet, settings: Settings) -> Option<Automaton> {
    let mut report = Default::default();
    let input =
        automata_codegen::attributes::parse_enum(set.source(settings).parse().unwrap()).unwrap();
    let (mut spec, _) = automata_codegen::derive::read(&input, &mut report);
    spec.limits = limits();
    let automaton = Automaton::new(&spec, &mut report.problems);
    automaton.filter(|_| !report.problems.iter().any(|problem| problem.is_error()))
}

fn lex(automaton: &Automaton, input: Chunks<'_>, is_bytes: bool) -> Vec<Item> {
    Tables::with(automaton, |tables| {
        let (mut buffer, mut source) =
            (Buffer::new(!is_bytes, tables.failure_words), ReadSource::new(input));
        let next = || {
            let token = match buffer.advance(&tables, &mut source, 0).unwrap() {
                Match::END => return None,
                Match::NO_MATCH => Err(Error::NoMatch),
                token => match automaton.outcomes[token as usize].action.effect {
                    Effect::Emit(variant) => Ok(variant.index()),
                    effect => panic!("no rule has the effect {effect:?}"),
                },
            };
            let span = buffer.span().start as usize..buffer.span().end as usize;
            Some(Item { token, span, mode: 0 })
        };
        std::iter::from_fn(next).collect()
    })
}

/// An input, and the most that one read gives.
struct Chunks<'i>(&'i [u8], usize);

impl Read for Chunks<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..self.1])
    }
}
