//! Places in a match that its pattern fixes, such as the start of trailing context of one length.

use core::ops::Range;

/// A place in a match, as a number of symbols from one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Distance {
    /// After so many symbols.
    FromStart(usize),
    /// Before so many symbols.
    FromEnd(usize),
}

impl Distance {
    /// Where it is in `input[matched]`. The symbols are characters if `is_text`, and else bytes.
    #[inline]
    pub fn locate(self, input: &[u8], matched: Range<usize>, is_text: bool) -> usize {
        match self {
            Self::FromStart(bytes) if !is_text => matched.start + bytes,
            Self::FromEnd(bytes) if !is_text => matched.end - bytes,
            Self::FromStart(chars) => (0..chars)
                .fold(matched.start, |at, _| at + input[at].leading_ones().max(1) as usize),
            Self::FromEnd(chars) => (0..chars).fold(matched.end, |at, _| char_before(input, at)),
        }
    }
}

/// Where the character that ends at `at` begins.
#[inline]
pub const fn char_before(input: &[u8], mut at: usize) -> usize {
    at -= 1;
    while at > 0 && input[at] & 0xC0 == 0x80 {
        at -= 1;
    }
    at
}
