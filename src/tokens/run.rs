//! A run of the lexer that adds blocks, and can be stopped, moved and taken up again.

use super::blocks::{Block, Blocks, Modes};
use super::state::top_down;
use crate::Kind;
use crate::engine::{Compiled, InlineMemory};
use crate::modes::ModeStack;

/// Calls [`Run::drive`] with a new lexer of the input. Generated code makes one, since only it can
/// name the type of token for every lifetime.
pub(super) type Driver<K> = fn(&<K as Kind>::Source, &mut Run<'_, K>);

/// What a lexer keeps between two items, if its callbacks are local. Any other lexer must be taken
/// to the end in one go.
pub struct Run<'r, K: Kind> {
    driver: Driver<K>,
    source: &'r K::Source,
    pub(super) blocks: &'r mut Blocks<K>,
    /// Where the next match begins.
    pub(super) offset: usize,
    pub(super) modes: Modes<K>,
    pub(super) memory: InlineMemory<<K::Recognizer as Compiled>::Room>,
    /// The offset that the driver is to reach.
    pub(super) goal: usize,
    /// Once the input has ended, the fields above mean nothing.
    pub(super) has_ended: bool,
}

impl<'r, K: Kind> Run<'r, K> {
    /// At the start of `source`.
    #[inline]
    pub(super) fn new(driver: Driver<K>, source: &'r K::Source, blocks: &'r mut Blocks<K>) -> Self {
        let (modes, memory) = (Modes::<K>::START, InlineMemory::EMPTY);
        Self { driver, source, blocks, offset: 0, modes, memory, goal: 0, has_ended: false }
    }

    /// Adds blocks until an item ends at `goal` or later, or the input has ended.
    #[inline]
    pub(super) fn lex_up_to(&mut self, goal: usize) {
        if self.offset < goal && !self.has_ended {
            self.goal = goal;
            (self.driver)(self.source, self);
        }
    }

    /// Adds the blocks of the rest of the input.
    #[inline]
    pub(super) fn lex_to_end(&mut self) {
        self.lex_up_to(usize::MAX);
    }

    /// Adds blocks until it stands where one of `others` does, in the same modes, and gives the
    /// index of that one. Each begins at `moved(start)`.
    pub(super) fn lex_to_meet(
        &mut self,
        others: &[Block<K>],
        moved: impl Fn(usize) -> usize,
    ) -> Option<usize> {
        // To compare deep stacks at every block could take quadratic time.
        let mut next_try = 0;
        for (index, other) in others.iter().enumerate() {
            let start = moved(other.start);
            self.lex_up_to(start);
            if self.has_ended {
                break;
            }
            if self.offset == start && start >= next_try {
                if are_same::<K>(&self.modes, &other.modes) {
                    return Some(index);
                }
                next_try = start + other.modes.stack.depth();
            }
        }
        None
    }
}

fn are_same<K: Kind>(one: &Modes<K>, other: &Modes<K>) -> bool {
    let summary = |modes: &Modes<K>| (modes.current, modes.has_ended, modes.stack.depth());
    summary(one) == summary(other) && top_down(&one.stack).eq(top_down(&other.stack))
}
