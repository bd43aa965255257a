//! The engine's simulator on the programs of random patterns, held to regex-automata.

use std::ops::Range;

use automata_codegen::automaton::{Automaton, Cut, Outcome, Program};
use automata_codegen::problem::{Place, Problem, SourceId};
use automata_codegen::spec::{Action, Effect, GroupUse, Rule, Spec, Syntax};
use automata_core::{Alphabet, Pattern};
use automata_engine::cut::Distance;
use fastrand::Rng;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::nfa::thompson::{NFA, State};
use regex_automata::util::primitives::StateID;
use regex_automata::{Anchored, Input};

fn pattern(regex: &str, alphabet: &Alphabet) -> Pattern {
    Pattern::from_hir_with_groups(&regex_syntax::parse(regex).unwrap(), alphabet).unwrap()
}

fn compile(
    head: &str,
    tail: Option<&str>,
    alphabet: &Alphabet,
    group_use: GroupUse,
) -> (Option<Outcome>, Vec<Problem>) {
    let place = Place { source: SourceId::new(0), range: None };
    let mut spec = Spec::new(Syntax::RuleFile, place.clone());
    spec.alphabet = alphabet.clone();
    let action = Action { effect: Effect::Skip, change: None };
    spec.rules.push(Rule {
        followed_by: tail.map(|tail| pattern(tail, alphabet)),
        group_use,
        ..Rule::new("R".to_owned(), place, pattern(head, alphabet), action)
    });
    let mut problems = Vec::new();
    let automaton = Automaton::new(&spec, &mut problems);
    (automaton.map(|it| it.outcomes[it.tokens[0].index()].clone()), problems)
}

fn groups_of(regex: &str) -> Program {
    compile(regex, None, &Alphabet::Chars, GroupUse::Certain).0.unwrap().groups.unwrap().program
}

fn cut_of(head: &str, tail: &str) -> Cut {
    compile(head, Some(tail), &Alphabet::Chars, GroupUse::Never).0.unwrap().cut.unwrap()
}

/// With stale numbers, which must not matter.
fn scratch(program: &Program) -> Vec<usize> {
    vec![7; program.unpacked().scratch_words()]
}

fn locate(cut: &Cut, text: &str, matched: Range<usize>, alphabet: &Alphabet) -> usize {
    match cut {
        Cut::Fixed(distance) => {
            distance.locate(text.as_bytes(), matched, *alphabet == Alphabet::Chars)
        }
        Cut::Search(program) => {
            program.unpacked().cut(text.as_bytes(), matched, &mut scratch(program))
        }
    }
}

struct Random {
    rng: Rng,
    alphabet: Alphabet,
    groups: usize,
    is_lazy: bool,
}

impl Random {
    fn new(seed: u64) -> Self {
        let alphabet = if seed.is_multiple_of(4) { Alphabet::Bytes } else { Alphabet::Chars };
        Self { rng: Rng::with_seed(seed), alphabet, groups: 0, is_lazy: seed.is_multiple_of(3) }
    }

    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.rng.usize(..choices.len())].to_owned()
    }

    fn regex(&mut self, depth: usize) -> String {
        match self.rng.u8(..if depth == 0 { 4 } else { 20 }) {
            0..3 => self.pick(&["a", "a", "b", "[ab]", "é", "[^a]", "(?s:.)", "[b𝄞]", ""]),
            3 => self.pick(&[r"(?-u:\b)", r"(?-u:\B)", "(?m:^)", "(?m:$)", "^", "$", "a", "b"]),
            4..9 => self.regex(depth - 1) + &self.regex(depth - 1),
            9..11 => format!("(?:{}|{})", self.regex(depth - 1), self.regex(depth - 1)),
            11..16 => {
                let times = self.pick(&["*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"]);
                let lazy = if self.is_lazy && self.rng.bool() { "?" } else { "" };
                format!("(?:{}){times}{lazy}", self.regex(depth - 1))
            }
            _ => {
                self.groups += 1;
                format!("(?<g{}>{})", { self.groups }, self.regex(depth - 1))
            }
        }
    }

    /// A text, and each of its parts that is not empty.
    fn text(&mut self) -> (String, Vec<Range<usize>>) {
        let letters = ["a", "a", "a", "b", "b", "é", "𝄞", "\n"];
        let text: String = (0..6).map(|_| self.pick(&letters)).collect();
        let places: Vec<usize> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
        let parts = places.iter().flat_map(|&start| places.iter().map(move |&end| start..end));
        let parts = parts.filter(|part| !part.is_empty()).collect();
        (text, parts)
    }
}

