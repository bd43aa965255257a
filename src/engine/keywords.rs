//! Telling keywords from names by one hash and one comparison.

use core::hint::select_unpredictable;

use super::opaque;

/// A perfect hash table of keywords of at most `8 * WORDS` bytes, by hash and displacement.
/// If `FOLDS`, some letters match in either ASCII case.
#[derive(Debug)]
pub struct Keywords<const WORDS: usize, const FOLDS: bool> {
    seeds: [u64; 2],
    /// For each bucket, two bytes to combine with the hash. Their number is a power of two.
    displacements: &'static [u8],
    /// For each slot: the text, padded with zeros; if `FOLDS`, as many bytes with 0x20 at each
    /// letter of either case; four bytes of length and four of token. A power of two again.
    slots: &'static [u8],
}

/// A window of this, `len` bytes before the middle, keeps the first `len` bytes of a text.
const KEEP: [u8; 64] = {
    let mut mask = [0; 64];
    mask.split_at_mut(32).0.copy_from_slice(&[0xFF; 32]);
    mask
};

const CASE_BITS: u64 = 0x2020_2020_2020_2020;

impl<const WORDS: usize, const FOLDS: bool> Keywords<WORDS, FOLDS> {
    const BYTES: usize = 8 * WORDS;
    const SLOT_WORDS: usize = if FOLDS { 2 * WORDS + 1 } else { WORDS + 1 };

    /// The table with these parts. Numbers are little-endian.
    pub const fn new(seeds: [u64; 2], displacements: &'static [u8], slots: &'static [u8]) -> Self {
        Self { seeds, displacements, slots }
    }

    /// The token of `input[start..end]` if that is a keyword, or else `name`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, input: &[u8], start: usize, end: usize, name: u32) -> u32 {
        let len = end - start;
        let mut text = match input.get(start..start + Self::BYTES) {
            Some(bytes) => words(bytes),
            None => last_words(input, start),
        };
        let keep: [u64; WORDS] = words(&KEEP[32 - len.min(Self::BYTES)..]);
        for index in 0..WORDS {
            text[index] &= keep[index];
        }

        let hash = self.hash(text);
        let displacements = self.displacements.as_chunks::<2>().0;
        let displacement =
            u16::from_le_bytes(displacements[hash as usize & (displacements.len() - 1)]);
        let slot_size = 8 * Self::SLOT_WORDS;
        let slot =
            ((hash >> 32) as usize ^ displacement as usize) & (self.slots.len() / slot_size - 1);
        let slot = self.slots[slot * slot_size..][..slot_size].as_chunks::<8>().0;

        let length_and_token = u64::from_le_bytes(slot[Self::SLOT_WORDS - 1]);
        let mut difference = length_and_token as u32 as u64 ^ len as u64;
        for index in 0..WORDS {
            let case = if FOLDS { u64::from_le_bytes(slot[WORDS + index]) } else { 0 };
            difference |= (text[index] | case) ^ u64::from_le_bytes(slot[index]);
        }
        // Left to itself, the optimiser would branch on each word, and on the result.
        opaque(select_unpredictable(opaque(difference) == 0, length_and_token >> 32, name.into()))
            as u32
    }

    /// The generator has a twin of this.
    #[inline(always)]
    fn hash(&self, text: [u64; WORDS]) -> u64 {
        let case = if FOLDS { CASE_BITS } else { 0 };
        let mut hash = 0;
        for pair in text.chunks(2) {
            let second = if let [_, second] = pair { second | case } else { 0 };
            let product = u128::from((pair[0] | case) ^ self.seeds[0] ^ hash)
                * u128::from(second ^ self.seeds[1]);
            hash = product as u64 ^ (product >> 64) as u64;
        }
        hash
    }
}

#[inline(always)]
fn words<const WORDS: usize>(bytes: &[u8]) -> [u64; WORDS] {
    let chunks = bytes.as_chunks::<8>().0;
    core::array::from_fn(|index| u64::from_le_bytes(chunks[index]))
}

/// The words from `start` on, where the input ends before they do.
#[inline(never)]
fn last_words<const WORDS: usize>(input: &[u8], start: usize) -> [u64; WORDS] {
    let mut words = [0; WORDS];
    for (index, &byte) in input[start..].iter().enumerate() {
        words[index / 8] |= u64::from(byte) << (index % 8 * 8);
    }
    words
}
