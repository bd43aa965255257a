//! Stepping from match to match, the quick way where it answers and else the careful way.

use automata_engine::layout::LONGEST_SYMBOL;

use super::{Input, Match, Matcher, Memory, NeedsInput};
use crate::Error;

/// The current item of a lexer, a reader or the drop-in.
///
/// `start` and `end` lie apart. They are stored one by one, and one load of both would stall.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Cursor {
    /// Where it ends, and the next match begins.
    pub end: usize,
    /// What its rule's own pattern matched: no gathered text, body or trailing context. It is kept
    /// only if the matcher [asks](Matcher::keeps_match); and its start, if the matcher gathers.
    pub matched: Match,
    /// Where it begins.
    pub start: usize,
    /// Where its trailing context ends. It is kept if there is any, or if the matcher asks.
    pub context_end: usize,
    /// Where the text begins that `more` has gathered for the next item.
    pub gathered: Option<usize>,
    /// Whether the quick way has come near the end of an input that is not whole. To try it again
    /// before there is more could take quadratic time, as it passes any number of skipped matches.
    pub is_near_edge: bool,
    /// Why it is an error, where the user's type of errors would not tell `Tokens`.
    pub cause: Option<Error>,
}

impl Cursor {
    /// Before a match at `at`.
    #[inline(always)]
    pub const fn at(at: usize) -> Self {
        let matched = Match::end(at);
        Self {
            start: at,
            end: at,
            matched,
            context_end: at,
            gathered: None,
            is_near_edge: false,
            cause: None,
        }
    }

    /// Moves to the next match of a whole input, and returns its outcome.
    #[inline(always)]
    pub fn advance(
        &mut self,
        matcher: &impl Matcher,
        memory: &mut impl Memory,
        text: &[u8],
        mode: usize,
    ) -> u32 {
        let input = Input::whole(text);
        let found = self.try_quickly(matcher, memory, input, mode);
        // Unoptimised, the steps below copy their arguments, which takes longer than most matches.
        if cfg!(debug_assertions)
            && found.outcome != Match::UNSURE
            && !(matcher.gathers() || matcher.keeps_match())
            && !matcher.table().has_closer(found.outcome)
            && matcher.cut(text, found) == found.end
        {
            (self.start, self.end) = (found.start, found.end);
            return found.outcome;
        }
        let Ok(found) = self.confirm(found, matcher, memory, input, mode) else {
            return Match::END;
        };
        self.take(found, matcher, memory, input).unwrap_or(Match::END)
    }

    /// Moves to the next match if it is one byte, whose outcome is below `bound`.
    ///
    /// This is small enough to inline into every caller of `next`, and spares brackets and
    /// commas the call of the whole matcher. Without optimisation nothing is inlined.
    #[inline(always)]
    pub fn advance_by_byte(
        &mut self,
        matcher: &impl Matcher,
        text: &[u8],
        mode: usize,
        bound: u32,
    ) -> Option<u32> {
        if cfg!(debug_assertions) {
            return None;
        }
        let start = self.end;
        let outcome = matcher.first_bytes(mode)?.whole_match(*text.get(start)?, bound)?;
        let found = Match { outcome, start, end: start + 1 };
        Some(self.settle(found, found, found, matcher))
    }

    /// Moves to the next match if the quick way alone can tell it, and it ends before `bound`.
    ///
    /// For an input that is not whole. `bound` is at most what [`Self::quick_bound`] last gave.
    #[inline(always)]
    pub fn advance_before(
        &mut self,
        matcher: &impl Matcher,
        text: &[u8],
        mode: usize,
        bound: usize,
    ) -> Option<u32> {
        if self.end >= bound {
            return None;
        }
        if let Some(outcome) = self.advance_by_byte(matcher, text, mode, u32::MAX) {
            return Some(outcome);
        }
        let found = matcher.quick(text, self.end, mode);
        let is_sure = found.end < bound && found.outcome != Match::UNSURE;
        (is_sure && !matcher.table().has_closer(found.outcome)).then(|| {
            self.note_skipped(found, matcher);
            let matched = Match { end: matcher.cut(text, found), ..found };
            self.settle(found, matched, matched, matcher)
        })
    }

    /// The quick way takes the end of the text for the end of the input. This is how far its
    /// answers hold all the same, until the text or the memory changes.
    #[inline]
    pub fn quick_bound(&self, memory: &impl Memory, input: Input<'_>) -> usize {
        let is_barred = memory.is_in_use() || self.is_near_edge;
        if is_barred { 0 } else { input.readable.saturating_sub(Match::FAR + LONGEST_SYMBOL) }
    }