/// The slots of the most preferred way through `nfa` that reads exactly `text[part]`, by
/// backtracking. regex-automata's own engines cannot both fix the end and show what follows it.
fn backtrack(nfa: &NFA, text: &str, part: &Range<usize>) -> Option<Vec<Option<usize>>> {
    let unset = vec![None; nfa.group_info().slot_len()];
    let mut pending = vec![(nfa.start_anchored(), part.start, unset)];
    let mut seen = vec![false; nfa.states().len() * (text.len() + 1)];
    while let Some((state, at, mut slots)) = pending.pop() {
        if std::mem::replace(&mut seen[state.as_usize() * (text.len() + 1) + at], true) {
            continue;
        }
        let input = &text.as_bytes()[..part.end];
        let (next, length): (Vec<StateID>, usize) = match nfa.state(state) {
            State::Match { .. } if at == part.end => return Some(slots),
            State::ByteRange { trans } if trans.matches(input, at) => (vec![trans.next], 1),
            State::Sparse(edges) => (Vec::from_iter(edges.matches(input, at)), 1),
            State::Look { look, next }
                if nfa.look_matcher().matches(*look, text.as_bytes(), at) =>
            {
                (vec![*next], 0)
            }
            State::Union { alternates } => (alternates.to_vec(), 0),
            State::BinaryUnion { alt1, alt2 } => (vec![*alt1, *alt2], 0),
            State::Capture { next, slot, .. } => {
                slots[slot.as_usize()] = Some(at);
                (vec![*next], 0)
            }
            _ => continue,
        };
        pending.extend(next.into_iter().rev().map(|next| (next, at + length, slots.clone())));
    }
    None
}

#[test]
fn groups_have_the_spans_of_the_regex_crate() {
    let (mut compared, mut with_engine) = (0, 0);
    for seed in 0..1200 {
        let mut random = Random::new(seed);
        let regex = random.regex(4) + &random.regex(2);
        let (outcome, _) = compile(&regex, None, &random.alphabet, GroupUse::Certain);
        let Some(groups) = outcome.and_then(|outcome| outcome.groups) else { continue };
        let (program, mut scratch) = (groups.program.unpacked(), scratch(&groups.program));
        let (nfa, to_end) =
            (NFA::new(&regex).unwrap(), PikeVM::new(&format!("(?:{regex})$")).unwrap());
        let (mut cache, mut captures) = (to_end.create_cache(), to_end.create_captures());
        for _ in 0..4 {
            let (text, parts) = random.text();
            for part in parts {
                let Some(slots) = backtrack(&nfa, &text, &part) else { continue };
                let input = Input::new(&text).range(part.clone()).anchored(Anchored::Yes);
                to_end.captures(&mut cache, input, &mut captures);
                // Without a look ahead, a reader may not have the next symbol yet.
                let known = if groups.program.looks_ahead { text.len() } else { part.end };
                let spans = program.spans(&text.as_bytes()[..known], part.clone(), &mut scratch);
                for (number, name) in groups.names.iter().enumerate() {
                    let slot = 2 * nfa.group_info().to_index(Default::default(), name).unwrap();
                    let expected = slots[slot].zip(slots[slot + 1]).map(|(start, end)| start..end);
                    assert_eq!(
                        spans.get(number),
                        expected,
                        "{name} of {regex} on {text:?}[{part:?}]"
                    );
                    compared += 1;
                    if part.end == text.len() {
                        let span = captures.get_group_by_name(name).map(|span| span.range());
                        assert_eq!(
                            spans.get(number),
                            span,
                            "{name} of {regex} on {text:?}[{part:?}]"
                        );
                        with_engine += 1;
                    }
                }
            }
        }
    }
    assert!(compared > 10_000 && with_engine > 1_000, "{compared}, {with_engine}");
}

