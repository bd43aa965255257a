//! Rules by number, and the places where they compete.

use crate::{ClassId, StateId, define_id};

define_id! {
    /// A rule, by its place in a [`RuleSet`](crate::RuleSet).
    pub RuleId
}

/// A place in a DFA where some rules match, and one token must be chosen.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Contest<'c> {
    /// The rules: at least one, ascending.
    pub rules: &'c [RuleId],
    /// The state. Contests come in the order of the shortest words that reach their states.
    pub state: StateId,
    /// The class of the symbol that must follow, where that matters and the input goes on.
    pub before: Option<ClassId>,
}
