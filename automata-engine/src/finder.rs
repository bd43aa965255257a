//! Finding a text that is known only at run time, in linear time and constant space, by the
//! two-way algorithm of Crochemore and Perrin (1991).

use core::ops::Range;

/// Finds each place where a text repeats an earlier piece of itself. They may overlap.
#[derive(Clone, Debug)]
pub struct Finder {
    /// The piece, which is not empty.
    pub piece: Range<usize>,
    /// The next place to try.
    pub at: usize,
    /// The piece is compared from here to its end, and then before here.
    split: usize,
    /// How far to move once all after `split` was equal.
    shift: usize,
    /// How many bytes at the start of the piece are known to be equal after that move.
    overlap: usize,
    /// How many are known to be equal at `at`.
    equal: usize,
}

impl Finder {
    /// Begins at `at`.
    #[inline]
    pub fn new(text: &[u8], piece: Range<usize>, at: usize) -> Self {
        let bytes = &text[piece.clone()];
        let (split, period) = greatest_suffix(bytes, false).max(greatest_suffix(bytes, true));
        let (shift, overlap) = if bytes[period..].starts_with(&bytes[..split]) {
            (period, bytes.len() - period)
        } else {
            (split.max(bytes.len() - split) + 1, 0)
        };
        Self { piece, at, split, shift, overlap, equal: 0 }
    }

    /// The next place in `text`, which may grow from call to call.
    #[inline]
    pub fn find(&mut self, text: &[u8]) -> Option<usize> {
        let (piece, split) = (&text[self.piece.clone()], self.split);
        loop {
            if self.equal == 0 {
                self.at += count_before(piece[split], text.get(self.at + split..)?);
            }
            let (at, equal) = (self.at, self.equal);
            let window = text.get(at..at + piece.len())?;
            let differs = |index: &usize| window[*index] != piece[*index];
            if let Some(index) = (split.max(equal)..piece.len()).find(differs) {
                (self.at, self.equal) = (at + index - split + 1, 0);
                continue;
            }
            (self.at, self.equal) = (at + self.shift, self.overlap);
            if !(equal..split).any(|index| differs(&index)) {
                return Some(at);
            }
        }
    }
}

/// The start and the period of the suffix that is last in the order of bytes, or in its reverse.
#[inline]
fn greatest_suffix(bytes: &[u8], is_reversed: bool) -> (usize, usize) {
    let (mut best, mut rival, mut equal, mut period) = (0, 1, 0, 1);
    while let Some(&byte) = bytes.get(rival + equal) {
        let expected = bytes[best + equal];
        if byte == expected && equal + 1 < period {
            equal += 1;
        } else if byte == expected {
            (rival, equal) = (rival + period, 0);
        } else if (byte < expected) == is_reversed {
            (best, rival, equal, period) = (rival, rival + 1, 0, 1);
        } else {
            (rival, equal) = (rival + equal + 1, 0);
            period = rival - best;
        }
    }
    (best, period)
}

/// The number of bytes before the first `byte`. A block with no early exit becomes vector code.
#[inline]
fn count_before(byte: u8, text: &[u8]) -> usize {
    const BLOCK: usize = 32;
    let lacks =
        |block: &&[u8; BLOCK]| block.iter().fold(0, |has, &it| has | u8::from(it == byte)) == 0;
    let passed = BLOCK * text.as_chunks().0.iter().take_while(lacks).count();
    passed + text[passed..].iter().take_while(|&&it| it != byte).count()
}
