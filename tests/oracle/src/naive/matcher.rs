//! One rule's NFA, run thread by thread. regex-automata's own engines tell neither every end of a
//! match nor how far a failed one could have got, and have no look-ahead.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use regex_automata::nfa::thompson::{self, NFA, State};
use regex_automata::util::primitives::StateID;
use regex_syntax::hir::{Capture, ClassUnicode, Hir, HirKind};

use super::samples;

/// The slot that is passed at the end of the head, which is group 1.
const END_OF_HEAD: usize = 3;

/// A thread, and the symbol that it has just read.
type Situation = (StateID, Vec<u8>);

pub(super) struct Matcher {
    nfa: NFA,
    is_bytes: bool,
    /// What may not follow the head.
    banned: Option<ClassUnicode>,
    /// Whether a match ends the threads that are less preferred, as in the regex crate.
    is_in_order: bool,
    /// Symbols that stand for all others. There are none if no thread can be a dead end.
    samples: Vec<Vec<u8>>,
    viable: RefCell<HashMap<Situation, bool>>,
    /// By byte: whether no match begins with it. It only saves time.
    cannot_begin: Vec<bool>,
}

#[derive(Default)]
pub(super) struct Reading {
    /// Where matches end, ascending.
    pub(super) ends: Vec<usize>,
    /// How far any thread got.
    pub(super) furthest: usize,
}

pub(super) fn symbol_width(first_byte: u8, is_bytes: bool) -> usize {
    if is_bytes { 1 } else { first_byte.leading_ones().max(1) as usize }
}

pub(super) fn without_groups(hir: &Hir) -> Hir {
    let parts = || hir.kind().subs().iter().map(without_groups).collect();
    match hir.kind() {
        HirKind::Capture(_) | HirKind::Concat(_) => Hir::concat(parts()),
        HirKind::Alternation(_) => Hir::alternation(parts()),
        HirKind::Repetition(repetition) => {
            Hir::repetition(repetition.with(without_groups(&repetition.sub)))
        }
        _ => hir.clone(),
    }
}

pub(super) fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

impl Matcher {
    /// A regex with no context, which is in order if it is lazy.
    pub(super) fn of(hir: &Hir, is_bytes: bool) -> Self {
        Self::new(hir, None, &Hir::empty(), is_bytes).in_order_if(is_lazy(hir))
    }

    pub(super) fn new(head: &Hir, banned: Option<&Hir>, tail: &Hir, is_bytes: bool) -> Self {
        let head =
            Hir::capture(Capture { index: 1, name: None, sub: Box::new(without_groups(head)) });
        let hir = Hir::concat(vec![head, without_groups(tail)]);
        let config = thompson::Config::new().utf8(!is_bytes);
        let nfa = NFA::compiler().configure(config).build_from_hir(&hir).unwrap();
        let banned = banned.map(samples::class_of);
        let is_plain = banned.is_none() && nfa.look_set_any().is_empty();
        let samples =
            if is_plain { Vec::new() } else { samples::of(&hir, banned.as_ref(), is_bytes) };
        let (viable, cannot_begin) = Default::default();
        let mut matcher =
            Self { nfa, is_bytes, banned, is_in_order: false, samples, viable, cannot_begin };
        if is_plain && hir.properties().minimum_len() > Some(0) {
            let dies = |byte| matcher.step(&matcher.first_threads(), &[byte], 0).1.is_empty();
            matcher.cannot_begin = (0..=u8::MAX).map(dies).collect();
        }
        matcher
    }

    pub(super) fn in_order_if(self, is_in_order: bool) -> Self {
        Self { is_in_order, ..self }
    }

    fn first_threads(&self) -> Vec<StateID> {
        vec![self.nfa.start_anchored()]
    }

    fn is_hopeless(&self, input: &[u8], start: usize) -> bool {
        start < input.len()
            && !self.cannot_begin.is_empty()
            && self.cannot_begin[input[start] as usize]
    }

