//! Thompson's construction, as textbooks draw it: two states for each symbol, choice or loop,
//! and concatenation by an ε edge.

use crate::pattern::check_patterns;
use crate::subsets::Copies;
use crate::{CollectVec, Label, LimitError, Limits, Nfa, NfaStateId, Pattern, Repeat};

/// The states of one subpattern. No edge enters `start` or leaves `end` yet.
#[derive(Clone, Copy)]
struct Fragment {
    start: NfaStateId,
    end: NfaStateId,
}

impl Nfa {
    /// Thompson's NFA, with one rule for each pattern.
    pub fn thompson(patterns: &[&Pattern], limits: &Limits) -> Result<Self, LimitError> {
        Ok(Thompson::new(patterns, limits)?.nfa)
    }
}

#[derive(Default)]
pub(crate) struct Thompson {
    pub(crate) nfa: Nfa,
    /// Of repetitions within each other, only those with the most copies.
    pub(crate) copies: Vec<Copies>,
}

impl Thompson {
    pub(crate) fn new(patterns: &[&Pattern], limits: &Limits) -> Result<Self, LimitError> {
        check_patterns(patterns, limits)?;
        let mut thompson = Self::default();
        for pattern in patterns {
            let Fragment { start, end } = thompson.fragment(pattern);
            let rule = thompson.nfa.add_rule(start);
            thompson.nfa.set_accepting(end, rule);
        }
        Ok(thompson)
    }

    fn fragment(&mut self, pattern: &Pattern) -> Fragment {
        match pattern {
            Pattern::Empty => self.single_edge(Label::Epsilon),
            Pattern::Symbols(set) => self.single_edge(Label::Symbols(set.clone())),
            Pattern::Look(look) => self.single_edge(Label::Look(look.clone())),
            Pattern::Concat(parts) => {
                let fragments = parts.iter().map(|part| self.fragment(part)).collect_vec();
                self.chain(&fragments)
            }
            Pattern::Choice(parts) => self.choice(parts),
            Pattern::Repeat(repeat) => self.repetition(repeat),
            Pattern::Group(group) => self.fragment(&group.body),
        }
    }

    fn single_edge(&mut self, label: Label) -> Fragment {
        let (start, end) = (self.nfa.add_state(), self.nfa.add_state());
        self.nfa.add_edge(start, label, end);
        Fragment { start, end }
    }

    fn chain(&mut self, fragments: &[Fragment]) -> Fragment {
        let (Some(first), Some(last)) = (fragments.first(), fragments.last()) else {
            return self.single_edge(Label::Epsilon);
        };
        for pair in fragments.windows(2) {
            self.nfa.add_edge(pair[0].end, Label::Epsilon, pair[1].start);
        }
        Fragment { start: first.start, end: last.end }
    }

    fn choice(&mut self, parts: &[Pattern]) -> Fragment {
        let start = self.nfa.add_state();
        let branches = parts.iter().map(|part| self.fragment(part)).collect_vec();
        let end = self.nfa.add_state();
        for branch in branches {
            self.nfa.add_edge(start, Label::Epsilon, branch.start);
            self.nfa.add_edge(branch.end, Label::Epsilon, end);
        }
        Fragment { start, end }
    }

    /// `x{2,}` is `xx+`, and `x{2,4}` is `xx(x(x)?)?`.
    fn repetition(&mut self, repeat: &Repeat) -> Fragment {
        let required = if repeat.max.is_some() { repeat.min } else { repeat.min.saturating_sub(1) };
        let mut fragments = (0..required).map(|_| self.fragment(&repeat.body)).collect_vec();
        match repeat.max {
            None => fragments.push(self.unbounded(repeat)),
            Some(max) if max > required => {
                fragments.push(self.optional_copies(repeat, max - required))
            }
            Some(_) => {}
        }
        self.chain(&fragments)
    }

    fn unbounded(&mut self, repeat: &Repeat) -> Fragment {
        let start = self.nfa.add_state();
        let body = self.fragment(&repeat.body);
        let end = self.nfa.add_state();
        if repeat.min == 0 {
            self.fork(start, body.start, end, repeat.lazy);
        } else {
            self.nfa.add_edge(start, Label::Epsilon, body.start);
        }
        self.fork(body.end, body.start, end, repeat.lazy);
        Fragment { start, end }
    }

    fn optional_copies(&mut self, repeat: &Repeat, copies: u32) -> Fragment {
        let (start, earlier) = (self.nfa.add_state(), self.copies.len());
        let bodies = (0..copies).map(|_| self.fragment(&repeat.body)).collect_vec();
        let end = self.nfa.add_state();
        if copies > 1 && self.copies[earlier..].iter().all(|inner| inner.count <= bodies.len()) {
            self.copies.truncate(earlier);
            self.copies.push(Copies { items: start.index() + 1..end.index(), count: bodies.len() });
        }
        let mut reached = start;
        for body in bodies {
            self.fork(reached, body.start, end, repeat.lazy);
            reached = body.end;
        }
        self.nfa.add_edge(reached, Label::Epsilon, end);
        Fragment { start, end }
    }

    fn fork(&mut self, from: NfaStateId, again: NfaStateId, leave: NfaStateId, lazy: bool) {
        for to in if lazy { [leave, again] } else { [again, leave] } {
            self.nfa.add_edge(from, Label::Epsilon, to);
        }
    }
}
