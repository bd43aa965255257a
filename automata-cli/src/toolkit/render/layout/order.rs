//! An order of each column in which few links cross.
//!
//! A sweep sorts each column by the mean row of its cells' neighbours in the column before, and
//! then swaps cells where that saves a crossing. The best result of several sweeps is kept.

use super::grid::{Grid, Side};

const MOST_SWEEPS: usize = 32;

/// The search ends after so many sweeps in a row that gain nothing.
const PATIENCE: usize = 6;

pub(super) fn untangle(grid: &mut Grid) {
    let (mut fewest, mut best, mut best_sweep) = (crossings(grid), grid.columns.clone(), 0);
    for sweep in 0..MOST_SWEEPS {
        if fewest == 0 || sweep > best_sweep + PATIENCE {
            break;
        }
        let side = [Side::Left, Side::Right][sweep % 2];
        grid.away_from(side).for_each(|column| sort(grid, column, side, sweep % 4 >= 2));
        grid.away_from(side).for_each(|column| swap_neighbours(grid, column));
        let count = crossings(grid);
        if count < fewest {
            (fewest, best, best_sweep) = (count, grid.columns.clone(), sweep);
        }
    }
    best.into_iter().enumerate().for_each(|(column, cells)| grid.reorder(column, cells));
}

/// A cell with no neighbour on that `side` keeps its row. Turning ties leads out of dead ends.
fn sort(grid: &mut Grid, column: usize, side: Side, turns_ties: bool) {
    let mut cells = grid.columns[column].clone();
    let is_linked = |cell: usize| grid.rows(cell, side).len() > 0;
    let mean =
        |cell| grid.rows(cell, side).sum::<usize>() as f64 / grid.rows(cell, side).len() as f64;
    let linked = cells.iter().filter(|&&cell| is_linked(cell));
    let mut sorted = Vec::from_iter(linked.map(|&cell| (mean(cell), cell)));
    if turns_ties {
        sorted.reverse();
    }
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (slot, (_, cell)) in cells.iter_mut().filter(|cell| is_linked(**cell)).zip(sorted) {
        *slot = cell;
    }
    grid.reorder(column, cells);
}

/// Moves each cell up for as long as that saves crossings.
fn swap_neighbours(grid: &mut Grid, column: usize) {
    let crossings = |upper: usize, lower: usize| -> usize {
        let beside = |side| {
            let crossed = |row| grid.rows(lower, side).filter(|&other| other < row).count();
            grid.rows(upper, side).map(crossed).sum::<usize>()
        };
        beside(Side::Left) + beside(Side::Right)
    };
    let mut cells = grid.columns[column].clone();
    for start in 1..cells.len() {
        for row in (1..=start).rev() {
            if crossings(cells[row], cells[row - 1]) >= crossings(cells[row - 1], cells[row]) {
                break;
            }
            cells.swap(row - 1, row);
        }
    }
    grid.reorder(column, cells);
}

/// The pairs of links that cross.
fn crossings(grid: &Grid) -> usize {
    let mut count = 0;
    for column in &grid.columns {
        // The rows that the links of the cells above lead to, ascending.
        let mut ends: Vec<usize> = Vec::new();
        for &cell in column {
            let place = |ends: &[usize], row| ends.partition_point(|&end| end <= row);
            let rows = || grid.rows(cell, Side::Right);
            count += rows().map(|row| ends.len() - place(&ends, row)).sum::<usize>();
            rows().for_each(|row| ends.insert(place(&ends, row), row));
        }
    }
    count
}
