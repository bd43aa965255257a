//! Seeded random choices.

/// A linear congruential generator, of which only the high bits are used.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Texts of up to 40 of `words`, which are separated by commas.
    pub(crate) fn texts(&mut self, words: &[u8], count: usize) -> Vec<Vec<u8>> {
        let words: Vec<&[u8]> = words.split(|&byte| byte == b',').collect();
        let text = |index| (0..index % 40).flat_map(|_| self.pick(&words)).copied().collect();
        (0..count).map(text).collect()
    }
}