    pub(super) fn read(&self, input: &[u8], start: usize) -> Reading {
        let mut reading = Reading { ends: Vec::new(), furthest: start };
        if self.is_hopeless(input, start) {
            return reading;
        }
        let mut threads = self.first_threads();
        loop {
            let (is_match, next) = self.step(&threads, input, reading.furthest);
            reading.ends.extend(is_match.then_some(reading.furthest));
            if next.is_empty() {
                return reading;
            }
            (threads, reading.furthest) = (next, reading.furthest + 1);
        }
    }

    /// The end of the longest text at `start` that some other continuation would make part of a match.
    pub(super) fn viable_end(&self, input: &[u8], start: usize) -> usize {
        let (mut threads, mut at) = (self.first_threads(), start);
        while at < input.len() && !self.is_hopeless(input, start) {
            let end = at + symbol_width(input[at], self.is_bytes);
            threads = (at..end).fold(threads, |threads, at| self.step(&threads, input, at).1);
            if !threads.iter().any(|&thread| self.is_viable((thread, input[at..end].to_vec()))) {
                break;
            }
            at = end;
        }
        at
    }

    fn is_viable(&self, situation: Situation) -> bool {
        let mut known = self.viable.borrow_mut();
        self.samples.is_empty()
            || *known.entry(situation).or_insert_with_key(|from| self.can_match(from))
    }

    /// Tries every continuation.
    fn can_match(&self, from: &Situation) -> bool {
        let (mut seen, mut pending) = (HashSet::new(), vec![from.clone()]);
        while let Some((thread, before)) = pending.pop() {
            if self.step(&[thread], &before, before.len()).0 {
                return true;
            }
            for sample in &self.samples {
                let text = [&before[..], sample].concat();
                let (is_match, threads) = self.step(&[thread], &text, before.len());
                if is_match {
                    return true;
                }
                let rest = before.len() + 1..text.len();
                let threads = rest.fold(threads, |threads, at| self.step(&threads, &text, at).1);
                let situations = threads.into_iter().map(|thread| (thread, sample.clone()));
                pending.extend(situations.filter(|situation| seen.insert(situation.clone())));
            }
        }
        false
    }

    /// Whether any of `threads` matches at `at`, and those that are left after the byte there.
    fn step(&self, threads: &[StateID], input: &[u8], at: usize) -> (bool, Vec<StateID>) {
        let (mut is_match, mut next, mut seen) = (false, Vec::new(), Vec::new());
        let mut stack = threads.to_vec();
        stack.reverse();
        let byte = input.get(at).copied();
        while let Some(thread) = stack.pop() {
            if seen.contains(&thread.as_u32()) {
                continue;
            }
            seen.push(thread.as_u32());
            match self.nfa.state(thread) {
                State::ByteRange { trans } if trans.matches(input, at) => next.push(trans.next),
                State::Sparse(edges) => next.extend(byte.and_then(|byte| edges.matches_byte(byte))),
                State::Dense(edges) => next.extend(byte.and_then(|byte| edges.matches_byte(byte))),
                State::Look { look, next } if self.nfa.look_matcher().matches(*look, input, at) => {
                    stack.push(*next);
                }
                State::Union { alternates } => stack.extend(alternates.iter().rev()),
                State::BinaryUnion { alt1, alt2 } => stack.extend([alt2, alt1]),
                State::Capture { slot, .. }
                    if slot.as_usize() == END_OF_HEAD && self.is_banned(&input[at..]) => {}
                State::Capture { next, .. } => stack.push(*next),
                State::Match { .. } if self.is_in_order => return (true, next),
                State::Match { .. } => is_match = true,
                State::ByteRange { .. } | State::Look { .. } | State::Fail => {}
            }
        }
        (is_match, next)
    }

    fn is_banned(&self, rest: &[u8]) -> bool {
        let (Some(banned), Some(&first)) = (&self.banned, rest.first()) else { return false };
        let symbol = match &rest[..symbol_width(first, self.is_bytes)] {
            &[byte] => byte.into(),
            wide => str::from_utf8(wide).unwrap().parse().unwrap(),
        };
        banned.iter().any(|range| (range.start()..=range.end()).contains(&symbol))
    }
}
