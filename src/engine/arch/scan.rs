//! Finding the end of a run, with any vector.
//!
//! Most runs are short, and are tested inline. For a constant set the tests of its ranges unroll,
//! and no other branch is left of the choices here. There is no call on that path, not even for a
//! long run, since every token would pay for the registers that a call needs saved.

use super::chosen::Native;
use super::ranges::ByteRange;
use super::vector::Vector;
use crate::engine::Run;

/// How many bytes are tested one by one before the call for vectors pays.
pub(super) const INLINE_BYTES: usize = 32;

impl Run {
    /// The first position from `at` on that holds no byte of the set, or the end of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, input: &[u8], at: usize) -> usize {
        // Unoptimised, each intrinsic is a call, so short runs are quicker byte by byte.
        if !cfg!(debug_assertions)
            && let Some(scanner) = Scanner::of(self)
        {
            scanner.skip(input, at)
        } else {
            skip_bytes_first(self, input, at)
        }
    }

    /// [`Self::skip`] for a run that often has no byte or one. A branch that is foreseen
    /// costs nothing, while all that follows a vector must wait for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_few(&self, input: &[u8], at: usize) -> usize {
        if at >= input.len() || !self.contains(input[at]) {
            at
        } else if at + 1 >= input.len() || !self.contains(input[at + 1]) {
            at + 1
        } else {
            self.skip(input, at + 2)
        }
    }

    /// [`Self::skip`] in one function that all callers share, for where size counts more than
    /// the time of a call.
    #[inline(never)]
    pub fn skip_by_call(&self, input: &[u8], at: usize) -> usize {
        if let Some(end) = Native::skip_wide(self, input, at) {
            return end;
        }
        match Scanner::of(self) {
            Some(scanner) => self.skip_bytewise(input, scanner.skip_whole_vectors(input, at)),
            None => self.skip_bytewise(input, at),
        }
    }
}

#[inline(always)]
pub(super) fn skip_bytes_first(run: &Run, input: &[u8], mut at: usize) -> usize {
    let end = if input.len() > at + INLINE_BYTES { at + INLINE_BYTES } else { input.len() };
    while at < end {
        if !run.contains(input[at]) {
            return at;
        }
        at += 1;
    }
    run.skip_by_call(input, at)
}

/// Blanks mostly repeat one byte. A word tells where that ends sooner than a vector does, and
/// the next token has to wait for the answer.
#[inline(always)]
fn skip_blanks(run: &Run, input: &[u8], mut at: usize) -> usize {
    while let Some(bytes) = input.get(at..at.wrapping_add(9)) {
        if !run.contains(bytes[0]) {
            return at;
        }
        let word = |from: usize| u64::from_le_bytes(bytes[from..].as_chunks().0[0]);
        match word(0) ^ word(1) {
            0 => at += 8,
            changes => at += 1 + changes.trailing_zeros() as usize / 8,
        }
    }
    run.skip_bytewise(input, at)
}

/// A run whose ranges this processor's vector can test.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'r> {
    run: &'r Run,
    ranges: &'r [ByteRange],
}

impl<'r> Scanner<'r> {
    #[inline(always)]
    pub(super) fn of(run: &'r Run) -> Option<Self> {
        let ranges = run.ranges.few()?;
        (run.ranges.are_ascii || !Native::NEEDS_ASCII).then_some(Self { run, ranges })
    }

    #[inline(always)]
    pub(super) fn skip(self, input: &[u8], mut at: usize) -> usize {
        if self.run.ranges.is_blank {
            return skip_blanks(self.run, input, at);
        }
        while let Some(bytes) = Native::load(input, at) {
            let stops = self.stops(bytes);
            if stops != 0 {
                return at + first(stops);
            }
            rarely();
            at += Native::BYTES;
        }
        rarely();
        // The last vector of the input, less the bytes before `at`.
        let from = input.len().wrapping_sub(Native::BYTES);
        let Some(bytes) = Native::load(input, from) else {
            return self.run.skip_bytewise(input, at);
        };
        let stops = self.stops(bytes).wrapping_shr(((at - from) * Native::MASK_BITS) as u32);
        input.len().min(at + first(stops))
    }

    /// Goes to the end of the run, or to within a vector of the end of the input.
    #[inline(always)]
    pub(super) fn skip_whole_vectors(self, input: &[u8], mut at: usize) -> usize {
        while let Some(bytes) = Native::load(input, at) {
            let stops = self.stops(bytes);
            if stops != 0 {
                return at + first(stops);
            }
            at += Native::BYTES;
        }
        at
    }

    /// The mask of the bytes that are not in the set.
    #[inline(always)]
    fn stops(self, bytes: Native) -> u64 {
        let mut flags = Native::none();
        for range in self.ranges {
            flags = bytes.flag(range, flags);
        }
        flags.mask(self.run.ranges.is_broad)
    }
}

/// The place of the first byte of `mask`. If it has none, at least the length of a vector.
#[inline(always)]
fn first(mask: u64) -> usize {
    mask.trailing_zeros() as usize / Native::MASK_BITS
}

/// Tells the optimiser that a path is rare, so that it keeps its registers for the others.
#[cold]
#[inline]
fn rarely() {}
