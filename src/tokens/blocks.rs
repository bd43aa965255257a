//! How tokens are kept: in blocks, each for a stretch of the input, with narrow offsets inside.

use alloc::vec::Vec;
use core::ops::{Deref, Range};

use super::Entry;
use super::lexing::{Item, Lexing, Modes, fill};
use super::state::top_down;
use crate::Kind;
use crate::modes::ModeStack;

/// The bytes of input that a block is meant for. An edit lexes about this many.
const BLOCK: usize = 1 << 14;

/// The items of a stretch of the input, and all that it takes to lex them again.
#[derive(Clone)]
pub(super) struct Block<K: Kind> {
    /// Where the item before it ends. The other offsets count from here.
    pub(super) start: usize,
    /// The low bits of `start` when the items were found.
    origin: u16,
    /// The modes at `start`.
    pub(super) modes: Modes<K>,
    /// How many items come before it.
    pub(super) first: usize,
    /// Only the block that meets the end of the input can have none.
    pub(super) items: Vec<Item<K>>,
    /// The span of the last item, which alone may be too far off for an [`Item`].
    last: Range<usize>,
    /// Where the last symbol that its items depend on begins, or beyond.
    reach: usize,
}

impl<K: Kind> Block<K> {
    #[inline]
    pub(super) fn get(&self, index: usize) -> Option<Entry<K>> {
        let item = self.items.get(index)?;
        let is_last = index + 1 == self.items.len();
        let span = if is_last { self.last.clone() } else { item.span(self.origin) };
        Some((item.kind, self.in_source(span)))
    }

    /// Wrapping, since a callback may send its lexer back.
    #[inline]
    fn in_source(&self, span: Range<usize>) -> Range<usize> {
        self.start.wrapping_add(span.start)..self.start.wrapping_add(span.end)
    }

    /// Whether its items may depend on the symbol at `offset`, or on a later one.
    pub(super) fn reaches(&self, offset: usize) -> bool {
        self.start.wrapping_add(self.reach) >= offset
    }
}

impl<K> Item<K> {
    #[inline]
    fn span(&self, origin: u16) -> Range<usize> {
        self.start.wrapping_sub(origin).into()..self.end.wrapping_sub(origin).into()
    }
}

/// How a run of a lexer came to stop.
pub(super) enum Meeting {
    /// It stands where the block of this index began, in the same modes.
    At(usize),
    /// It has passed all of the blocks.
    Missed,
    /// The input has ended.
    Ended,
}

/// A list of blocks, which keeps the memory of those that it has held.
#[derive(Clone)]
pub(super) struct Blocks<K: Kind> {
    all: Vec<Block<K>>,
    /// How many of those count.
    live: usize,
    /// The bytes that a block is meant for: [`BLOCK`], but in tests.
    pub(super) length: usize,
}

impl<K: Kind> Deref for Blocks<K> {
    type Target = [Block<K>];

    fn deref(&self) -> &[Block<K>] {
        &self.all[..self.live]
    }
}

impl<K: Kind> Blocks<K> {
    pub(super) fn new() -> Self {
        Self { all: Vec::new(), live: 0, length: BLOCK }
    }

    /// No blocks, to be filled as these are.
    pub(super) fn like(&self) -> Self {
        Self { all: Vec::new(), live: 0, length: self.length }
    }

    pub(super) fn clear(&mut self) {
        self.live = 0;
    }

    pub(super) fn item_count(&self) -> usize {
        self.last().map_or(0, |block| block.first + block.items.len())
    }

    /// How many items have spans that pass `test`. Those must come first.
    pub(super) fn count_while(&self, test: impl Fn(Range<usize>) -> bool) -> usize {
        let passes =
            |block: &Block<K>| !block.items.is_empty() && test(block.in_source(block.last.clone()));
        let Some(block) = self.get(self.partition_point(passes)) else { return self.item_count() };
        let narrow = block.items.split_last().map_or(&[][..], |(_, others)| others);
        block.first + narrow.partition_point(|item| test(block.in_source(item.span(block.origin))))
    }

    /// Puts `others` in place of the blocks in `range`, and moves each later one to `moved(start)`.
    pub(super) fn splice(
        &mut self,
        range: Range<usize>,
        mut others: Self,
        moved: impl Fn(usize) -> usize,
    ) {
        let mut first = self[..range.start].last().map_or(0, |it| it.first + it.items.len());
        let later = range.start + others.live;
        self.live = self.live - range.len() + others.live;
        self.all.splice(range.clone(), others.all.drain(..others.live));
        for (index, block) in self.all[..self.live].iter_mut().enumerate().skip(range.start) {
            block.first = first;
            first += block.items.len();
            if index >= later {
                block.start = moved(block.start);
            }
        }
    }

