//! Deterministic finite automata.

use crate::{ByNeighbour, ClassId, Classes, Symbol, define_id};

define_id! {
    /// A state of a [`Dfa`].
    pub StateId
}

define_id! {
    /// One of the ways into a [`Dfa`], such as a mode of a lexer.
    pub StartId
}

define_id! {
    /// What an accepting state stands for. Minimization keeps different tokens apart.
    pub TokenId
}

impl StateId {
    /// The state that every automaton has, that accepts nothing and that is never left.
    pub const DEAD: Self = Self(0);
}

/// A deterministic automaton over symbol classes. A missing edge leads to [`StateId::DEAD`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dfa {
    classes: Classes,
    /// One row for each state, one column for each class.
    transitions: Vec<StateId>,
    accepts: Vec<ByNeighbour<Option<TokenId>>>,
    starts: Vec<ByNeighbour<StateId>>,
}

impl Dfa {
    /// An automaton with only the dead state, and no start.
    pub fn new(classes: Classes) -> Self {
        let mut dfa =
            Self { classes, transitions: Vec::new(), accepts: Vec::new(), starts: Vec::new() };
        dfa.add_state(ByNeighbour::Any(None));
        dfa
    }

    /// Adds a state with no edges.
    pub fn add_state(&mut self, accept: ByNeighbour<Option<TokenId>>) -> StateId {
        self.transitions.resize(self.transitions.len() + self.classes.count(), StateId::DEAD);
        self.accepts.push(accept);
        StateId::new(self.accepts.len() - 1)
    }

    /// Adds a start.
    pub fn add_start(&mut self, state: ByNeighbour<StateId>) -> StartId {
        self.starts.push(state);
        StartId::new(self.starts.len() - 1)
    }

    /// Sets where `class` leads from `from`, which must not be the dead state.
    pub fn set_next(&mut self, from: StateId, class: ClassId, to: StateId) {
        assert!(from.0 != StateId::DEAD.0, "the dead state is never left");
        self.transitions[from.index() * self.classes.count() + class.index()] = to;
    }

    /// Sets what `state` accepts. It must not be the dead state.
    pub fn set_accept(&mut self, state: StateId, accept: ByNeighbour<Option<TokenId>>) {
        assert!(state != StateId::DEAD, "the dead state accepts nothing");
        self.accepts[state.index()] = accept;
    }

    /// The classes that it runs over.
    pub fn classes(&self) -> &Classes {
        &self.classes
    }

    /// The number of states, the dead one included.
    pub fn state_count(&self) -> usize {
        self.accepts.len()
    }

    /// Every state in order, from the dead one on.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// Every state but [`StateId::DEAD`], in order.
    pub fn live_states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (1..self.state_count()).map(StateId::new)
    }

    /// The state of each start, by the symbol before the match.
    pub fn starts(&self) -> &[ByNeighbour<StateId>] {
        &self.starts
    }

    /// Where each class leads from `state`.
    pub fn row(&self, state: StateId) -> &[StateId] {
        let width = self.classes.count();
        &self.transitions[state.index() * width..][..width]
    }

    /// Where `class` leads from `state`.
    #[inline(always)]
    pub fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.transitions[state.index() * self.classes.count() + class.index()]
    }

    /// The token that `state` accepts, by the symbol after the match.
    pub fn accept(&self, state: StateId) -> &ByNeighbour<Option<TokenId>> {
        &self.accepts[state.index()]
    }

    /// The token of a whole input, from the first start.
    pub fn token_of(&self, input: impl IntoIterator<Item = Symbol>) -> Option<TokenId> {
        let mut state = self.starts.first()?.beside(None);
        for symbol in input {
            state = self.next(state, self.classes.class_of(symbol)?);
        }
        self.accept(state).beside(None)
    }
}
