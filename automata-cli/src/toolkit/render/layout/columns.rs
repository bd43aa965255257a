//! Where each vertex and link stands, and how wide the columns are.

use std::iter;

use super::graph::Graph;
use super::grid::Grid;
use super::{heights, order};

/// A gap widens with the steepest arrow in it, so that arrows side by side stay apart.
const NARROWEST_GAP: f64 = 16.;
const WIDEST_GAP: f64 = 150.;
const GAP_PER_RISE: f64 = 0.25;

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
        let mut grid = Grid::new(graph);
        order::untangle(&mut grid);
        let heights = heights::heights(&grid);
        let slot = |cell: usize| Slot { column: grid.cells[cell].column, y: heights[cell] };
        let mut columns = Self {
            spans: vec![Span::default(); grid.columns.len()],
            vertices: (0..graph.vertices.len()).map(slot).collect(),
            links: grid.links.iter().map(|cells| cells.clone().map(slot).collect()).collect(),
            labels: grid.links.iter().map(|it| slot(it.start.midpoint(it.end - 1))).collect(),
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
