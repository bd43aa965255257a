//! What can keep a pattern from having a meaning.

use automata_core::LimitError;

use crate::problem::Problem;

/// Why a pattern has no meaning.
pub(in crate::rule_file) enum Failure {
    Mistake(Box<Problem>),
    Limit(LimitError),
    /// It uses a definition whose mistake has been reported.
    Reported,
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Mistake(problem.into())
    }
}

impl From<Box<Problem>> for Failure {
    fn from(problem: Box<Problem>) -> Self {
        Self::Mistake(problem)
    }
}

impl From<LimitError> for Failure {
    fn from(error: LimitError) -> Self {
        Self::Limit(error)
    }
}
