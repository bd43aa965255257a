//! How much of a long story the page is told.

use crate::toolkit::text::{braced, visible};

/// A walk is cut off after this many steps.
pub(super) const MOST_FRAMES: usize = 5000;

/// A set of names in a sentence. A long one is cut short.
pub(super) fn set_of<'n>(names: impl IntoIterator<Item = &'n str>) -> String {
    const MOST_NAMED: usize = 40;
    let mut names = names.into_iter();
    let named = Vec::from_iter(names.by_ref().take(MOST_NAMED));
    visible(&braced(named.into_iter().chain(names.next().map(|_| "…"))))
}
