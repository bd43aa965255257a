//! One DFA for all that the careful way looks for: the rules, and after their starts those of the
//! closers and guards. So one memory of failures serves all searches.

use automata_core::{ByNeighbour, Classes, CollectVec, Dfa, Memo, StateId};
use automata_engine::closer::{Closer, Repetition};
use automata_engine::dfa::{Guard, Start};
use automata_engine::failures::STATES_PER_WORD;

use super::reshape;
use crate::automaton::{self, Automaton, CloserKind};

/// An automaton as the engine takes it.
#[derive(Clone, Debug)]
pub struct Joined {
    /// Its first states and starts are those of the rules.
    pub dfa: Dfa,
    /// By outcome.
    pub closers: Vec<Option<Closer>>,
    /// By the tokens after the outcomes.
    pub guards: Vec<Guard>,
    /// By state: whether a scan can fall back from there by any distance.
    pub can_fail_far: Vec<bool>,
}

impl Joined {
    /// `classes` must refine those of all [parts](Automaton::parts).
    pub fn new(automaton: &Automaton, classes: &Classes) -> Self {
        let dfa = reshape::over_classes(&automaton.dfa, classes);
        let mut joiner = Joiner { dfa, starts: Memo::default(), tried: Vec::new() };
        let (mut closers, mut guards) = (Vec::new(), Vec::new());
        for outcome in &automaton.outcomes {
            closers.push(outcome.closer.as_ref().map(|closer| joiner.closer(closer)));
        }
        for guard in &automaton.guards {
            guards.push(Guard {
                forbidden: joiner.add(&guard.dfa),
                if_absent: guard.if_absent.index() as u32,
                if_present: guard.if_present.map(|token| token.index() as u32),
            });
        }
        let Joiner { dfa, tried, .. } = joiner;
        let can_fail_far = far_failing(&dfa, tried, automaton.outcomes.len());
        Self { dfa, closers, guards, can_fail_far }
    }

    /// The words that a set of failures needs, if each state has the number that `number` gives.
    pub fn failure_words(&self, number: impl Fn(StateId) -> usize) -> usize {
        let mut is_used = vec![false; self.dfa.state_count().div_ceil(STATES_PER_WORD)];
        for state in self.dfa.states() {
            is_used[number(state) / STATES_PER_WORD] |= self.can_fail_far[state.index()];
        }
        is_used.iter().filter(|&&is_used| is_used).count()
    }
}

struct Joiner<'a> {
    dfa: Dfa,
    starts: Memo<&'a Dfa, Start>,
    /// The first states of the scans that are tried at each place of a body.
    tried: Vec<StateId>,
}

impl<'a> Joiner<'a> {
    fn add(&mut self, part: &'a Dfa) -> Start {
        *self.starts.get(part, |part| {
            let part = reshape::over_classes(part, self.dfa.classes());
            Start(reshape::append(&mut self.dfa, &part, &part.starts()[0]).index())
        })
    }

    fn add_tried(&mut self, part: &'a Dfa) -> Start {
        let start = self.add(part);
        self.tried.extend(self.dfa.starts()[start.0].values());
        start
    }

    fn closer(&mut self, closer: &'a automaton::Closer) -> Closer {
        let first_tried = self.tried.len();
        let start = self.add_tried(&closer.dfa);
        let nested_opener = match &closer.kind {
            CloserKind::Nested(opener) => Some(self.add_tried(opener)),
            CloserKind::Until | CloserKind::UpTo => None,
        };
        let filler = self.dfa.add_state(ByNeighbour::Any(None));
        for class in self.dfa.classes().ids() {
            let firsts = &self.tried[first_tried..];
            if firsts.iter().all(|&state| self.dfa.next(state, class) == StateId::DEAD) {
                self.dfa.set_next(filler, class, filler);
            }
        }
        Closer {
            start,
            filler: Start(self.dfa.add_start(ByNeighbour::Any(filler)).index()),
            stays: closer.kind == CloserKind::UpTo,
            nested_opener,
            repetition: closer.repetition.as_ref().map(|parts| Repetition {
                before: self.add(&parts.before),
                most_before: parts.reach,
                after: self.add_tried(&parts.after),
            }),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    Pending,
    /// It is on the path of the search, so an edge to it closes a cycle.
    Open,
    Near,
    Far,
}

/// The states from which `dfa` can go round a cycle and find no match, among those that it can
/// reach so after a match or from one of `roots`. Tokens from `first_guard` on may be no match.
fn far_failing(dfa: &Dfa, mut roots: Vec<StateId>, first_guard: usize) -> Vec<bool> {
    let mut visits = vec![Visit::Near; dfa.state_count()];
    for state in dfa.live_states() {
        let tokens = dfa.accept(state).values();
        if tokens.iter().any(Option::is_some) {
            roots.push(state);
        }
        if tokens.iter().any(|token| token.is_none_or(|token| token.index() >= first_guard)) {
            visits[state.index()] = Visit::Pending;
        }
    }
    let mut path = Vec::new();
    for &first in roots.iter().flat_map(|&root| dfa.row(root)) {
        if visits[first.index()] == Visit::Pending {
            path.push((first, 0, Visit::Near));
        }
        while let Some((state, class, verdict)) = path.last_mut() {
            visits[state.index()] = Visit::Open;
            let Some(&next) = dfa.row(*state).get(*class) else {
                visits[state.index()] = *verdict;
                path.pop();
                continue;
            };
            match visits[next.index()] {
                Visit::Pending => path.push((next, 0, Visit::Near)),
                Visit::Near => *class += 1,
                Visit::Open | Visit::Far => (*class, *verdict) = (*class + 1, Visit::Far),
            }
        }
    }
    visits.iter().map(|&visit| visit == Visit::Far).collect_vec()
}
