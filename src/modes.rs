//! Mode stacks. Each is cloned in constant time, which is how `peek` leaves the mode alone.

pub(crate) use automata_engine::modes::{Mode, ModeStack};

/// The stack of a lexer without modes.
#[derive(Clone, Copy, Debug)]
pub struct NoModes;

impl ModeStack<()> for NoModes {
    const EMPTY: Self = Self;

    fn depth(&self) -> usize {
        0
    }

    fn push(&mut self, (): ()) -> Option<()> {
        None
    }

    fn pop(&mut self) -> Option<()> {
        None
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

    use automata_engine::modes::{FixedStack, Mode, ModeStack};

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

        fn push(&mut self, mode: M) -> Option<()> {
            if self.top.len == 2 * PAGE {
                let modes = core::array::from_fn(|index| self.top.modes[index]);
                self.below = Some(Shared::new(Page { modes, below: self.below.take() }));
                self.pages += 1;
                self.top.modes.copy_within(PAGE.., 0);
                self.top.len = PAGE;
            }
            self.top.push(mode)
        }

        fn pop(&mut self) -> Option<M> {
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
