//! Suggesting names, at a bounded cost.

use crate::problem::Problem;

/// Each suggestion goes through all the names, so a file with very many of both gets fewer.
const MOST_COMPARISONS: usize = 20_000;

/// The names of one kind that a file declares.
#[derive(Default)]
pub(super) struct Known<'t> {
    names: Vec<&'t str>,
    comparisons: usize,
}

impl<'t> Known<'t> {
    pub(super) fn add(&mut self, name: &'t str) {
        self.names.push(name);
    }

    /// Adds to `problem` the name that `unknown` may have been meant to be.
    pub(super) fn suggest(&mut self, problem: Problem, unknown: &str) -> Problem {
        if self.comparisons > MOST_COMPARISONS || self.names.is_empty() {
            return problem;
        }
        self.comparisons += self.names.len();
        problem.suggest(unknown, &self.names)
    }
}
