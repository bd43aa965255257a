//! From bytes and characters to symbol classes.

use automata_engine::cells::Cells;
use automata_engine::cut::char_before;

/// The length of the UTF-8 character that begins with `first`, which is not ASCII.
#[inline(always)]
pub const fn char_width(first: u8) -> usize {
    2 + (first >= 0xE0) as usize + (first >= 0xF0) as usize
}

#[inline(always)]
pub(crate) const fn continues_char(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The classes of a lexer's symbols.
#[derive(Clone, Copy, Debug)]
pub struct ClassMap<'t> {
    /// The number of classes, which also stands for the edge of the input.
    pub(crate) count: usize,
    /// By byte; in text, by ASCII byte.
    pub(crate) bytes: Cells<'t>,
    pub(crate) wide: Wide<'t>,
}

/// The classes of the characters beyond ASCII.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Wide<'t> {
    /// The input is bytes.
    Absent,
    Same(usize),
    /// Three levels, by the bits of a code point from 12 up, from 6 up, and below 6. A cell of
    /// one level is the number of a block of 64 cells in the next.
    Trie([Cells<'t>; 3]),
}

impl<'t> ClassMap<'t> {
    /// The map that the generator packed: the number of classes and, if the characters beyond
    /// ASCII are of one, that class; the classes of bytes; and the levels of a trie, if any.
    pub const fn unpack(packed: &'t [u8]) -> Self {
        let [numbers, bytes, top, middle, leaves] = Cells::unpack(packed);
        let wide = match (numbers.len(), top.len()) {
            (1, 0) => Wide::Absent,
            (1, _) => Wide::Trie([top, middle, leaves]),
            _ => Wide::Same(numbers.get(1)),
        };
        Self { count: numbers.get(0), bytes, wide }
    }

    /// The class and the length of the symbol that begins at `at`.
    #[inline(always)]
    pub(super) const fn at(&self, input: &[u8], at: usize) -> (usize, usize) {
        let byte = input[at];
        if byte < 0x80 || matches!(self.wide, Wide::Absent) {
            (self.bytes.get(byte as usize), 1)
        } else {
            (self.wide(input, at), char_width(byte))
        }
    }

    /// The class of the symbol that ends at `at`, or the edge.
    #[inline]
    pub const fn before(&self, input: &[u8], at: usize) -> usize {
        if at == 0 { self.count } else { self.at(input, self.step_back(input, at)).0 }
    }

    /// Where the symbol that ends at `at` begins.
    #[inline]
    pub(super) const fn step_back(&self, input: &[u8], at: usize) -> usize {
        if matches!(self.wide, Wide::Absent) { at - 1 } else { char_before(input, at) }
    }

    /// The class of the character beyond ASCII that begins at `at`.
    #[inline]
    pub const fn wide(&self, input: &[u8], at: usize) -> usize {
        const fn payload(input: &[u8], at: usize) -> usize {
            input[at] as usize & 0x3F
        }
        let [top, middle, leaves] = match &self.wide {
            Wide::Absent => return self.bytes.get(input[at] as usize),
            Wide::Same(class) => return *class,
            Wide::Trie(levels) => levels,
        };
        // UTF-8 carries six bits a byte, so the levels need no decoding.
        let first = input[at] as usize;
        let (high, mid, low) = match first {
            ..0xE0 => (0, first & 0x1F, payload(input, at + 1)),
            0xE0..0xF0 => (first & 0x0F, payload(input, at + 1), payload(input, at + 2)),
            _ => (
                (first & 0x07) << 6 | payload(input, at + 1),
                payload(input, at + 2),
                payload(input, at + 3),
            ),
        };
        leaves.get(middle.get(top.get(high) << 6 | mid) << 6 | low)
    }
}
