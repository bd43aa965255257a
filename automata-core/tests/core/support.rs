//! Random regexes and automata, and short ways to say common things.

use automata_core::toolkit::{Fsa, Language, Regex, Syntax};
use automata_core::{Dfa, Limits};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub(crate) fn limits() -> Limits {
    Limits::default()
}

/// Reads a regex in the syntax that it looks like.
pub(crate) fn regex(text: &str) -> Regex {
    Regex::parse(text, Syntax::of(text), &limits())
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub(crate) fn language(text: &str) -> Language {
    Language::of_regex(&regex(text), &limits()).unwrap()
}

pub(crate) fn language_of(fsa: &Fsa) -> Language {
    Language::of_fsa(fsa, &limits()).unwrap()
}

#[track_caller]
pub(crate) fn assert_same(a: &Language, b: &Language) {
    assert_eq!(a.distinguish(b, &limits()).unwrap().map(|word| word.to_string()), None);
}

pub(crate) fn live(dfa: &Dfa) -> usize {
    dfa.live_states().len()
}

/// An automaton file. Transitions are separated by commas.
pub(crate) fn automaton_file(start: &str, finals: &str, transitions: &str) -> String {
    let transitions = transitions.replace(", ", "\n");
    format!(
        "<StartState>\n{start}\n</StartState>\n<FinalStates>\n{finals}\n</FinalStates>\n\
         <Transitions>\n{transitions}\n</Transitions>\n"
    )
}

pub(crate) const PLAIN: &[&str] = &["a", "b", "c", "[ab]", "[bc]", "ab", "()"];
pub(crate) const WITH_ASSERTIONS: &[&str] = &[
    "a",
    "b",
    "a",
    "b",
    "é",
    " ",
    r"\n",
    "[ab]",
    "[^a]",
    ".",
    "(?i:A)",
    "()",
    "^",
    "$",
    "(?m:^)",
    "(?m:$)",
    "(?Rm:^)",
    "(?Rm:$)",
    r"(?-u:\b)",
    r"(?-u:\b{start})",
    r"(?-u:\b{end})",
];
pub(crate) const GREEDY: &[&str] = &["*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,3}"];
pub(crate) const LAZY_TOO: &[&str] = &["*", "+", "?", "{0,2}", "*?", "+?", "??", "{1,3}?", "{2,}?"];

pub(crate) fn regexes(
    atoms: &'static [&str],
    quantifiers: &'static [&str],
) -> impl Strategy<Value = String> {
    select(atoms).prop_map(str::to_owned).prop_recursive(4, 12, 2, move |inner| {
        prop_oneof![
            3 => (inner.clone(), inner.clone()).prop_map(|(a, b)| a + &b),
            2 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
            2 => (inner, select(quantifiers)).prop_map(|(a, quantifier)| format!("({a}){quantifier}")),
        ]
    })
}

pub(crate) fn texts() -> impl Strategy<Value = String> {
    let characters = select(&['a', 'a', 'b', 'b', 'é', ' ', '\n', '\r'][..]);
    proptest::collection::vec(characters, 0..12).prop_map(String::from_iter)
}

/// Automata of up to six states whose edges read `symbols`.
pub(crate) fn automata(symbols: &'static [&str]) -> impl Strategy<Value = Fsa> {
    let edge = (0..6, select(symbols), 0..6)
        .prop_map(|(from, symbol, to)| format!("s{from} {symbol} s{to}"));
    let finals = proptest::collection::vec((0..6).prop_map(|state| format!("s{state}")), 0..4);
    (finals, proptest::collection::vec(edge, 0..16)).prop_map(|(finals, edges)| {
        Fsa::parse(&automaton_file("s0", &finals.join("\n"), &edges.join("\n")), &limits()).unwrap()
    })
}

/// Every word over `abc` of up to `length` letters, the shortest first.
pub(crate) fn words(length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut done = 0;
    while words[done].len() < length {
        words.extend(['a', 'b', 'c'].map(|letter| format!("{}{letter}", words[done])));
        done += 1;
    }
    words
}

/// The regex crate's engine that builds no DFA, as an oracle.
pub(crate) struct Oracle {
    engine: regex_automata::nfa::thompson::pikevm::PikeVM,
}

impl Oracle {
    /// With `longest` it reports the longest match, and otherwise the preferred one.
    pub(crate) fn new(regex: &str, longest: bool) -> Self {
        use regex_automata::MatchKind;
        use regex_automata::nfa::thompson::pikevm::PikeVM;
        let kind = if longest { MatchKind::All } else { MatchKind::LeftmostFirst };
        Self {
            engine: PikeVM::builder()
                .configure(PikeVM::config().match_kind(kind))
                .build(regex)
                .unwrap(),
        }
    }

    /// Where the match that begins at `start` ends.
    pub(crate) fn end(&self, text: &str, start: usize) -> Option<usize> {
        let input =
            regex_automata::Input::new(text).range(start..).anchored(regex_automata::Anchored::Yes);
        self.engine.find(&mut self.engine.create_cache(), input).map(|found| found.end())
    }

    pub(crate) fn accepts(&self, text: &str) -> bool {
        self.end(text, 0) == Some(text.len())
    }
}
