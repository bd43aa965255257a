//! Runs by vector instructions.
//!
//! Most runs are short, and are tested inline with SSE2, which needs no detection. A long run of
//! a broad set, such as the body of a comment, goes on in the widest instructions that the
//! processor has. Every load takes an array or a mask, so none reads past the input.

#![allow(unsafe_code)]

use core::arch::x86_64::*;

use crate::engine::Run;

/// More ranges than this are quicker to test a byte at a time, or by shuffles.
const MOST_RANGES: usize = 6;

/// How many bytes of a long run are tested before the call for wider vectors pays.
const INLINE_BYTES: usize = 32;

/// A set of bytes in the forms that vector instructions test.
#[derive(Clone, Debug)]
pub(crate) struct Vectors {
    /// For SSE2: the ranges of the set, or of its complement if it `is_broad`.
    ranges: [ByteRange; MOST_RANGES],
    /// May be more than `ranges` holds, which is then of no use.
    range_count: usize,
    is_broad: bool,
    /// For shuffles: bit `b >> 4 & 7` of `nibbles[b >> 7][b & 15]` tells whether `b` is in it.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    nibbles: [[u8; 16]; 2],
}

/// SSE2 compares only signed bytes, so a range is first moved to begin at -128.
#[derive(Clone, Copy, Debug)]
struct ByteRange {
    /// Its byte, if it has only one.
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
    pub(crate) const fn new(members: &[bool; 256]) -> Self {
        // Whichever is tested leaves out the last byte, so each of its ranges ends before that.
        let is_broad = members[255];
        let (mut ranges, mut range_count) = ([ByteRange::new(0, 0); MOST_RANGES], 0);
        let mut nibbles = [[0; 16]; 2];
        let (mut first, mut byte) = (0, 0);
        while byte < 256 {
            nibbles[byte >> 7][byte & 15] |= (members[byte] as u8) << (byte >> 4 & 7);
            if members[byte] == is_broad {
                if first < byte && range_count < MOST_RANGES {
                    ranges[range_count] = ByteRange::new(first as u8, byte as u8 - 1);
                }
                range_count += (first < byte) as usize;
                first = byte + 1;
            }
            byte += 1;
        }
        Self { ranges, range_count, is_broad, nibbles }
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
        if self.is_broad { in_ranges } else { in_ranges ^ 0xFFFF }
    }
}

#[inline(always)]
fn load(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: the reference is good for 16 bytes, and the load needs no alignment.
    unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
}

/// The `N` bytes from `at` on, for one comparison with a bound that does not change.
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
pub(crate) fn skip(run: &Run, vectors: &Vectors, input: &[u8], at: usize) -> usize {
    // Unoptimised, each intrinsic is a call, so short runs are quicker byte by byte.
    if cfg!(debug_assertions) || vectors.range_count > MOST_RANGES {
        skip_bytes_first(run, vectors, input, at)
    } else {
        skip_sse2(run, vectors, input, at, if vectors.is_broad { INLINE_BYTES } else { usize::MAX })
    }
}

#[inline(always)]
fn skip_bytes_first(run: &Run, vectors: &Vectors, input: &[u8], mut at: usize) -> usize {
    let end = if input.len() > at + INLINE_BYTES { at + INLINE_BYTES } else { input.len() };
    while at < end {
        if !run.contains(input[at]) {
            return at;
        }
        at += 1;
    }
    skip_wide(run, vectors, input, at)
}

/// Hands over to wider vectors after `patience` bytes. The set must have few ranges.
#[inline(always)]
fn skip_sse2(
    run: &Run,
    vectors: &Vectors,
    input: &[u8],
    mut at: usize,
    mut patience: usize,
) -> usize {
    while let Some(bytes) = chunk(input, at) {
        let stops = vectors.stops(bytes);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
        if patience != usize::MAX {
            patience -= 16;
            if patience == 0 {
                return skip_wide(run, vectors, input, at);
            }
        }
    }
    match input.last_chunk() {
        // The last 16 bytes, less those before `at`, and then a stop for the end of the input.
        Some(bytes) if at <= input.len() => {
            let stops = (vectors.stops(bytes) | 1 << 16) >> (at + 16 - input.len());
            at + stops.trailing_zeros() as usize
        }
        _ => run.skip_bytewise(input, at),
    }
}

