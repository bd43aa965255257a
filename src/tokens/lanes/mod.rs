//! Lexing a block with no branch on the text.
//!
//! On source code, most of a lexer's time goes to branches that the processor did not foresee. So
//! a block is cut into lanes, each of which guesses that a match begins at its start, and all are
//! stepped together through one table. Where the true run comes to a boundary that a lane has too,
//! the two agree, and the lane's tokens are taken. The lexer itself does what lies between.
//!
//! Lanes take the same time for every byte, so they lose where tokens are long or easy to foresee.
//! The choice is made for each block, from the one before. It changes no token.

mod fused;
mod marks;

use core::ops::Range;

use self::fused::Fused;
use self::marks::Marks;
use super::blocks::BLOCK;
use super::lexing::{Filling, Item, Lexing};
use crate::Kind;
use crate::modes::{Mode, Shared};

/// The table is built once it could have served this many items, which outweigh it in time and
/// in memory.
const ITEMS_BEFORE_TABLE: usize = 100_000;

/// Rough costs, in cycles: of a byte in a lane; what the lexer takes more than a lane for an item,
/// and for one that it did not foresee; and of a hand-over from a lane to the lexer.
const PER_BYTE: usize = 2;
const PER_ITEM: usize = 4;
const PER_SURPRISE: usize = 30;
const PER_HAND_OVER: usize = 50;

/// Surprises are counted in this many items of one block in so many.
const SAMPLE: usize = 512;
const BLOCKS_PER_SAMPLE: usize = 16;

#[derive(Clone)]
enum Table<K> {
    /// It could have served this many items so far.
    Wanted(usize),
    Built(Shared<Fused<K>>),
    Impossible,
}

/// The table, and what is known of the input as it is met.
#[derive(Clone)]
pub(super) struct Lanes<K> {
    table: Table<K>,
    /// Whether the next block is to go by lanes.
    are_better: bool,
    are_forced: bool,
    /// Among the items of the last sample.
    surprises: usize,
    /// In the last block that went by lanes. It is forgotten by and by.
    hand_overs: usize,
    blocks_to_sample: usize,
}

impl<K: Kind> Lanes<K> {
    pub(super) fn new() -> Self {
        let table = if K::IS_LOCAL { Table::Wanted(0) } else { Table::Impossible };
        Self {
            table,
            are_better: false,
            are_forced: false,
            surprises: 0,
            hand_overs: 0,
            blocks_to_sample: 0,
        }
    }

    fn build(&mut self) {
        if matches!(self.table, Table::Wanted(_)) {
            self.table = Fused::new().map_or(Table::Impossible, |it| Table::Built(it.into()));
        }
    }

    /// Makes every whole block go by lanes, and tells whether that can be.
    pub(super) fn insist(&mut self) -> bool {
        self.build();
        self.are_forced = true;
        matches!(self.table, Table::Built(_))
    }

    /// Takes the table of `other`, if that has settled it.
    #[cfg(feature = "rayon")]
    pub(super) fn learn_from(&mut self, other: &Self) {
        if matches!(self.table, Table::Wanted(_)) {
            self.table.clone_from(&other.table);
        }
    }

    /// As [`Filling::lex`], for `items` that are empty.
    pub(super) fn fill(
        &mut self,
        lexer: &mut dyn Lexing<K>,
        items: &mut Filling<K>,
        length: u16,
    ) -> Option<Range<usize>> {
        let base = lexer.offset();
        if usize::from(length) != BLOCK || lexer.text().len() - base < BLOCK {
            return items.lex(lexer, base, length);
        }
        let last = match &self.table {
            Table::Built(fused) if self.are_better || self.are_forced => {
                fill_by_lanes(fused, lexer, items, &mut self.hand_overs)
            }
            _ => items.lex(lexer, base, length),
        };
        self.choose(items.items());
        last
    }

    /// Settles the way of the next block, which is likely to be like that of `items`.
    fn choose(&mut self, items: &[Item<K>]) {
        self.blocks_to_sample = self.blocks_to_sample.saturating_sub(1);
        if let Some(sample) = items.first_chunk().filter(|_| self.blocks_to_sample == 0) {
            (self.surprises, self.blocks_to_sample) = (surprises(sample), BLOCKS_PER_SAMPLE);
        }
        let saved = items.len() * (PER_ITEM * SAMPLE + PER_SURPRISE * self.surprises) / SAMPLE;
        self.are_better = saved > BLOCK * PER_BYTE + self.hand_overs * PER_HAND_OVER;
        self.hand_overs -= self.hand_overs.div_ceil(16);
        if let (Table::Wanted(served), true) = (&mut self.table, self.are_better) {
            *served += items.len();
            if *served >= ITEMS_BEFORE_TABLE {
                self.build();
            }
        }
    }
}

/// How many of `items` differ in kind from what last followed the two before them.
fn surprises<K: Kind>(items: &[Item<K>; SAMPLE]) -> usize {
    let (mut followers, mut history) = ([0; 256], [0_u8; 2]);
    let is_surprise = |item: &&Item<K>| {
        let shape = item.kind.map_or(u8::MAX, |kind| kind.index() as u8);
        let slot = usize::from(history[0].wrapping_mul(31).wrapping_add(history[1]));
        history = [history[1], shape];
        core::mem::replace(&mut followers[slot], shape) != shape
    };
    items.iter().filter(is_surprise).count()
}

/// A whole block of text must be left. Not inlined, as it takes some 32 kB of stack.
#[inline(never)]
fn fill_by_lanes<K: Kind>(
    fused: &Fused<K>,
    lexer: &mut dyn Lexing<K>,
    items: &mut Filling<K>,
    hand_overs: &mut usize,
) -> Option<Range<usize>> {
    let (base, mut marks, mut at) = (lexer.offset(), Marks::NONE, 0);
    marks.find(fused, lexer.text()[base..].first_chunk().expect("a block is left"));
    *hand_overs = 0;
    loop {
        if marks.has(at) && lexer.modes().current.index() == 0 {
            at = marks.read(fused, at, items);
            lexer.jump(base + at, None);
        }
        *hand_overs += 1;
        let span = items.lex(lexer, base, at as u16 + 1)?;
        if span.end >= BLOCK {
            return Some(span);
        }
        at = span.end;
    }
}
