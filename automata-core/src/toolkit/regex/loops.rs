//! Merging loops, so that the subsets of a regex stay small.
//!
//! In the NFA of `(a?){1000}` every copy can be skipped, so each subset holds all later copies, and
//! the subset construction is quadratic. That of `a{0,1000}` has one copy in each. So too
//! `(a?b?){1000}` becomes `(a?b?){0,1000}`, whose later copies that construction can drop.

use super::Regex;
use crate::{Pattern, Repeat};

impl Regex {
    /// The same language, with each loop of a loop and each row of equal loops made one where it
    /// can be. Which match is preferred may change, so this is no use for lazy quantifiers.
    #[must_use]
    pub fn with_merged_loops(&self) -> Self {
        Self { pattern: merged(&self.pattern), alphabet: self.alphabet.clone() }
    }
}

fn merged(pattern: &Pattern) -> Pattern {
    let mut parts = Vec::from_iter(pattern.parts().iter().map(merged));
    match pattern {
        Pattern::Repeat(repeat) => repeated(parts.remove(0), repeat.min, repeat.max),
        Pattern::Concat(_) => {
            parts.dedup_by(|next, first| absorbs(first, next));
            if parts.len() == 1 { parts.remove(0) } else { Pattern::Concat(parts) }
        }
        Pattern::Choice(_) if parts.len() > 1 && parts.contains(&Pattern::Empty) => {
            parts.retain(|part| *part != Pattern::Empty);
            match parts.len() {
                0 => Pattern::Empty,
                1 => repeated(parts.remove(0), 0, Some(1)),
                _ => repeated(Pattern::Choice(parts), 0, Some(1)),
            }
        }
        Pattern::Choice(_) => Pattern::Choice(parts),
        leaf => leaf.clone(),
    }
}

/// The counts of a loop of a loop have no gaps if the inner one may stop after one round.
fn repeated(body: Pattern, min: u32, max: Option<u32>) -> Pattern {
    match body {
        _ if max == Some(0) => Pattern::Empty,
        Pattern::Repeat(inner) if inner.min <= 1 => {
            // The limit on the size of a pattern keeps the product within 32 bits.
            let max = max.zip(inner.max).map(|(outer, inner)| outer * inner);
            inner.body.repeat(min * inner.min, max)
        }
        body if body.is_nullable() && !body.any(&|part| matches!(part, Pattern::Look(_))) => {
            body.repeat(0, max)
        }
        body => body.repeat(min, max),
    }
}

/// Adds the counts of `next` to those of `first`, if they are loops of the same body.
fn absorbs(first: &mut Pattern, next: &Pattern) -> bool {
    let (Pattern::Repeat(first), Pattern::Repeat(next)) = (first, next) else { return false };
    let Repeat { body, min, max, .. } = &mut **first;
    let is_same = *body == next.body;
    if is_same {
        *min += next.min;
        *max = max.zip(next.max).map(|(first, next)| first + next);
    }
    is_same
}