#[inline(never)]
fn skip_wide(run: &Run, vectors: &Vectors, input: &[u8], at: usize) -> usize {
    #[cfg(feature = "std")]
    if std::is_x86_feature_detected!("avx512bw") {
        // SAFETY: the processor has what the function is compiled for.
        return unsafe { wide::skip_avx512(run, vectors, input, at) };
    } else if std::is_x86_feature_detected!("avx2") {
        // SAFETY: likewise.
        return unsafe { wide::skip_avx2(run, vectors, input, at) };
    }
    skip_narrow(run, vectors, input, at)
}

/// For a processor without wide vectors.
#[inline(never)]
fn skip_narrow(run: &Run, vectors: &Vectors, input: &[u8], at: usize) -> usize {
    if vectors.range_count > MOST_RANGES {
        run.skip_bytewise(input, at)
    } else {
        skip_sse2(run, vectors, input, at, usize::MAX)
    }
}

/// `value`, of which the optimiser then knows nothing. The call stays even if its result is not
/// used, and unlike `black_box` it costs nothing.
#[inline(always)]
pub fn opaque(mut value: u64) -> u64 {
    if !cfg!(any(miri, debug_assertions)) {
        // SAFETY: the assembly is empty.
        unsafe {
            core::arch::asm!("/* {} */", inout(reg) value, options(nomem, nostack, preserves_flags))
        };
    }
    value
}

/// These test any set with three shuffles: two pick a row of bits by the low half of a byte,
/// and one picks the bit by its high half.
#[cfg(feature = "std")]
mod wide {
    use super::*;

    const BIT_OF_NIBBLE: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

    #[target_feature(enable = "avx2")]
    pub(super) fn skip_avx2(run: &Run, vectors: &Vectors, input: &[u8], mut at: usize) -> usize {
        let low = _mm256_broadcastsi128_si256(load(&vectors.nibbles[0]));
        let high = _mm256_broadcastsi128_si256(load(&vectors.nibbles[1]));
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
    pub(super) fn skip_avx512(run: &Run, vectors: &Vectors, input: &[u8], mut at: usize) -> usize {
        let low = _mm512_broadcast_i32x4(load(&vectors.nibbles[0]));
        let high = _mm512_broadcast_i32x4(load(&vectors.nibbles[1]));
        let bit_of_nibble = _mm512_broadcast_i32x4(load(&BIT_OF_NIBBLE));
        while let Some(rest @ [_, ..]) = input.get(at..) {
            let present = u64::MAX >> 64usize.saturating_sub(rest.len());
            // SAFETY: a masked load touches only the bytes of its mask, which are all in `rest`.
            let bytes = unsafe { _mm512_maskz_loadu_epi8(present, rest.as_ptr().cast()) };
            let flipped = _mm512_xor_si512(bytes, _mm512_set1_epi8(i8::MIN));
            let rows = _mm512_or_si512(
                _mm512_shuffle_epi8(low, bytes),
                _mm512_shuffle_epi8(high, flipped),
            );
            let nibbles = _mm512_and_si512(_mm512_srli_epi16::<4>(bytes), _mm512_set1_epi8(15));
            let stops = _mm512_testn_epi8_mask(rows, _mm512_shuffle_epi8(bit_of_nibble, nibbles))
                | !present;
            if stops != 0 {
                return at + stops.trailing_zeros() as usize;
            }
            at += 64;
        }
        run.skip_bytewise(input, at)
    }
}

#[cfg(all(test, unix))]
mod tests;