    /// The next match, to be [taken](Self::take). The skipped ones before it may be passed.
    ///
    /// # Errors
    /// If it depends on input that is not there yet.
    #[inline(always)]
    pub fn find(
        &mut self,
        matcher: &impl Matcher,
        memory: &mut impl Memory,
        input: Input<'_>,
        mode: usize,
    ) -> Result<Match, NeedsInput> {
        let found = self.try_quickly(matcher, memory, input, mode);
        self.confirm(found, matcher, memory, input, mode)
    }

    /// The first half of [`Self::find`]: the answer of the quick way, if that may be asked.
    #[inline(always)]
    pub fn try_quickly(
        &self,
        matcher: &impl Matcher,
        memory: &impl Memory,
        input: Input<'_>,
        mode: usize,
    ) -> Match {
        if memory.is_in_use() || self.is_near_edge && !input.is_whole() {
            Match::unsure(self.end)
        } else {
            matcher.quick(input.text, self.end, mode)
        }
    }

    /// The second half. In a whole input, it changes only an answer that is unsure.
    ///
    /// # Errors
    /// As [`Self::find`].
    #[inline(always)]
    pub fn confirm(
        &mut self,
        mut found: Match,
        matcher: &impl Matcher,
        memory: &mut impl Memory,
        input: Input<'_>,
        mode: usize,
    ) -> Result<Match, NeedsInput> {
        let is_whole = input.is_whole();
        // The quick way takes the end of the text for the end of the input.
        if !is_whole && found.end + Match::FAR + LONGEST_SYMBOL > input.readable {
            let is_sure = found.start + Match::FAR + LONGEST_SYMBOL <= input.readable;
            found = Match::unsure(if is_sure { found.start } else { self.end });
            self.is_near_edge = true;
        }
        self.note_skipped(found, matcher);
        if !is_whole {
            (self.start, self.end) = (found.start, found.start);
        }
        if found.outcome != Match::UNSURE {
            return Ok(found);
        }
        let at = found.start;
        // A lexer that has all of its input gets no code for pausing.
        if is_whole {
            let text = input.text;
            memory
                .lend(move |careful| careful.longest(matcher.table(), Input::whole(text), at, mode))
        } else {
            memory.lend(move |careful| careful.longest(matcher.table(), input, at, mode))
        }
    }

    /// Makes `found` the current item, and returns its outcome or [`Match::UNCLOSED`].
    ///
    /// # Errors
    /// If it is an opener, and its closer is not there yet. [`Self::find`] then gives it again.
    #[inline(always)]
    pub fn take(
        &mut self,
        found: Match,
        matcher: &impl Matcher,
        memory: &mut impl Memory,
        input: Input<'_>,
    ) -> Result<u32, NeedsInput> {
        let (matched, item) = if matcher.table().has_closer(found.outcome) {
            memory.lend(move |careful| {
                let (table, text) = (matcher.table(), input.text);
                careful.close(table, input, table.closer(found.outcome), &|| {
                    let opener = Match { end: matcher.cut(text, found), ..found };
                    (opener, matcher.repeated(text, opener))
                })
            })?
        } else {
            let matched = Match { end: matcher.cut(input.text, found), ..found };
            (matched, matched)
        };
        Ok(self.settle(found, matched, item, matcher))
    }

    /// Text that was skipped before `found` drops what was gathered.
    #[inline(always)]
    fn note_skipped(&mut self, found: Match, matcher: &impl Matcher) {
        if matcher.gathers() && found.start != self.end {
            self.gathered = None;
        }
    }

    /// `matched` is `found` without trailing context, and `item` is that with its body and closer.
    #[inline(always)]
    fn settle(&mut self, found: Match, matched: Match, item: Match, matcher: &impl Matcher) -> u32 {
        (self.start, self.end) = (item.start, item.end);
        if matcher.gathers() {
            self.start = self.gathered.take().unwrap_or(item.start);
            self.matched.start = item.start;
        }
        if matched.end != found.end {
            self.context_end = found.end;
        }
        if matcher.keeps_match() {
            (self.matched, self.context_end) = (matched, found.end);
        }
        item.outcome
    }

    /// Takes in the next symbol if the item is empty but for gathered text, so that an error
    /// moves the lexer on.
    #[inline]
    pub fn widen_if_empty(&mut self, matcher: &impl Matcher, text: &[u8]) {
        let own_start = if matcher.gathers() { self.matched.start } else { self.start };
        if own_start == self.end && self.end < text.len() {
            self.end += matcher.table().classes.at(text, self.end).1;
        }
    }
}
