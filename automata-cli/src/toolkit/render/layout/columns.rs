//! The column and the height of each vertex and link, from the dagre crate.

use std::iter;

use dagre::graph::GraphOptions;
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir, Ranker};

use super::graph::Graph;
use crate::toolkit::render::geometry::CHARACTER;

/// The least room above a state, and above an arrow. Dagre takes a label to lie across its arrow
/// while ours lie on top, so both must exceed half a line.
const STATE_SPACING: f64 = 20.;
const ARROW_SPACING: f64 = 13.;

/// A gap widens with the steepest arrow in it, so that arrows side by side stay apart.
const NARROWEST_GAP: f64 = 16.;
const WIDEST_GAP: f64 = 150.;
const GAP_PER_RISE: f64 = 0.25;

/// With more links, the search for the shortest arrows takes a third of the time, and gains little.
const MOST_LINKS_SHORTENED: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub(super) column: usize,
    pub(super) y: f64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub(super) left: f64,
    pub(super) right: f64,
}

pub(super) struct Columns {
    /// By column.
    pub(super) spans: Vec<Span>,
    pub(super) vertices: Vec<Slot>,
    /// By link, its slot in each column between its ends. There is at least one.
    pub(super) links: Vec<Vec<Slot>>,
    /// By link, the one of those that has room for its label.
    pub(super) labels: Vec<Slot>,
}

impl Columns {
    pub(super) fn new(graph: &Graph) -> Self {
        let placed = run_dagre(graph);
        let vertices = (0..graph.vertices.len()).filter_map(|id| placed.node(&id.to_string()));
        let links = graph.links.iter().enumerate().filter_map(|(id, link)| {
            placed.edge(&link.left.to_string(), &link.right.to_string(), Some(&id.to_string()))
        });
        let place = |x: Option<f64>, y: Option<f64>| x.zip(y);
        let vertices = Vec::from_iter(vertices.filter_map(|vertex| place(vertex.x, vertex.y)));
        let (bends, labels): (Vec<Vec<_>>, Vec<_>) = links
            .map(|link| {
                let inner = &link.points[1..link.points.len() - 1];
                let bends = Vec::from_iter(inner.iter().map(|point| (point.x, point.y)));
                let label = place(link.x, link.y).unwrap_or(bends[0]);
                (bends, label)
            })
            .unzip();

        // All that is in one column has the same x.
        let mut xs = Vec::from_iter(vertices.iter().chain(bends.iter().flatten()).map(|at| at.0));
        xs.sort_by(f64::total_cmp);
        xs.dedup_by(|a, b| (*a - *b).abs() < 1.);
        let slot = |&(x, y): &(f64, f64)| Slot { column: xs.partition_point(|&it| it < x - 1.), y };
        let mut columns = Self {
            spans: vec![Span::default(); xs.len()],
            vertices: vertices.iter().map(slot).collect(),
            links: bends.iter().map(|bends| bends.iter().map(slot).collect()).collect(),
            labels: labels.iter().map(slot).collect(),
        };
        columns.space(graph);
        columns
    }

    fn space(&mut self, graph: &Graph) {
        let mut widths = vec![0_f64; self.spans.len()];
        let vertices = self.vertices.iter().zip(graph.vertices.iter().map(|it| it.size.x));
        let labels = self.labels.iter().zip(graph.links.iter().map(|it| it.label_width));
        for (slot, width) in vertices.chain(labels) {
            widths[slot.column] = widths[slot.column].max(width + 4.);
        }
        let mut rises = vec![0_f64; self.spans.len()];
        for (link, slots) in graph.links.iter().zip(&self.links) {
            let from = iter::once(&self.vertices[link.left]).chain(slots);
            for (from, to) in from.zip(slots.iter().chain([&self.vertices[link.right]])) {
                rises[from.column] = rises[from.column].max((to.y - from.y).abs());
            }
        }
        let mut left = 0.;
        for ((span, width), rise) in self.spans.iter_mut().zip(widths).zip(rises) {
            *span = Span { left, right: left + width };
            left = span.right + (NARROWEST_GAP + rise * GAP_PER_RISE).min(WIDEST_GAP);
        }
    }
}

/// Vertices and links are named by their numbers.
fn run_dagre(graph: &Graph) -> dagre::graph::Graph<NodeLabel, EdgeLabel> {
    let kind = GraphOptions { directed: true, multigraph: true, compound: false };
    let mut placed = dagre::graph::Graph::with_options(kind);
    for (id, vertex) in graph.vertices.iter().enumerate() {
        // Dagre divides by the size.
        let (width, height) = (vertex.size.x.max(2.), vertex.size.y.max(2.));
        placed.set_node(id.to_string(), Some(NodeLabel { width, height, ..NodeLabel::default() }));
    }
    for (id, link) in graph.links.iter().enumerate() {
        let height = if link.label_width > 0. { CHARACTER.y + 2. } else { 0. };
        let label = EdgeLabel {
            width: link.label_width,
            height,
            labelpos: LabelPos::Center,
            ..EdgeLabel::default()
        };
        let (left, right) = (link.left.to_string(), link.right.to_string());
        placed.set_edge(left, right, Some(label), Some(&id.to_string()));
    }
    if !graph.vertices.is_empty() {
        let options = LayoutOptions {
            rankdir: RankDir::LR,
            nodesep: STATE_SPACING,
            edgesep: ARROW_SPACING,
            tie_keep_first: true,
            ranker: if graph.links.len() > MOST_LINKS_SHORTENED {
                Ranker::TightTree
            } else {
                Ranker::NetworkSimplex
            },
            ..LayoutOptions::default()
        };
        dagre::layout(&mut placed, Some(options));
    }
    placed
}
