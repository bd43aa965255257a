//! The call from each use of `next` to the one copy of a lexer's code.

use core::ops::ControlFlow;

/// A lexer, as [`next_item`] needs it.
pub trait Stepping {
    /// What `next` gives.
    type Next;

    /// The offset at which a step begins.
    fn origin(&mut self) -> &mut usize;

    /// The offset at which the last step ended.
    fn end(&mut self) -> &mut usize;

    /// Takes one match. This is the whole lexer, inlined.
    fn step(&mut self) -> ControlFlow<Self::Next>;
}

/// Steps until that gives an item, or the end.
///
/// The loop stays in the caller, and the step is inlined there only if there is no other caller.
/// Else the offsets travel in registers, since each token would wait twice for them in memory.
#[inline(always)]
pub fn next_item<L: Stepping>(lexer: &mut L) -> L::Next {
    loop {
        let (origin, mut step) = (*lexer.origin(), ControlFlow::Continue(()));
        *lexer.end() = call(lexer, origin, &mut step, |lexer, origin, step| {
            *lexer.origin() = origin;
            *step = lexer.step();
            *lexer.end()
        });
        if let ControlFlow::Break(next) = step {
            return next;
        }
    }
}

/// `function` is a pointer so that the choice to inline it falls to LLVM. To rustc a closure that
/// calls an `inline(always)` function looks small, and it would copy the whole into every caller.
#[inline(always)]
fn call<L, S>(
    lexer: &mut L,
    origin: usize,
    step: &mut S,
    function: fn(&mut L, usize, &mut S) -> usize,
) -> usize {
    function(lexer, origin, step)
}
