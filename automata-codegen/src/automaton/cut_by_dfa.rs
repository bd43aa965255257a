//! Trailing context: where, within a match, the token ends.

use automata_core::{Dfa, LimitError, Pattern, Rule, RuleId, RuleSet, TokenId};

use crate::spec::Spec;

/// How to part a match into its head, which is the token, and its tail.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Cut {
    /// The tail always has this many symbols.
    TailLength(usize),
    /// The longest head must be searched for. Start 0 of the DFA matches heads, start 1 tails.
    Search(Dfa),
}

impl Cut {
    pub(super) fn new(spec: &Spec, head: &Pattern, tail: &Pattern) -> Result<Self, LimitError> {
        if let Some(length) = fixed_length(tail) {
            return Ok(Self::TailLength(length));
        }
        let rules = [head, tail].map(|pattern| Rule { pattern, ordered: false });
        let starts = [vec![RuleId::new(0)], vec![RuleId::new(1)]];
        let set = RuleSet { alphabet: &spec.alphabet, rules: &rules, starts: &starts };
        let dfa = Dfa::from_rules(set, spec.construction, &spec.limits, &mut |_| TokenId::new(0))?;
        Ok(Self::Search(dfa.minimize()))
    }
}

fn fixed_length(pattern: &Pattern) -> Option<usize> {
    match pattern.unnamed() {
        Pattern::Empty | Pattern::Look(_) => Some(0),
        Pattern::Symbols(_) => Some(1),
        Pattern::Concat(parts) => parts.iter().map(fixed_length).sum(),
        Pattern::Choice(parts) => {
            let mut lengths = parts.iter().map(fixed_length);
            let first = lengths.next()?;
            lengths.all(|length| length == first).then_some(first)?
        }
        Pattern::Repeat(repeat) if repeat.max == Some(repeat.min) => {
            Some(fixed_length(&repeat.body)? * repeat.min as usize)
        }
        _ => None,
    }
}
