//! What the careful way keeps between its turns.

use automata_engine::closer::Body;
use automata_engine::failures::{Failures, is_empty};
use automata_engine::scan::Scan;

/// Where a lexer keeps what the careful way has learnt.
pub trait Memory {
    /// Whether it holds anything, so that only the careful way stays right and linear.
    fn is_in_use(&self) -> bool;

    /// Does `work` on a view that is not generic, so that the careful way is compiled once.
    fn lend<R>(&mut self, work: impl FnOnce(&mut Workspace<'_>) -> R) -> R;
}

/// A [`Memory`], lent to the careful way.
pub struct Workspace<'m> {
    pub(crate) failures: Failures<'m>,
    pub(crate) paused: &'m mut Option<Paused>,
    /// Where the last symbol that the careful way has ever looked at begins, or beyond.
    pub(crate) reach: &'m mut usize,
}

/// A search that waits for more input.
pub(crate) enum Paused {
    Scan(Scan),
    Body(Body),
}

/// The words of a set of [`Failures`].
pub trait Room: Copy + AsRef<[u64]> + AsMut<[u64]> {
    /// The empty set.
    const EMPTY: Self;
    /// How many words there are.
    const WORDS: usize;
}

impl<const N: usize> Room for [u64; N] {
    const EMPTY: Self = [0; N];
    const WORDS: usize = N;
}

/// The memory of a lexer that has all of its input, and allocates nothing. A search that would
/// pause is dropped.
#[derive(Clone, Copy, Debug)]
pub struct InlineMemory<R> {
    known_at: usize,
    known: R,
    /// Where the last symbol that the careful way has ever looked at begins, or beyond.
    pub reach: usize,
}

impl<R: Room> InlineMemory<R> {
    /// Knows nothing. It is true of one input only.
    pub const EMPTY: Self = Self { known_at: 0, known: R::EMPTY, reach: 0 };

    /// A larger one takes longer to copy than a lexer in registers could save.
    const MOST_WORDS_COPIED: usize = 16;

    #[cold]
    #[inline(never)]
    fn lend_in_place<T>(&mut self, work: impl FnOnce(&mut Workspace<'_>) -> T) -> T {
        let (mut moving, mut spare) = (R::EMPTY, R::EMPTY);
        let (at, known) = (&mut self.known_at, self.known.as_mut());
        let failures = Failures { at, known, moving: moving.as_mut(), spare: spare.as_mut() };
        work(&mut Workspace { failures, paused: &mut None, reach: &mut self.reach })
    }
}

impl<R: Room> Memory for InlineMemory<R> {
    #[inline(always)]
    fn is_in_use(&self) -> bool {
        R::WORDS > 0 && !is_empty(self.known.as_ref())
    }

    #[inline(always)]
    fn lend<T>(&mut self, work: impl FnOnce(&mut Workspace<'_>) -> T) -> T {
        if R::WORDS > Self::MOST_WORDS_COPIED {
            return self.lend_in_place(work);
        }
        // On a copy: lending out a part of the lexer would keep all of it out of registers.
        let mut copy = *self;
        let result = copy.lend_in_place(work);
        *self = copy;
        result
    }
}

#[cfg(feature = "alloc")]
pub(crate) use resumable::ResumableMemory;

#[cfg(feature = "alloc")]
mod resumable {
    use alloc::boxed::Box;
    use alloc::vec;
    use core::ops::Range;

    use automata_engine::relocated;

    use super::{Failures, Memory, Paused, Workspace, is_empty};
    use crate::engine::Table;

    /// The memory of a lexer whose input comes in pieces.
    pub(crate) struct ResumableMemory {
        known_at: usize,
        /// The known set, the moving one and the spare.
        sets: [Box<[u64]>; 3],
        pub(crate) paused: Option<Paused>,
    }

    impl ResumableMemory {
        pub(crate) fn new(words: usize) -> Self {
            Self { known_at: 0, sets: [(); 3].map(|()| vec![0; words].into()), paused: None }
        }

        /// For when the input goes on past the end that it was known to have.
        pub(crate) fn forget(&mut self) {
            self.sets[0].fill(0);
            self.paused = None;
        }

        /// `text` is about to lose `removed`, before whose end no scan will begin any more.
        pub(crate) fn relocate(&mut self, table: &Table<'_>, text: &[u8], removed: &Range<usize>) {
            self.lend(|work| work.failures.catch_up(&table.dfa(), text, removed.end));
            self.known_at = relocated(self.known_at, removed);
            match &mut self.paused {
                Some(Paused::Scan(scan)) => scan.relocate(removed),
                Some(Paused::Body(body)) => body.relocate(removed),
                None => {}
            }
        }
    }

    impl Memory for ResumableMemory {
        #[inline(always)]
        fn is_in_use(&self) -> bool {
            self.paused.is_some() || !is_empty(&self.sets[0])
        }

        #[inline(never)]
        fn lend<T>(&mut self, work: impl FnOnce(&mut Workspace<'_>) -> T) -> T {
            let [known, moving, spare] = &mut self.sets;
            let failures = Failures { at: &mut self.known_at, known, moving, spare };
            work(&mut Workspace { failures, paused: &mut self.paused, reach: &mut 0 })
        }
    }
}
