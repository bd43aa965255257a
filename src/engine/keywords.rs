//! Telling keywords from names by one hash and one comparison.

use core::hint::select_unpredictable;

use automata_engine::layout::keyword_hash;

use super::opaque;

/// A perfect hash table of keywords of at most `8 * WORDS` bytes, by hash and displacement.
/// If `FOLDS`, some letters match in either ASCII case.
#[derive(Debug)]
pub struct Keywords<const WORDS: usize, const FOLDS: bool> {
    seeds: [u64; 2],
    /// For each bucket, two bytes to combine with the hash. Their number is a power of two.
    displacements: &'static [u8],
    /// For each slot: the text, padded with zeros; if `FOLDS`, as many bytes with 0x20 at each
    /// letter of either case; four bytes of length and four of outcome. A power of two again.
    slots: &'static [u8],
}

/// A window of this, `len` bytes before the middle, keeps the first `len` bytes of a text.
const KEEP: &[u8] = &{
    let mut mask = [0; 64];
    mask.split_at_mut(32).0.copy_from_slice(&[0xFF; 32]);
    mask
};

impl<const WORDS: usize, const FOLDS: bool> Keywords<WORDS, FOLDS> {
    const BYTES: usize = 8 * WORDS;
    const SLOT: usize = if FOLDS { 2 * Self::BYTES + 8 } else { Self::BYTES + 8 };

    /// The table with these parts. Numbers are little-endian.
    pub const fn new(seeds: [u64; 2], displacements: &'static [u8], slots: &'static [u8]) -> Self {
        Self { seeds, displacements, slots }
    }

    /// The outcome of `input[start..end]` if that is a keyword, or else `name`.
    ///
    /// Plain loops and indexing keep this quick in debug builds, where every adapter is a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, input: &[u8], start: usize, end: usize, name: u32) -> u32 {
        let len = end - start;
        let text = Self::padded(input, start, len);
        let hash = keyword_hash(&text, FOLDS, self.seeds);

        let Self { displacements, slots, .. } = *self;
        let bucket = 2 * (hash as usize & (displacements.len() / 2 - 1));
        let displacement =
            displacements[bucket] as usize | (displacements[bucket + 1] as usize) << 8;
        let slot =
            Self::SLOT * (((hash >> 32) as usize ^ displacement) & (slots.len() / Self::SLOT - 1));

        let length_and_outcome = word(slots, slot + Self::SLOT - 8);
        let (mut difference, mut index) = (length_and_outcome as u32 as u64 ^ len as u64, 0);
        while index < WORDS {
            let case = if FOLDS { word(slots, slot + Self::BYTES + 8 * index) } else { 0 };
            difference |= (text[index] | case) ^ word(slots, slot + 8 * index);
            index += 1;
        }
        // Left to itself, the optimiser would branch on each word, and on the result.
        opaque(select_unpredictable(opaque(difference) == 0, length_and_outcome >> 32, name as u64))
            as u32
    }

    /// The `len` bytes from `start` on, cut off or padded with zeros.
    #[inline(always)]
    fn padded(input: &[u8], start: usize, len: usize) -> [u64; WORDS] {
        let window = if start + Self::BYTES <= input.len() {
            Some(&input[start..start + Self::BYTES])
        } else {
            None
        };
        let keep = 32 - if len < Self::BYTES { len } else { Self::BYTES };
        let (mut text, mut index) = ([0; WORDS], 0);
        while index < WORDS {
            let bytes = match window {
                Some(window) => word(window, 8 * index),
                // Opaque, or else some of this rare work is done before the branch.
                None => word_near_end(input, opaque(start as u64) as usize + 8 * index),
            };
            text[index] = bytes & word(KEEP, keep + 8 * index);
            index += 1;
        }
        text
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn word(bytes: &[u8], at: usize) -> u64 {
    let bytes = &bytes[at..at + 8];
    u64::from_le_bytes([
        bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5], bytes[6], bytes[7],
    ])
}

/// A word that begins with those of the 8 bytes from `at` on that there are.
#[cfg_attr(not(debug_assertions), inline(always))]
fn word_near_end(input: &[u8], at: usize) -> u64 {
    match input.len().checked_sub(8) {
        Some(last) => word(input, at.min(last)).wrapping_shr(8 * at.saturating_sub(last) as u32),
        None => word_of_short(input, at),
    }
}

#[cold]
#[inline(never)]
fn word_of_short(input: &[u8], at: usize) -> u64 {
    input.iter().skip(at).rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}
