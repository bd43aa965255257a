//! The generator's tables in the runtime's buffer, against the oracle on regex-automata's NFAs.
//!
//! A case is a byte of settings, a line for each rule, an empty line, and the input. A rule is a
//! regex, and perhaps options: each a tab, a letter that [`rule`] knows, and a regex. Later rules win
//! ties.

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
use self::oracle::rules::{Closer, CloserKind, Rule, RuleSet, Settings};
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
    let rules = rules.split('\n').enumerate().map(rule).collect::<Option<_>>()?;
    let set = RuleSet { is_bytes, rules, ..RuleSet::default() };
    let automaton = automaton(&set, Settings::COMPILED[usize::from(construction)])?;

    let found = lex(&automaton, Chunks(input, 1 + usize::from(chunk).pow(2)), is_bytes);
    assert_eq!(found, NaiveLexer::new(&set).lex(input), "{set:?} on \"{}\"", input.escape_ascii());
    Some(())
}

fn rule((index, line): (usize, &str)) -> Option<Rule> {
    let mut parts = line.split('\t');
    let mut rule = Rule {
        pattern: parts.next()?.to_owned(),
        priority: Some(index),
        variant: Some(index),
        modes: vec![0],
        ..Rule::default()
    };
    for part in parts {
        let (letter, regex) = part.split_at_checked(1)?;
        let text = Some(regex.to_owned());
        match letter {
            "f" => rule.followed_by = text,
            "g" => rule.guard = text,
            "p" => rule.preceded_by = text,
            "P" => rule.not_preceded_by = text,
            "u" => rule.closer = Some(closer(CloserKind::Until, regex)?),
            "t" => rule.closer = Some(closer(CloserKind::UpTo, regex)?),
            "n" => rule.closer = Some(closer(CloserKind::Nested, regex)?),
            _ => return None,
        }
    }
    Some(rule)
}

/// A comma stands for the text of the opener's group `n`.
fn closer(kind: CloserKind, regex: &str) -> Option<Closer> {
    let (before, after) = regex.split_once(',').map_or((regex, None), |(a, b)| (a, Some(b)));
    // The oracle reads each half by itself.
    let parser = || regex_syntax::ast::parse::Parser::new();
    let is_whole = [before].into_iter().chain(after).all(|half| parser().parse(half).is_ok());
    is_whole.then(|| Closer { kind, before: before.to_owned(), after: after.map(str::to_owned) })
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
                Match::UNCLOSED => Err(Error::Unclosed),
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
