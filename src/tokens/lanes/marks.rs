//! Marking a block of text in several lanes at once, and reading tokens off the marks.

use super::super::blocks::BLOCK;
use super::super::lexing::{Filling, Item};
use super::fused::{Edge, Fused, NO_MARK, SKIPPED, UNSURE};
use crate::Kind;

/// Enough to hide the time that a load takes, and few enough for the registers.
const LANES: usize = 8;
const LANE: usize = BLOCK / LANES;
/// The bytes that a word of `Marks::present` is for.
const WORD: usize = 64;
/// A lane begins with no mark but an unsure one, so no more items than this are read at a time.
const MOST_READ: usize = LANE.next_power_of_two();

/// What the lanes found in one block.
pub(super) struct Marks<K> {
    /// By offset: what ends there.
    marks: [u8; BLOCK],
    /// A bit for each offset that has a mark.
    present: [u64; BLOCK / WORD],
    read: [Item<K>; MOST_READ],
}

impl<K: Kind> Marks<K> {
    pub(super) const NONE: Self = Self {
        marks: [NO_MARK; BLOCK],
        present: [0; BLOCK / WORD],
        read: [Item::BLANK; MOST_READ],
    };

    /// Steps all lanes in one loop, which has no branch on the text.
    #[inline(never)]
    pub(super) fn find(&mut self, fused: &Fused<K>, text: &[u8; BLOCK]) {
        let mut edges = [Edge::default(); LANES];
        for step in 0..LANE {
            for (lane, edge) in edges.iter_mut().enumerate() {
                *edge = fused.step(*edge, text[lane * LANE + step]);
                self.marks[lane * LANE + step] = edge.mark();
            }
        }
        for (present, marks) in self.present.iter_mut().zip(self.marks.as_chunks().0) {
            *present = nonzero_bytes(marks);
        }
    }

    /// Whether a lane began a match at `offset`.
    pub(super) fn has(&self, offset: usize) -> bool {
        self.marks.get(offset).is_some_and(|&mark| mark != NO_MARK)
    }

    /// Adds the items from the mark at `start` on, as far as they are sure. Gives where they end.
    #[inline(never)]
    pub(super) fn read(&mut self, fused: &Fused<K>, start: usize, items: &mut Filling<K>) -> usize {
        let (mut start, mut count) = (start as u16, 0);
        let mut later = !1 << (usize::from(start) % WORD);
        'sure: for word in usize::from(start) / WORD..BLOCK / WORD {
            let marks = &self.marks.as_chunks::<WORD>().0[word];
            let mut present = self.present[word] & core::mem::replace(&mut later, !0);
            while present != 0 {
                let bit = present.trailing_zeros() as usize;
                let (mark, end) = (marks[bit], (word * WORD + bit) as u16);
                if mark == UNSURE {
                    break 'sure;
                }
                // A skipped match is written too, and overwritten, which takes no branch.
                let kind = fused.kinds[usize::from(mark)];
                self.read[count % MOST_READ] = Item { kind, start, end };
                count += usize::from(mark > SKIPPED);
                (start, present) = (end, present & (present - 1));
            }
        }
        items.extend(&self.read[..count]);
        start.into()
    }
}

/// A bit for each of `bytes` that is not zero.
#[inline(always)]
fn nonzero_bytes(bytes: &[u8; WORD]) -> u64 {
    /// Moves the lowest bit of each byte of a word into the highest byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let flags = bytes.map(|byte| u8::from(byte != 0));
    let eights = flags.as_chunks().0.iter().map(|&eight| u64::from_le_bytes(eight));
    eights
        .enumerate()
        .fold(0, |bits, (index, it)| bits | it.wrapping_mul(GATHER) >> 56 << (8 * index))
}
