//! A DFA as tables.

use super::{Cells, ClassMap, Run};

pub(super) const DEAD: usize = 0;

/// A DFA over the classes of a [`ClassMap`]. State 0 is dead.
#[derive(Clone, Copy, Debug)]
pub struct Table<'t> {
    pub(super) classes: &'t ClassMap<'t>,
    /// By start; with `looks_behind`, by start and then by the class before, or the edge.
    starts: Cells<'t>,
    looks_behind: bool,
    /// By state and then by class, for the first `full_rows` states.
    rows: Cells<'t>,
    full_rows: usize,
    /// For each later state and one more, where its record in `patches` begins.
    patch_starts: Cells<'t>,
    /// Records: a state with a full row, then pairs of class and target that differ from it.
    patches: Cells<'t>,
    /// By state: 0, or 1 plus a token, or `first_conditional` plus a row of `conditionals`.
    accepts: Cells<'t>,
    first_conditional: usize,
    /// By row and then by the class after, or the edge: 0, or 1 plus a token.
    conditionals: Cells<'t>,
    /// By state, if not empty: 0, or 1 plus an index of `runs`.
    run_of: Cells<'t>,
    runs: &'t [&'t Run],
}

impl<'t> Table<'t> {
    /// A table with a full row for each state.
    pub const fn new(
        classes: &'t ClassMap<'t>,
        starts: Cells<'t>,
        rows: Cells<'t>,
        accepts: Cells<'t>,
    ) -> Self {
        Self {
            classes,
            starts,
            looks_behind: false,
            rows,
            full_rows: usize::MAX,
            patch_starts: Cells::EMPTY,
            patches: Cells::EMPTY,
            accepts,
            first_conditional: usize::MAX,
            conditionals: Cells::EMPTY,
            run_of: Cells::EMPTY,
            runs: &[],
        }
    }

    /// Start states depend on the symbol before.
    pub const fn looking_behind(self) -> Self {
        Self { looks_behind: true, ..self }
    }

    /// Some tokens depend on the symbol after.
    pub const fn looking_ahead(self, first_conditional: usize, conditionals: Cells<'t>) -> Self {
        Self { first_conditional, conditionals, ..self }
    }

    /// The states from `full_rows` on are told by how they differ from another.
    pub const fn with_patches(
        self,
        full_rows: usize,
        patch_starts: Cells<'t>,
        patches: Cells<'t>,
    ) -> Self {
        Self { full_rows, patch_starts, patches, ..self }
    }

    /// Some states pass over the bytes that they loop on in bulk.
    pub const fn with_runs(self, run_of: Cells<'t>, runs: &'t [&'t Run]) -> Self {
        Self { run_of, runs, ..self }
    }

    /// Whether start 0 accepts the whole of `input`.
    #[inline]
    pub const fn matches(&self, input: &[u8]) -> bool {
        let (mut state, mut at) = (self.start(0, input, 0), 0);
        while at < input.len() && state != DEAD {
            let (class, width) = self.classes.at(input, at);
            state = self.next(state, class);
            at += width;
        }
        self.accept(state, self.classes.count()).is_some()
    }

    /// The state in which `start` begins a match at `at`.
    #[inline(always)]
    pub(super) const fn start(&self, start: usize, input: &[u8], at: usize) -> usize {
        if self.looks_behind {
            self.starts.get(start * (self.classes.count() + 1) + self.classes.before(input, at))
        } else {
            self.starts.get(start)
        }
    }

    #[inline(always)]
    pub(super) const fn next(&self, state: usize, class: usize) -> usize {
        if self.patches.is_empty() || state < self.full_rows {
            self.rows.get(state * self.classes.count() + class)
        } else {
            self.next_by_patch(state - self.full_rows, class)
        }
    }

    const fn next_by_patch(&self, record: usize, class: usize) -> usize {
        let (first, end) = (self.patch_starts.get(record), self.patch_starts.get(record + 1));
        let mut pair = first + 1;
        while pair < end {
            if self.patches.get(pair) == class {
                return self.patches.get(pair + 1);
            }
            pair += 2;
        }
        self.rows.get(self.patches.get(first) * self.classes.count() + class)
    }

    /// The token of `state` before a symbol of class `ahead`, or before the edge.
    #[inline(always)]
    pub(super) const fn accept(&self, state: usize, ahead: usize) -> Option<u32> {
        let mut cell = self.accepts.get(state);
        if cell >= self.first_conditional {
            let row = cell - self.first_conditional;
            cell = self.conditionals.get(row * (self.classes.count() + 1) + ahead);
        }
        if cell == 0 { None } else { Some(cell as u32 - 1) }
    }

    #[inline(always)]
    pub(super) fn run(&self, state: usize) -> Option<&'t Run> {
        match if self.run_of.is_empty() { 0 } else { self.run_of.get(state) } {
            0 => None,
            cell => Some(self.runs[cell - 1]),
        }
    }
}
