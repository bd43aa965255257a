//! Automata with named states.

use std::collections::HashSet;

use crate::{Alphabet, FastMap, Label, LimitError, Limits, Nfa, NfaStateId, SymbolSet};

/// A finite automaton with one start and named states. It may be nondeterministic and have
/// ε edges, but has no assertions.
///
/// A regular grammar is one too, with a state for each nonterminal.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::Fsa;
///
/// let file = "<StartState>\nshut\n</StartState>\n<FinalStates>\nshut\n</FinalStates>\n\
///             <Transitions>\nshut coin open\nopen push shut\n</Transitions>";
/// let door = Fsa::parse(file, &Limits::default())?;
/// assert!(door.to_grammar().contains("shut --> coin open"));
/// # Ok::<(), automata_core::SyntaxError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fsa {
    pub(super) nfa: Nfa,
    pub(super) alphabet: Alphabet,
    /// By state. Distinct, and without blanks.
    pub(super) names: Vec<String>,
}

impl Fsa {
    pub(in crate::toolkit) fn numbered(nfa: Nfa, alphabet: Alphabet) -> Self {
        let names = nfa.states().map(|state| format!("q{}", state.index() + 1)).collect();
        Self { nfa, alphabet, names }
    }

    /// Gives the first states `names`, if the names of all are then distinct and have no blanks.
    pub(in crate::toolkit) fn renamed(self, names: &[String]) -> Self {
        let names =
            Vec::from_iter(names.iter().chain(self.names.iter().skip(names.len())).cloned());
        let mut seen = HashSet::new();
        let is_usable = |name| seen.insert(name) && str::split_whitespace(name).eq([name]);
        let fits =
            names.len() == self.names.len() && names.iter().map(String::as_str).all(is_usable);
        if fits { Self { names, ..self } } else { self }
    }

    /// The states and edges. Its one entry is the start, and accepting states have rule 0.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// What its symbols stand for.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The name of each state.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub(in crate::toolkit) fn start(&self) -> NfaStateId {
        self.nfa.entries()[0]
    }

    /// The same states, with each set of symbols changed. An edge that is left with none goes.
    pub(in crate::toolkit) fn relabelled<E>(
        &self,
        alphabet: Alphabet,
        mut change: impl FnMut(&SymbolSet) -> Result<SymbolSet, E>,
    ) -> Result<Self, E> {
        let mut nfa = Nfa::default();
        for state in self.nfa.states() {
            nfa.add_state();
            self.nfa.accepts(state).into_iter().for_each(|rule| nfa.set_accepting(state, rule));
            for edge in self.nfa.edges(state) {
                let label = match &edge.label {
                    Label::Symbols(set) => Label::Symbols(change(set)?),
                    other => other.clone(),
                };
                if !matches!(&label, Label::Symbols(set) if set.is_empty()) {
                    nfa.add_edge(state, label, edge.to);
                }
            }
        }
        nfa.add_rule(self.start());
        Ok(Self { nfa, alphabet, names: self.names.clone() })
    }

    /// The same language without the states that no word reaches.
    #[must_use]
    pub fn without_unreachable(&self) -> Self {
        let kept = self.nfa.reachable();
        let names = kept.iter().map(|state| self.names[state.index()].clone()).collect();
        Self { nfa: self.nfa.restricted(&kept), alphabet: self.alphabet.clone(), names }
    }

    /// The same language without ε edges, and without the states that only they reached.
    pub fn without_epsilon(&self, limits: &Limits) -> Result<Self, LimitError> {
        let (alphabet, names) = (self.alphabet.clone(), self.names.clone());
        Ok(Self { nfa: self.nfa.without_epsilon(limits)?, alphabet, names }.without_unreachable())
    }

    /// The same language with an edge from each state for each of `symbols`, to a new
    /// dead state where there was none.
    #[must_use]
    pub fn completed(&self, symbols: &SymbolSet) -> Self {
        let mut complete = self.clone();
        if complete.nfa.complete_at(&Vec::from_iter(self.nfa.states()), symbols).is_some() {
            let mut name = "dead".to_owned();
            while self.names.contains(&name) {
                name.push('\'');
            }
            complete.names.push(name);
        }
        complete
    }

    /// Each edge as a file has it: source, symbol and target.
    pub(super) fn transitions(&self) -> Vec<(NfaStateId, Option<String>, NfaStateId)> {
        let mut tokens = FastMap::default();
        let mut transitions = Vec::new();
        for from in self.nfa.states() {
            for edge in self.nfa.edges(from) {
                let Label::Symbols(set) = &edge.label else {
                    transitions.push((from, None, edge.to));
                    continue;
                };
                let tokens = tokens.entry(set).or_insert_with(|| self.alphabet.tokens(set));
                transitions.extend(tokens.iter().map(|token| (from, Some(token.clone()), edge.to)));
            }
        }
        transitions
    }

    /// The names of the states if all are `usable`, or else numbers that are.
    pub(super) fn names_where(&self, usable: impl Fn(&str) -> bool) -> Vec<String> {
        let mut names = self.names.clone();
        let mut prefix = String::new();
        while !names.iter().all(|name| usable(name)) {
            prefix.push('Q');
            names = (1..=names.len()).map(|number| format!("{prefix}{number}")).collect();
        }
        names
    }
}
