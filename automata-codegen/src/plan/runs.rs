//! Runs: the bytes that a state loops on can be passed over in bulk.
//!
//! **Condition.** What the state accepts does not depend on the next symbol, so only the end of
//! the run can matter. Bytes beyond ASCII join a run of text only if every such character loops:
//! the input is valid UTF-8, so the run then still ends between characters.

use automata_core::{ByNeighbour, Dfa, Distinct, StateId, define_id};

use super::ByteSet;

const FEW_BYTES: usize = 10;

define_id! {
    /// A run, by its place in [`Runs`].
    pub RunId
}

/// The distinct runs of a lexer.
#[derive(Clone, Debug, Default)]
pub struct Runs(Distinct<ByteSet>);

impl Runs {
    pub(super) fn add(&mut self, bytes: ByteSet) -> RunId {
        RunId::new(self.0.number(bytes))
    }

    /// Whether `run` is likely to end at once, as runs of a few distinct bytes are: blanks,
    /// digits, or the stars in a comment.
    pub fn is_short(&self, run: RunId) -> bool {
        self.sets()[run.index()].len() <= FEW_BYTES
    }

    /// The bytes of each run, by [`RunId`].
    pub fn sets(&self) -> &[ByteSet] {
        self.0.values()
    }
}

/// The run of `state`, if it has one.
pub(super) fn looped_on(dfa: &Dfa, state: StateId, by_class: &[ByteSet]) -> Option<ByteSet> {
    let row = dfa.row(state);
    if state == StateId::DEAD
        || !matches!(dfa.accept(state), ByNeighbour::Any(_))
        || !row.contains(&state)
    {
        return None;
    }
    let mut bytes = ByteSet::default();
    row.iter()
        .zip(by_class)
        .filter(|&(&to, _)| to == state)
        .for_each(|(_, &set)| bytes.extend(set));
    let mut wide = ByteSet::wide_classes(by_class).peekable();
    if wide.peek().is_some() && wide.all(|class| row[class.index()] == state) {
        bytes.extend(ByteSet::BEYOND_ASCII);
    }
    (!bytes.is_empty()).then_some(bytes)
}
