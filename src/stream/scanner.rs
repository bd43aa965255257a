//! Stepping through a text that grows at its end, and loses what is no longer needed.
//!
//! When the cursor needs input, what happens next depends on the [`Edge`] of the text:
//!
//! | Edge | Then | And it becomes |
//! |---|---|---|
//! | `Open` | More is decoded, or else supplied; or the match is too long, which is an error. | any |
//! | `Invalid` | The invalid bytes are an error. | `Open` |
//! | `End` | The cursor never needs input. | |

use alloc::boxed::Box;
use core::mem;
use core::ops::Range;

use automata_engine::dfa::Dfa;

use super::ReadError;
use super::pending::{CHUNK, Edge, Pending, STAND_IN, Supply};
use super::place::Place;
use super::text::{Page, Text};
use crate::engine::{
    Input, Match, Matcher, NeedsInput, Paused, ResumableMemory, Table, accepted_from,
};

/// A shorter skipped match is held whole, and so is its error if it is never closed.
const MOST_SKIPPED_HELD: usize = CHUNK / 2;

/// A set of rules, as a stream needs them.
pub trait Streamed {
    /// What finds their matches.
    fn matcher(&self) -> &impl Matcher;

    /// Whether the cut or the groups of `outcome` can depend on the symbol after the whole match.
    fn looks_ahead(&self, outcome: u32) -> bool;

    /// Whether nothing will ask for the text of a match of `outcome`.
    fn drops_text(&self, outcome: u32) -> bool;
}

pub(super) struct Scanner {
    pub(super) place: Place,
    /// While an item is peeked at: the one before it, to which the scanner may have to go back.
    pub(super) held: Option<Place>,
    pub(super) edge: Edge,
    pub(super) memory: ResumableMemory,
    /// The most bytes to hold for one match.
    limit: usize,
    /// A match that ends before here needs no look at any of the above. Zero is always right.
    quick_bound: usize,
}

impl Scanner {
    pub(super) fn new(is_text: bool, failure_words: usize) -> Self {
        Self {
            place: Place::new(is_text),
            held: None,
            edge: Edge::Open,
            memory: ResumableMemory::new(failure_words),
            limit: usize::MAX,
            quick_bound: 0,
        }
    }

    pub(super) fn set_limit(&mut self, bytes: usize) {
        (self.limit, self.quick_bound) = (bytes, 0);
    }

    /// Goes back to the item before the one that was peeked at.
    #[cfg(feature = "std")]
    pub(super) fn go_back(&mut self) {
        self.place = self.held.take().expect("a peek holds the item before it");
        self.quick_bound = 0;
    }

    /// Moves to the next match and returns its outcome, if that is far from any edge or limit.
    #[inline(always)]
    pub(super) fn advance_quickly(
        &mut self,
        rules: &impl Streamed,
        text: &[u8],
        mode: usize,
    ) -> Option<u32> {
        self.place.cursor.advance_before(rules.matcher(), text, mode, self.quick_bound)
    }

    /// Moves to the next match and returns its outcome, or `None` if the caller must add bytes.
    #[cold]
    #[inline(never)]
    pub(super) fn advance<E>(
        &mut self,
        rules: &impl Streamed,
        (pending, supply): (&mut Pending, &mut impl Supply),
        text: &mut Text,
        mode: usize,
    ) -> Result<Option<u32>, ReadError<E>> {
        loop {
            match self.advance_within(rules, text.as_bytes(), mode) {
                Ok(outcome) => return self.within_limit(rules, outcome).map(Some),
                Err(NeedsInput) if self.refill(rules, pending, supply, text)? => {}
                Err(NeedsInput) => return Ok(None),
            }
        }
    }

    /// The same, as far as `text` is enough to tell. The limit is not checked.
    #[inline(never)]
    pub(super) fn advance_within(
        &mut self,
        rules: &impl Streamed,
        text: &[u8],
        mode: usize,
    ) -> Result<u32, NeedsInput> {
        self.quick_bound = 0;
        let (matcher, input, cursor) = (rules.matcher(), self.input(text), &mut self.place.cursor);
        let found = cursor.find(matcher, &mut self.memory, input, mode)?;
        if found.end == input.readable {
            let is_gathering = cursor.gathered.is_some_and(|start| start < found.end);
            match (&self.edge, found.outcome) {
                (Edge::Open, outcome) if rules.looks_ahead(outcome) => return Err(NeedsInput),
                (Edge::Invalid(_), Match::END) if is_gathering => {
                    self.place.take_rest(&text[..input.readable]);
                    return Ok(Match::UNCLOSED);
                }
                (Edge::Invalid(_), Match::END) => return Err(NeedsInput),
                _ => {}
            }
        }
        let outcome = cursor.take(found, matcher, &mut self.memory, input)?;
        let within_limit = cursor.start.saturating_add(self.limit);
        self.quick_bound = cursor.quick_bound(&self.memory, input).min(within_limit);
        Ok(outcome)
    }

