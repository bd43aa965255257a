//! JSON, with one state on each line.

use std::io::{self, Write};

use automata_core::NfaStateId;
use serde_json::{Value, json};

use crate::toolkit::diagram::{DEAD, Diagram};
use crate::toolkit::table::Table;

/// A state's `id` is its place in the list `states`.
pub(crate) fn json(
    out: &mut dyn Write,
    diagram: &Diagram,
    steps: Option<&[Table]>,
) -> io::Result<()> {
    let ids = Vec::from_iter(diagram.states.keys().copied());
    let place = |state: NfaStateId| ids.partition_point(|&id| id < state);
    let states = diagram.states.iter().map(|(&id, state)| {
        let edges = diagram
            .nfa
            .edges(id)
            .iter()
            .map(|edge| json!({ "label": *diagram.label(&edge.label), "to": place(edge.to) }));
        json!({
            "id": place(id),
            "name": state.name,
            "start": !state.starts.is_empty(),
            "modes": Vec::from_iter(state.starts.iter().filter(|mode| !mode.is_empty())),
            "accepting": state.accepts.is_some(),
            "token": state.accepts.as_ref().filter(|token| !token.is_empty()),
            "dead": state.name == DEAD,
            "set": state.set.as_ref().map(|set| Vec::from_iter(set.iter().map(|name| &**name))),
            "edges": Vec::from_iter(edges),
        })
    });
    let start = diagram.nfa.entries().first().filter(|entry| diagram.states.contains_key(entry));
    write!(
        out,
        "{{\n  \"title\": {},\n  \"start\": {},\n",
        json!(diagram.title),
        json!(start.map(|&id| place(id)))
    )?;
    if let Some(tables) = steps {
        list(out, "steps", tables.iter().map(Table::to_json))?;
        writeln!(out, ",")?;
    }
    list(out, "states", states)?;
    writeln!(out, "\n}}")
}

fn list(out: &mut dyn Write, key: &str, values: impl Iterator<Item = Value>) -> io::Result<()> {
    write!(out, "  \"{key}\": [")?;
    for (index, value) in values.enumerate() {
        write!(out, "{}\n    {value}", if index == 0 { "" } else { "," })?;
    }
    write!(out, "\n  ]")
}
