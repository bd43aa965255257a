//! Symbols, sets of them, and the alphabets that give them a meaning.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::{CollectVec, define_id, sort_by_number};

define_id! {
    /// A letter of an [`Alphabet`]. Letters are numbered from 0 without gaps, so the characters
    /// above the surrogates sit lower than their code points.
    pub Symbol
}

const FIRST_SURROGATE: u32 = 0xD800;
const SURROGATES: u32 = 0x800;

impl Symbol {
    /// The character that this symbol is in [`Alphabet::Chars`].
    pub fn to_char(self) -> Option<char> {
        let gap = if self.0 < FIRST_SURROGATE { 0 } else { SURROGATES };
        char::from_u32(self.0.checked_add(gap)?)
    }

    /// The byte that this symbol is in [`Alphabet::Bytes`].
    pub fn to_byte(self) -> Option<u8> {
        u8::try_from(self.0).ok()
    }
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        let code = character as u32;
        Self(if code < FIRST_SURROGATE { code } else { code - SURROGATES })
    }
}

impl From<u8> for Symbol {
    fn from(byte: u8) -> Self {
        Self(byte.into())
    }
}

/// What the symbols of an automaton stand for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Alphabet {
    /// The 256 bytes.
    Bytes,
    /// The Unicode scalar values.
    Chars,
    /// The characters, and after them words such as `letter` and `digit`, which are distinct and
    /// longer than one character.
    Named(Vec<String>),
}

impl Alphabet {
    /// The number of symbols.
    pub fn size(&self) -> usize {
        match self {
            Self::Bytes => 256,
            Self::Chars => Symbol::from(char::MAX).index() + 1,
            Self::Named(names) => Self::Chars.size() + names.len(),
        }
    }
}

/// A set of symbols. Clones share their memory.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolSet {
    /// Ascending. Membership flips at each bound, so they pair up as half-open ranges.
    bounds: Arc<[u32]>,
}

impl SymbolSet {
    /// The set of one symbol.
    pub fn single(symbol: impl Into<Symbol>) -> Self {
        let Symbol(symbol) = symbol.into();
        Self { bounds: Arc::new([symbol, symbol + 1]) }
    }

    /// The union of ranges, which may overlap and come in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = RangeInclusive<Symbol>>) -> Self {
        Self::from_pairs(
            ranges.into_iter().map(|range| (range.start().0, range.end().0 + 1)).collect_vec(),
        )
    }

    fn from_pairs(mut pairs: Vec<(u32, u32)>) -> Self {
        sort_by_number(&mut pairs, |&(start, _)| start as usize);
        let mut bounds = Vec::with_capacity(2 * pairs.len());
        for (start, end) in pairs {
            match bounds.last_mut() {
                _ if start >= end => {}
                Some(last) if start <= *last => *last = end.max(*last),
                _ => bounds.extend([start, end]),
            }
        }
        Self { bounds: bounds.into() }
    }

    /// The maximal ranges of the set, ascending.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = RangeInclusive<Symbol>> + '_ {
        self.bounds.chunks_exact(2).map(|pair| Symbol(pair[0])..=Symbol(pair[1] - 1))
    }

    /// The symbols of the set, ascending.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.bounds.chunks_exact(2).flat_map(|pair| (pair[0]..pair[1]).map(Symbol))
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.bounds.chunks_exact(2).map(|pair| (pair[1] - pair[0]) as usize).sum()
    }

    /// Whether the set has no symbol.
    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty()
    }

    /// Whether `symbol` is in the set.
    pub fn contains(&self, symbol: Symbol) -> bool {
        self.bounds.partition_point(|&bound| bound <= symbol.0) % 2 == 1
    }

    /// The symbols in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.ranges().chain(other.ranges()))
    }

    /// The symbols of this set that are not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let end = self.bounds.last().copied().unwrap_or(0);
        self.absent_below(end).union(other).absent_below(end)
    }

    /// The symbols of `alphabet` that are not in this set.
    #[must_use]
    pub fn complement(&self, alphabet: &Alphabet) -> Self {
        self.absent_below(Symbol::new(alphabet.size()).0)
    }

    fn absent_below(&self, end: u32) -> Self {
        let bounds = [&[0], &*self.bounds, &[end]].concat();
        Self::from_pairs(bounds.chunks_exact(2).map(|gap| (gap[0], gap[1].min(end))).collect_vec())
    }

    pub(crate) fn bounds(&self) -> &[u32] {
        &self.bounds
    }
}
