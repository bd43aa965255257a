//! Finding matches in a text that grows at its end and is cut at its start.

use alloc::vec;
use alloc::vec::Vec;
use core::cell::Cell;
use core::mem;
use core::ops::Range;
use std::io::Read;

use super::ReadError;
use super::input::{Edge, Input, STAND_IN};
use super::text::Text;
use crate::Location;
use crate::engine::{Failures, Found, Scan, Table};
use crate::location::Bookmark;

/// A set of rules as a [`Window`](super::Window) needs it: generated, or made at run time.
pub trait Rules {
    /// The whole minimal DFA, with a start for each mode.
    fn table(&self) -> &Table<'_>;

    /// As [`Recognizer::quick`](crate::engine::Recognizer::quick).
    fn quick(&self, input: &[u8], at: usize, mode: usize) -> Found {
        let _ = (input, mode);
        Found::unsure(at)
    }

    /// Where the text of `found` ends, without its trailing context.
    fn cut(&self, input: &[u8], found: Found) -> usize;

    /// Whether the [`cut`](Self::cut) of `token` can depend on the symbol after the whole match.
    fn cut_looks_ahead(&self, token: u32) -> bool;
}

/// The current item.
pub(super) struct Place {
    /// In the text.
    pub(super) range: Range<usize>,
    /// In the input.
    pub(super) span: Range<u64>,
    bookmark: Cell<Bookmark>,
    is_text: bool,
}

impl Place {
    pub(super) fn location(&self, text: &[u8]) -> Location {
        let bookmark = self.bookmark.get().moved_to(self.range.start, text, self.is_text);
        self.bookmark.set(bookmark);
        bookmark.location
    }

    /// Where `at`, which is not before the end of this item, is in the input.
    #[inline]
    fn offset(&self, at: usize) -> u64 {
        self.span.end + (at - self.range.end) as u64
    }

    #[inline]
    fn move_to(&mut self, range: Range<usize>) {
        self.span = self.offset(range.start)..self.offset(range.end);
        self.range = range;
    }
}

pub(super) struct Scanner {
    pub(super) place: Place,
    edge: Edge,
    failures: Failures<Vec<u64>>,
    /// The scan that waits for more text, and its mode.
    paused: Option<(Scan, usize)>,
    /// The quick way has come near the edge. To try it again on the same text could take
    /// quadratic time, as it passes over any number of skipped matches.
    is_near_edge: bool,
}

impl Scanner {
    pub(super) fn new(is_text: bool, failure_words: usize) -> Self {
        Self {
            place: Place { range: 0..0, span: 0..0, bookmark: Cell::new(Bookmark::START), is_text },
            edge: Edge::Open,
            failures: Failures::new(vec![0; failure_words]),
            paused: None,
            is_near_edge: false,
        }
    }

    /// Moves to the next match, and returns its token, [`Found::NO_MATCH`] or [`Found::END`].
    #[inline(always)]
    pub(super) fn advance<E>(
        &mut self,
        rules: &impl Rules,
        input: &mut Input<impl Read>,
        text: &mut Text,
        mode: usize,
    ) -> Result<u32, ReadError<E>> {
        loop {
            match self.advance_within(rules, text.as_bytes(), mode) {
                Some(token) => return Ok(token),
                None => self.refill(rules.table(), input, text)?,
            }
        }
    }

    /// The same, or `None` if `text` is not enough to tell.
    #[inline(always)]
    pub(super) fn advance_within(
        &mut self,
        rules: &impl Rules,
        text: &[u8],
        mode: usize,
    ) -> Option<u32> {
        let mut found = Found::unsure(self.place.range.end);
        if !self.is_near_edge && self.paused.is_none() && !self.failures.is_active() {
            let quick = rules.quick(text, found.start, mode);
            let is_sure_up_to = |at| at + Found::FAR + STAND_IN.len_utf8() < text.len();
            if is_sure_up_to(quick.end) {
                found = quick;
            } else {
                self.is_near_edge = true;
                if is_sure_up_to(quick.start) {
                    found = Found::unsure(quick.start);
                }
            }
        }
        if found.token == Found::UNSURE {
            self.place.move_to(found.start..found.start);
            found = self.careful(rules, text, mode)?;
        }
        self.place.move_to(found.start..rules.cut(text, found));
        Some(found.token)
    }

    #[inline(never)]
    fn careful(&mut self, rules: &dyn Rules, text: &[u8], mode: usize) -> Option<Found> {
        let (table, at) = (rules.table(), self.place.range.end);
        let readable = match self.edge {
            Edge::Invalid(_) => &text[..text.len() - STAND_IN.len_utf8()],
            Edge::Open | Edge::End => text,
        };
        if at == readable.len() {
            return matches!(self.edge, Edge::End).then(|| Found::end(at));
        }
        self.failures.with(|failures| {
            let mut scan = match self.paused.take() {
                Some((scan, paused_in)) if paused_in == mode => scan,
                _ => failures.begin(table, readable, at, mode),
            };
            failures.advance(&mut scan, table, readable);
            match self.edge {
                _ if scan.is_settled() => {}
                Edge::End => {}
                Edge::Invalid(_) => scan.settle(table, text),
                Edge::Open => match scan.final_token(table) {
                    Some(token) if !rules.cut_looks_ahead(token) => scan.settle(table, text),
                    _ => {
                        self.paused = Some((scan, mode));
                        return None;
                    }
                },
            }
            Some(failures.finish(&mut scan, table, readable))
        })
    }

    /// Lets go of all before the next match, but for one symbol to look behind at. The caller
    /// must take the returned number of bytes off the start of `text`.
    ///
    /// What is kept has just been scanned, so moving it no more than doubles the time.
    pub(super) fn release(&mut self, table: &Table<'_>, text: &[u8]) -> usize {
        let at = self.place.range.end;
        let count = table.symbol_before(text, at);
        self.failures.with(|failures| failures.shift(table, text, at, count));
        if let Some((scan, _)) = &mut self.paused {
            scan.shift(count);
        }
        self.place.move_to(at..at);
        self.place.location(text);
        self.place.bookmark.get_mut().shift(count);
        self.place.range = at - count..at - count;
        count
    }

    /// Gets past the edge of `text`.
    #[cold]
    fn refill<E>(
        &mut self,
        table: &Table<'_>,
        input: &mut Input<impl Read>,
        text: &mut Text,
    ) -> Result<(), ReadError<E>> {
        text.remove_first(self.release(table, text.as_bytes()));
        let (at, len) = (self.place.range.end, text.as_bytes().len());
        if let Edge::Invalid(bytes) = mem::replace(&mut self.edge, Edge::Open) {
            let offset = self.place.span.end;
            (self.place.range, self.place.span) = (at..len, offset..offset + bytes.len() as u64);
            self.failures.with(|failures| failures.forget());
            return Err(ReadError::InvalidUtf8 { bytes, offset });
        }
        let offset = self.place.offset(len);
        self.edge = input.extend(text).map_err(|error| ReadError::Io { error, offset })?;
        self.is_near_edge = false;
        Ok(())
    }
}
