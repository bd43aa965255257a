//! A hash map that stays quick in an unoptimised proc macro, where SipHash would dominate.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// A `HashMap` with a multiplicative hash, which also makes it behave the same on every run.
pub type FastMap<K, V> = HashMap<K, V, BuildHasherDefault<MultiplyHasher>>;

/// The hasher of [`FastMap`] and [`Distinct`](crate::Distinct).
#[derive(Clone, Copy, Debug, Default)]
pub struct MultiplyHasher(u64);

impl Hasher for MultiplyHasher {
    fn write(&mut self, mut bytes: &[u8]) {
        while let [a, b, c, d, rest @ ..] = bytes {
            self.write_u64(*a as u64 | (*b as u64) << 8 | (*c as u64) << 16 | (*d as u64) << 24);
            bytes = rest;
        }
        for &byte in bytes {
            self.write_u64(byte as u64);
        }
    }

    #[inline(always)]
    fn write_u64(&mut self, word: u64) {
        let product = (self.0 ^ word ^ 0x243f_6a88_85a3_08d3) as u128 * 0x9e37_79b9_7f4a_7c15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    fn write_u32(&mut self, word: u32) {
        self.write_u64(word as u64);
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
