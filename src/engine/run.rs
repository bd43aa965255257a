//! A run of bytes: blanks, a name, the body of a string or of a comment. `arch` passes over it.

use super::arch::Ranges;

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
