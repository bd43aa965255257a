//! Automata with named states, and the files that hold them.

mod automaton;
mod automaton_file;
mod automaton_slips;
mod builder;
mod grammar;
mod jflap;
mod lines;
mod symbol_slips;

pub use self::automaton::Fsa;
use self::builder::Builder;
pub(super) use self::grammar::{find_arrow, is_capital};
pub use self::jflap::Jflap;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Form {
    /// What [`Regex::parse`](super::Regex::parse) reads.
    Regex,
    /// What [`Fsa::parse`] reads.
    Automaton,
    /// What [`Fsa::parse_grammar`] reads.
    Grammar,
    /// What [`Jflap::parse`] reads.
    Jflap,
}

impl Form {
    /// The form that `text` [declares](Self::declared), or else a grammar if its arrows show one.
    pub fn of(text: &str) -> Self {
        match Self::declared(text) {
            Self::Regex if grammar::is_bare(text) => Self::Grammar,
            form => form,
        }
    }

    /// Recognises an automaton or a grammar by the heading of a block, and a JFLAP file by its
    /// first tags. All else is a regex.
    pub fn declared(text: &str) -> Self {
        let form = |line: lines::Piece<'_>| match line.text {
            text if automaton_file::is_heading(text) => Some(Self::Automaton),
            text if grammar::is_heading(text) => Some(Self::Grammar),
            _ => None,
        };
        if jflap::is_jflap(text) {
            return Self::Jflap;
        }
        let headed = lines::lines(text).nth(1).and_then(|_| lines::lines(text).find_map(form));
        headed.unwrap_or(Self::Regex)
    }
}