    /// Adds the block of the next `length` bytes, and tells whether the input goes on.
    pub(super) fn lex_block(&mut self, lexer: &mut dyn Lexing<K>, length: usize) -> bool {
        let (start, modes, first) = (lexer.offset(), lexer.modes().clone(), self.item_count());
        let expected = self.last().map_or(0, |block| block.items.len());
        let mut items = match self.all.get_mut(self.live) {
            Some(spare) => core::mem::take(&mut spare.items),
            None => Vec::new(),
        };
        let capacity = items.capacity();
        if capacity == 0 {
            items.reserve(expected + expected / 8);
        }
        let length = u16::try_from(length).expect("no block is meant for that much");
        let last = fill(&mut items, lexer, length);
        if items.capacity() > capacity.max(items.len() + items.len() / 5 + 16) {
            // It takes a free slot to find that the input has ended.
            items.shrink_to(items.len() + 1);
        }
        let goes_on = last.is_some();
        let origin = start as u16;
        let last = last.or(items.last().map(|item| item.span(origin))).unwrap_or(0..0);
        let reach = lexer.take_reach().wrapping_sub(start);
        let block = Block { start, origin, modes, first, items, last, reach };
        match self.all.get_mut(self.live) {
            Some(spare) => *spare = block,
            None => self.all.push(block),
        }
        self.live += 1;
        goes_on
    }

    /// Adds the blocks of the rest of the input.
    pub(super) fn lex_to_end(&mut self, lexer: &mut dyn Lexing<K>) {
        while self.lex_block(lexer, self.length) {}
    }

    /// Adds blocks until the lexer meets one of `others`, each of which begins at `moved(start)`.
    pub(super) fn lex_to_meet(
        &mut self,
        lexer: &mut dyn Lexing<K>,
        others: &[Block<K>],
        moved: impl Fn(usize) -> usize,
    ) -> Meeting {
        // To compare deep stacks at every block could take quadratic time.
        let mut next_try = 0;
        for (index, other) in others.iter().enumerate() {
            let start = moved(other.start);
            while let Some(left @ 1..) = start.checked_sub(lexer.offset()) {
                let length = if left < self.length + self.length / 2 { left } else { self.length };
                if !self.lex_block(lexer, length) {
                    return Meeting::Ended;
                }
            }
            if lexer.offset() == start && start >= next_try {
                if are_same::<K>(lexer.modes(), &other.modes) {
                    return Meeting::At(index);
                }
                next_try = start + other.modes.stack.depth();
            }
        }
        Meeting::Missed
    }
}

#[cfg(feature = "rayon")]
impl<K: Kind> Blocks<K> {
    /// Takes out the memory of the last blocks, as far as they begin at or after `offset`.
    pub(super) fn split_off_memory(&mut self, offset: usize) -> Self {
        let kept = self.all.iter().rposition(|block| block.start < offset);
        self.live = 0;
        Self { all: self.all.split_off(kept.map_or(0, |last| last + 1)), ..self.like() }
    }

    /// Drops the blocks after the first that reaches `offset`.
    pub(super) fn keep_up_to(&mut self, offset: usize) {
        let first = self.iter().position(|block| block.reaches(offset));
        self.live = first.map_or(self.live, |first| first + 1);
    }

    /// Drops the last block, and gives its start and the modes there.
    pub(super) fn pop(&mut self) -> Option<(usize, Modes<K>)> {
        self.live = self.live.checked_sub(1)?;
        Some((self.all[self.live].start, self.all[self.live].modes.clone()))
    }

    /// Adds the blocks of `others` from the index `first` on.
    pub(super) fn adopt(&mut self, mut others: Self, first: usize) {
        others.all.drain(..first);
        others.live -= first;
        self.splice(self.live..self.live, others, |start| start);
    }
}

fn are_same<K: Kind>(one: &Modes<K>, other: &Modes<K>) -> bool {
    let summary = |modes: &Modes<K>| (modes.current, modes.has_ended, modes.stack.depth());
    summary(one) == summary(other) && top_down(&one.stack).eq(top_down(&other.stack))
}
