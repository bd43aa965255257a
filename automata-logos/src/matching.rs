//! The engine's cursor, with logos's rules for errors and for partial input.

use core::ops::Range;

use automata::__private::{Compiled, Match, Matcher, opaque};
use automata::__siblings::{Cursor, InlineMemory, Input, Room};

use crate::memo::{Memo, MemoOf};
use crate::stops::Stops;

/// A place in an input, and what is known of the text after it. `start` and `end` lie apart, as
/// in the cursor.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Position {
    pub(crate) start: usize,
    is_partial: bool,
    /// As in the engine's cursor.
    is_near_edge: bool,
    pub(crate) end: usize,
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
                // Or else the optimiser computes the end without a branch, and so from the byte.
                self.end = opaque(cursor.end as u64) as usize;
                outcome
            }
            _ => bound,
        }
    }

    /// Moves to the match at `start`, and returns its outcome, `NO_MATCH` or `END`.
    #[inline(always)]
    pub(crate) fn advance<R: Compiled>(&mut self, text: &[u8], stops: &'static Stops) -> u32 {
        let (cursor, input) = self.cursor(text);
        let mut found = if R::Room::WORDS == 0 {
            cursor.try_quickly(&R::MATCHER, &InlineMemory::<[u64; 0]>::EMPTY, input, 0)
        } else {
            let memory = MemoOf { memo: &mut self.memo, owner: stops };
            cursor.try_quickly(&R::MATCHER, &memory, input, 0)
        };
        if self.is_partial || matches!(found.outcome, Match::UNSURE | Match::NO_MATCH) {
            // On copies: what is lent out must stay out of registers on the usual path too.
            let mut copy = Self { memo: self.memo.filter(|_| R::Room::WORDS > 0), ..*self };
            found = copy.confirm(&R::MATCHER, found.outcome, found.start..found.end, text, stops);
            self.is_near_edge = copy.is_near_edge;
            if R::Room::WORDS > 0 {
                self.memo = copy.memo;
            }
        }
        (self.start, self.end) = (found.start, found.end);
        found.outcome
    }

    #[inline(always)]
    fn cursor<'t>(&self, text: &'t [u8]) -> (Cursor, Input<'t>) {
        let cursor = Cursor { is_near_edge: self.is_near_edge, ..Cursor::at(self.start) };
        (cursor, Input { is_final: !self.is_partial, ..Input::whole(text) })
    }

    /// Logos has no closers and no trailing context, so what is found needs no further step.
    #[cold]
    #[inline(never)]
    fn confirm(
        &mut self,
        matcher: &impl Matcher,
        outcome: u32,
        Range { start, end }: Range<usize>,
        text: &[u8],
        stops: &'static Stops,
    ) -> Match {
        let ((mut cursor, mut input), mut found) =
            (self.cursor(text), Match { outcome, start, end });
        let memory = &mut MemoOf { memo: &mut self.memo, owner: stops };
        found = loop {
            match cursor.confirm(found, matcher, memory, input, 0) {
                Ok(found) => break found,
                Err(_) if stops.waits(matcher.table(), text, cursor.end) => {
                    break Match::end(cursor.end);
                }
                Err(_) => (found, input) = (Match::unsure(cursor.end), Input::whole(text)),
            }
        };
        self.is_near_edge = cursor.is_near_edge;
        if found.outcome == Match::NO_MATCH {
            found.end = stops.end_of_error(matcher.table(), text, found);
        }
        found
    }
}
