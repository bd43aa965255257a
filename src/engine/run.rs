//! Passing over a run of bytes: blanks, a name, the body of a string or of a comment.

use super::arch::{self, Ranges};

/// A set of bytes that a state loops on, prepared for scanning.
#[derive(Clone, Debug)]
pub struct Run {
    members: [bool; 256],
    pub(super) ranges: Ranges,
}

impl Run {
    /// The set of the bytes in these inclusive ranges.
    pub const fn new(mut ranges: &[[u8; 2]]) -> Self {
        let mut members = [false; 256];
        while let [[first, last], others @ ..] = ranges {
            let mut byte = *first as usize;
            while byte <= *last as usize {
                members[byte] = true;
                byte += 1;
            }
            ranges = others;
        }
        Self { members, ranges: Ranges::new(&members) }
    }

    /// Whether `byte` is in the set.
    #[inline(always)]
    pub(super) const fn contains(&self, byte: u8) -> bool {
        self.members[byte as usize]
    }

    /// The first position from `at` on that holds no byte of the set, or the end of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, input: &[u8], at: usize) -> usize {
        arch::skip(self, input, at)
    }

    /// [`Self::skip`] for a run that often has no byte or one. A branch that is foreseen
    /// costs nothing, while all that follows a vector must wait for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_few(&self, input: &[u8], at: usize) -> usize {
        if at >= input.len() || !self.contains(input[at]) {
            at
        } else if at + 1 >= input.len() || !self.contains(input[at + 1]) {
            at + 1
        } else {
            self.skip(input, at + 2)
        }
    }

    /// [`Self::skip`] in one function that all callers share, for where size counts more than
    /// the time of a call.
    #[inline(always)]
    pub fn skip_by_call(&self, input: &[u8], at: usize) -> usize {
        arch::skip_by_call(self, input, at)
    }

    /// [`Self::skip`], a byte at a time.
    #[inline(always)]
    pub(super) const fn skip_bytewise(&self, input: &[u8], mut at: usize) -> usize {
        let len = input.len();
        while at < len && self.contains(input[at]) {
            at += 1;
        }
        at
    }
}
