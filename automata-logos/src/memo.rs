//! The engine's memory of failures, in a size that does not depend on the rules. A `Lexer` cannot
//! name its rules' size, since `Logos` may be implemented by hand and has no type to hold it.

use automata::__siblings::{InlineMemory, Memory, Workspace};

use crate::stops::Stops;

/// Enough for any set of an automaton of 352 states, and for any 11 states of a larger one.
/// Forgetting the rest can cost time, and changes no token.
const WORDS: usize = 11;

/// What is known to fail under one set of rules.
#[derive(Clone, Copy)]
pub(crate) struct Memo {
    /// Tells whose states they are. A memo outlives a `morph`, for the sake of the morph back.
    owner: &'static Stops,
    memory: InlineMemory<[u64; WORDS]>,
}

/// A lexer's memo, as the rules of `owner` see it.
pub(crate) struct MemoOf<'m> {
    pub(crate) memo: &'m mut Option<Memo>,
    pub(crate) owner: &'static Stops,
}

impl Memory for MemoOf<'_> {
    #[inline(always)]
    fn is_in_use(&self) -> bool {
        matches!(&*self.memo, Some(memo) if is_same(memo.owner, self.owner))
    }

    fn lend<R>(&mut self, work: impl FnOnce(&mut Workspace<'_>) -> R) -> R {
        let own = self.memo.take_if(|memo| is_same(memo.owner, self.owner));
        let mut memory = own.map_or(InlineMemory::EMPTY, |memo| memo.memory);
        let result = memory.lend(work);
        if memory.is_in_use() {
            *self.memo = Some(Memo { owner: self.owner, memory });
        }
        result
    }
}

/// Out of line, so that the address takes no register in the loop of a lexer with no memo.
#[cold]
#[inline(never)]
fn is_same(one: &'static Stops, other: &'static Stops) -> bool {
    core::ptr::eq(one, other)
}
