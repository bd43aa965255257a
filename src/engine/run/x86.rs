//! Runs by vector instructions.
//!
//! Most runs end within 16 bytes. Those are tested inline with SSE2, which needs no detection.
//! Longer ones go on in the widest instructions that the processor has. Every load takes an
//! array reference or a mask, so none reads past the input.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use super::Run;

/// More ranges than this are quicker to test a byte at a time.
const MOST_RANGES: usize = 6;

/// A set of bytes in the forms that vector instructions test.
#[derive(Clone, Debug)]
pub(super) struct Vectors {
    /// For SSE2: the ranges of the set, or of its complement if that has fewer.
    ranges: [ByteRange; MOST_RANGES],
    range_count: usize,
    is_complement: bool,
    /// For shuffles: bit `b >> 4 & 7` of `nibbles[b >> 7][b & 15]` tells whether `b` is in it.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    nibbles: [[u8; 16]; 2],
}

/// SSE2 compares only signed bytes, so a range is first moved to begin at -128.
#[derive(Clone, Copy, Debug)]
struct ByteRange {
    /// If it has one byte only.
    single: Option<u8>,
    shift: [u8; 16],
    end: [u8; 16],
}

impl ByteRange {
    /// Must not hold every byte.
    const fn new(first: u8, last: u8) -> Self {
        let shift = 0x80u8.wrapping_sub(first);
        let single = if first == last { Some(first) } else { None };
        Self { single, shift: [shift; 16], end: [last.wrapping_add(shift).wrapping_add(1); 16] }
    }
}

impl Vectors {
    pub(super) const fn new(inside: &[[u8; 2]], members: &[bool; 256]) -> Self {
        let is_complement = members[0] && members[255];
        let range_count = inside.len() - is_complement as usize;
        let mut ranges = [ByteRange::new(0, 0); MOST_RANGES];
        let mut index = 0;
        while index < range_count && index < MOST_RANGES {
            ranges[index] = if is_complement {
                ByteRange::new(inside[index][1] + 1, inside[index + 1][0] - 1)
            } else {
                ByteRange::new(inside[index][0], inside[index][1])
            };
            index += 1;
        }

        let mut nibbles = [[0; 16]; 2];
        let mut byte = 0;
        while byte < 256 {
            nibbles[byte >> 7][byte & 15] |= (members[byte] as u8) << (byte >> 4 & 7);
            byte += 1;
        }
        Self { ranges, range_count, is_complement, nibbles }
    }

    /// One bit for each of `bytes` that is not in the set. For a constant set the loop unrolls.
    #[inline(always)]
    fn stops(&self, bytes: &[u8; 16]) -> u32 {
        // SAFETY: this module is compiled only for targets that have SSE2.
        let in_ranges = unsafe {
            let bytes = load(bytes);
            let mut found = _mm_setzero_si128();
            for range in &self.ranges[..self.range_count] {
                let hits = match range.single {
                    Some(byte) => _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte as i8)),
                    None => {
                        _mm_cmpgt_epi8(load(&range.end), _mm_add_epi8(bytes, load(&range.shift)))
                    }
                };
                found = _mm_or_si128(found, hits);
            }
            _mm_movemask_epi8(found) as u32
        };
        if self.is_complement { in_ranges } else { in_ranges ^ 0xFFFF }
    }
}

#[inline(always)]
fn load(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: the reference is good for 16 bytes, and the load needs no alignment.
    unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
}

#[inline(always)]
fn chunk<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    if at < input.len().saturating_sub(N - 1) {
        // SAFETY: `at + N <= input.len()`, and an array of bytes needs no alignment.
        Some(unsafe { &*input.as_ptr().add(at).cast() })
    } else {
        None
    }
}

#[inline(always)]
pub(super) fn skip(run: &Run, input: &[u8], mut at: usize) -> usize {
    // Unoptimised, each intrinsic is a call, so short runs are quicker byte by byte.
    if cfg!(debug_assertions) || run.vectors.range_count > MOST_RANGES {
        let end = if input.len() > at + 32 { at + 32 } else { input.len() };
        while at < end {
            if !run.contains(input[at]) {
                return at;
            }
            at += 1;
        }
    } else if let Some(bytes) = chunk(input, at) {
        let stops = run.vectors.stops(bytes);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    skip_long(run, input, at)
}

#[inline(never)]
fn skip_long(run: &Run, input: &[u8], at: usize) -> usize {
    #[cfg(feature = "std")]
    if std::is_x86_feature_detected!("avx512bw") {
        // SAFETY: the processor has what the function is compiled for.
        return unsafe { wide::skip_avx512(run, input, at) };
    } else if std::is_x86_feature_detected!("avx2") {
        // SAFETY: likewise.
        return unsafe { wide::skip_avx2(run, input, at) };
    }
    skip_sse2(run, input, at)
}

#[inline(never)]
fn skip_sse2(run: &Run, input: &[u8], mut at: usize) -> usize {
    while let Some(bytes) = chunk(input, at).filter(|_| run.vectors.range_count <= MOST_RANGES) {
        let stops = run.vectors.stops(bytes);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    run.skip_bytewise(input, at)
}

/// These test any set with three shuffles: two pick a row of bits by the low half of a byte,
/// and one picks the bit by its high half.
#[cfg(feature = "std")]
mod wide {
    use super::*;

    const BIT_OF_NIBBLE: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

    #[target_feature(enable = "avx2")]
    pub(super) fn skip_avx2(run: &Run, input: &[u8], mut at: usize) -> usize {
        let low = _mm256_broadcastsi128_si256(load(&run.vectors.nibbles[0]));
        let high = _mm256_broadcastsi128_si256(load(&run.vectors.nibbles[1]));
        let bit_of_nibble = _mm256_broadcastsi128_si256(load(&BIT_OF_NIBBLE));
        while let Some(bytes) = chunk::<32>(input, at) {
            // SAFETY: the reference is good for 32 bytes, and the load needs no alignment.
            let bytes = unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) };
            let flipped = _mm256_xor_si256(bytes, _mm256_set1_epi8(i8::MIN));
            let rows = _mm256_or_si256(
                _mm256_shuffle_epi8(low, bytes),
                _mm256_shuffle_epi8(high, flipped),
            );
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
    pub(super) fn skip_avx512(run: &Run, input: &[u8], mut at: usize) -> usize {
        let low = _mm512_broadcast_i32x4(load(&run.vectors.nibbles[0]));
        let high = _mm512_broadcast_i32x4(load(&run.vectors.nibbles[1]));
        let bit_of_nibble = _mm512_broadcast_i32x4(load(&BIT_OF_NIBBLE));
        while let Some(bytes) = chunk::<64>(input, at) {
            // SAFETY: the reference is good for 64 bytes, and the load needs no alignment.
            let bytes = unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) };
            let flipped = _mm512_xor_si512(bytes, _mm512_set1_epi8(i8::MIN));
            let rows = _mm512_or_si512(
                _mm512_shuffle_epi8(low, bytes),
                _mm512_shuffle_epi8(high, flipped),
            );
            let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(15));
            let stops = _mm512_testn_epi8_mask(rows, _mm512_shuffle_epi8(bit_of_nibble, nibbles));
            if stops != 0 {
                return at + stops.trailing_zeros() as usize;
            }
            at += 64;
        }
        run.skip_bytewise(input, at)
    }
}
