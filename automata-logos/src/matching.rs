//! Stepping from match to match: the engine's quick way where it answers, and else its careful
//! way, with logos's rules for errors and for partial input.
//!
//! This stands in for the engine's `Cursor`, whose type names its recognizer. A `Lexer` cannot
//! name one, since `Logos` may be implemented by hand and has no type to hold it.

use automata::__private::{Cells, Failures, Found, Recognizer, Scan, Table, Words, char_width};

use crate::memo::Memo;

/// What the derive knows of a set of rules beyond their recognizer. It is a `static`, whose
/// address tells one set from another.
pub struct Rules {
    /// The token of matches that are merely dropped.
    pub skip: Option<u32>,
    /// By state of the recognizer's table: an index of `stops`.
    pub stop_of: Cells<'static>,
    /// Each distinct value.
    pub stops: &'static [Stop],
}

/// What it means for a scan to stop in some state.
pub struct Stop {
    /// Whether, at the end of a partial input, it must wait for more.
    pub waits: bool,
    /// Bit `n` is set if it could go on with some character whose first byte is `0xC0 + n`.
    pub first_bytes: u64,
}

/// A place in an input, and what is known of the text after it.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub(crate) start: usize,
    pub(crate) end: usize,
    is_partial: bool,
    memo: Option<Memo>,
}

impl Position {
    #[inline]
    pub(crate) const fn start(is_partial: bool) -> Self {
        Self { start: 0, end: 0, is_partial, memo: None }
    }

    /// Moves to the match at `start` if it is one byte, whose token is below `bound`. Returns that
    /// token, or else `bound`.
    #[inline(always)]
    pub(crate) fn advance_by_byte<R: Recognizer>(&mut self, input: &[u8], bound: u32) -> u32 {
        match R::lone(input, self.start, 0, bound) {
            Some(token) if !self.is_partial => {
                self.end = self.start + 1;
                token
            }
            _ => bound,
        }
    }

    /// Moves to the match at `start`, and returns its token, `NO_MATCH` or `END`.
    #[inline(always)]
    pub(crate) fn advance<R: Recognizer>(&mut self, input: &[u8], rules: &'static Rules) -> u32 {
        let knows_failures =
            !R::Words::IS_EMPTY && matches!(&self.memo, Some(memo) if memo.is_of(rules));
        let mut found =
            if knows_failures { Found::unsure(self.start) } else { R::quick(input, self.start, 0) };
        #[cfg(test)]
        crate::linear_time::count(found.end - self.start);
        if let Some(at) = self.doubt(found, input) {
            let careful = Careful { table: R::TABLE, rules, input, is_partial: self.is_partial };
            // On a copy: lending out a part of the lexer would keep all of it out of registers.
            let mut memo = if R::Words::IS_EMPTY { None } else { self.memo };
            found = careful.find::<R::Words>(at, &mut memo);
            if !R::Words::IS_EMPTY {
                self.memo = memo;
            }
        }
        (self.start, self.end) = (found.start, found.end);
        found.token
    }

    /// Where the careful way must begin, unless the quick way's answer stands.
    #[inline(always)]
    fn doubt(&self, found: Found, input: &[u8]) -> Option<usize> {
        let is_match = found.token < Found::UNSURE;
        if self.is_partial {
            // The quick way takes the end of the input for final, even in what it skips.
            return (!is_match || found.end + Found::FAR >= input.len()).then_some(self.start);
        }
        // An error may have to take in the character that it stopped before.
        let is_sure = is_match
            || found.token != Found::UNSURE && !matches!(input.get(found.end), Some(0xC0..));
        (!is_sure).then_some(found.start)
    }
}

struct Careful<'i> {
    table: &'static Table<'static>,
    rules: &'static Rules,
    input: &'i [u8],
    is_partial: bool,
}

impl Careful<'_> {
    #[cold]
    #[inline(never)]
    fn find<W: Words>(&self, at: usize, memo: &mut Option<Memo>) -> Found {
        Failures::new(W::ZERO).with(|failures| {
            Memo::restore(memo, self.rules, failures);
            let found = self.first_not_skipped(at, failures);
            Memo::keep(memo, self.rules, failures);
            found
        })
    }

    /// Skipped matches are passed here, or the quick way would read each row of them again and
    /// again near the end of a partial input.
    fn first_not_skipped(&self, mut at: usize, failures: &mut Failures<&mut [u64]>) -> Found {
        loop {
            let found = self.longest(at, failures);
            if Some(found.token) != self.rules.skip || !self.is_partial {
                return found;
            }
            at = found.end;
        }
    }

    fn longest(&self, at: usize, failures: &mut Failures<&mut [u64]>) -> Found {
        let Self { table, input, .. } = *self;
        if at >= input.len() {
            return Found::end(input.len());
        }
        let mut scan = failures.begin(table, input, at, 0);
        failures.advance(&mut scan, table, input);
        #[cfg(test)]
        crate::linear_time::count(scan.reached() - at);
        if self.is_partial && !scan.is_settled() && self.stop(&scan).waits {
            return Found::end(at);
        }
        let mut found = failures.finish(&mut scan, table, input);
        if found.token == Found::NO_MATCH {
            found.end = found.end.max(self.end_of_bytes_read(&scan));
        }
        found
    }

    /// Logos reads bytes, so it may get into the character that `scan` stopped before. Its error
    /// then takes in all of that character.
    fn end_of_bytes_read(&self, scan: &Scan) -> usize {
        match self.input.get(scan.reached()) {
            Some(&byte @ 0xC0..) if self.stop(scan).first_bytes >> (byte - 0xC0) & 1 == 1 => {
                scan.reached() + char_width(byte)
            }
            _ => scan.reached(),
        }
    }

    fn stop(&self, scan: &Scan) -> &Stop {
        &self.rules.stops[self.rules.stop_of.get(scan.state())]
    }
}
