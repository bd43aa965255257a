//! A set of bytes in the forms that vectors test.

/// More ranges than this are quicker to test a byte at a time, or by shuffles.
pub(super) const MOST_RANGES: usize = 6;

/// The ranges of a set of bytes, or those of its complement if it is broad.
#[derive(Clone, Debug)]
pub(crate) struct Ranges {
    list: [ByteRange; MOST_RANGES],
    /// May be more than `list` holds, which is then of no use.
    count: u8,
    /// Whether the set holds the last byte, as that of a string or a comment does.
    pub(super) is_broad: bool,
    /// Whether all the ranges are within ASCII, as they always are in a lexer of text.
    pub(super) are_ascii: bool,
    /// Whether the set holds nothing above the space.
    pub(super) is_blank: bool,
    /// For shuffles: bit `b >> 4 & 7` of `nibbles[b >> 7][b & 15]` tells whether `b` is in the set.
    #[allow(dead_code, reason = "only the wide vectors of x86-64 read it")]
    pub(super) nibbles: [[u8; 16]; 2],
}

/// Holds the bytes `b` for which `b + shift < end`, in wrapping signed arithmetic: the range is
/// moved to begin at -128, so that one comparison tests both its ends. Each number fills a vector.
#[derive(Clone, Copy, Debug)]
pub(super) struct ByteRange {
    pub(super) shift: [u8; 16],
    pub(super) end: [u8; 16],
}

impl ByteRange {
    const fn new(first: u8, beyond: u8) -> Self {
        let shift = 0x80u8.wrapping_sub(first);
        Self { shift: [shift; 16], end: [beyond.wrapping_add(shift); 16] }
    }
}

impl Ranges {
    pub(crate) const fn new(members: &[bool; 256]) -> Self {
        let mut ranges = Self {
            list: [ByteRange::new(0, 0); MOST_RANGES],
            count: 0,
            is_broad: members[255],
            are_ascii: true,
            is_blank: true,
            nibbles: [[0; 16]; 2],
        };
        // The last byte is in no range, so the loop sees the end of each.
        let (mut first, mut byte) = (0, 0);
        while byte < 256 {
            ranges.nibbles[byte >> 7][byte & 15] |= (members[byte] as u8) << (byte >> 4 & 7);
            ranges.is_blank &= !members[byte] || byte <= b' ' as usize;
            if members[byte] == ranges.is_broad {
                if first < byte {
                    ranges.push(first as u8, byte as u8);
                }
                first = byte + 1;
            }
            byte += 1;
        }
        ranges
    }

    const fn push(&mut self, first: u8, beyond: u8) {
        if (self.count as usize) < MOST_RANGES {
            self.list[self.count as usize] = ByteRange::new(first, beyond);
        }
        self.count += 1;
        self.are_ascii = beyond <= 0x80;
    }

    /// The ranges, unless they are too many.
    #[inline(always)]
    pub(super) fn few(&self) -> Option<&[ByteRange]> {
        self.list.get(..usize::from(self.count))
    }
}