    #[inline(always)]
    pub(super) fn within_limit<E>(
        &self,
        rules: &impl Streamed,
        outcome: u32,
    ) -> Result<u32, ReadError<E>> {
        let Range { start, end } = self.place.range();
        if end - start > self.limit && !rules.drops_text(outcome) {
            return Err(self.too_long());
        }
        Ok(outcome)
    }

    #[cold]
    fn too_long<E>(&self) -> ReadError<E> {
        ReadError::TooLong { limit: self.limit, offset: self.place.span().start }
    }

    #[inline(always)]
    pub(super) fn input<'t>(&self, text: &'t [u8]) -> Input<'t> {
        match self.edge {
            Edge::Open => Input { is_final: false, ..Input::whole(text) },
            Edge::Invalid(_) => {
                Input { readable: text.len() - STAND_IN.len_utf8(), ..Input::whole(text) }
            }
            Edge::End => Input::whole(text),
        }
    }

    /// The item that the user is at.
    #[inline]
    pub(super) fn shown(&self) -> &Place {
        self.held.as_ref().unwrap_or(&self.place)
    }

    /// The mode has changed, so a paused match begins again, unless it has lost text.
    pub(super) fn restart(&mut self) {
        if !self.place.next_has_gap() {
            self.memory.paused = None;
        }
    }

    /// Goes on in a copy of what is left of `text`, which the borrow checker takes to be lent.
    pub(super) fn turn_page<'t>(
        &mut self,
        rules: &impl Streamed,
        text: &Text,
        next: &'t mut Option<Box<Page>>,
    ) -> &'t mut Page {
        let count = self.release(rules.matcher().table(), text.as_bytes());
        next.insert(Box::new(Page::new(text.without_first(count))))
    }

    /// Lets go of all before the next item, but for one symbol to look behind at. The caller must
    /// take the returned number of bytes off the start of `text`.
    ///
    /// What is kept has just been scanned, so moving it no more than doubles the time.
    fn release(&mut self, table: &Table<'_>, text: &[u8]) -> usize {
        (self.place.cursor.start, self.quick_bound) = (self.place.cursor.end, 0);
        let next = self.place.next_start();
        let keep = self.held.as_ref().map_or(next, |held| held.cursor.start);
        let count = if keep == 0 { 0 } else { table.dfa().step_back(text, keep) };
        self.memory.relocate(table, text, &(0..count));
        self.place.remove_first(count, next, text);
        if let Some(held) = &mut self.held {
            held.remove_first(count, keep, text);
        }
        count
    }

    /// Gets past the edge of `text`. Gives `false` if the caller must add bytes first.
    #[cold]
    fn refill<E>(
        &mut self,
        rules: &impl Streamed,
        pending: &mut Pending,
        supply: &mut impl Supply,
        text: &mut Text,
    ) -> Result<bool, ReadError<E>> {
        let table = rules.matcher().table();
        text.remove(0..self.release(table, text.as_bytes()));
        if let Edge::Invalid(bytes) = mem::replace(&mut self.edge, Edge::Open) {
            self.place.take_stand_in(bytes.len(), text.as_bytes());
            self.memory.forget();
            return Err(ReadError::InvalidUtf8 { bytes, offset: self.place.span().start });
        }
        self.drop_skipped(table, &|outcome| rules.drops_text(outcome), text);
        let Some(room) = self.limit.checked_sub(self.len_held(text)) else {
            self.place.take_rest(text.as_bytes());
            self.memory.paused = None;
            return Err(self.too_long());
        };
        loop {
            if let Some(edge) = pending.decode(text, room) {
                (self.edge, self.place.cursor.is_near_edge) = (edge, false);
                return Ok(true);
            }
            pending.follow(text);
            if !supply.supply(pending, self.place.offset(text.as_bytes().len()))? {
                return Ok(false);
            }
        }
    }

    fn len_held(&self, text: &Text) -> usize {
        let start = self.held.as_ref().map_or(self.place.next_start(), |held| held.cursor.end);
        text.as_bytes().len() - start
    }

    /// Takes the middle out of a long match that is sure to be skipped.
    fn drop_skipped(&mut self, table: &Table<'_>, drops: &dyn Fn(u32) -> bool, text: &mut Text) {
        if self.held.is_some() || self.len_held(text) <= self.limit.min(MOST_SKIPPED_HELD) {
            return;
        }
        let (dfa, bytes) = (&table.dfa(), text.as_bytes());
        let passed = match &self.memory.paused {
            Some(Paused::Body(body)) if drops(body.opener.outcome) => body.passed(dfa, bytes),
            Some(Paused::Scan(scan)) if drops(scan.best.outcome) => {
                let Match { outcome, start, end } = scan.best;
                let is_sure = dfa.accepts_anyhow(scan.state) == Some(outcome);
                let end = if is_sure { scan.at } else { end };
                if end == start
                    || table.has_closer(outcome)
                    || accepted_from(dfa, scan.state) != [outcome]
                {
                    return;
                }
                start..dfa.step_back(bytes, end)
            }
            _ => return,
        };
        self.memory.relocate(table, bytes, &passed);
        self.place.remove_within(&passed, bytes);
        text.remove(passed);
    }
}
