//! The height of each cell, by the method of Brandes and Köpf.
//!
//! Each cell is put level with a middle one of its neighbours, and the blocks that result are
//! packed. That is done from each of the four corners, and a cell takes the median of the four.

use std::collections::HashSet;

use super::grid::{Grid, Side};
use super::packing::{Gap, pack};

/// By cell, the height of its middle.
pub(super) fn heights(grid: &Grid) -> Vec<f64> {
    let bent = bent_links(grid);
    let corners = [(Side::Left, 1.), (Side::Left, -1.), (Side::Right, 1.), (Side::Right, -1.)];
    let drafts = corners.map(|(side, down)| packed(grid, &blocks(grid, side, down, &bent), down));
    let extents = drafts.each_ref().map(|draft| draft.iter().copied().fold(0., f64::max));
    let least = extents.into_iter().fold(f64::INFINITY, f64::min);
    let height = |cell: usize| {
        let mut four = [0, 1, 2, 3].map(|it| match corners[it] {
            (_, 1.) => drafts[it][cell],
            _ => least - drafts[it][cell],
        });
        four.sort_by(f64::total_cmp);
        four[1].midpoint(four[2])
    };
    (0..grid.cells.len()).map(height).collect()
}

/// The pairs of cells, left and right, whose link crosses the middle of a long one. That one is to
/// stay level, so they cannot.
fn bent_links(grid: &Grid) -> HashSet<(usize, usize)> {
    let mut bent = HashSet::new();
    let long_link_from = |&id: &usize| {
        let left = &grid.cells[*grid.cells[id].neighbours(Side::Left).first()?];
        (!grid.cells[id].is_vertex && !left.is_vertex).then_some(left.row)
    };
    for column in &grid.columns {
        let mut above = 0;
        for stretch in column.split_inclusive(|cell| long_link_from(cell).is_some()) {
            let below = stretch.last().and_then(long_link_from).unwrap_or(usize::MAX);
            for &cell in stretch.iter().filter(|cell| long_link_from(cell).is_none()) {
                let lefts = grid.cells[cell].neighbours(Side::Left).iter();
                let crossing = lefts.filter(|&&it| !(above..=below).contains(&grid.cells[it].row));
                bent.extend(crossing.map(|&left| (left, cell)));
            }
            above = below;
        }
    }
    bent
}

/// By cell, the first of those that it is level with. Rows are taken in the direction `down`.
fn blocks(grid: &Grid, side: Side, down: f64, bent: &HashSet<(usize, usize)>) -> Vec<usize> {
    let depth = |cell: usize| grid.cells[cell].row as f64 * down;
    let in_order = |cells: &[usize]| {
        let mut cells = cells.to_vec();
        cells.sort_by(|&a, &b| depth(a).total_cmp(&depth(b)));
        cells
    };
    let mut firsts = Vec::from_iter(0..grid.cells.len());
    for column in grid.away_from(side) {
        let mut taken = f64::NEG_INFINITY;
        for cell in in_order(&grid.columns[column]) {
            let neighbours = in_order(grid.cells[cell].neighbours(side));
            let ends = neighbours.len().saturating_sub(1) / 2;
            let is_free = |&&other: &&usize| {
                let link = if let Side::Left = side { (other, cell) } else { (cell, other) };
                depth(other) > taken && !bent.contains(&link)
            };
            if let Some(&other) = neighbours[ends..neighbours.len() - ends].iter().find(is_free) {
                (firsts[cell], taken) = (firsts[other], depth(other));
            }
        }
    }
    firsts
}

/// By cell, how far its block is from the edge where the direction `down` begins.
fn packed(grid: &Grid, blocks: &[usize], down: f64) -> Vec<f64> {
    let gaps = grid.columns.iter().flat_map(|column| column.windows(2)).map(|pair| {
        let (before, after) = if down > 0. { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
        let distance = grid.cells[before].height.midpoint(grid.cells[after].height);
        Gap { before: blocks[before], after: blocks[after], distance }
    });
    let places = pack(blocks.len(), &Vec::from_iter(gaps), |_| true);
    blocks.iter().map(|&block| places[block]).collect()
}
