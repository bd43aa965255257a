//! A rule file once it is read.

use automata_core::{Pattern, SymbolSet};

use crate::problem::Place;
use crate::spec::{Action, ModeId, Spec};

/// What a rule file says.
#[derive(Clone, Debug)]
pub struct RuleFile {
    /// The lexer. Its tokens and modes have the names that the file gives them.
    pub spec: Spec,
    /// The size of the mode stack, if it is fixed.
    pub depth: Option<usize>,
    /// Whether the enum is to have a `reader`.
    pub stream: bool,
    /// Whether the enum is to have kinds.
    pub kinds: bool,
    /// The definitions that match exactly one symbol, by name, in the file's order.
    pub classes: Vec<(String, SymbolSet)>,
    /// All definitions, by name, in the file's order.
    pub(super) definitions: Vec<(String, Pattern)>,
    pub(super) ends: Vec<EndRule>,
}

/// An `<<EOF>>` rule, with the modes that no earlier one has taken.
#[derive(Clone, Debug)]
pub(super) struct EndRule {
    pub(super) place: Place,
    pub(super) modes: Vec<ModeId>,
    pub(super) action: Action,
}
