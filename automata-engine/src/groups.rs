//! Finds the parts of a text that is known to match: its named groups, or the end of the head
//! before trailing context.
//!
//! A *thread* is one way to read the text so far: a state, then *slots* that hold where it
//! passed the bounds of groups. All threads read each symbol together, the most preferred first.
//! Two that reach one state have one future, so only one goes on. That keeps the time linear.

use core::ops::Range;

use super::cut::{Distance, char_before};

/// A little-endian number of a packed program.
type Word = [u8; 4];

/// The symbol beyond each end of the input.
const NO_SYMBOL: usize = char::MAX as usize + 1;

/// A slot that has not been passed.
const UNSET: usize = usize::MAX;

/// The automaton of one pattern, with no edge that reads nothing.
///
/// It is packed as words, and each record is named by the index of its first:
///
/// | Record | Words |
/// |---|---|
/// | header | whether the input is text; whether the latest cut wins; the most threads; their slots; the first state; two bounds for each group |
/// | bound | 4 times a number, plus 0 for a slot, 1 for symbols from the start, 2 for symbols from the end |
/// | state | the numbers of edges that read and of edges that end the match; those edges, the most preferred first |
/// | edge | the sets of the symbols after and before, or 0 for any; the list of slots that it sets; twice its target, plus 1 if another edge leads there too |
/// | set | a bit for each ASCII symbol; the list of other symbols at which membership flips |
/// | list | its length; its items |
#[derive(Clone, Copy, Debug)]
pub struct Program<'p> {
    words: &'p [Word],
    is_text: bool,
    prefers_latest_cut: bool,
    most_threads: usize,
    /// The length of a thread.
    width: usize,
    first_state: usize,
}

/// Where the header's bounds begin.
const BOUNDS: usize = 5;

#[inline(always)]
const fn number(word: Word) -> usize {
    u32::from_le_bytes(word) as usize
}

/// A place in the text, and the symbols on its two sides.
#[derive(Clone, Copy)]
struct Place {
    at: usize,
    before: usize,
    after: usize,
    is_end: bool,
}

impl<'p> Program<'p> {
    /// The program that the generator packed.
    pub const fn new(packed: &'p [u8]) -> Self {
        let words = packed.as_chunks().0;
        Self {
            words,
            is_text: number(words[0]) != 0,
            prefers_latest_cut: number(words[1]) != 0,
            most_threads: number(words[2]),
            width: 1 + number(words[3]),
            first_state: number(words[4]),
        }
    }

    /// The length of the scratch that the other functions need. Its contents do not matter.
    pub const fn scratch_words(&self) -> usize {
        2 * self.most_threads * self.width
    }

    /// Where the head ends in `input[matched]`, which is a head and its trailing context.
    pub fn cut(&self, input: &[u8], matched: Range<usize>, scratch: &mut [usize]) -> usize {
        self.run(input, matched.clone(), scratch).first().map_or(matched.end, |&cut| cut)
    }

