//! How tokens are kept: in blocks, each for a stretch of the input, with narrow offsets inside.

use alloc::vec::Vec;
use core::ops::{Deref, Range};
use core::slice::IterMut;

use crate::{Error, Kind};

/// A token or an error, and its span.
pub(super) type Entry<K> = (Result<K, Error>, Range<usize>);

/// The bytes of input that a block is meant for. An edit lexes about this many. One and a half
/// times as many must fit the offsets of an [`Item`].
const BLOCK: usize = 1 << 14;

/// How many slots are made at a time.
const SLOTS_AT_A_TIME: usize = 256;

/// The modes of the lexer of `K`.
pub(super) type Modes<K> = automata_engine::modes::Modes<<K as Kind>::Mode, <K as Kind>::Stack>;

/// A token or an error, with the low bits of the offsets at which it was found.
#[derive(Clone, Copy)]
pub(super) struct Item<K> {
    pub(super) kind: Result<K, Error>,
    pub(super) start: u16,
    pub(super) end: u16,
}

/// The items of a stretch of the input, and all that it takes to lex them again.
#[derive(Clone)]
pub(super) struct Block<K: Kind> {
    /// Where the item before it ends.
    pub(super) start: usize,
    /// What `start` was when the items were found. The other offsets are of that time.
    origin: usize,
    /// The modes at `start`.
    pub(super) modes: Modes<K>,
    /// How many items come before it.
    pub(super) first: usize,
    /// How many it has. Only the block that meets the end of the input can have none.
    count: usize,
    /// Its items, and then old ones. A lexer is quicker with a slice than with a list that grows.
    slots: Vec<Item<K>>,
    /// Whether `slots` has had to grow for these items.
    has_grown: bool,
    /// The span of the item that filled it, which alone may be too far off for an [`Item`].
    last: Option<Range<usize>>,
    /// Where the last symbol that its items depend on begins, or beyond.
    reach: usize,
}

impl<K: Kind> Block<K> {
    /// How many items there are up to its end.
    #[inline]
    pub(super) fn past(&self) -> usize {
        self.first + self.count
    }

    /// `index` is one of its own, counted from 0.
    #[inline]
    pub(super) fn get(&self, index: usize) -> Option<Entry<K>> {
        let item = self.slots.get(index)?;
        let span = match &self.last {
            Some(last) if index + 1 == self.count => self.moved(last.start)..self.moved(last.end),
            _ => self.span_of(item),
        };
        Some((item.kind, span))
    }

    #[inline]
    fn span_of(&self, item: &Item<K>) -> Range<usize> {
        let offset = |low: u16| self.start + usize::from(low.wrapping_sub(self.origin as u16));
        offset(item.start)..offset(item.end)
    }

    /// Where an offset of the time of `origin` is now. A callback may have sent its lexer back.
    #[inline]
    fn moved(&self, offset: usize) -> usize {
        offset.wrapping_sub(self.origin).wrapping_add(self.start)
    }

    /// Whether its items may depend on the symbol at `offset`, or on a later one.
    pub(super) fn reaches(&self, offset: usize) -> bool {
        self.moved(self.reach) >= offset
    }

    #[inline]
    pub(super) fn slots(&mut self) -> IterMut<'_, Item<K>> {
        self.slots.iter_mut()
    }

    /// Adds slots for one item, and for those of `bytes` more of the input.
    #[cold]
    #[inline(never)]
    pub(super) fn more_slots(&mut self, bytes: usize) -> IterMut<'_, Item<K>> {
        let (full, capacity) = (self.slots.len(), self.slots.capacity());
        let more = if full == capacity { SLOTS_AT_A_TIME } else { capacity - full };
        let blank = Item { kind: Err(Error::NoMatch), start: 0, end: 0 };
        self.slots.resize(full + more.min(SLOTS_AT_A_TIME).min(bytes + 1), blank);
        self.has_grown |= self.slots.capacity() > capacity;
        self.slots[full..].iter_mut()
    }

    /// Takes all slots but the `free` last ones for its items.
    #[inline]
    pub(super) fn finish(&mut self, free: usize, last: Option<Range<usize>>, reach: usize) {
        (self.count, self.last, self.reach) = (self.slots.len() - free, last, reach);
        if self.has_grown {
            self.trim();
        }
    }

    #[cold]
    fn trim(&mut self) {
        self.has_grown = false;
        if self.slots.capacity() > self.count + self.count / 5 + 16 {
            self.slots.truncate(self.count);
            self.slots.shrink_to_fit();
        }
    }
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

    #[inline]
    pub(super) fn item_count(&self) -> usize {
        self.last().map_or(0, Block::past)
    }

    /// How many items have spans that pass `test`. Those must come first.
    pub(super) fn count_while(&self, test: impl Fn(Range<usize>) -> bool) -> usize {
        let passes = |block: &Block<K>| {
            let last = block.count.checked_sub(1).and_then(|last| block.get(last));
            last.is_some_and(|(_, span)| test(span))
        };
        let Some(block) = self.get(self.partition_point(passes)) else { return self.item_count() };
        let narrow = &block.slots[..block.count.saturating_sub(1)];
        block.first + narrow.partition_point(|item| test(block.span_of(item)))
    }

    /// The bytes for the next block, on the way to a goal that is `left` bytes off.
    #[inline]
    pub(super) fn length_towards(&self, left: usize) -> usize {
        if left < self.length + self.length / 2 { left } else { self.length }
    }

    /// Begins a block. It counts only once it is [closed](Self::close), as a callback may panic.
    #[inline(always)]
    pub(super) fn open(&mut self, start: usize, modes: Modes<K>) -> &mut Block<K> {
        if self.live >= self.all.len() {
            self.add_spare();
        }
        let first = self.item_count();
        let block = &mut self.all[self.live];
        (block.start, block.origin, block.modes, block.first) = (start, start, modes, first);
        block
    }

    #[inline]
    pub(super) fn close(&mut self) {
        self.live += 1;
    }

    #[cold]
    fn add_spare(&mut self) {
        let expected = self.last().map_or(0, |block| block.count);
        self.all.push(Block {
            start: 0,
            origin: 0,
            modes: Modes::<K>::START,
            first: 0,
            count: 0,
            slots: Vec::with_capacity(expected + expected / 8),
            has_grown: true,
            last: None,
            reach: 0,
        });
    }

    /// Puts `others` in place of the blocks in `range`, and moves each later one to `moved(start)`.
    pub(super) fn splice(
        &mut self,
        range: Range<usize>,
        mut others: Self,
        moved: impl Fn(usize) -> usize,
    ) {
        let mut first = self[..range.start].last().map_or(0, Block::past);
        let later = range.start + others.live;
        self.live = self.live - range.len() + others.live;
        self.all.splice(range.clone(), others.all.drain(..others.live));
        for (index, block) in self.all[..self.live].iter_mut().enumerate().skip(range.start) {
            block.first = first;
            first = block.past();
            if index >= later {
                block.start = moved(block.start);
            }
        }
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

    /// Adds the blocks of `others` from the index `first` on, and goes on in its spare memory.
    pub(super) fn adopt(&mut self, mut others: Self, first: usize) {
        let spare = others.all.split_off(others.live);
        others.all.drain(..first);
        others.live -= first;
        self.all.truncate(self.live);
        self.splice(self.live..self.live, others, |start| start);
        self.all.extend(spare);
    }
}
