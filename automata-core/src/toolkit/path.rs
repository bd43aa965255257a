//! One way through an NFA that accepts a word.

use std::collections::VecDeque;

use super::limits::check;
use super::nfa::passes_without_reading;
use crate::{FastMap, Label, Limit, LimitError, Limits, Nfa, NfaStateId, Symbol};

/// How many pairs of a state and a place in the word each unit of [`Limit::States`] allows.
const PAIRS_PER_STATE: usize = 16;

/// An edge that a path takes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// The label of the edge.
    pub label: Label,
    /// Where it leads.
    pub to: NfaStateId,
    /// How many symbols of the word have been read once it is taken.
    pub read: usize,
}

impl Nfa {
    /// The entry and the moves of a shortest path that accepts `word`, if there is one.
    pub fn accepting_path(
        &self,
        word: &[Symbol],
        limits: &Limits,
    ) -> Result<Option<(NfaStateId, Vec<Move>)>, LimitError> {
        // Breadth-first over pairs of a state and a place, each with the pair and edge before it.
        let mut queue = VecDeque::from_iter(self.entries().iter().map(|&entry| (entry, 0)));
        let mut before = FastMap::from_iter(queue.iter().map(|&pair| (pair, None)));
        while let Some(mut pair @ (state, place)) = queue.pop_front() {
            if place == word.len() && self.accepts(state).is_some() {
                let mut moves = Vec::new();
                while let Some((earlier, label)) = before[&pair] {
                    moves.push(Move { label: Label::clone(label), to: pair.0, read: pair.1 });
                    pair = earlier;
                }
                moves.reverse();
                return Ok(Some((pair.0, moves)));
            }
            for edge in self.edges(state) {
                let next = match (&edge.label, word.get(place)) {
                    (Label::Symbols(set), Some(&symbol)) if set.contains(symbol) => place + 1,
                    (label, _) if passes_without_reading(label, word, place) => place,
                    _ => continue,
                };
                before.entry((edge.to, next)).or_insert_with(|| {
                    queue.push_back((edge.to, next));
                    Some((pair, &edge.label))
                });
            }
            let cause = "the search for an accepting path is too large";
            check(limits, Limit::States, before.len() / PAIRS_PER_STATE, cause)?;
        }
        Ok(None)
    }
}
