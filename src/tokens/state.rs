//! A lexer's state, apart from any text.

use alloc::boxed::Box;
use core::iter;

use crate::lexer::Modes;
use crate::modes::ModeStack;
use crate::source::sealed::Sealed;
use crate::{Lex, Lexer};

/// The modes that a lexer is in between two items: [`Lexer::state`] saves them, and
/// [`Lexer::resume`] goes on in them. `M` is the enum of modes, or `()` if there are none.
///
/// An editor can keep one for each line, and stop lexing after an edit where it meets an equal one.
/// The lexer's [`extras`](Lexer::extras) are no part of it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State<M> {
    current: M,
    /// The modes to return to, the next one first.
    stack: Box<[M]>,
}

impl<'s, T: Lex<'s>> Lexer<'s, T> {
    /// The state after the current item.
    pub fn state(&self) -> State<T::Mode> {
        State { current: self.mode(), stack: top_down(&self.modes.stack).collect() }
    }

    /// Makes the next match begin at `offset`, in `state`, and discards a peeked item. The text
    /// before `offset` is still seen by `^`, `\b` and the like.
    ///
    /// # Panics
    /// If `offset` is outside the input or splits a character. The lexer is then unchanged.
    #[track_caller]
    pub fn resume(&mut self, offset: usize, state: &State<T::Mode>) {
        let is_valid = self.source().is_boundary(offset);
        assert!(
            is_valid,
            "cannot resume at {offset}: it is outside the input or splits a character"
        );
        let mut modes = Modes::<T> { current: state.current, ..Modes::<T>::START };
        for &mode in state.stack.iter().rev() {
            modes.stack.push(mode).expect("the state is deeper than this lexer's `depth`");
        }
        self.move_to(offset);
        self.modes = modes;
    }
}

pub(super) fn top_down<M, S: ModeStack<M>>(stack: &S) -> impl Iterator<Item = M> + use<M, S> {
    let mut stack = stack.clone();
    iter::from_fn(move || stack.pop())
}
