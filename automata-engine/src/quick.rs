//! The answers of a quick way: generated code, full of shortcuts, that may give up.

use super::dfa::{Input, Match};

impl Input<'_> {
    /// Whether its text ends where the input does, as a quick way takes for granted.
    #[inline(always)]
    pub fn is_whole(&self) -> bool {
        self.is_final && self.readable == self.text.len()
    }
}

impl Match {
    /// The quick way leaves the match at `start` to the careful way.
    pub const UNSURE: u32 = u32::MAX - 2;

    /// The most bytes that the quick way falls back: about a line, which costs less to scan again
    /// than to remember. So the last symbol that a sure answer depends on begins at most this far
    /// after its end.
    pub const FAR: usize = 128;

    /// [`Self::END`], at `at`.
    #[inline(always)]
    pub const fn end(at: usize) -> Self {
        Self { outcome: Self::END, start: at, end: at }
    }

    /// The error of a scan that found no match from `start` to `at`. If it read nothing, the
    /// careful way must tell how long the first symbol is.
    #[inline(always)]
    pub const fn stuck(start: usize, at: usize) -> Self {
        Self { outcome: if at == start { Self::UNSURE } else { Self::NO_MATCH }, start, end: at }
    }

    /// [`Self::UNSURE`], at `at`.
    #[inline(always)]
    pub const fn unsure(at: usize) -> Self {
        Self { outcome: Self::UNSURE, start: at, end: at }
    }
}
