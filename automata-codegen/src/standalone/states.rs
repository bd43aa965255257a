//! The comment on each state: the shortest text that reaches it, and from where.

use std::collections::VecDeque;

use automata_core::{Dfa, StateId, Symbol};

use crate::problem::quoted;

/// A comment shows no more symbols than this.
const MOST_SHOWN: usize = 48;

/// How a state is first reached.
#[derive(Clone)]
struct Arrival {
    start: usize,
    before: Option<Symbol>,
    shown: Vec<Symbol>,
    length: usize,
}

pub(super) struct Texts<'d> {
    dfa: &'d Dfa,
    /// By start.
    purposes: &'d [String],
    /// By state.
    arrivals: Vec<Option<Arrival>>,
}

impl<'d> Texts<'d> {
    pub(super) fn new(dfa: &'d Dfa, purposes: &'d [String]) -> Self {
        let examples = dfa.classes().examples();
        let mut classes: Vec<_> = dfa.classes().ids().zip(examples).collect();
        classes.sort_by_key(|(_, it)| !it.to_byte().is_some_and(|byte| byte.is_ascii_graphic()));

        let (mut arrivals, mut queue) = (vec![None; dfa.state_count()], VecDeque::new());
        for (start, states) in dfa.starts().iter().enumerate() {
            let neighbours = [None].into_iter().chain(classes.iter().copied().map(Some));
            for neighbour in neighbours.take(states.values().len()) {
                let (class, before) = neighbour.unzip();
                let state = states.beside(class);
                if let place @ None = &mut arrivals[state.index()] {
                    *place = Some(Arrival { start, before, shown: Vec::new(), length: 0 });
                    queue.push_back(state);
                }
            }
        }
        while let Some(state) = queue.pop_front() {
            for &(class, example) in &classes {
                let next = dfa.next(state, class);
                if let (None, Some(from)) = (&arrivals[next.index()], &arrivals[state.index()]) {
                    let shown =
                        from.shown.iter().copied().chain([example]).take(MOST_SHOWN).collect();
                    arrivals[next.index()] =
                        Some(Arrival { shown, length: from.length + 1, ..*from });
                    queue.push_back(next);
                }
            }
        }
        Self { dfa, purposes, arrivals }
    }

    /// One line, without its break.
    pub(super) fn comment(&self, state: StateId) -> String {
        let arrival = self.arrivals[state.index()].as_ref().filter(|_| state != StateId::DEAD);
        let Some(Arrival { start, before, shown, length }) = arrival else {
            return format!("// {}: dead", state.index());
        };
        let alphabet = self.dfa.classes().alphabet();
        let mut text = format!("// {}: {}", state.index(), quoted(shown, alphabet));
        text.extend((*length > MOST_SHOWN).then(|| format!(" and {} more", length - MOST_SHOWN)));
        text.extend(before.map(|symbol| format!(" after {}", quoted(&[symbol], alphabet))));
        text + &self.purposes[*start]
    }
}
