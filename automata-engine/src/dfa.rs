//! What the algorithms need of an automaton, and of their input.

/// A state of a [`Dfa`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct State(pub usize);

impl State {
    /// The state from which nothing matches.
    pub const DEAD: Self = Self(0);
}

/// Symbols that a [`Dfa`] does not tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class(pub usize);

/// One of the starts of a [`Dfa`]. Those of the modes come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Start(pub usize);

/// A match that holds only if some text does not follow: `not_followed_by`.
#[derive(Clone, Copy, Debug)]
pub struct Guard {
    /// Where the automaton of that text starts.
    pub forbidden: Start,
    /// The outcome if it does not follow.
    pub if_absent: u32,
    /// The outcome if it does, which may have a guard of its own.
    pub if_present: Option<u32>,
}

/// A deterministic automaton over characters or bytes. Its states accept *outcomes*: numbers that
/// stand for what a match does.
pub trait Dfa {
    /// The class that stands for either edge of the input. All others are lower.
    fn edge(&self) -> Class;

    /// The class and the length of the symbol that begins at `at`.
    fn symbol(&self, text: &[u8], at: usize) -> (Class, usize);

    /// Where the symbol that holds the byte before `at` begins.
    fn step_back(&self, text: &[u8], at: usize) -> usize;

    /// The first state of `start`, after a symbol of the class that `behind` gives.
    fn start(&self, start: Start, behind: impl FnOnce() -> Class) -> State;

    /// Where `state` goes by a symbol of `class`.
    fn next(&self, state: State, class: Class) -> State;

    /// The outcome of a match that ends in `state`, before a symbol of class `ahead`.
    fn accept(&self, state: State, ahead: Class) -> Option<u32>;

    /// Whether a scan can go on from `state` for any distance and find no match.
    fn can_fail_far(&self, state: State) -> bool;

    /// The condition that `outcome` stands for, if it is one.
    #[inline(always)]
    fn guard(&self, _outcome: u32) -> Option<Guard> {
        None
    }

    /// Passes over any number of the symbols from `at` on that `state` loops on, if what it
    /// accepts is the same before each of them.
    #[inline(always)]
    fn skip_loop(&self, _state: State, _text: &[u8], at: usize) -> usize {
        at
    }

    /// The class of the symbol that ends at `at`.
    #[inline(always)]
    fn before(&self, text: &[u8], at: usize) -> Class {
        if at == 0 { self.edge() } else { self.symbol(text, self.step_back(text, at)).0 }
    }

    /// The class and the length of the symbol at `at`, where the text may have ended.
    #[inline(always)]
    fn after(&self, text: &[u8], at: usize) -> (Class, usize) {
        if at < text.len() { self.symbol(text, at) } else { (self.edge(), 0) }
    }

    /// The outcome that `state` accepts whatever follows.
    fn accepts_anyhow(&self, state: State) -> Option<u32> {
        let outcome = self.accept(state, self.edge())?;
        let is_same = |class| self.accept(state, Class(class)) == Some(outcome);
        (0..self.edge().0).all(is_same).then_some(outcome)
    }
}

/// As much of an input as is known. Characters are whole and valid.
#[derive(Clone, Copy, Debug)]
pub struct Input<'i> {
    /// The bytes.
    pub text: &'i [u8],
    /// How many of them a match may take. Assertions see the others too.
    pub readable: usize,
    /// Whether no more will become readable.
    pub is_final: bool,
}

impl<'i> Input<'i> {
    /// `text`, which is all that there is.
    #[inline(always)]
    pub fn whole(text: &'i [u8]) -> Self {
        Self { text, readable: text.len(), is_final: true }
    }
}

/// The input ends before the answer is known. Ask again when there is more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NeedsInput;

/// A piece of the input, and what it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// What the automaton accepts there, or one of the constants.
    pub outcome: u32,
    /// Where it begins.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

impl Match {
    /// The input has ended.
    pub const END: u32 = u32::MAX;
    /// No rule matches.
    pub const NO_MATCH: u32 = u32::MAX - 1;
    /// An opener has no closer.
    pub const UNCLOSED: u32 = u32::MAX - 3;
}
