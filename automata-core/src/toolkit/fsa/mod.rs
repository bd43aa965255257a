//! Automata with named states, and the files that hold them.

mod automaton_file;
mod automaton_slips;
mod grammar;
mod jflap;
mod lines;
mod symbol_slips;

use std::collections::HashSet;

pub(super) use self::grammar::{find_arrow, is_capital};
pub use self::jflap::Jflap;
use super::names::Names;
use super::{Language, Regex};
use crate::{
    Alphabet, FastMap, Label, Limit, LimitError, Limits, Nfa, NfaStateId, Pattern, RuleId,
    SymbolSet,
};

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Form {
    /// What [`Regex::parse`] reads.
    Regex,
    /// What [`Fsa::parse`] reads.
    Automaton,
    /// What [`Fsa::parse_grammar`] reads.
    Grammar,
    /// What [`Jflap::parse`] reads.
    Jflap,
}

impl Form {
    /// The form that `text` [declares](Self::declared), or else a grammar if its arrows show one.
    pub fn of(text: &str) -> Self {
        match Self::declared(text) {
            Self::Regex if grammar::is_bare(text) => Self::Grammar,
            form => form,
        }
    }

    /// Recognises an automaton or a grammar by the heading of a block, and a JFLAP file by its
    /// first tags. All else is a regex.
    pub fn declared(text: &str) -> Self {
        let form = |line: lines::Piece<'_>| match line.text {
            text if automaton_file::is_heading(text) => Some(Self::Automaton),
            text if grammar::is_heading(text) => Some(Self::Grammar),
            _ => None,
        };
        if jflap::is_jflap(text) {
            return Self::Jflap;
        }
        let headed = lines::lines(text).nth(1).and_then(|_| lines::lines(text).find_map(form));
        headed.unwrap_or(Self::Regex)
    }
}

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
    nfa: Nfa,
    alphabet: Alphabet,
    /// By state. Distinct, and without blanks.
    names: Vec<String>,
}

impl Fsa {
    pub(super) fn numbered(nfa: Nfa, alphabet: Alphabet) -> Self {
        let names = nfa.states().map(|state| format!("q{}", state.index() + 1)).collect();
        Self { nfa, alphabet, names }
    }

    /// Gives the first states `names`, if the names of all are then distinct and have no blanks.
    pub(super) fn renamed(self, names: &[String]) -> Self {
        let names =
            Vec::from_iter(names.iter().chain(self.names.iter().skip(names.len())).cloned());
        let mut seen = HashSet::new();
        let is_usable = |name| seen.insert(name) && str::split_whitespace(name).eq([name]);
        let fits =
            names.len() == self.names.len() && names.iter().map(String::as_str).all(is_usable);
        if fits { Self { names, ..self } } else { self }
    }

    /// Thompson's NFA. For a regex with assertions it is the minimal DFA, which decides them.
    pub fn of_regex(regex: &Regex, limits: &Limits) -> Result<Self, LimitError> {
        if regex.pattern().any(&|part| matches!(part, Pattern::Look(_))) {
            return Ok(Language::of_regex(regex, limits)?.to_fsa());
        }
        Ok(Self::numbered(Nfa::thompson(&[regex.pattern()], limits)?, regex.alphabet().clone()))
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

    pub(super) fn start(&self) -> NfaStateId {
        self.nfa.entries()[0]
    }

    /// The same states, with each set of symbols changed. An edge that is left with none goes.
    pub(super) fn relabelled<E>(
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
    fn transitions(&self) -> Vec<(NfaStateId, Option<String>, NfaStateId)> {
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
    fn names_where(&self, usable: impl Fn(&str) -> bool) -> Vec<String> {
        let mut names = self.names.clone();
        let mut prefix = String::new();
        while !names.iter().all(|name| usable(name)) {
            prefix.push('Q');
            names = (1..=names.len()).map(|number| format!("{prefix}{number}")).collect();
        }
        names
    }
}

/// An automaton that is being read.
#[derive(Default)]
struct Builder {
    nfa: Nfa,
    symbols: Names,
    names: Vec<String>,
    states: FastMap<String, NfaStateId>,
}

impl Builder {
    fn state(&mut self, name: &str, limits: &Limits) -> Result<NfaStateId, LimitError> {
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
    fn fresh_state(&mut self, stem: &str, limits: &Limits) -> Result<NfaStateId, LimitError> {
        let mut name = stem.to_owned();
        while self.states.contains_key(&name) {
            name = format!("{name}_{}", self.names.len());
        }
        self.state(&name, limits)
    }

    /// Reads `labels` in turn, or if there are none nothing. New states are named after `namesake`.
    fn add_path(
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

    fn accept(&mut self, state: NfaStateId) {
        self.nfa.set_accepting(state, RuleId::new(0));
    }

    fn finish(mut self, start: NfaStateId) -> Fsa {
        self.nfa.add_rule(start);
        Fsa { nfa: self.nfa, alphabet: self.symbols.into_alphabet(), names: self.names }
    }
}
