//! Trailing context: where, within a match, the token ends.
//!
//! A lazy head ends where the regex crate's capture of it would. Any other is the longest.

use automata_core::{LimitError, Pattern};
use automata_engine::cut::Distance;

use super::determinize::minimal_dfa;
use super::program::{Goal, Graph, Program, SlotId};
use super::shape;
use crate::spec::Spec;

/// How to part a match into its head, which is the token, and its tail.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Cut {
    /// The tail, or else the head, always has the same number of symbols.
    Fixed(Distance),
    /// The match must be read again.
    Search(Program),
}

impl Cut {
    /// `head` matches the empty text only if the token may be empty.
    pub(super) fn new(spec: &Spec, head: &Pattern, tail: &Pattern) -> Result<Self, LimitError> {
        if let Some(distance) =
            shape::distance(shape::fixed_length(head), shape::fixed_length(tail))
        {
            return Ok(Self::Fixed(distance));
        }
        let goal = if head.is_lazy() { Goal::PreferredCut } else { Goal::LatestCut };
        let search = |by_dfa: bool| {
            let mut graph = Graph::new();
            let mut next = Graph::END;
            for (part, slot) in [(tail, Some(SlotId::new(0))), (head, None)] {
                next = match by_dfa {
                    true => graph.dfa(&minimal_dfa(spec, part, false)?, next),
                    false => graph.pattern(part, &mut |_| [None; 2], next),
                };
                next = graph.mark(slot, next);
            }
            Program::new(spec, &graph, next, goal)
        };
        let program = match search(false) {
            Ok(program) if program.fits_stack() => Ok(program),
            large if head.is_lazy() => large,
            // The longest head needs no order, and a minimal DFA has one thread for all of it.
            large => search(true).or(large),
        };
        program.map(Self::Search)
    }
}
