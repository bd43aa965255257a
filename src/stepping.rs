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
#[inline(always)]
pub fn next_item<L: Stepping>(lexer: &mut L) -> L::Next {
    loop {
        let step = if cfg!(debug_assertions) {
            lexer.step()
        } else if const { size_of::<L::Next>() <= size_of::<u64>() } {
            step_in_registers(lexer)
        } else {
            // A larger item is best built in the place where the caller wants it.
            call(lexer, 0, &mut (), |lexer, _, ()| lexer.step())
        };
        if let ControlFlow::Break(next) = step {
            return next;
        }
    }
}

/// The offsets travel in registers, since each token would wait twice for them in memory.
#[inline(always)]
fn step_in_registers<L: Stepping>(lexer: &mut L) -> ControlFlow<L::Next> {
    let (origin, mut step) = (*lexer.origin(), ControlFlow::Continue(()));
    *lexer.end() = call(lexer, origin, &mut step, |lexer, origin, step| {
        *lexer.origin() = origin;
        *step = lexer.step();
        *lexer.end()
    });
    step
}

/// `function` is a pointer so that the choice to inline it falls to LLVM. To rustc a closure that
/// calls an `inline(always)` function looks small, and it would copy the whole into every caller.
#[inline(always)]
fn call<L, S, R>(
    lexer: &mut L,
    origin: usize,
    step: &mut S,
    function: fn(&mut L, usize, &mut S) -> R,
) -> R {
    function(lexer, origin, step)
}
