//! Linear time, for rules that can fall back any distance.
//!
//! On `/* /* /* …` never closed, each `/` would be read to the end of the input before it turned
//! out to be a `/`. Reps (1998) avoids that by remembering each pair of state and position that
//! led to no match. Here nothing is allocated: the states known to fail are kept for one position
//! only, and moved along in step with the scan. A scan that enters one of them can stop.

use super::table::DEAD;
use super::{Found, Scan, Table};

/// Shorter fall-backs cost only a constant each.
const WORTH_REMEMBERING: usize = 32;

/// The states from which reading on at some position completes no further match.
///
/// That is a fact about the input and the table, so it stays true whatever the lexer does: skip
/// ahead, go back, or change its mode.
///
/// `words` holds three sets of one bit a state: the set at `at`, its copy that moves with the
/// current scan, and a spare. It is empty for rules that cannot fall back far.
#[derive(Clone, Copy, Debug)]
pub struct Failures<W: ?Sized> {
    at: usize,
    /// Whether the set at `at` has any state.
    is_active: bool,
    words: W,
}

impl<W> Failures<W> {
    /// Knows nothing. `words` must be zero.
    pub const fn new(words: W) -> Self {
        Self { at: 0, is_active: false, words }
    }

    /// Whether anything is known, so that only the careful way stays linear.
    #[inline(always)]
    pub fn is_active(&self) -> bool {
        self.is_active
    }
}

impl<W: AsMut<[u64]>> Failures<W> {
    /// Does `work` on a view that is not generic, so that the careful way is compiled once.
    #[inline]
    pub fn with<R>(&mut self, work: impl FnOnce(&mut Failures<&mut [u64]>) -> R) -> R {
        let mut view =
            Failures { at: self.at, is_active: self.is_active, words: self.words.as_mut() };
        let result = work(&mut view);
        (self.at, self.is_active) = (view.at, view.is_active);
        result
    }
}

impl Failures<&mut [u64]> {
    /// The match or error at `at`, when `input` is all that there is.
    pub fn longest(&mut self, table: &Table<'_>, input: &[u8], at: usize, mode: usize) -> Found {
        if at >= input.len() {
            return Found::end(input.len());
        }
        let mut scan = self.begin(table, input, at, mode);
        self.advance(&mut scan, table, input);
        self.finish(&mut scan, table, input)
    }

    /// What is known, for a lexer that must keep it in less room: the position, and the words of
    /// the set that are not zero, each with its index.
    pub fn known(&self) -> (usize, impl Iterator<Item = (usize, u64)>) {
        let set = &self.words[..self.words.len() / 3];
        (self.at, set.iter().copied().enumerate().filter(|&(_, word)| word != 0))
    }

    /// Takes back any part of what was [known](Self::known). Nothing must be known now.
    pub fn restore(&mut self, at: usize, words: impl Iterator<Item = (usize, u64)>) {
        self.at = at;
        for (index, word) in words {
            self.words[index] |= word;
            self.is_active |= word != 0;
        }
    }

    /// Begins a scan at `at`, where `input` must have a symbol.
    pub fn begin(&mut self, table: &Table<'_>, input: &[u8], at: usize, mode: usize) -> Scan {
        self.catch_up(table, input, at);
        if self.is_active {
            let [known, moving, _] = self.sets();
            moving.copy_from_slice(known);
        }
        Scan::new(table, input, at, mode)
    }

    /// Reads on until `scan` is settled or `input` ends.
    pub fn advance(&mut self, scan: &mut Scan, table: &Table<'_>, input: &[u8]) {
        let (known_from, mut any_fails) = (self.at, self.is_active);
        let [_, moving, spare] = self.sets();
        while any_fails && scan.at < input.len() {
            let (class, width) = table.classes.at(input, scan.at);
            scan.note_match(table, class);
            if scan.at >= known_from {
                // Without a match so far the scan must go on, to find where the error ends.
                if scan.token != Found::NO_MATCH && contains(moving, scan.state) {
                    scan.is_settled = true;
                    return;
                }
                any_fails = step_all(moving, spare, table, class);
            }
            if !scan.step(table, class, width) {
                return;
            }
        }
        scan.advance(table, input);
    }

    /// Ends `scan`, which is settled or has met the real end of the input, and learns from it.
    pub fn finish(&mut self, scan: &mut Scan, table: &Table<'_>, input: &[u8]) -> Found {
        scan.meet_end(table);
        if scan.token != Found::NO_MATCH
            && scan.at - scan.end > WORTH_REMEMBERING
            && !self.words.is_empty()
        {
            self.add(scan.end_state, scan.end, table, input);
        }
        scan.result(table, input)
    }

    /// No scan will begin before `at` any more, and `input` is to lose its first `count` bytes.
    #[cfg(feature = "std")]
    pub(crate) fn shift(&mut self, table: &Table<'_>, input: &[u8], at: usize, count: usize) {
        self.catch_up(table, input, at);
        self.at -= count;
    }

    /// For when the input goes on past the end that it was known to have.
    #[cfg(feature = "std")]
    pub(crate) fn forget(&mut self) {
        self.words.fill(0);
        self.is_active = false;
    }

    fn add(&mut self, mut state: usize, mut at: usize, table: &Table<'_>, input: &[u8]) {
        self.catch_up(table, input, at);
        // After a peek or trailing context, the set can be ahead of the match.
        while at < self.at && state != DEAD {
            let (class, width) = table.classes.at(input, at);
            state = table.next(state, class);
            at += width;
        }
        if state != DEAD {
            insert(self.sets()[0], state);
            self.is_active = true;
        }
    }

    /// Moves the set forward to `at`.
    fn catch_up(&mut self, table: &Table<'_>, input: &[u8], at: usize) {
        while self.is_active && self.at < at {
            let (class, width) = table.classes.at(input, self.at);
            let [known, _, spare] = self.sets();
            self.is_active = step_all(known, spare, table, class);
            self.at += width;
        }
        if !self.is_active {
            self.at = at;
        }
    }

    fn sets(&mut self) -> [&mut [u64]; 3] {
        let size = self.words.len() / 3;
        let (known, rest) = self.words.split_at_mut(size);
        let (moving, spare) = rest.split_at_mut(size);
        [known, moving, spare]
    }
}

fn contains(set: &[u64], state: usize) -> bool {
    set[state / 64] & 1 << (state % 64) != 0
}

fn insert(set: &mut [u64], state: usize) {
    set[state / 64] |= 1 << (state % 64);
}

/// Moves each state of `set` over `class`, and tells whether any is left.
fn step_all(set: &mut [u64], spare: &mut [u64], table: &Table<'_>, class: usize) -> bool {
    spare.copy_from_slice(set);
    set.fill(0);
    let mut any_left = false;
    for (index, &word) in spare.iter().enumerate() {
        let mut bits = word;
        while bits != 0 {
            let next = table.next(index * 64 + bits.trailing_zeros() as usize, class);
            if next != DEAD {
                insert(set, next);
                any_left = true;
            }
            bits &= bits - 1;
        }
    }
    any_left
}
