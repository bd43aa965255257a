//! The mode stack with no fixed depth.

use super::*;

extern crate alloc;

pub(super) type Stack = alloc::vec::Vec<Mode>;

impl modes::ModeStack<Mode> for Stack {
    const EMPTY: Self = Self::new();

    fn depth(&self) -> usize {
        self.len()
    }

    fn push(&mut self, mode: Mode) -> Option<()> {
        Self::push(self, mode);
        Some(())
    }

    fn pop(&mut self) -> Option<Mode> {
        Self::pop(self)
    }
}
