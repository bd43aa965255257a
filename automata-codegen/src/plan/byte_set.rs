//! Sets of bytes, which is what generated code tests.

use std::fmt;

use automata_core::{Alphabet, ClassId, Classes};

/// A set of bytes.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ByteSet([u128; 2]);

impl ByteSet {
    /// The bytes of all characters beyond ASCII.
    pub const BEYOND_ASCII: Self = Self([0, u128::MAX]);

    /// For each class, its symbols that are one byte long.
    pub(super) fn by_class(classes: &Classes) -> Vec<Self> {
        let last = if *classes.alphabet() == Alphabet::Bytes { 0xFF } else { 0x7F };
        let mut sets = vec![Self::default(); classes.count()];
        for byte in 0..=last {
            if let Some(class) = classes.class_of(u8::into(byte)) {
                sets[class.index()].insert(byte);
            }
        }
        sets
    }

    /// The classes that have no one-byte symbol, given what [`Self::by_class`] returned.
    pub(super) fn wide_classes(by_class: &[Self]) -> impl Iterator<Item = ClassId> + Clone {
        (0..by_class.len()).filter(|&class| by_class[class].is_empty()).map(ClassId::new)
    }

    /// Adds a byte.
    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte >> 7)] |= 1 << (byte & 0x7F);
    }

    /// Adds all bytes of `other`.
    pub fn extend(&mut self, other: Self) {
        self.0 = [self.0[0] | other.0[0], self.0[1] | other.0[1]];
    }

    /// Whether `byte` is in the set.
    pub fn contains(&self, byte: u8) -> bool {
        self.0[(byte >> 7) as usize] >> (byte & 0x7F) & 1 == 1
    }

    /// The number of bytes.
    pub fn len(&self) -> usize {
        (self.0[0].count_ones() + self.0[1].count_ones()) as usize
    }

    /// Whether it has no byte.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Its maximal ranges, as first and last byte, ascending.
    pub fn ranges(&self) -> Vec<[u8; 2]> {
        let mut ranges: Vec<[u8; 2]> = Vec::new();
        for byte in self.bytes() {
            match ranges.last_mut() {
                Some([_, last]) if *last + 1 == byte => *last = byte,
                _ => ranges.push([byte, byte]),
            }
        }
        ranges
    }

    /// Its bytes, ascending.
    pub fn bytes(&self) -> impl Iterator<Item = u8> + use<> {
        let mut halves = self.0;
        std::iter::from_fn(move || {
            let half = usize::from(halves[0] == 0);
            let bit = halves[half].trailing_zeros();
            halves[half] &= halves[half].checked_sub(1)?;
            Some((half as u8) << 7 | bit as u8)
        })
    }
}

impl fmt::Debug for ByteSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        for [first, last] in self.ranges() {
            write!(f, "{}", first.escape_ascii())?;
            if first != last {
                write!(f, "-{}", last.escape_ascii())?;
            }
        }
        f.write_str("]")
    }
}
