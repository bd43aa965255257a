//! Mode stacks. Each is cloned in constant time, which is how `peek` leaves the mode alone.

use crate::Error;

/// The enum of a lexer's modes.
pub trait Mode: Copy {
    /// Where lexing begins.
    const INITIAL: Self;

    /// The start of the automaton that this mode uses.
    fn index(self) -> usize;
}

impl Mode for () {
    const INITIAL: Self = ();

    #[inline(always)]
    fn index(self) -> usize {
        0
    }
}

/// The modes that a lexer will return to.
pub trait ModeStack<M>: Clone {
    /// The stack that holds nothing.
    const EMPTY: Self;

    /// The number of modes that it holds.
    fn depth(&self) -> usize;

    /// Fails, and changes nothing, if it is full.
    fn push(&mut self, mode: M) -> Result<(), Error>;

    /// Fails if it is empty.
    fn pop(&mut self) -> Result<M, Error>;
}

/// The current mode, and those to return to.
#[derive(Clone)]
pub(crate) struct Modes<M, Stack> {
    pub(crate) current: M,
    stack: Stack,
    /// Whether the rule for the end of the input has had its one turn.
    has_ended: bool,
}

impl<M: Mode, Stack: ModeStack<M>> Modes<M, Stack> {
    pub(crate) const START: Self =
        Self { current: M::INITIAL, stack: Stack::EMPTY, has_ended: false };

    #[inline]
    pub(crate) fn depth(&self) -> usize {
        self.stack.depth()
    }

    #[inline]
    pub(crate) fn push(&mut self, mode: M) -> Result<(), Error> {
        self.stack.push(self.current)?;
        self.current = mode;
        Ok(())
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Result<(), Error> {
        self.current = self.stack.pop()?;
        Ok(())
    }

    /// The index of the mode, the first time that the end of the input is met.
    #[inline]
    pub(crate) fn first_end(&mut self) -> Option<usize> {
        let has_ended = core::mem::replace(&mut self.has_ended, true);
        (!has_ended).then(|| self.current.index())
    }
}

/// The stack of a lexer without modes.
#[derive(Clone, Copy, Debug)]
pub struct NoModes;

impl ModeStack<()> for NoModes {
    const EMPTY: Self = Self;

    fn depth(&self) -> usize {
        0
    }

    fn push(&mut self, (): ()) -> Result<(), Error> {
        Err(Error::ModesTooDeep)
    }

    fn pop(&mut self) -> Result<(), Error> {
        Err(Error::NoModeToPop)
    }
}

/// A stack of at most `DEPTH` modes.
#[derive(Clone, Copy, Debug)]
pub struct FixedStack<M, const DEPTH: usize> {
    modes: [M; DEPTH],
    len: usize,
}

impl<M: Mode, const DEPTH: usize> ModeStack<M> for FixedStack<M, DEPTH> {
    const EMPTY: Self = Self { modes: [M::INITIAL; DEPTH], len: 0 };

    fn depth(&self) -> usize {
        self.len
    }

    fn push(&mut self, mode: M) -> Result<(), Error> {
        *self.modes.get_mut(self.len).ok_or(Error::ModesTooDeep)? = mode;
        self.len += 1;
        Ok(())
    }

    fn pop(&mut self) -> Result<M, Error> {
        self.len = self.len.checked_sub(1).ok_or(Error::NoModeToPop)?;
        Ok(self.modes[self.len])
    }
}

#[cfg(feature = "alloc")]
pub use growing::GrowingStack;

#[cfg(feature = "alloc")]
mod growing {
    #[cfg(not(target_has_atomic = "ptr"))]
    use alloc::rc::Rc as Shared;
    #[cfg(target_has_atomic = "ptr")]
    use alloc::sync::Arc as Shared;

    use super::{Error, FixedStack, Mode, ModeStack};

    const PAGE: usize = 32;

    /// A stack of any depth. Its top is inline, and the rest is in pages that clones share.
    /// The top holds two pages, so that going up and down at one depth does not allocate.
    #[derive(Clone)]
    pub struct GrowingStack<M> {
        top: FixedStack<M, { 2 * PAGE }>,
        below: Option<Shared<Page<M>>>,
        pages: usize,
    }

    struct Page<M> {
        modes: [M; PAGE],
        below: Option<Shared<Page<M>>>,
    }

    impl<M: Mode> ModeStack<M> for GrowingStack<M> {
        const EMPTY: Self = Self { top: FixedStack::EMPTY, below: None, pages: 0 };

        fn depth(&self) -> usize {
            self.pages * PAGE + self.top.len
        }

        fn push(&mut self, mode: M) -> Result<(), Error> {
            if self.top.len == 2 * PAGE {
                let modes = core::array::from_fn(|index| self.top.modes[index]);
                self.below = Some(Shared::new(Page { modes, below: self.below.take() }));
                self.pages += 1;
                self.top.modes.copy_within(PAGE.., 0);
                self.top.len = PAGE;
            }
            self.top.push(mode)
        }

        fn pop(&mut self) -> Result<M, Error> {
            if let Some(page) = self.below.take_if(|_| self.top.len == 0) {
                self.top.modes[..PAGE].copy_from_slice(&page.modes);
                self.top.len = PAGE;
                self.below.clone_from(&page.below);
                self.pages -= 1;
            }
            self.top.pop()
        }
    }

    /// In a loop, since dropping a long list by recursion would overflow the stack.
    impl<M> Drop for Page<M> {
        fn drop(&mut self) {
            while let Some(mut page) = self.below.take().and_then(Shared::into_inner) {
                self.below = page.below.take();
            }
        }
    }
}
