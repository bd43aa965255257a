//! A shortest word that reaches each state.

use std::collections::VecDeque;

use crate::{CollectVec, Dfa, StateId, Symbol, sort_by_number};

#[derive(Clone, Copy, Debug)]
enum Arrival {
    Start,
    From(StateId, Symbol),
}

/// For each state of a [`Dfa`], a shortest word that leads to it from some start.
#[derive(Clone, Debug)]
pub struct ShortestWords {
    arrivals: Vec<Option<Arrival>>,
}

impl Dfa {
    /// Searches breadth-first. The words are spelt with [`examples`](crate::Classes::examples).
    pub fn shortest_words(&self) -> ShortestWords {
        let examples = self.classes().examples();
        let mut classes = self.classes().ids().collect_vec();
        // Of equally short words, one that can be read is found first.
        sort_by_number(&mut classes, |class| {
            usize::from(
                !examples[class.index()].to_byte().is_some_and(|byte| byte.is_ascii_graphic()),
            )
        });

        let mut arrivals = vec![None; self.state_count()];
        let mut queue = VecDeque::new();
        for &state in self.starts().iter().flat_map(|start| start.values()) {
            if arrivals[state.index()].replace(Arrival::Start).is_none() {
                queue.push_back(state);
            }
        }
        while let Some(state) = queue.pop_front() {
            for &class in &classes {
                let next = self.next(state, class);
                if let arrival @ None = &mut arrivals[next.index()] {
                    *arrival = Some(Arrival::From(state, examples[class.index()]));
                    queue.push_back(next);
                }
            }
        }
        ShortestWords { arrivals }
    }
}

impl ShortestWords {
    #[cfg(feature = "toolkit")]
    pub(crate) fn reaches(&self, state: StateId) -> bool {
        self.arrivals[state.index()].is_some()
    }

    /// A shortest word that reaches `state`, if any does.
    pub fn word(&self, mut state: StateId) -> Option<Vec<Symbol>> {
        let mut word = Vec::new();
        while let Arrival::From(previous, symbol) = self.arrivals[state.index()]? {
            word.push(symbol);
            state = previous;
        }
        word.reverse();
        Some(word)
    }
}
