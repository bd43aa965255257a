//! The transition table: a row for each state, and a column for each class of symbols.

use automata_core::{Classes, Edge, FastMap, Label, NfaStateId, SymbolSet};

use super::picture::LONGEST_LABEL;
use crate::toolkit::diagram::{Diagram, State};
use crate::toolkit::table::Table;
use crate::toolkit::text::{braced, counted, shortened};

/// With more columns than this, each row lists its edges instead.
const MOST_COLUMNS: usize = 12;

/// `→` marks a start, and `*` an accepting state. With `sets` it shows what each state stands for.
pub(crate) fn transition_table(diagram: &Diagram, sets: bool) -> Table {
    let any = |test: &dyn Fn(&State) -> bool| diagram.states.values().any(test);
    let columns = Columns::new(diagram);
    let mut header = vec![String::new(), "state".to_owned()];
    let sets = sets && any(&|state| state.set.is_some());
    let modes = any(&|state| state.starts.iter().any(|mode| !mode.is_empty()));
    let tokens = any(&|state| state.accepts.as_ref().is_some_and(|token| !token.is_empty()));
    let optional = |cells: [String; 3]| {
        cells
            .into_iter()
            .zip([sets, modes, tokens])
            .filter_map(|(cell, shown)| shown.then_some(cell))
    };
    header.extend(optional(["set", "starts", "accepts"].map(String::from)));
    match &columns {
        Some(columns) => header.extend(
            columns.labels.iter().map(|label| shortened(&diagram.label(label), LONGEST_LABEL)),
        ),
        None => header.push("edges".to_owned()),
    }

    let rows = diagram.states.iter().map(|(&id, state)| {
        let marks = [(!state.starts.is_empty(), '→'), (state.accepts.is_some(), '*')];
        let mut row = vec![
            marks.map(|(holds, mark)| if holds { mark } else { ' ' }).iter().collect(),
            state.name.clone(),
        ];
        let set = if sets { braced(state.set.iter().flatten()) } else { String::new() };
        row.extend(optional([
            set,
            state.starts.join(", "),
            state.accepts.clone().unwrap_or_default(),
        ]));
        match &columns {
            Some(columns) => row.extend(columns.cells(diagram, id)),
            None => {
                let arrows = diagram.arrows(id).into_iter().map(|(to, label)| {
                    format!("{} → {}", shortened(&label, LONGEST_LABEL), diagram.name(to))
                });
                row.push(Vec::from_iter(arrows).join("  "));
            }
        }
        row
    });
    Table::new(
        format!("{}: {}", diagram.title, counted(diagram.states.len(), "state")),
        header,
        rows,
    )
}

struct Columns<'d> {
    labels: Vec<Label>,
    /// The columns in which an edge with this label stands.
    of_label: FastMap<&'d Label, Vec<usize>>,
}

impl<'d> Columns<'d> {
    fn new(diagram: &'d Diagram) -> Option<Self> {
        let mut of_label = FastMap::default();
        let (mut sets, mut others) = (Vec::new(), Vec::new());
        for Edge { label, .. } in diagram.states.keys().flat_map(|&id| diagram.nfa.edges(id)) {
            match label {
                _ if of_label.insert(label, Vec::new()).is_some() => {}
                Label::Symbols(set) => sets.push(set),
                other => others.push(other.clone()),
            }
        }
        let classes = Classes::new(&diagram.alphabet, &sets);
        if classes.count() + others.len() > MOST_COLUMNS + 1 {
            return None;
        }
        let example = |class: &SymbolSet| class.symbols().next();
        let is_in =
            |class: &_, set: &SymbolSet| example(class).is_some_and(|symbol| set.contains(symbol));
        let mut used = Vec::from_iter(
            classes.sets().into_iter().filter(|class| sets.iter().any(|set| is_in(class, set))),
        );
        // The class of everything else reads best as the last.
        used.sort_by_key(|class| class.len() > diagram.alphabet.size() / 2);
        let labels = Vec::from_iter(used.into_iter().map(Label::Symbols).chain(others));
        for (&label, columns) in &mut of_label {
            columns.extend((0..labels.len()).filter(|&column| match (&labels[column], label) {
                (Label::Symbols(class), Label::Symbols(set)) => is_in(class, set),
                (column, label) => column == label,
            }));
        }
        Some(Self { labels, of_label })
    }

    fn cells(&self, diagram: &Diagram, state: NfaStateId) -> impl Iterator<Item = String> {
        let mut targets = vec![Vec::new(); self.labels.len()];
        for edge in diagram.nfa.edges(state) {
            self.of_label[&edge.label].iter().for_each(|&column| targets[column].push(edge.to));
        }
        targets.into_iter().map(|mut targets| {
            targets.sort_unstable();
            targets.dedup();
            match targets[..] {
                [] => "-".to_owned(),
                [only] => diagram.name(only).to_owned(),
                _ => braced(targets.iter().map(|&to| diagram.name(to))),
            }
        })
    }
}
