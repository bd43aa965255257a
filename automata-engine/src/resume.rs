//! For searches that pause, in a text that loses pieces meanwhile.

use core::ops::Range;

use super::closer::Body;
use super::dfa::{Dfa, Match};
use super::scan::Scan;

/// Where `offset` is once the text has lost `removed`.
#[inline]
pub fn relocated(offset: usize, removed: &Range<usize>) -> usize {
    if offset >= removed.end { offset - removed.len() } else { offset.min(removed.start) }
}

impl Match {
    /// The text has lost `removed`.
    #[inline]
    pub fn relocate(&mut self, removed: &Range<usize>) {
        (self.start, self.end) = (relocated(self.start, removed), relocated(self.end, removed));
    }
}

impl Scan {
    /// The text has lost `removed`, which lies before the end of the best match.
    #[inline]
    pub fn relocate(&mut self, removed: &Range<usize>) {
        self.at = relocated(self.at, removed);
        self.best.relocate(removed);
    }
}

impl Body {
    /// The text after the opener that the search will not look at again.
    pub fn passed(&self, dfa: &impl Dfa, text: &[u8]) -> Range<usize> {
        let first = self.opener.end;
        let (mut at, symbols) = match (&self.finder, self.closer.repetition) {
            (Some(finder), Some(parts)) if self.attempt.is_none() => {
                // The finder may stand inside a character.
                let Some(most) = parts.most_before else { return first..first };
                (finder.at.min(text.len()), most + 2)
            }
            _ => (self.at, 1),
        };
        for _ in 0..symbols.min(at - first) {
            at = if at > first { dfa.step_back(text, at) } else { at };
        }
        first..at
    }

    /// The text has lost `removed`, which lies before the opener or was [passed](Self::passed).
    #[inline]
    pub fn relocate(&mut self, removed: &Range<usize>) {
        self.opener.relocate(removed);
        self.at = relocated(self.at, removed);
        if let Some(attempt) = &mut self.attempt {
            attempt.relocate(removed);
        }
        if let Some(finder) = &mut self.finder {
            let Range { start, end } = finder.piece;
            finder.piece = relocated(start, removed)..relocated(end, removed);
            finder.at = relocated(finder.at, removed);
        }
    }
}
