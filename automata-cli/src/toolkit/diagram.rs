//! An automaton of any stage, with all that is said of it when it is shown.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use automata_core::{
    Alphabet, ByNeighbour, Classes, Dfa, FastMap, Label, Look, Nfa, NfaStateId, Side, StateId,
    SymbolSet, TokenId,
};

/// The name of the dead state.
pub(crate) const DEAD: &str = "∅";

#[derive(Default)]
pub(crate) struct State {
    pub(crate) name: String,
    /// One entry for each way to start here: its mode and condition, which may be empty.
    pub(crate) starts: Vec<String>,
    /// Its token and condition, which may be empty, if it accepts.
    pub(crate) accepts: Option<String>,
    /// The states of the stage before that it stands for.
    pub(crate) set: Option<Vec<Rc<str>>>,
}

impl State {
    pub(crate) fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

pub(crate) struct Diagram {
    pub(crate) title: &'static str,
    pub(crate) alphabet: Alphabet,
    pub(crate) nfa: Nfa,
    /// The states that are shown. Their edges lead to no others.
    pub(crate) states: BTreeMap<NfaStateId, State>,
    /// Links that read nothing and are only drawn, such as those of a failure function.
    pub(crate) dashed: Vec<(NfaStateId, NfaStateId)>,
    /// Describing a Unicode class is slow, and the same ones recur.
    labels: RefCell<FastMap<Label, Rc<str>>>,
    by_name: OnceCell<BTreeMap<String, NfaStateId>>,
}

impl Diagram {
    pub(crate) fn new(
        title: &'static str,
        alphabet: &Alphabet,
        nfa: Nfa,
        states: BTreeMap<NfaStateId, State>,
    ) -> Self {
        let (dashed, labels, by_name) = Default::default();
        Self { title, alphabet: alphabet.clone(), nfa, states, dashed, labels, by_name }
    }

    /// `states` describes each state of `dfa`, `modes` each start. With `complete`, the dead state
    /// is shown if a start, or one of those symbols, leads to it.
    pub(crate) fn of_dfa(
        title: &'static str,
        dfa: &Dfa,
        mut states: Vec<State>,
        modes: &[String],
        token: &dyn Fn(TokenId) -> String,
        complete: Option<&SymbolSet>,
    ) -> Self {
        let mut nfa = Nfa::from_dfa(dfa);
        for (start, mode) in dfa.starts().iter().zip(modes) {
            for (state, condition) in cases(start, Side::Behind, dfa.classes()) {
                states[state.index()].starts.push(joined(mode, &condition));
            }
        }
        for state in dfa.live_states() {
            let cases = cases(dfa.accept(state), Side::Ahead, dfa.classes()).into_iter();
            let tokens = Vec::from_iter(
                cases.filter_map(|(id, condition)| Some(joined(&token(id?), &condition))),
            );
            states[state.index()].accepts = (!tokens.is_empty()).then(|| tokens.join(", "));
        }
        let dead = states.remove(StateId::DEAD.index());
        let mut states: BTreeMap<NfaStateId, State> = nfa.states().zip(states).collect();
        if let Some(symbols) = complete {
            // A start that holds only after some symbol is no entry yet.
            for (&id, _) in states.iter().filter(|(_, state)| !state.starts.is_empty()) {
                nfa.add_rule(id);
            }
            let id = nfa
                .complete(symbols)
                .or_else(|| (!dead.starts.is_empty()).then(|| nfa.add_state()));
            states.extend(id.map(|id| (id, dead)));
        }
        Self::new(title, dfa.classes().alphabet(), nfa, states)
    }

    pub(crate) fn label(&self, label: &Label) -> Rc<str> {
        if let Some(known) = self.labels.borrow().get(label) {
            return Rc::clone(known);
        }
        let text = Rc::<str>::from(self.alphabet.describe(label));
        self.labels.borrow_mut().insert(label.clone(), Rc::clone(&text));
        text
    }

    /// The name of a state. One that is not shown is dead.
    pub(crate) fn name(&self, id: NfaStateId) -> &str {
        self.states.get(&id).map_or(DEAD, |state| &state.name)
    }

    /// Those of its states that have one of `names`, ascending.
    pub(crate) fn states_named(&self, names: &[impl AsRef<str>]) -> Vec<NfaStateId> {
        let by_name = self
            .by_name
            .get_or_init(|| self.states.iter().map(|(&id, it)| (it.name.clone(), id)).collect());
        let mut states =
            Vec::from_iter(names.iter().filter_map(|name| by_name.get(name.as_ref()).copied()));
        states.sort_unstable();
        states
    }

    /// The states that edges from `id` lead to, each with the labels of all those edges.
    pub(crate) fn arrows(&self, id: NfaStateId) -> Vec<(NfaStateId, String)> {
        let mut labels: BTreeMap<NfaStateId, (Option<SymbolSet>, Vec<Rc<str>>)> = BTreeMap::new();
        for edge in self.nfa.edges(id) {
            let (symbols, others) = labels.entry(edge.to).or_default();
            match &edge.label {
                Label::Symbols(set) => {
                    *symbols = Some(symbols.as_ref().map_or(set.clone(), |known| known.union(set)))
                }
                other => others.push(self.label(other)),
            }
        }
        let arrows = labels.into_iter().map(|(to, (symbols, mut all))| {
            all.extend(symbols.map(|set| self.label(&Label::Symbols(set))));
            (to, all.join("|"))
        });
        arrows.collect()
    }
}

fn joined(name: &str, condition: &str) -> String {
    format!("{name} {condition}").trim().to_owned()
}

/// Each distinct value, with the assertion under which it applies.
fn cases<T: Copy + Ord>(
    values: &ByNeighbour<T>,
    side: Side,
    classes: &Classes,
) -> Vec<(T, String)> {
    if let ByNeighbour::Any(value) = values {
        return vec![(*value, String::new())];
    }
    let mut distinct = values.values().to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    let condition = |value: T| {
        let symbols = classes.symbols_where(|class| values.beside(Some(class)) == value);
        classes.alphabet().describe(&Label::Look(Look {
            side,
            symbols,
            at_edge: values.beside(None) == value,
        }))
    };
    distinct.into_iter().map(|value| (value, condition(value))).collect()
}
