//! What DOT, Mermaid and SVG all draw.

use crate::toolkit::diagram::Diagram;
use crate::toolkit::text::{shortened, visible};

/// The longest label in a picture or at the head of a column, in characters.
pub(super) const LONGEST_LABEL: usize = 40;

pub(super) struct Node {
    /// The number by which a program finds it in an SVG: the id of its state.
    pub(super) id: usize,
    /// Its name, and below that its token.
    pub(super) lines: Vec<String>,
    pub(super) accepting: bool,
    /// The label of the arrow that comes from nowhere, if there is one.
    pub(super) start: Option<String>,
}

/// Its ends are places in [`Picture::nodes`].
pub(super) struct Arrow {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) label: String,
    pub(super) dashed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// From left to right.
    Automaton,
    /// From the top down. Parents come before their children, whose order matters.
    Tree,
}

pub(super) struct Picture {
    pub(super) title: &'static str,
    pub(super) shape: Shape,
    pub(super) nodes: Vec<Node>,
    pub(super) arrows: Vec<Arrow>,
}

impl Picture {
    pub(super) fn new(diagram: &Diagram) -> Self {
        let nodes = diagram.states.iter().map(|(id, state)| Node {
            id: id.index(),
            lines: [&state.name]
                .into_iter()
                .chain(&state.accepts)
                .filter(|line| !line.is_empty())
                .map(|line| legible(line))
                .collect(),
            accepting: state.accepts.is_some(),
            start: (!state.starts.is_empty()).then(|| legible(&state.starts.join(", "))),
        });
        let ids = Vec::from_iter(diagram.states.keys().copied());
        let place = |state| ids.partition_point(|&id| id < state);
        let mut arrows = Vec::new();
        for (from, &id) in ids.iter().enumerate() {
            for (to, label) in diagram.arrows(id) {
                arrows.push(Arrow { from, to: place(to), label: legible(&label), dashed: false });
            }
        }
        for &(from, to) in diagram.dashed.iter().filter(|(from, to)| from != to) {
            let (from, to) = (place(from), place(to));
            arrows.push(Arrow { from, to, label: String::new(), dashed: true });
        }
        Self { title: diagram.title, shape: Shape::Automaton, nodes: nodes.collect(), arrows }
    }
}

pub(super) fn legible(text: &str) -> String {
    shortened(&visible(text), LONGEST_LABEL)
}
