//! The engine's `Failures`, kept between matches in a size that does not depend on the rules.

use automata::__private::Failures;

use crate::matching::Rules;

/// Enough for any set of an automaton of 512 states, and for any 8 states of a larger one.
/// Forgetting the rest can cost time, and changes no token.
const WORDS: usize = 8;

/// Some words of a set of states that are known to fail at `at`.
#[derive(Clone, Copy)]
pub(crate) struct Memo {
    /// Whose states they are. A memo outlives a `morph`, for the sake of the morph back.
    rules: &'static Rules,
    at: usize,
    indexes: [u32; WORDS],
    words: [u64; WORDS],
}

impl Memo {
    /// Out of line, so that the address takes no register in the loop of a lexer with no memo.
    #[cold]
    #[inline(never)]
    pub(crate) fn is_of(self, rules: &'static Rules) -> bool {
        core::ptr::eq(self.rules, rules)
    }

    /// Moves `memo` into `failures`, if it is of `rules`.
    pub(crate) fn restore(
        memo: &mut Option<Self>,
        rules: &'static Rules,
        failures: &mut Failures<&mut [u64]>,
    ) {
        if let Some(Self { at, indexes, words, .. }) = memo.take_if(|memo| memo.is_of(rules)) {
            failures.restore(at, indexes.into_iter().map(|index| index as usize).zip(words));
        }
    }

    /// Puts what `failures` knows into `memo`, if that is anything.
    pub(crate) fn keep(
        memo: &mut Option<Self>,
        rules: &'static Rules,
        failures: &Failures<&mut [u64]>,
    ) {
        if !failures.is_active() {
            return;
        }
        let (at, known) = failures.known();
        let memo = memo.insert(Self { rules, at, indexes: [0; WORDS], words: [0; WORDS] });
        for (slot, (index, word)) in known.take(WORDS).enumerate() {
            (memo.indexes[slot], memo.words[slot]) = (index as u32, word);
        }
    }
}
