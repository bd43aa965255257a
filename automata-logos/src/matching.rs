//! The engine's cursor, with logos's rules for errors and for partial input.

use automata::__private::{Compiled, Match, Matcher};
use automata::__siblings::{Cursor, InlineMemory, Input, Memory, Room};

use crate::memo::{Memo, MemoOf};
use crate::stops::Stops;

/// A place in an input, and what is known of the text after it.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub(crate) start: usize,
    pub(crate) end: usize,
    is_partial: bool,
    /// As in the engine's cursor.
    is_near_edge: bool,
    memo: Option<Memo>,
}

impl Position {
    #[inline]
    pub(crate) const fn start(is_partial: bool) -> Self {
        Self { start: 0, end: 0, is_partial, is_near_edge: false, memo: None }
    }

    /// Moves to the match at `start` if it is one byte, whose outcome is below `bound`. Returns
    /// that outcome, or else `bound`.
    #[inline(always)]
    pub(crate) fn advance_by_byte<R: Compiled>(&mut self, text: &[u8], bound: u32) -> u32 {
        let mut cursor = Cursor::at(self.start);
        match cursor.advance_by_byte(&R::MATCHER, text, 0, bound) {
            Some(outcome) if !self.is_partial => {
                self.end = cursor.end;
                outcome
            }
            _ => bound,
        }
    }

    /// Moves to the match at `start`, and returns its outcome, `NO_MATCH` or `END`.
    #[inline(always)]
    pub(crate) fn advance<R: Compiled>(&mut self, text: &[u8], stops: &'static Stops) -> u32 {
        let mut cursor = Cursor { is_near_edge: self.is_near_edge, ..Cursor::at(self.start) };
        let input = Input { is_final: !self.is_partial, ..Input::whole(text) };
        let mut found = if R::Room::WORDS == 0 {
            find::<R>(&mut cursor, &mut { InlineMemory::<[u64; 0]>::EMPTY }, input, stops)
        } else {
            find::<R>(&mut cursor, &mut MemoOf { memo: &mut self.memo, owner: stops }, input, stops)
        };
        if found.outcome == Match::NO_MATCH {
            found.end = stops.end_of_error(R::MATCHER.table(), text, found);
        }
        (self.start, self.end, self.is_near_edge) = (found.start, found.end, cursor.is_near_edge);
        found.outcome
    }
}

/// Logos has no closers and no trailing context, so what is found needs no further step.
#[inline(always)]
fn find<R: Compiled>(
    cursor: &mut Cursor,
    memory: &mut impl Memory,
    input: Input<'_>,
    stops: &Stops,
) -> Match {
    let matcher = &R::MATCHER;
    cursor.find(matcher, memory, input, 0).unwrap_or_else(|_| {
        let start = cursor.end;
        if stops.waits(matcher.table(), input.text, start) {
            return Match::end(start);
        }
        Cursor::find_carefully(matcher, memory, Input::whole(input.text), start, 0)
            .unwrap_or(Match::end(start))
    })
}
