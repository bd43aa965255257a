//! Lexing on several threads.
//!
//! The input is cut into parts. One true run goes through them from the first. The other threads
//! take them from the last, and lex each from a guess: that a match begins at the start of a line,
//! in the first mode. As soon as the true run meets a block of a guess, it takes that block and the
//! later ones as they are.
//!
//! The true run waits for no guess, but stops it on arrival. So wrong guesses cost next to nothing.
//! A guess never sees the text after its part, so all of them together are one pass.

use alloc::vec::Vec;
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Tokens;
use super::blocks::Blocks;
use super::run::{Driver, Run};
use crate::Kind;
use crate::source::sealed::Sealed;

/// Less is not worth waking a thread for.
const FEWEST_BLOCKS_PER_PART: usize = 8;
/// Many, since the part where the true run meets the guesses is finished by one thread.
const PARTS_PER_THREAD: usize = 16;
/// The true run lexes the first and the last block of a guess again, so they are this many times
/// shorter. A wrong guess mostly comes right within the first.
const EDGES_PER_BLOCK: usize = 16;

impl<K: Kind> Tokens<K> {
    /// As [`relex`](Self::relex), on rayon's current pool. It needs the feature `rayon`.
    ///
    /// One thread does it all if the input is short, or if a callback might keep state or look
    /// beyond its match. Other callbacks may also be run on text that turns out to be no token,
    /// such as a number in a comment. If they panic there, the panic is caught, though its message
    /// is printed; so with `panic = "abort"` any callback means one thread.
    pub fn par_relex(&mut self, source: &K::Source) {
        let Some(parts) = Parts::new(self, source) else { return self.relex(source) };
        rayon::in_place_scope(|scope| {
            for _ in 1..rayon::current_num_threads().min(parts.all.len()) {
                scope.spawn(|_| parts.guess_from_the_last());
            }
            parts.lex_truly(&mut self.blocks);
        });
    }
}

/// For tests: `par_relex` as it goes if all guesses are made before the true run sets out.
pub fn par_relex_after_guesses<K: Kind>(tokens: &mut Tokens<K>, source: &K::Source) {
    let Some(parts) = Parts::new(tokens, source) else { return tokens.relex(source) };
    parts.guess_from_the_last();
    parts.lex_truly(&mut tokens.blocks);
}

struct Parts<'s, K: Kind> {
    driver: Driver<K>,
    source: &'s K::Source,
    all: Vec<Part<K>>,
    /// How many have been taken for a guess, from the last.
    taken: AtomicUsize,
    /// How many the true run has come to, from the first.
    reached: AtomicUsize,
}

struct Part<K: Kind> {
    range: Range<usize>,
    /// As far as it has been guessed, and the memory of the blocks that were there before.
    guessed: Mutex<Blocks<K>>,
}

impl<K: Kind> Part<K> {
    fn lock(&self) -> MutexGuard<'_, Blocks<K>> {
        self.guessed.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<'s, K: Kind> Parts<'s, K> {
    /// Empties `tokens` for those of `source`, unless that is work for one thread.
    #[inline]
    fn new(tokens: &mut Tokens<K>, source: &'s K::Source) -> Option<Self> {
        let (len, block) = (source.as_ref().len(), tokens.blocks.length);
        let may_guess = K::IS_LOCAL && (cfg!(panic = "unwind") || !K::CALLS_BACK);
        let shortest = FEWEST_BLOCKS_PER_PART * block;
        if !may_guess || len < 2 * shortest || rayon::current_num_threads() == 1 {
            return None;
        }
        let count = (len / shortest).min(PARTS_PER_THREAD * rayon::current_num_threads());
        let (mut all, mut end) = (Vec::new(), len);
        for index in (0..count).rev() {
            let even = len / count * index;
            let start = if index == 0 { 0 } else { likely_start(source, even..even + block) };
            let guessed = Mutex::new(tokens.blocks.split_off_memory(start));
            all.push(Part { range: start..end, guessed });
            end = start;
        }
        all.reverse();
        tokens.source_len = len;
        // The first part is the true run's from the start.
        let (taken, reached) = (AtomicUsize::new(0), AtomicUsize::new(1));
        Some(Self { driver: tokens.driver, source, all, taken, reached })
    }

    fn guess_from_the_last(&self) {
        while let Some(index) = self.all.len().checked_sub(self.taken.fetch_add(1, Relaxed) + 1) {
            let is_wanted = || self.reached.load(Relaxed) <= index;
            // Asked under the lock, since the true run tells of its arrival before it takes that.
            let mut guessed = self.all[index].lock();
            if !is_wanted() {
                return;
            }
            self.guess(&self.all[index].range, &mut guessed, is_wanted);
        }
    }

    /// Fills `blocks` with those of `part`. Only the last may depend on where the part ends.
    fn guess(&self, part: &Range<usize>, blocks: &mut Blocks<K>, is_wanted: impl Fn() -> bool) {
        let (edge, block) = (blocks.length.div_ceil(EDGES_PER_BLOCK), blocks.length);
        // If a panic was no mistake, the true run meets it.
        _ = std::panic::catch_unwind(AssertUnwindSafe(|| {
            let mut run = Run::new(self.driver, &self.source[0..part.end], blocks);
            run.offset = part.start;
            run.lex_up_to(part.start + edge);
            while !run.has_ended && is_wanted() {
                let left = part.end - run.offset;
                run.lex_up_to(run.offset + left.saturating_sub(edge).clamp(edge, block));
            }
        }));
        blocks.keep_up_to(part.end);
    }

    fn lex_truly(&self, blocks: &mut Blocks<K>) {
        let mut run = Run::new(self.driver, self.source, blocks);
        for (index, part) in self.all.iter().enumerate() {
            run.lex_up_to(part.range.start);
            if run.has_ended {
                return self.reached.store(usize::MAX, Relaxed);
            }
            self.reached.store(index + 1, Relaxed);
            let guessed = core::mem::replace(&mut *part.lock(), run.blocks.like());
            join(&mut run, guessed);
        }
        run.lex_to_end();
    }
}

/// The start of a line within `range`, or else that of a symbol.
fn likely_start(source: &(impl Sealed + AsRef<[u8]> + ?Sized), range: Range<usize>) -> usize {
    let line = source.as_ref()[range.clone()].iter().position(|&byte| byte == b'\n');
    let mut start = range.start + line.map_or(0, |end| end + 1);
    while !source.is_boundary(start) {
        start += 1;
    }
    start
}

/// Takes the true run past the blocks of a guess.
fn join<K: Kind>(run: &mut Run<'_, K>, mut guessed: Blocks<K>) {
    let after = guessed.pop();
    let met = run.lex_to_meet(&guessed, |start| start);
    let first = met.unwrap_or(guessed.len());
    run.blocks.adopt(guessed, first);
    if let Some(after) = after.filter(|_| met.is_some()) {
        (run.offset, run.modes) = after;
    }
}