#[test]
fn a_lazy_head_is_the_regex_crates_capture_and_any_other_the_longest() {
    let (mut lazy, mut longest) = (0, 0);
    for seed in 0..900 {
        let mut random = Random::new(seed);
        let head = random.regex(3) + &random.pick(&["", "[ab]*", ".+"]);
        let tail = random.regex(2) + &random.pick(&["", "a*", ".{0,2}"]);
        let (alphabet, head_pattern) = (random.alphabet.clone(), pattern(&head, &random.alphabet));
        let Some(outcome) = compile(&head, Some(&tail), &alphabet, GroupUse::Never).0 else {
            continue;
        };
        if head_pattern.is_lazy() && head_pattern.is_nullable() {
            continue;
        }
        let [whole, heads, tails] =
            [&format!("({head})(?:{tail})"), &head, &tail].map(|regex| NFA::new(regex).unwrap());
        for _ in 0..3 {
            let (text, parts) = random.text();
            for part in parts {
                let Some(slots) = backtrack(&whole, &text, &part) else { continue };
                let is_cut = |&at: &usize| {
                    backtrack(&heads, &text, &(part.start..at)).is_some()
                        && backtrack(&tails, &text, &(at..part.end)).is_some()
                };
                let (expected, count) = match head_pattern.is_lazy() {
                    true => (slots[3], &mut lazy),
                    false => ((part.start + 1..=part.end).rfind(is_cut), &mut longest),
                };
                let Some(expected) = expected else { continue };
                let known = if outcome.cut_looks_ahead() { &text } else { &text[..part.end] };
                let cut = locate(outcome.cut.as_ref().unwrap(), known, part.clone(), &alphabet);
                assert_eq!(cut, expected, "{head} / {tail} on {text:?}[{part:?}]");
                *count += usize::from(matches!(outcome.cut, Some(Cut::Search(_))));
            }
        }
    }
    assert!(lazy > 100 && longest > 500, "{lazy}, {longest}");
}

#[test]
fn scratch_follows_the_threads_that_can_be_alive() {
    let threads =
        |program: Program, slots: usize| program.unpacked().scratch_words() / 2 / (1 + slots);
    assert_eq!(threads(groups_of(r"(?<a>[0-9]{1,500})\.(?<b>\w+)"), 2), 1);
    assert_eq!(threads(groups_of("(?<a>a*)a{1,9}"), 1), 10);
    let Cut::Search(program) = cut_of("[ab]*a[ab]{12}", "c{1,2}") else { panic!("no search") };
    assert_eq!(threads(program, 1), 14);
}

#[test]
fn what_is_at_a_fixed_distance_is_not_searched_for() {
    assert_eq!(cut_of("a+", "é|b"), Cut::Fixed(Distance::FromEnd(1)));
    assert_eq!(cut_of("éb", "a+"), Cut::Fixed(Distance::FromStart(2)));
    assert_eq!(
        groups_of(r#"r(?<n>#*)""#).packed.len(),
        groups_of(r"é(?<n>\w+|-{9})..").packed.len()
    );
}

#[test]
fn a_cut_with_too_many_edges_or_threads_is_found_by_dfa() {
    for head in ["(?m:^)b(?:a?){900}", "b(?:a*a|a*aa|a*aaa){1,400}"] {
        let cut = cut_of(head, "a+(?m:$)");
        assert!(matches!(&cut, Cut::Search(program) if program.unpacked().scratch_words() < 20));
        assert_eq!(locate(&cut, "\nbaaaa\n", 1..6, &Alphabet::Chars), 5);
    }
}

#[test]
fn groups_that_need_too_much_stack_are_refused_only_where_they_are_needed() {
    let regex: String = (0..70).map(|group| format!("(?<g{group}>a+)")).collect();
    let compiled = |group_use| compile(&regex, None, &Alphabet::Chars, group_use);
    let (outcome, problems) = compiled(GroupUse::Certain);
    assert!(outcome.is_none());
    assert_eq!(problems[0].message, "the groups of `R` are too costly to find");
    assert!(problems[0].notes[0].contains("KiB of stack"));
    let (outcome, problems) = compiled(GroupUse::Possible);
    assert!(outcome.unwrap().groups.is_none() && problems.len() == 1);
    let (outcome, problems) = compiled(GroupUse::Never);
    assert!(outcome.unwrap().is_plain_skip() && problems.is_empty());
}
