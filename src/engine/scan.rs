//! The table driver.

use super::table::DEAD;
use super::{Found, Table};

/// The search for one longest match. It can pause where the input ends, and go on when there is
/// more. Text must be valid UTF-8 and end between characters.
#[derive(Clone, Copy, Debug)]
pub struct Scan {
    start: usize,
    /// The state after reading up to `at`.
    pub(super) state: usize,
    pub(super) at: usize,
    /// The last complete match: its token or [`Found::NO_MATCH`], its end, and the state there.
    pub(super) token: u32,
    pub(super) end: usize,
    pub(super) end_state: usize,
    /// No further input can change the result.
    pub(super) is_settled: bool,
}

impl Scan {
    /// Begins at `at`, in `mode`.
    #[inline(always)]
    pub fn new(table: &Table<'_>, input: &[u8], at: usize, mode: usize) -> Self {
        let state = table.start(mode, input, at);
        Self {
            start: at,
            state,
            at,
            token: Found::NO_MATCH,
            end: at,
            end_state: DEAD,
            is_settled: false,
        }
    }

    /// The quick way of the table back end: the match at `at`, which is not the end of `input`.
    #[inline(always)]
    pub fn quick(table: &Table<'_>, input: &[u8], at: usize, mode: usize) -> Found {
        let mut scan = Self::new(table, input, at, mode);
        scan.advance(table, input);
        scan.meet_end(table);
        if scan.token == Found::NO_MATCH || scan.at - scan.end > Found::FAR {
            return Found::unsure(at);
        }
        Found { token: scan.token, start: at, end: scan.end }
    }

    /// Whether no further input can change the result.
    pub fn is_settled(&self) -> bool {
        self.is_settled
    }

    /// The state that the scan stopped in, for front ends that explain errors.
    pub fn state(&self) -> usize {
        self.state
    }

    /// How far the scan has read.
    pub fn reached(&self) -> usize {
        self.at
    }

    /// Reads on until the scan is settled or `input` ends.
    #[inline(always)]
    pub(super) fn advance(&mut self, table: &Table<'_>, input: &[u8]) {
        while self.at < input.len() {
            let (class, width) = table.classes.at(input, self.at);
            self.note_match(table, class);
            if !self.step(table, class, width) {
                return;
            }
            if let Some(run) = table.run(self.state) {
                self.at = run.skip(input, self.at);
            }
        }
    }

    #[inline(always)]
    pub(super) fn note_match(&mut self, table: &Table<'_>, ahead: usize) {
        if let Some(token) = table.accept(self.state, ahead) {
            (self.token, self.end, self.end_state) = (token, self.at, self.state);
        }
    }

    /// Reads one symbol, or settles the scan if no match can go on with it.
    #[inline(always)]
    pub(super) fn step(&mut self, table: &Table<'_>, class: usize, width: usize) -> bool {
        let next = table.next(self.state, class);
        if next == DEAD {
            self.is_settled = true;
            return false;
        }
        self.state = next;
        self.at += width;
        true
    }

    /// If the scan is not settled, the input has really ended.
    #[inline(always)]
    pub(super) fn meet_end(&mut self, table: &Table<'_>) {
        if !self.is_settled {
            self.note_match(table, table.classes.count());
        }
    }

    /// The token that matches here, if no symbol could change it or lead on from here.
    #[cfg(feature = "std")]
    pub(crate) fn final_token(&self, table: &Table<'_>) -> Option<u32> {
        let edge = table.classes.count();
        let token = table.accept(self.state, edge)?;
        let ends = |class| {
            table.next(self.state, class) == DEAD && table.accept(self.state, class) == Some(token)
        };
        (0..edge).all(ends).then_some(token)
    }

    /// Stops here. The next symbol of `input`, if any, is looked at and not read.
    #[cfg(feature = "std")]
    pub(crate) fn settle(&mut self, table: &Table<'_>, input: &[u8]) {
        self.note_match(table, table.classes.after(input, self.at));
        self.is_settled = true;
    }

    /// The input has lost its first `count` bytes.
    #[cfg(feature = "std")]
    pub(crate) fn shift(&mut self, count: usize) {
        self.start -= count;
        self.at -= count;
        self.end -= count;
    }

    /// An error covers all that could still have become a token, and at least one symbol.
    pub(super) fn result(&self, table: &Table<'_>, input: &[u8]) -> Found {
        let end = match self.token {
            Found::NO_MATCH if self.at == self.start => {
                self.start + table.classes.at(input, self.start).1
            }
            Found::NO_MATCH => self.at,
            _ => self.end,
        };
        Found { token: self.token, start: self.start, end }
    }
}

#[cfg(feature = "std")]
impl Table<'_> {
    /// Where the symbol that a scan at `at` looks behind at begins.
    pub(crate) fn symbol_before(&self, input: &[u8], at: usize) -> usize {
        if at == 0 { 0 } else { self.classes.step_back(input, at) }
    }
}
