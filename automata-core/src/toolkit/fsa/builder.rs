//! Making an automaton of what a file says.

use super::Fsa;
use crate::toolkit::names::Names;
use crate::{FastMap, Label, Limit, LimitError, Limits, Nfa, NfaStateId, RuleId};

/// An automaton that is being read.
#[derive(Default)]
pub(super) struct Builder {
    pub(super) nfa: Nfa,
    pub(super) symbols: Names,
    pub(super) names: Vec<String>,
    pub(super) states: FastMap<String, NfaStateId>,
}

impl Builder {
    pub(super) fn state(&mut self, name: &str, limits: &Limits) -> Result<NfaStateId, LimitError> {
        if let Some(&state) = self.states.get(name) {
            return Ok(state);
        }
        limits.check(Limit::States, self.names.len() + 1)?;
        let state = self.nfa.add_state();
        self.names.push(name.to_owned());
        self.states.insert(name.to_owned(), state);
        Ok(state)
    }

    /// A new state whose name begins with `stem`.
    pub(super) fn fresh_state(
        &mut self,
        stem: &str,
        limits: &Limits,
    ) -> Result<NfaStateId, LimitError> {
        let mut name = stem.to_owned();
        while self.states.contains_key(&name) {
            name = format!("{name}_{}", self.names.len());
        }
        self.state(&name, limits)
    }

    /// Refuses a path that reads each character of `text`, before its labels take memory.
    pub(super) fn check_path(text: &str, limits: &Limits) -> Result<(), LimitError> {
        limits.check(Limit::States, text.chars().count().saturating_sub(2))
    }

    /// Reads `labels` in turn, or if there are none nothing. New states are named after `namesake`.
    pub(super) fn add_path(
        &mut self,
        mut from: NfaStateId,
        labels: &[Label],
        to: NfaStateId,
        namesake: NfaStateId,
        limits: &Limits,
    ) -> Result<(), LimitError> {
        let (last, before) = labels.split_last().unwrap_or((&Label::Epsilon, &[]));
        for label in before {
            let next = self.fresh_state(&self.names[namesake.index()].clone(), limits)?;
            self.nfa.add_edge(from, label.clone(), next);
            from = next;
        }
        self.nfa.add_edge(from, last.clone(), to);
        Ok(())
    }

    pub(super) fn accept(&mut self, state: NfaStateId) {
        self.nfa.set_accepting(state, RuleId::new(0));
    }

    pub(super) fn finish(mut self, start: NfaStateId) -> Fsa {
        self.nfa.add_rule(start);
        Fsa { nfa: self.nfa, alphabet: self.symbols.into_alphabet(), names: self.names }
    }
}
