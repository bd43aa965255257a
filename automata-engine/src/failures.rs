//! Linear time, for rules that can fall back any distance.
//!
//! On `/* /* /* …` never closed, each `/` would be read to the end of the input before it turned
//! out to be a `/`. Reps (1998) avoids that by remembering each pair of state and position that
//! led to no match. Here nothing is allocated: the states known to fail are kept for one position
//! only, and moved along in step with the scan. A scan that enters one of them can stop.

use super::dfa::{Class, Dfa, State};

/// The states whose numbers differ only below this share one word of a set.
pub const STATES_PER_WORD: usize = 32;

/// The states from which reading on at some position completes no further match.
///
/// That is a fact about the input and the automaton, so it stays true whatever the lexer does:
/// skip ahead, go back, or change its mode.
///
/// Each set is a list of words that ends at the first zero: the number of a block of states above,
/// and a bit for each of its members below. So time follows the members, not the automaton. With
/// too few words some states are forgotten, which costs time and changes no match.
#[derive(Debug)]
pub struct Failures<'m> {
    /// The position that `known` is true of.
    pub at: &'m mut usize,
    /// The set, which is kept from match to match.
    pub known: &'m mut [u64],
    /// Its copy that moves with the current scan.
    pub moving: &'m mut [u64],
    /// What a set was before its last step.
    pub spare: &'m mut [u64],
}

impl Failures<'_> {
    /// Prepares for a scan from `at`, and tells whether any state is known to fail.
    pub fn begin(&mut self, dfa: &impl Dfa, text: &[u8], at: usize) -> bool {
        self.catch_up(dfa, text, at);
        copy(self.known, self.moving);
        !is_empty(self.known)
    }

    /// Whether `state` is known to fail where the current scan is.
    pub fn has(&self, state: State) -> bool {
        matches!(word_of(self.moving, state), Some(index) if self.moving[index] & bit_of(state) != 0)
    }

    /// Follows the current scan over a symbol of `class`, and tells whether any state is left.
    pub fn follow(&mut self, dfa: &impl Dfa, class: Class) -> bool {
        step(self.moving, self.spare, dfa, class);
        !is_empty(self.moving)
    }

    /// Remembers that `state`, at `at`, read on and found nothing.
    pub fn learn(&mut self, dfa: &impl Dfa, text: &[u8], mut state: State, mut at: usize) {
        // The first state may be any that accepts, and the sets have no room for all of those.
        // After a peek or trailing context, the set can be further ahead still.
        let first = at;
        while state != State::DEAD && (at == first || at < *self.at && !is_empty(self.known)) {
            let (class, width) = dfa.symbol(text, at);
            (state, at) = (dfa.next(state, class), at + width);
        }
        if dfa.can_fail_far(state) {
            self.catch_up(dfa, text, at);
            insert(self.known, state);
        }
    }

    /// Moves the known set forward to `at`, unless it is there or beyond.
    pub fn catch_up(&mut self, dfa: &impl Dfa, text: &[u8], at: usize) {
        while *self.at < at && !is_empty(self.known) {
            let (class, width) = dfa.symbol(text, *self.at);
            step(self.known, self.spare, dfa, class);
            *self.at += width;
        }
        if is_empty(self.known) {
            *self.at = at;
        }
    }
}

/// Whether `set` has no member.
#[inline(always)]
pub fn is_empty(set: &[u64]) -> bool {
    matches!(set, [] | [0, ..])
}

// These are plain loops, since each adapter of an iterator is a call in a debug build.

/// The index of the word for the block of `state`, or else of the first free one.
fn word_of(set: &[u64], state: State) -> Option<usize> {
    let mut index = 0;
    while index < set.len() {
        if set[index] == 0 || set[index] >> STATES_PER_WORD == block_of(state) {
            return Some(index);
        }
        index += 1;
    }
    None
}

#[inline(always)]
fn block_of(state: State) -> u64 {
    (state.0 / STATES_PER_WORD) as u64
}

#[inline(always)]
fn bit_of(state: State) -> u64 {
    1 << (state.0 % STATES_PER_WORD)
}

fn insert(set: &mut [u64], state: State) {
    if let Some(index) = word_of(set, state) {
        set[index] |= block_of(state) << STATES_PER_WORD | bit_of(state);
    }
}

/// Both are zero from their first zero on.
fn copy(from: &[u64], to: &mut [u64]) {
    let mut index = 0;
    while index < from.len() && from[index] | to[index] != 0 {
        to[index] = from[index];
        index += 1;
    }
}

/// Moves each state of `set` over a symbol of `class`.
fn step(set: &mut [u64], spare: &mut [u64], dfa: &impl Dfa, class: Class) {
    copy(set, spare);
    let mut words = 0;
    while words < set.len() && set[words] != 0 {
        set[words] = 0;
        words += 1;
    }
    while words > 0 {
        words -= 1;
        let first = (spare[words] >> STATES_PER_WORD) as usize * STATES_PER_WORD;
        let mut bits = spare[words] << STATES_PER_WORD >> STATES_PER_WORD;
        while bits != 0 {
            let next = dfa.next(State(first + bits.trailing_zeros() as usize), class);
            if dfa.can_fail_far(next) {
                insert(set, next);
            }
            bits &= bits - 1;
        }
    }
}
