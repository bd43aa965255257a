//! The automaton that finds keywords, as it is shown.

use automata_core::toolkit::{Keywords, PrefixId};
use automata_core::{Alphabet, Label, Limits, Nfa, NfaStateId, SymbolSet};

use super::diagram::{Diagram, State};
use super::table::Table;
use crate::console::Failure;

const TITLE: &str = "Skeleton automaton";

pub(crate) fn automaton(words: &[String], limits: &Limits) -> Result<Keywords, Failure> {
    if words.iter().any(String::is_empty) {
        return Err(Failure::new("a keyword cannot be empty"));
    }
    Ok(Keywords::new(words, limits)?)
}

/// The goto, failure and output functions.
pub(crate) fn table(keywords: &Keywords) -> Table {
    let row = |state: PrefixId| {
        let goto =
            keywords.goto(state).map(|(character, to)| format!("{character:?}→{}", to.index()));
        [
            state.index().to_string(),
            format!("{:?}", keywords.text(state)),
            Vec::from_iter(goto).join(" "),
            keywords.failure(state).index().to_string(),
            output(keywords, state),
        ]
    };
    Table::new(TITLE, ["state", "prefix", "goto", "failure", "output"], keywords.states().map(row))
}

/// The table, and the failure function in one line, as books give it for one keyword.
pub(crate) fn text(keywords: &Keywords) -> String {
    let failures = keywords.states().skip(1).map(|it| keywords.failure(it).index().to_string());
    let failures = Vec::from_iter(failures).join(" ");
    format!("{}\nFailure function from state 1 on: {failures}\n", table(keywords))
}

/// The goto function as edges. The failure function is dashed, unless it leads to the start.
pub(crate) fn diagram(keywords: &Keywords) -> Diagram {
    let id = |prefix: PrefixId| NfaStateId::new(prefix.index());
    let mut nfa = Nfa::default();
    for prefix in keywords.states() {
        let from = nfa.add_state();
        for (character, to) in keywords.goto(prefix) {
            nfa.add_edge(from, Label::Symbols(SymbolSet::single(character)), id(to));
        }
    }
    let start = NfaStateId::new(0);
    nfa.add_rule(start);
    let state = |prefix: PrefixId| State {
        starts: Vec::from_iter((id(prefix) == start).then(String::new)),
        accepts: Some(output(keywords, prefix)).filter(|output| !output.is_empty()),
        ..State::named(prefix.index().to_string())
    };
    let states = keywords.states().map(|prefix| (id(prefix), state(prefix))).collect();
    let mut diagram = Diagram::new(TITLE, &Alphabet::Chars, nfa, states);
    let failures = keywords.states().map(|prefix| (id(prefix), id(keywords.failure(prefix))));
    diagram.dashed = failures.filter(|&(_, to)| to != start).collect();
    diagram
}

fn output(keywords: &Keywords, prefix: PrefixId) -> String {
    Vec::from_iter(keywords.output(prefix).map(|keyword| format!("{keyword:?}"))).join(" ")
}
