//! Refusals that name the work that grew too large.

use crate::{Limit, LimitError, Limits};

/// Fails if `amount` exceeds `limit`, and says that `cause` is why.
pub(super) fn check(
    limits: &Limits,
    limit: Limit,
    amount: usize,
    cause: &'static str,
) -> Result<(), LimitError> {
    limits.check(limit, amount).map_err(|error| LimitError { cause, ..error })
}
