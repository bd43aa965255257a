//! Guards: a `not_followed_by` of more than one symbol, which is tried when a match has ended.

use automata_core::{
    CollectVec, Dfa, Distinct, LimitError, Memo, Pattern, RuleId, RuleSet, SymbolSet, TokenId,
};

use super::contests::best;
use super::determinize::{blaming, minimal_dfa};
use crate::spec::Spec;

/// A token that depends on the text after the match.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Guard {
    /// What must not follow. It is minimal, has one start and no loop, and accepts with token 0.
    pub dfa: Dfa,
    /// The token if that text does not follow. It is an outcome.
    pub if_absent: TokenId,
    /// The token if it does: an outcome, an earlier guard, or none.
    pub if_present: Option<TokenId>,
}

/// Makes the guards, as the states that need them come up.
pub(super) struct Guards<'s> {
    spec: &'s Spec,
    /// By rule.
    dfas: Vec<Option<Dfa>>,
    first_token: usize,
    made: Distinct<Guard>,
    /// For some guarded rules: each set of them that one following text can rule out.
    failures: Memo<Vec<RuleId>, Result<Vec<Vec<RuleId>>, LimitError>>,
}

impl<'s> Guards<'s> {
    /// The guards' tokens begin at `first_token`.
    pub(super) fn new(spec: &'s Spec, first_token: usize) -> Result<Self, LimitError> {
        let mut dfas = Vec::new();
        for (index, rule) in spec.rules.iter().enumerate() {
            let dfa = rule.not_followed_by.as_ref().map(|text| minimal_dfa(spec, text, false));
            dfas.push(dfa.transpose().map_err(blaming(RuleId::new(index)))?);
        }
        Ok(Self { spec, dfas, first_token, made: Distinct::default(), failures: Memo::default() })
    }

    pub(super) fn is_guarded(&self, rule: RuleId) -> bool {
        self.dfas[rule.index()].is_some()
    }

    /// The token of a state where `rules` match, each of which has its own in `tokens`.
    pub(super) fn token(&mut self, rules: &[RuleId], tokens: &[TokenId]) -> Option<TokenId> {
        let mut left = rules.to_vec();
        let mut ranked = Vec::new();
        while !left.is_empty() && ranked.last().is_none_or(|&last| self.is_guarded(last)) {
            let next = best(self.spec, &left);
            left.retain(|&rule| rule != next);
            ranked.push(next);
        }
        let mut token = None;
        for rule in ranked.into_iter().rev() {
            let own = tokens[rule.index()];
            token = Some(match self.dfas[rule.index()].clone() {
                Some(dfa) if token != Some(own) => {
                    let guard = Guard { dfa, if_absent: own, if_present: token };
                    TokenId::new(self.first_token + self.made.number(guard))
                }
                _ => own,
            });
        }
        token
    }

    /// Each part of `rules` that can be all that is left once the following text is known.
    pub(super) fn survivors(&mut self, rules: &[RuleId]) -> Result<Vec<Vec<RuleId>>, LimitError> {
        let without = |left_out: &dyn Fn(RuleId) -> bool| -> Vec<RuleId> {
            rules.iter().copied().filter(|&rule| !left_out(rule)).collect_vec()
        };
        let guarded = without(&|rule| !self.is_guarded(rule));
        let failures = self.failures.get(guarded, |guarded| {
            failing_together(self.spec, guarded).map_err(blaming(guarded[0]))
        });
        let mut survivors = Vec::new();
        for failed in failures.as_ref().map_err(LimitError::clone)? {
            let left = without(&|rule| failed.contains(&rule));
            survivors.extend((!left.is_empty()).then_some(left));
        }
        Ok(survivors)
    }

    pub(super) fn into_guards(self) -> Vec<Guard> {
        self.made.into_values()
    }
}

/// Runs the guards side by side over every input, and notes which have matched at its end.
fn failing_together(spec: &Spec, guarded: &[RuleId]) -> Result<Vec<Vec<RuleId>>, LimitError> {
    let anything =
        Pattern::Symbols(SymbolSet::default().complement(&spec.alphabet)).repeat(0, None);
    let mut patterns = Vec::new();
    for rule in guarded {
        let text = spec.rules[rule.index()].not_followed_by.clone().unwrap_or(Pattern::Empty);
        patterns.push(Pattern::Concat(vec![text, anything.clone()]));
    }
    // With this one, there is a contest also where no guard has matched.
    patterns.push(anything);
    let rules = patterns
        .iter()
        .map(|pattern| automata_core::Rule { pattern, ordered: false })
        .collect_vec();
    let starts = [(0..rules.len()).map(RuleId::new).collect_vec()];
    let set = RuleSet { alphabet: &spec.alphabet, rules: &rules, starts: &starts };
    let mut sets = Distinct::default();
    Dfa::from_rules(set, spec.construction, &spec.limits, &mut |contest| {
        let matched = contest.rules.iter().filter_map(|rule| guarded.get(rule.index()).copied());
        if contest.before.is_none() {
            sets.insert(matched.collect_vec());
        }
        TokenId::new(0)
    })?;
    Ok(sets.into_values())
}
