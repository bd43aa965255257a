//! The mode stack.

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

/// Where the modes that a lexer will return to are kept.
pub trait ModeStack<M>: Clone {
    /// The stack that holds nothing.
    const EMPTY: Self;

    /// The number of modes that it holds.
    fn depth(&self) -> usize;

    /// Gives `None`, and changes nothing, if it is full.
    fn push(&mut self, mode: M) -> Option<()>;

    /// Gives `None` if it is empty.
    fn pop(&mut self) -> Option<M>;
}

/// The current mode, and those to return to.
#[derive(Clone, Debug)]
pub struct Modes<M, Stack> {
    /// The mode of the next match.
    pub current: M,
    /// The others.
    pub stack: Stack,
    /// Whether the rule for the end of the input has had its one turn.
    pub has_ended: bool,
}

impl<M: Mode, Stack: ModeStack<M>> Modes<M, Stack> {
    /// Before the first match.
    pub const START: Self = Self { current: M::INITIAL, stack: Stack::EMPTY, has_ended: false };

    /// Enters `mode`, unless the stack is full.
    #[inline]
    pub fn push(&mut self, mode: M) -> Option<()> {
        self.stack.push(self.current)?;
        self.current = mode;
        Some(())
    }

    /// Returns to the mode that was last left, unless there is none.
    #[inline]
    pub fn pop(&mut self) -> Option<()> {
        self.current = self.stack.pop()?;
        Some(())
    }

    /// The mode, the first time that the end of the input is met.
    #[inline]
    pub fn first_end(&mut self) -> Option<M> {
        let has_ended = core::mem::replace(&mut self.has_ended, true);
        (!has_ended).then_some(self.current)
    }
}

/// A stack of at most `DEPTH` modes.
#[derive(Clone, Copy, Debug)]
pub struct FixedStack<M, const DEPTH: usize> {
    /// From the bottom up.
    pub modes: [M; DEPTH],
    /// How many of those count.
    pub len: usize,
}

impl<M: Mode, const DEPTH: usize> ModeStack<M> for FixedStack<M, DEPTH> {
    const EMPTY: Self = Self { modes: [M::INITIAL; DEPTH], len: 0 };

    fn depth(&self) -> usize {
        self.len
    }

    fn push(&mut self, mode: M) -> Option<()> {
        *self.modes.get_mut(self.len)? = mode;
        self.len += 1;
        Some(())
    }

    fn pop(&mut self) -> Option<M> {
        self.len = self.len.checked_sub(1)?;
        Some(self.modes[self.len])
    }
}
