//! The vector of aarch64.

use core::arch::aarch64::*;

use super::chunk;
use crate::engine::arch::ranges::ByteRange;
use crate::engine::arch::vector::Vector;

/// A flag is a byte of all ones.
#[derive(Clone, Copy)]
pub(in crate::engine::arch) struct Native(uint8x16_t);

#[inline(always)]
fn load(bytes: &[u8; 16]) -> uint8x16_t {
    // SAFETY: the reference is good for 16 bytes, and the load needs no alignment.
    unsafe { vld1q_u8(bytes.as_ptr()) }
}

impl Vector for Native {
    const BYTES: usize = 16;
    const MASK_BITS: usize = 4;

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
        // SAFETY: this file is compiled only for targets that have NEON.
        unsafe {
            let moved = vreinterpretq_s8_u8(vaddq_u8(self.0, load(&range.shift)));
            Self(vorrq_u8(flags.0, vcltq_s8(moved, vreinterpretq_s8_u8(load(&range.end)))))
        }
    }

    /// No instruction gathers one bit of each byte. A narrowing shift keeps the middle of each
    /// pair of bytes, which is four bits of either.
    #[inline(always)]
    fn mask(self, wanted: bool) -> u64 {
        // SAFETY: likewise.
        let flagged = unsafe {
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0))))
        };
        if wanted { flagged } else { !flagged }
    }
}
