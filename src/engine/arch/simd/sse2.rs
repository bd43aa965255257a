//! The vector of x86-64.

use core::arch::x86_64::*;

use super::chunk;
use crate::engine::arch::ranges::ByteRange;
use crate::engine::arch::vector::Vector;

/// A flag is a byte of all ones.
#[derive(Clone, Copy)]
pub(in crate::engine::arch) struct Native(__m128i);

#[inline(always)]
pub(super) fn load(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: the reference is good for 16 bytes, and the load needs no alignment.
    unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
}

impl Vector for Native {
    const BYTES: usize = 16;
    const MASK_BITS: usize = 1;

    #[inline(always)]
    fn load(input: &[u8], at: usize) -> Option<Self> {
        Some(Self(load(chunk(input, at)?)))
    }

    #[inline(always)]
    fn none() -> Self {
        Self(load(&[0; 16]))
    }

    #[inline(always)]
    fn flag(self, range: &ByteRange, flags: Self) -> Self {
        // SAFETY: this file is compiled only for targets that have SSE2.
        unsafe {
            let moved = _mm_add_epi8(self.0, load(&range.shift));
            Self(_mm_or_si128(flags.0, _mm_cmplt_epi8(moved, load(&range.end))))
        }
    }

    #[inline(always)]
    fn mask(self, wanted: bool) -> u64 {
        // SAFETY: likewise.
        let flagged = unsafe { _mm_movemask_epi8(self.0) } as u32;
        u64::from(if wanted { flagged } else { flagged ^ 0xFFFF })
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn skip_wide(run: &crate::engine::Run, input: &[u8], at: usize) -> Option<usize> {
        super::wide::by_avx512(run, input, at).or_else(|| super::wide::by_avx2(run, input, at))
    }
}
