//! Bounds on size, so that a pattern that would explode is refused quickly.

use std::fmt;

use crate::RuleId;

/// One thing that is bounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// How deep groups, repetitions and definitions nest in a pattern.
    Nesting,
    /// The parts of all patterns together, once repetitions and definitions are written out.
    PatternSize,
    /// The states of a DFA before it is minimized. The work of building it is bounded in
    /// proportion, so fewer states that are each very large can also exceed this.
    States,
    /// The bytes of a file of rules, or of one that holds a regex, an automaton or a grammar.
    FileSize,
}

impl Limit {
    /// Every limit.
    pub const ALL: &[Self] = &[Self::Nesting, Self::PatternSize, Self::States, Self::FileSize];

    /// The name by which users set it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nesting => "nesting",
            Self::PatternSize => "pattern_size",
            Self::States => "states",
            Self::FileSize => "file_size",
        }
    }

    /// The highest value that it can be raised to. Patterns are walked by recursion, and ids
    /// have 32 bits.
    pub fn ceiling(self) -> usize {
        match self {
            Self::Nesting => 1_000,
            Self::PatternSize | Self::States => 1 << 30,
            Self::FileSize => usize::MAX,
        }
    }
}

/// A value for each [`Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits([usize; Limit::ALL.len()]);

impl Default for Limits {
    fn default() -> Self {
        Self([250, 500_000, 150_000, 16 << 20])
    }
}

impl Limits {
    /// The value of `limit`.
    pub fn get(&self, limit: Limit) -> usize {
        self.0[limit as usize]
    }

    /// Sets `limit` to `value`, or to its [ceiling](Limit::ceiling) if that is lower.
    pub fn set(&mut self, limit: Limit, value: usize) {
        self.0[limit as usize] = value.min(limit.ceiling());
    }

    /// The error for exceeding `limit`, with no rule to blame yet.
    pub fn exceeded(&self, limit: Limit) -> LimitError {
        let cause = match limit {
            Limit::Nesting => "the pattern nests too deeply",
            Limit::PatternSize => "the pattern is too large once it is written out",
            Limit::States => "the automaton is too large",
            Limit::FileSize => "the file is too large",
        };
        LimitError { limit, value: self.get(limit), rule: None, cause }
    }

    /// Fails if `amount` exceeds `limit`.
    pub fn check(&self, limit: Limit, amount: usize) -> Result<(), LimitError> {
        if amount > self.get(limit) { Err(self.exceeded(limit)) } else { Ok(()) }
    }
}

/// A [`Limit`] was exceeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LimitError {
    /// Which one.
    pub limit: Limit,
    /// The value that it had.
    pub value: usize,
    /// The rule that did most to exceed it.
    pub rule: Option<RuleId>,
    pub(crate) cause: &'static str,
}

impl LimitError {
    pub(crate) fn blaming(self, rule: RuleId) -> Self {
        Self { rule: Some(rule), ..self }
    }
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: the limit `{}` is {}", self.cause, self.limit.name(), self.value)
    }
}

impl std::error::Error for LimitError {}
