//! What the generator computes ahead of time and the runtime must compute alike. Generated files
//! that people have checked in depend on all of it, so none of it may change.

/// In a table of first bytes, codes from here on stand for loops, and lower ones are outcomes.
pub const FIRST_LOOP: u16 = 0xFF00;

/// The most bytes of a symbol.
pub const LONGEST_SYMBOL: usize = 4;

/// The bit that makes an ASCII letter lower case, in each byte of a word.
pub const CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// The hash of a keyword's text, padded with zeros. If it `folds`, case makes no difference.
#[inline(always)]
pub const fn keyword_hash(words: &[u64], folds: bool, seeds: [u64; 2]) -> u64 {
    let case = if folds { CASE_BITS } else { 0 };
    let (mut hash, mut index) = (0, 0);
    while index < words.len() {
        let second = if index + 1 < words.len() { words[index + 1] | case } else { 0 };
        hash = folded_product((words[index] | case) ^ seeds[0] ^ hash, second ^ seeds[1]);
        index += 2;
    }
    hash
}

/// The two halves of a full product, mixed.
#[inline(always)]
#[expect(clippy::cast_possible_truncation)]
pub const fn folded_product(a: u64, b: u64) -> u64 {
    let product = a as u128 * b as u128;
    product as u64 ^ (product >> 64) as u64
}