    /// The groups of `input[matched]`.
    #[inline]
    pub fn spans<'s>(
        &'s self,
        input: &'s [u8],
        matched: Range<usize>,
        scratch: &'s mut [usize],
    ) -> Spans<'s> {
        let slots = if self.width == 1 { &[] } else { self.run(input, matched.clone(), scratch) };
        Spans { program: self, input, matched, slots }
    }

    /// The slots of the best thread that reads all of `input[matched]`.
    fn run<'s>(
        &self,
        input: &[u8],
        matched: Range<usize>,
        scratch: &'s mut [usize],
    ) -> &'s [usize] {
        let (mut threads, mut moved) = scratch.split_at_mut(scratch.len() / 2);
        threads[0] = self.first_state;
        threads[1..self.width].fill(UNSET);
        let (mut used, mut at) = (self.width, matched.start);
        let mut before = match at {
            0 => NO_SYMBOL,
            _ if self.is_text => self.symbol(input, char_before(input, at)).0,
            _ => usize::from(input[at - 1]),
        };
        loop {
            let (after, length) = self.symbol(input, at);
            let place = Place { at, before, after, is_end: at >= matched.end };
            if self.most_threads == 1 {
                self.step_alone(threads, place);
            } else {
                used = self.step(&threads[..used], moved, place);
                core::mem::swap(&mut threads, &mut moved);
            }
            if place.is_end {
                return &threads[1..used.max(1)];
            }
            before = after;
            at += length;
        }
    }

    /// Moves the only thread in place.
    #[inline(always)]
    fn step_alone(&self, thread: &mut [usize], place: Place) {
        if let Some(edge) = self.edges(thread[0], place).iter().find(|edge| self.fits(edge, place))
        {
            self.take(edge, thread, place);
        }
    }

    /// Moves `threads` into `moved`, and returns how much of that they fill.
    fn step(&self, threads: &[usize], moved: &mut [usize], place: Place) -> usize {
        let mut used = 0;
        for thread in threads.chunks_exact(self.width) {
            for edge in self.edges(thread[0], place).iter().filter(|edge| self.fits(edge, place)) {
                let (target, is_shared) = (number(edge[3]) / 2, number(edge[3]) % 2 == 1);
                let mut index = if is_shared { 0 } else { used };
                while index < used && moved[index] != target {
                    index += self.width;
                }
                if index == used {
                    used += self.width;
                } else if !self.outranks(edge, thread, &moved[index..], place) {
                    continue;
                }
                let next = &mut moved[index..index + self.width];
                next.copy_from_slice(thread);
                self.take(edge, next, place);
            }
        }
        used
    }

    /// Whether `thread`, once it takes `edge`, beats a `rival` that got there first.
    fn outranks(&self, edge: &[Word; 4], thread: &[usize], rival: &[usize], place: Place) -> bool {
        self.prefers_latest_cut && {
            let cuts_here = !self.list(number(edge[2])).is_empty();
            rival[1] < if cuts_here { place.at } else { thread[1] }
        }
    }

    #[inline(always)]
    fn edges(&self, state: usize, place: Place) -> &'p [[Word; 4]] {
        let (reading, ending) = (number(self.words[state]), number(self.words[state + 1]));
        let edges = self.words[state + 2..].as_chunks().0;
        if place.is_end { &edges[reading..reading + ending] } else { &edges[..reading] }
    }

    #[inline(always)]
    fn fits(&self, edge: &[Word; 4], place: Place) -> bool {
        self.holds(number(edge[0]), place.after) && self.holds(number(edge[1]), place.before)
    }

    #[inline(always)]
    fn take(&self, edge: &[Word; 4], thread: &mut [usize], place: Place) {
        thread[0] = number(edge[3]) / 2;
        for &slot in self.list(number(edge[2])) {
            thread[1 + number(slot)] = place.at;
        }
    }

    #[inline(always)]
    fn holds(&self, set: usize, symbol: usize) -> bool {
        match symbol {
            _ if set == 0 => true,
            0..=0x7F => number(self.words[set + symbol / 32]) >> (symbol % 32) & 1 == 1,
            _ => self.list(set + 4).partition_point(|&flip| number(flip) <= symbol) % 2 == 1,
        }
    }

    #[inline(always)]
    fn list(&self, list: usize) -> &'p [Word] {
        &self.words[list + 1..][..number(self.words[list])]
    }

    /// The symbol at `at`, and its length. A reader may hold only part of the one after a match,
    /// but then no edge looks at it.
    #[inline(always)]
    fn symbol(&self, input: &[u8], at: usize) -> (usize, usize) {
        match input.get(at) {
            None => (NO_SYMBOL, 0),
            Some(&byte) if byte < 0x80 || !self.is_text => (usize::from(byte), 1),
            Some(&first) => {
                let length = first.leading_ones() as usize;
                let high = usize::from(first) & 0x7F >> length;
                let rest = input[at + 1..].iter().take(length - 1);
                (rest.fold(high, |code, &byte| code << 6 | usize::from(byte & 0x3F)), length)
            }
        }
    }
}

/// Where the groups of one match are.
#[derive(Clone, Debug)]
pub struct Spans<'s> {
    program: &'s Program<'s>,
    input: &'s [u8],
    matched: Range<usize>,
    slots: &'s [usize],
}

impl Spans<'_> {
    /// The span of the group with this number, unless it has no part in the match.
    #[inline]
    pub fn get(&self, group: usize) -> Option<Range<usize>> {
        Some(self.bound(2 * group)?..self.bound(2 * group + 1)?)
    }

    #[inline]
    fn bound(&self, index: usize) -> Option<usize> {
        let bound = number(self.program.words[BOUNDS + index]);
        let distance = match bound % 4 {
            0 => return self.slots.get(bound / 4).copied().filter(|&at| at != UNSET),
            1 => Distance::FromStart(bound / 4),
            _ => Distance::FromEnd(bound / 4),
        };
        Some(distance.locate(self.input, self.matched.clone(), self.program.is_text))
    }
}
