//! What textbooks do to an NFA, and its simulation.

use std::collections::BTreeMap;

use super::limits::check;
use crate::{
    Classes, Dfa, FastMap, Label, Limit, LimitError, Limits, Nfa, NfaStateId, RuleId, Side,
    StateId, Symbol, SymbolSet,
};

/// How many edges each unit of [`Limit::States`] allows to look at when ε edges are removed.
const EDGES_PER_STATE: usize = 32;

impl Classes {
    /// The symbols of each class.
    pub fn sets(&self) -> Vec<SymbolSet> {
        let mut ranges = vec![Vec::new(); self.count()];
        self.spans().for_each(|(range, class)| ranges[class.index()].push(range));
        ranges.into_iter().map(SymbolSet::from_ranges).collect()
    }
}

impl Nfa {
    /// `dfa` as it reads a whole input, with one edge for each pair of states that are joined.
    ///
    /// The dead state is left out, so that each number is one lower, unless a start is dead: then
    /// it comes last. Starts become entries, and tokens rules of the same number.
    pub fn from_dfa(dfa: &Dfa) -> Self {
        let mut nfa = Self::default();
        let sets = dfa.classes().sets();
        let mut unions = FastMap::default();
        let shifted = |state: StateId| NfaStateId::new(state.index() - 1);
        for state in dfa.live_states() {
            let from = nfa.add_state();
            if let Some(token) = dfa.accept(state).beside(None) {
                nfa.set_accepting(from, RuleId::new(token.index()));
            }
            let mut classes_to: BTreeMap<StateId, Vec<usize>> = BTreeMap::new();
            for (class, &to) in
                dfa.row(state).iter().enumerate().filter(|(_, to)| **to != StateId::DEAD)
            {
                classes_to.entry(to).or_default().push(class);
            }
            let mut edges = Vec::from_iter(classes_to);
            edges.sort_by_key(|(_, classes)| classes[0]);
            for (to, classes) in edges {
                let set = unions.entry(classes).or_insert_with_key(|classes| {
                    SymbolSet::from_ranges(classes.iter().flat_map(|&class| sets[class].ranges()))
                });
                nfa.add_edge(from, Label::Symbols(set.clone()), shifted(to));
            }
        }
        let mut dead = None;
        for start in dfa.starts() {
            let entry = match start.beside(None) {
                StateId::DEAD => *dead.get_or_insert_with(|| nfa.add_state()),
                state => shifted(state),
            };
            nfa.add_rule(entry);
        }
        nfa
    }

    /// The states that edges for which `passes` holds lead to from `from`, with those, ascending.
    fn reach(&self, from: &[NfaStateId], passes: impl Fn(&Label) -> bool) -> Vec<NfaStateId> {
        let mut seen = FastMap::default();
        let mut pending = from.to_vec();
        while let Some(state) = pending.pop() {
            if seen.insert(state, ()).is_none() {
                pending.extend(
                    self.edges(state).iter().filter(|edge| passes(&edge.label)).map(|edge| edge.to),
                );
            }
        }
        let mut reached: Vec<NfaStateId> = seen.into_keys().collect();
        reached.sort_unstable();
        reached
    }

    /// The states that `states` lead to by ε edges, with those, ascending.
    pub fn closure(&self, states: &[NfaStateId]) -> Vec<NfaStateId> {
        self.reach(states, |label| matches!(label, Label::Epsilon))
    }

    /// The states that some path from an entry leads to, ascending.
    pub fn reachable(&self) -> Vec<NfaStateId> {
        self.reach(self.entries(), |_| true)
    }

    /// The automaton of only `kept`, which are ascending, hold the entries, and are numbered anew.
    pub(super) fn restricted(&self, kept: &[NfaStateId]) -> Self {
        let renumbered = |state: &NfaStateId| kept.binary_search(state).ok().map(NfaStateId::new);
        let mut nfa = Self::default();
        for &state in kept {
            let from = nfa.add_state();
            self.accepts(state).into_iter().for_each(|rule| nfa.set_accepting(from, rule));
            for edge in self.edges(state) {
                renumbered(&edge.to)
                    .into_iter()
                    .for_each(|to| nfa.add_edge(from, edge.label.clone(), to));
            }
        }
        for entry in self.entries().iter().filter_map(renumbered) {
            nfa.add_rule(entry);
        }
        nfa
    }

