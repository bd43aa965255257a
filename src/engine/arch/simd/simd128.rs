//! The vector of wasm.

use core::arch::wasm32::*;

use super::chunk;
use crate::engine::arch::ranges::ByteRange;
use crate::engine::arch::vector::Vector;

/// A flag is a byte of all ones.
#[derive(Clone, Copy)]
pub(in crate::engine::arch) struct Native(v128);

#[inline(always)]
fn load(bytes: &[u8; 16]) -> v128 {
    // SAFETY: the reference is good for 16 bytes, and the load needs no alignment.
    unsafe { v128_load(bytes.as_ptr().cast()) }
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
        Self(u8x16_splat(0))
    }

    #[inline(always)]
    fn flag(self, range: &ByteRange, flags: Self) -> Self {
        let moved = i8x16_add(self.0, load(&range.shift));
        Self(v128_or(flags.0, i8x16_lt(moved, load(&range.end))))
    }

    #[inline(always)]
    fn mask(self, wanted: bool) -> u64 {
        let flagged = u8x16_bitmask(self.0);
        u64::from(if wanted { flagged } else { !flagged })
    }
}
