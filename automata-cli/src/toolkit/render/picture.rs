//! What DOT, Mermaid and SVG all draw.

use super::shortened;
use crate::toolkit::diagram::Diagram;
use crate::toolkit::visible;

pub(super) struct Node {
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
}

pub(super) struct Picture {
    pub(super) title: &'static str,
    pub(super) nodes: Vec<Node>,
    pub(super) arrows: Vec<Arrow>,
}

impl Picture {
    pub(super) fn new(diagram: &Diagram) -> Self {
        let text = |text: &str| shortened(&visible(text));
        let nodes = diagram.states.values().map(|state| Node {
            lines: [&state.name]
                .into_iter()
                .chain(&state.accepts)
                .filter(|line| !line.is_empty())
                .map(|line| text(line))
                .collect(),
            accepting: state.accepts.is_some(),
            start: (!state.starts.is_empty()).then(|| text(&state.starts.join(", "))),
        });
        let ids = Vec::from_iter(diagram.states.keys().copied());
        let mut arrows = Vec::new();
        for (from, &id) in ids.iter().enumerate() {
            for (to, label) in diagram.arrows(id) {
                arrows.push(Arrow {
                    from,
                    to: ids.partition_point(|&id| id < to),
                    label: text(&label),
                });
            }
        }
        Self { title: diagram.title, nodes: nodes.collect(), arrows }
    }

    /// The columns that all arrows span together, when lower numbers go to the left. The time
    /// to lay it out grows with the square of this, or faster.
    pub(super) fn length(&self) -> usize {
        let ends = self.arrows.iter().map(|&Arrow { from, to, .. }| (from.min(to), from.max(to)));
        let mut ends = Vec::from_iter(ends.filter(|(left, right)| left != right));
        ends.sort_unstable();
        let mut columns = vec![0; self.nodes.len()];
        for &(left, right) in &ends {
            columns[right] = columns[right].max(columns[left] + 1);
        }
        ends.iter().map(|&(left, right)| columns[right] - columns[left]).sum()
    }
}
