//! Stepping from match to match, the quick way where it answers and else the careful way.

use super::{Failures, Openers, Table};

/// A match, or one of the answers that are none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Found {
    /// The generator's number for what matched, or one of the constants.
    pub token: u32,
    /// Where it begins.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

impl Found {
    /// The input has ended.
    pub const END: u32 = u32::MAX;
    /// No rule matches, and this is the extent of the error.
    pub const NO_MATCH: u32 = u32::MAX - 1;
    /// The quick way leaves the match at `start` to the careful way.
    pub const UNSURE: u32 = u32::MAX - 2;

    /// The most bytes that the quick way falls back: about a line, which costs less to scan again
    /// than to remember. So the last symbol that a sure answer depends on begins at most this far
    /// after its end.
    pub const FAR: usize = 128;

    /// [`Self::END`], at `at`.
    #[inline(always)]
    pub const fn end(at: usize) -> Self {
        Self { token: Self::END, start: at, end: at }
    }

    /// The error of a scan that found no match from `start` to `at`. If it read nothing, the
    /// careful way must tell how long the first symbol is.
    #[inline(always)]
    pub const fn stuck(start: usize, at: usize) -> Self {
        Self { token: if at == start { Self::UNSURE } else { Self::NO_MATCH }, start, end: at }
    }

    /// [`Self::UNSURE`], at `at`.
    #[inline(always)]
    pub const fn unsure(at: usize) -> Self {
        Self { token: Self::UNSURE, start: at, end: at }
    }
}

/// The storage of [`Failures`].
pub trait Words: Copy + AsMut<[u64]> {
    /// All zero.
    const ZERO: Self;
    /// Whether there is no storage, because none is needed.
    const IS_EMPTY: bool;
}

impl<const N: usize> Words for [u64; N] {
    const ZERO: Self = [0; N];
    const IS_EMPTY: bool = N == 0;
}

/// What the generator makes of a set of rules.
pub trait Recognizer {
    /// Three bits for each state of [`Self::TABLE`], in whole words, or nothing.
    type Words: Words;

    /// The whole minimal DFA, with a start for each mode.
    const TABLE: &'static Table<'static>;

    /// The quick way: the first match from `at` on that is not merely skipped, or a skipped one.
    fn quick(input: &[u8], at: usize, mode: usize) -> Found;

    /// The openers of `mode`, if it has any.
    #[inline(always)]
    fn openers(mode: usize) -> Option<&'static Openers> {
        let _ = mode;
        None
    }

    /// The token of the byte at `at`, if that is always a whole match and is below `bound`.
    ///
    /// This is small enough to inline into every caller of `next`, and spares brackets and
    /// commas the call of the whole recognizer. Without optimisation nothing is inlined.
    #[inline(always)]
    fn lone(input: &[u8], at: usize, mode: usize, bound: u32) -> Option<u32> {
        if cfg!(debug_assertions) || at >= input.len() {
            return None;
        }
        Self::openers(mode)?.lone(input[at], bound)
    }

    /// Where the text of `found` ends, without its trailing context.
    #[inline(always)]
    fn cut(input: &[u8], found: Found) -> usize {
        let _ = input;
        found.end
    }
}

/// A place in an input, and what is known of the text after it.
pub struct Cursor<R: Recognizer> {
    /// Where the current match begins.
    pub start: usize,
    /// Where it ends, and the next begins.
    pub end: usize,
    /// Must be [forgotten](Self::START) when the input changes.
    pub failures: Failures<R::Words>,
}

impl<R: Recognizer> Clone for Cursor<R> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<R: Recognizer> Cursor<R> {
    /// Before the first match.
    pub const START: Self = Self { start: 0, end: 0, failures: Failures::new(Words::ZERO) };

    /// Moves to the next match, and returns its token, [`Found::NO_MATCH`] or [`Found::END`].
    #[inline(always)]
    pub fn advance(&mut self, input: &[u8], mode: usize) -> u32 {
        let mut found = if !R::Words::IS_EMPTY && self.failures.is_active() {
            Found::unsure(self.end)
        } else {
            R::quick(input, self.end, mode)
        };
        if found.token == Found::UNSURE {
            // On a copy: lending out a part of the lexer would keep all of it out of registers.
            let mut failures = self.failures;
            found = careful(&mut failures, R::TABLE, input, found.start, mode);
            self.failures = failures;
        }
        (self.start, self.end) = (found.start, R::cut(input, found));
        found.token
    }
}

#[cold]
#[inline(never)]
fn careful<W: Words>(
    failures: &mut Failures<W>,
    table: &Table<'_>,
    input: &[u8],
    at: usize,
    mode: usize,
) -> Found {
    failures.with(|failures| failures.longest(table, input, at, mode))
}
