//! Nondeterministic finite automata.

use crate::items::Items;
use crate::{CollectVec, Label, RuleId, define_id};

define_id! {
    /// A state of an [`Nfa`].
    pub NfaStateId
}

/// An edge of an [`Nfa`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    /// What it takes to move along it.
    pub label: Label,
    /// Where it leads.
    pub to: NfaStateId,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct State {
    /// In order of preference.
    edges: Vec<Edge>,
    accepts: Option<RuleId>,
}

/// A nondeterministic automaton with one entry state for each of its rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Nfa {
    states: Vec<State>,
    entries: Vec<NfaStateId>,
}

impl Nfa {
    /// Adds a state with no edges.
    pub fn add_state(&mut self) -> NfaStateId {
        self.states.push(State::default());
        NfaStateId::new(self.states.len() - 1)
    }

    /// Adds an edge, less preferred than those that `from` has already.
    pub fn add_edge(&mut self, from: NfaStateId, label: Label, to: NfaStateId) {
        self.states[from.index()].edges.push(Edge { label, to });
    }

    /// Adds a rule that begins at `entry`.
    pub fn add_rule(&mut self, entry: NfaStateId) -> RuleId {
        self.entries.push(entry);
        RuleId::new(self.entries.len() - 1)
    }

    /// Makes `state` accept `rule`.
    pub fn set_accepting(&mut self, state: NfaStateId, rule: RuleId) {
        self.states[state.index()].accepts = Some(rule);
    }

    /// Every state, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = NfaStateId> + Clone + use<> {
        (0..self.states.len()).map(NfaStateId::new)
    }

    /// The state where each rule begins.
    pub fn entries(&self) -> &[NfaStateId] {
        &self.entries
    }

    /// The edges that leave `state`, the most preferred first.
    pub fn edges(&self, state: NfaStateId) -> &[Edge] {
        &self.states[state.index()].edges
    }

    /// The rule that `state` accepts.
    pub fn accepts(&self, state: NfaStateId) -> Option<RuleId> {
        self.states[state.index()].accepts
    }
}

impl Items for Nfa {
    fn count(&self) -> usize {
        self.states.len()
    }

    fn first(&self, rule: RuleId) -> Vec<u32> {
        vec![self.entries[rule.index()].index() as u32]
    }

    fn accepts(&self, item: usize) -> Option<RuleId> {
        self.states[item].accepts
    }

    fn moves(&self, item: usize) -> Vec<(&Label, Vec<u32>)> {
        self.states[item]
            .edges
            .iter()
            .map(|edge| (&edge.label, vec![edge.to.index() as u32]))
            .collect_vec()
    }
}
