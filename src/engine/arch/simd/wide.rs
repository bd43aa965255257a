//! Long runs on x86-64, in the widest vectors that the processor has. Such code cannot inline.
//!
//! It tests any set with three shuffles: two pick a row of bits by the low half of a byte, and
//! one picks the bit by its high half.

use core::arch::x86_64::*;
use std::is_x86_feature_detected;

use super::chunk;
use super::native::load;
use crate::engine::Run;

const BIT_OF_NIBBLE: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

/// [`Run::skip`], if the processor has AVX2.
#[inline(always)]
pub(crate) fn by_avx2(run: &Run, input: &[u8], at: usize) -> Option<usize> {
    // SAFETY: the processor has what the function is compiled for.
    is_x86_feature_detected!("avx2").then(|| unsafe { skip_avx2(run, input, at) })
}

/// [`Run::skip`], if the processor has AVX-512.
#[inline(always)]
pub(crate) fn by_avx512(run: &Run, input: &[u8], at: usize) -> Option<usize> {
    // SAFETY: the processor has what the function is compiled for.
    is_x86_feature_detected!("avx512bw").then(|| unsafe { skip_avx512(run, input, at) })
}

#[target_feature(enable = "avx2")]
fn skip_avx2(run: &Run, input: &[u8], mut at: usize) -> usize {
    let low = _mm256_broadcastsi128_si256(load(&run.ranges.nibbles[0]));
    let high = _mm256_broadcastsi128_si256(load(&run.ranges.nibbles[1]));
    let bit_of_nibble = _mm256_broadcastsi128_si256(load(&BIT_OF_NIBBLE));
    while let Some(bytes) = chunk::<32>(input, at) {
        // SAFETY: the reference is good for 32 bytes, and the load needs no alignment.
        let bytes = unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) };
        let flipped = _mm256_xor_si256(bytes, _mm256_set1_epi8(i8::MIN));
        let rows =
            _mm256_or_si256(_mm256_shuffle_epi8(low, bytes), _mm256_shuffle_epi8(high, flipped));
        let nibbles = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(15));
        let hits = _mm256_and_si256(rows, _mm256_shuffle_epi8(bit_of_nibble, nibbles));
        let stops = _mm256_movemask_epi8(_mm256_cmpeq_epi8(hits, _mm256_setzero_si256()));
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 32;
    }
    run.skip_bytewise(input, at)
}

#[target_feature(enable = "avx512bw")]
fn skip_avx512(run: &Run, input: &[u8], mut at: usize) -> usize {
    let low = _mm512_broadcast_i32x4(load(&run.ranges.nibbles[0]));
    let high = _mm512_broadcast_i32x4(load(&run.ranges.nibbles[1]));
    let bit_of_nibble = _mm512_broadcast_i32x4(load(&BIT_OF_NIBBLE));
    while let Some(rest @ [_, ..]) = input.get(at..) {
        let present = u64::MAX >> 64usize.saturating_sub(rest.len());
        // SAFETY: a masked load touches only the bytes of its mask, which are all in `rest`.
        let bytes = unsafe { _mm512_maskz_loadu_epi8(present, rest.as_ptr().cast()) };
        let flipped = _mm512_xor_si512(bytes, _mm512_set1_epi8(i8::MIN));
        let rows =
            _mm512_or_si512(_mm512_shuffle_epi8(low, bytes), _mm512_shuffle_epi8(high, flipped));
        let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(15));
        let stops =
            _mm512_testn_epi8_mask(rows, _mm512_shuffle_epi8(bit_of_nibble, nibbles)) | !present;
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 64;
    }
    at
}