    /// The same states without ε edges: each takes over the other edges of its closure, and the
    /// first rule that is accepted there. States that are no longer reached get no edges.
    pub fn without_epsilon(&self, limits: &Limits) -> Result<Self, LimitError> {
        let mut nfa = Self::default();
        let mut done: Vec<bool> = self.states().map(|_| nfa.add_state()).map(|_| false).collect();
        let mut pending = self.entries().to_vec();
        for &entry in &pending {
            nfa.add_rule(entry);
        }
        let mut work = 0;
        while let Some(state) = pending.pop() {
            if std::mem::replace(&mut done[state.index()], true) {
                continue;
            }
            let closure = self.closure(&[state]);
            if let Some(rule) = closure.iter().filter_map(|&member| self.accepts(member)).min() {
                nfa.set_accepting(state, rule);
            }
            let mut seen = FastMap::default();
            for edge in closure.iter().flat_map(|&member| self.edges(member)) {
                work += 1;
                if edge.label != Label::Epsilon && seen.insert((&edge.label, edge.to), ()).is_none()
                {
                    nfa.add_edge(state, edge.label.clone(), edge.to);
                    pending.push(edge.to);
                }
            }
            check(
                limits,
                Limit::States,
                work / EDGES_PER_STATE,
                "without ε edges the automaton is too large",
            )?;
        }
        Ok(nfa)
    }

    /// The symbols that some edge reads.
    pub fn symbols(&self) -> SymbolSet {
        let sets = self.states().flat_map(|state| self.reads(state)).map(|(set, _)| (set, ()));
        SymbolSet::from_ranges(FastMap::from_iter(sets).into_keys().flat_map(SymbolSet::ranges))
    }

    fn reads(&self, state: NfaStateId) -> impl Iterator<Item = (&SymbolSet, NfaStateId)> {
        self.edges(state).iter().filter_map(|edge| match &edge.label {
            Label::Symbols(set) => Some((set, edge.to)),
            _ => None,
        })
    }

    /// Gives each reachable state an edge for each of `symbols`. Those that were missing lead to
    /// a new dead state, which is returned if one was needed.
    pub fn complete(&mut self, symbols: &SymbolSet) -> Option<NfaStateId> {
        self.complete_at(&self.reachable(), symbols)
    }

    /// Like [`complete`](Self::complete), for each of `states`, be it reachable or not.
    pub fn complete_at(
        &mut self,
        states: &[NfaStateId],
        symbols: &SymbolSet,
    ) -> Option<NfaStateId> {
        let mut dead = None;
        for &state in states {
            let read = SymbolSet::from_ranges(self.reads(state).flat_map(|(set, _)| set.ranges()));
            let missing = symbols.difference(&read);
            if !missing.is_empty() {
                let dead = *dead.get_or_insert_with(|| self.add_state());
                self.add_edge(state, Label::Symbols(missing), dead);
            }
        }
        dead.inspect(|&dead| self.add_edge(dead, Label::Symbols(symbols.clone()), dead))
    }

    /// The states that the automaton is in before `word`, and after each of its symbols.
    pub fn run<'a>(&'a self, word: &'a [Symbol]) -> impl Iterator<Item = Vec<NfaStateId>> + 'a {
        let mut kernel = self.entries().to_vec();
        (0..=word.len()).map(move |place| {
            let ahead = word.get(place);
            let states = self.reach(&kernel, |label| passes_without_reading(label, word, place));
            let reads = states.iter().flat_map(|&state| self.reads(state));
            let taken = reads.filter(|(set, _)| ahead.is_some_and(|&symbol| set.contains(symbol)));
            kernel = taken.map(|(_, to)| to).collect();
            states
        })
    }
}

/// Whether an edge with `label` can be taken at `place` in `word`, and stays there.
pub(super) fn passes_without_reading(label: &Label, word: &[Symbol], place: usize) -> bool {
    match label {
        Label::Epsilon => true,
        Label::Symbols(_) => false,
        Label::Look(look) => {
            let neighbour =
                if look.side == Side::Behind { word[..place].last() } else { word.get(place) };
            neighbour.map_or(look.at_edge, |&symbol| look.symbols.contains(symbol))
        }
    }
}
