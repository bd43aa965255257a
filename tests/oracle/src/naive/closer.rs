//! The end of a token whose opener has won, found by trying each place in turn.

use std::ops::Range;

use super::matcher::{Matcher, symbol_width};
use super::parse;
use crate::rules::{Case, Closer, CloserKind};

pub(super) struct NaiveCloser {
    kind: CloserKind,
    is_bytes: bool,
    /// All of the closer, or what stands before its `\k`.
    before: Matcher,
    after: Option<Matcher>,
}

impl NaiveCloser {
    pub(super) fn new(closer: &Closer, is_bytes: bool, case: Case) -> Self {
        let matcher = |regex: &String| Matcher::of(&parse(regex, is_bytes, case), is_bytes);
        let (before, after) = (matcher(&closer.before), closer.after.as_ref().map(matcher));
        Self { kind: closer.kind, is_bytes, before, after }
    }

    /// The end of the token whose opener ends at `at`, if it is closed. `repeated` is the text
    /// of the opener's group, and `opener` gives the end of an opener that begins at a place.
    pub(super) fn end(
        &self,
        input: &[u8],
        mut at: usize,
        repeated: &[u8],
        opener: &dyn Fn(usize) -> Option<usize>,
    ) -> Option<usize> {
        let mut depth = 1;
        while at < input.len() {
            match (self.longest_at(input, at, repeated), self.kind) {
                (Some(closer), CloserKind::UpTo) => return Some(closer.start),
                (Some(closer), _) if depth == 1 => return Some(closer.end),
                (Some(closer), _) => (at, depth) = (closer.end, depth - 1),
                (None, CloserKind::Nested) if opener(at).is_some() => {
                    (at, depth) = (opener(at)?, depth + 1);
                }
                (None, _) => at += symbol_width(input[at], self.is_bytes),
            }
        }
        (self.kind == CloserKind::UpTo).then_some(input.len())
    }

    fn longest_at(&self, input: &[u8], start: usize, repeated: &[u8]) -> Option<Range<usize>> {
        let mut ends = self.before.read(input, start).ends;
        if let Some(after) = &self.after {
            ends.retain(|&end| input[end..].starts_with(repeated));
            ends =
                ends.iter().flat_map(|end| after.read(input, end + repeated.len()).ends).collect();
        }
        Some(start..ends.into_iter().max()?)
    }
}
