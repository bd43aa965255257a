//! The automaton of a lexer, and what its tokens stand for.

use automata_core::{Dfa, RuleId, TokenId};

use super::{Closer, CloserKind, Cut, Groups, Guard};
use crate::spec::{Action, Effect};

/// What a token of the DFA stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Outcome {
    /// What the match does.
    pub action: Action,
    /// How to find the end of the text, if the match includes trailing context.
    pub cut: Option<Cut>,
    /// How to find the named groups in the text, if the rule has a use for them.
    pub groups: Option<Groups>,
    /// How to find the end of the token, if the match, after any cut, only opens it.
    pub closer: Option<Closer>,
    /// Whether the token can be empty. Its action then changes the mode.
    pub can_be_empty: bool,
}

impl Outcome {
    /// The outcome of a match that is the whole token.
    pub(super) fn plain(action: Action) -> Self {
        Self { action, cut: None, groups: None, closer: None, can_be_empty: false }
    }

    /// Whether the cut or a group can depend on the symbol after the match.
    pub fn cut_looks_ahead(&self) -> bool {
        matches!(&self.cut, Some(Cut::Search(program)) if program.looks_ahead)
            || self.groups.as_ref().is_some_and(|groups| groups.program.looks_ahead)
    }

    /// Whether the match is dropped, and nothing else happens.
    pub fn is_plain_skip(&self) -> bool {
        *self == Self::plain(Action { effect: Effect::Skip, change: None })
    }
}

/// A checked lexer.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// Minimal, with one start for each mode. A start state accepts only under `allow(empty)`.
    pub dfa: Dfa,
    /// By [`TokenId`]. The first are those that only emit each variant, in the variants' order.
    pub outcomes: Vec<Outcome>,
    /// The tokens after the outcomes: `outcomes.len() + i` stands for `guards[i]`.
    pub guards: Vec<Guard>,
    /// By rule. Rules that do the same share a token.
    pub tokens: Vec<TokenId>,
    /// By rule: the rules that it wins against.
    pub beaten: Vec<Vec<RuleId>>,
}

impl Automaton {
    /// Its DFAs: that of the rules, then those of the closers and guards.
    pub fn parts(&self) -> Vec<&Dfa> {
        let mut parts = vec![&self.dfa];
        for closer in self.outcomes.iter().flat_map(|outcome| &outcome.closer) {
            parts.push(&closer.dfa);
            if let CloserKind::Nested(opener) = &closer.kind {
                parts.push(opener);
            }
            if let Some(repetition) = &closer.repetition {
                parts.extend([&repetition.before, &repetition.after]);
            }
        }
        parts.extend(self.guards.iter().map(|guard| &guard.dfa));
        parts
    }

    /// The guard that `token` stands for, unless it is an outcome.
    pub fn guard(&self, token: TokenId) -> Option<&Guard> {
        self.guards.get(token.index().checked_sub(self.outcomes.len())?)
    }

    /// Whether a state that accepts `accepted` can give the outcome `wanted`.
    pub fn can_give(&self, mut accepted: Option<TokenId>, wanted: TokenId) -> bool {
        while let Some(guard) = accepted.and_then(|token| self.guard(token)) {
            accepted = if guard.if_absent == wanted { Some(wanted) } else { guard.if_present };
        }
        accepted == Some(wanted)
    }

    /// Whether a state that accepts `accepted` gives an outcome, whatever follows.
    pub(super) fn is_sure(&self, mut accepted: Option<TokenId>) -> bool {
        while let Some(guard) = accepted.and_then(|token| self.guard(token)) {
            accepted = guard.if_present;
        }
        accepted.is_some()
    }
}
