//! The DFA of a part of a rule, such as a closer or a guard.

use automata_core::{Dfa, LimitError, Pattern, RuleId, RuleSet, TokenId};

use crate::spec::Spec;

/// The minimal DFA of one pattern, with one start, which accepts with token 0.
pub(super) fn minimal_dfa(
    spec: &Spec,
    pattern: &Pattern,
    ordered: bool,
) -> Result<Dfa, LimitError> {
    let (rules, starts) = ([automata_core::Rule { pattern, ordered }], [vec![RuleId::new(0)]]);
    let set = RuleSet { alphabet: &spec.alphabet, rules: &rules, starts: &starts };
    Ok(Dfa::from_rules(set, spec.construction, &spec.limits, &mut |_| TokenId::new(0))?.minimize())
}

/// Makes `rule` the cause of an error.
pub(super) fn blaming(rule: RuleId) -> impl Fn(LimitError) -> LimitError {
    move |mut error| {
        error.rule = Some(rule);
        error
    }
}
