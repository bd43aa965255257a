//! A graph in columns, where each link has a cell of its own in every column that it crosses.

use std::ops::Range;

use super::graph::Graph;
use super::packing::{Gap, pack};
use crate::toolkit::render::geometry::CHARACTER;

/// The least room above a state, and above an arrow. A label's cell is centred on its arrow while
/// the text lies on top, so both must exceed half a line.
const STATE_SPACING: f64 = 20.;
const ARROW_SPACING: f64 = 13.;

#[derive(Clone, Copy)]
pub(super) enum Side {
    Left,
    Right,
}

pub(super) struct Cell {
    pub(super) column: usize,
    /// Its place in the column, from the top.
    pub(super) row: usize,
    /// With its share of the room above and below.
    pub(super) height: f64,
    pub(super) is_vertex: bool,
    neighbours: [Vec<usize>; 2],
}

impl Cell {
    /// The cells of the next column on that `side` that it is linked to.
    pub(super) fn neighbours(&self, side: Side) -> &[usize] {
        &self.neighbours[side as usize]
    }
}

pub(super) struct Grid {
    /// The first are the vertices of the graph.
    pub(super) cells: Vec<Cell>,
    /// The cells of each, by row.
    pub(super) columns: Vec<Vec<usize>>,
    /// By link, its cells from left to right. The middle one has room for its label.
    pub(super) links: Vec<Range<usize>>,
}

impl Grid {
    pub(super) fn new(graph: &Graph) -> Self {
        let mut grid = Self { cells: Vec::new(), columns: Vec::new(), links: Vec::new() };
        for (vertex, column) in graph.vertices.iter().zip(vertex_columns(graph)) {
            grid.add(column, vertex.size.y + STATE_SPACING, true);
        }
        for link in &graph.links {
            let (first, mut last) = (grid.cells.len(), link.left);
            for column in grid.cells[link.left].column + 1..grid.cells[link.right].column {
                let cell = grid.add(column, ARROW_SPACING, false);
                grid.join(last, cell);
                last = cell;
            }
            grid.join(last, link.right);
            if link.label_width > 0. {
                grid.cells[first.midpoint(last)].height += CHARACTER.y + 2.;
            }
            grid.links.push(first..last + 1);
        }
        grid.fill_columns();
        grid
    }

    fn add(&mut self, column: usize, height: f64, is_vertex: bool) -> usize {
        self.cells.push(Cell { column, row: 0, height, is_vertex, neighbours: Default::default() });
        self.cells.len() - 1
    }

    fn join(&mut self, left: usize, right: usize) {
        self.cells[left].neighbours[Side::Right as usize].push(right);
        self.cells[right].neighbours[Side::Left as usize].push(left);
    }

    /// Depth first, so that a tree has no crossing from the start.
    fn fill_columns(&mut self) {
        let count = self.cells.iter().map(|cell| cell.column + 1).max().unwrap_or(0);
        self.columns = vec![Vec::new(); count];
        let mut pending = Vec::from_iter((0..self.cells.len()).rev());
        pending.retain(|&cell| self.cells[cell].neighbours(Side::Left).is_empty());
        let mut seen = vec![false; self.cells.len()];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut seen[id], true) {
                let cell = &mut self.cells[id];
                cell.row = self.columns[cell.column].len();
                self.columns[cell.column].push(id);
                pending.extend(cell.neighbours(Side::Right).iter().rev());
            }
        }
    }

    /// Gives `column` a new order of its `cells`.
    pub(super) fn reorder(&mut self, column: usize, cells: Vec<usize>) {
        for (row, &cell) in cells.iter().enumerate() {
            self.cells[cell].row = row;
        }
        self.columns[column] = cells;
    }

    /// The rows of the neighbours of `cell` on one side.
    pub(super) fn rows(&self, cell: usize, side: Side) -> impl ExactSizeIterator<Item = usize> {
        self.cells[cell].neighbours(side).iter().map(|&neighbour| self.cells[neighbour].row)
    }

    /// The columns in an order in which each comes after that on its `side`.
    pub(super) fn away_from(&self, side: Side) -> impl Iterator<Item = usize> + use<> {
        let count = self.columns.len();
        (0..count).map(move |step| if let Side::Left = side { step } else { count - 1 - step })
    }
}

/// Every second column is free of vertices. A vertex goes where its links are shortest in all. In
/// a tie a state stays on the left, and arrows join as far to the right as they can.
fn vertex_columns(graph: &Graph) -> impl Iterator<Item = usize> {
    let mut pull = Vec::from_iter(graph.vertices.iter().map(|it| isize::from(it.size.x == 0.)));
    let gaps = Vec::from_iter(graph.links.iter().map(|link| {
        pull[link.left] += 1;
        pull[link.right] -= 1;
        Gap { before: link.left, after: link.right, distance: 2. }
    }));
    pack(pull.len(), &gaps, |vertex| pull[vertex] > 0).into_iter().map(|column| column as usize)
}
