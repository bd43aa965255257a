//! What the scanning needs of a processor.

use super::ranges::ByteRange;
use crate::engine::Run;

/// Some bytes of the input, or a flag for each of them.
pub(super) trait Vector: Copy {
    /// How many bytes it holds: at most 16.
    const BYTES: usize;

    /// How many bits of [`Self::mask`] stand for each byte.
    const MASK_BITS: usize;

    /// Whether it can test only ranges within ASCII.
    const NEEDS_ASCII: bool = false;

    /// The bytes from `at` on, if `input` has that many.
    fn load(input: &[u8], at: usize) -> Option<Self>;

    /// No flag.
    fn none() -> Self;

    /// `flags`, and a flag for each byte that is in `range`.
    fn flag(self, range: &ByteRange, flags: Self) -> Self;

    /// Bits for the bytes whose flag is `wanted`, the first byte lowest.
    fn mask(self, wanted: bool) -> u64;

    /// [`Run::skip`] with wider vectors, if the processor has any.
    #[inline(always)]
    fn skip_wide(_run: &Run, _input: &[u8], _at: usize) -> Option<usize> {
        None
    }
}
