//! A word as a vector, for every other processor and for the feature `forbid-unsafe`.

use super::ranges::ByteRange;
use super::vector::Vector;

/// The high bit of each byte.
const HIGH: u64 = u64::from_ne_bytes([0x80; 8]);

/// Eight bytes, the first lowest. A flag is the high bit of its byte, and the others mean nothing.
#[derive(Clone, Copy)]
pub(super) struct Native(u64);

impl Vector for Native {
    const BYTES: usize = 8;
    const MASK_BITS: usize = 8;
    const NEEDS_ASCII: bool = true;

    #[inline(always)]
    fn load(input: &[u8], at: usize) -> Option<Self> {
        let bytes = input.get(at..at.wrapping_add(8))?;
        Some(Self(u64::from_le_bytes(*bytes.first_chunk()?)))
    }

    #[inline(always)]
    fn none() -> Self {
        Self(0)
    }

    /// Adding `0x80 - n` to seven bits sets the eighth if they are `n` or more, and never carries
    /// into the next byte.
    #[inline(always)]
    fn flag(self, range: &ByteRange, flags: Self) -> Self {
        let word = |bytes: &[u8; 16]| u64::from_ne_bytes(bytes.as_chunks().0[0]);
        let (to_first, width) = (word(&range.shift), word(&range.end) ^ HIGH);
        let low = self.0 & !HIGH;
        let is_within = (low + to_first) ^ (low + (to_first - width));
        Self(flags.0 | is_within & !self.0)
    }

    #[inline(always)]
    fn mask(self, wanted: bool) -> u64 {
        if wanted { self.0 & HIGH } else { !self.0 & HIGH }
    }
}

/// `value`, of which the optimiser then knows nothing.
#[inline(always)]
pub fn opaque(value: u64) -> u64 {
    core::hint::black_box(value)
}

/// `value`, of which the optimiser may then know that it is below `bound`, and no more.
#[inline(always)]
pub fn opaque_below(value: u32, _bound: u32) -> u64 {
    opaque(value.into())
}

/// `span`.
#[inline(always)]
pub fn side_by_side(span: core::ops::Range<usize>) -> core::ops::Range<usize> {
    span
}
