//! From rules to a DFA, by either construction.

use crate::subsets::Determinizer;
use crate::thompson::Thompson;
use crate::{
    Alphabet, CollectVec, Contest, Dfa, LimitError, Limits, Pattern, Positions, RuleId, TokenId,
};

/// How a DFA is built. Both ways give the same minimal DFA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Construction {
    /// Thompson's NFA, then the subset construction.
    #[default]
    Thompson,
    /// Directly, by nullable, firstpos, lastpos and followpos.
    Followpos,
}

/// One of the patterns that an automaton matches side by side.
#[derive(Clone, Copy, Debug)]
pub struct Rule<'p> {
    /// What it matches.
    pub pattern: &'p Pattern,
    /// Whether a match ends the search for less preferred ones, as in the regex crate. This is
    /// what makes a lazy loop lazy. The pattern must have no [empty loop](Pattern::has_empty_loop).
    pub ordered: bool,
}

/// Rules, and which of them apply from each start of the automaton.
#[derive(Clone, Copy, Debug)]
pub struct RuleSet<'r> {
    /// What the symbols of the patterns stand for.
    pub alphabet: &'r Alphabet,
    /// The rules.
    pub rules: &'r [Rule<'r>],
    /// For each [`StartId`](crate::StartId), the rules that apply from it.
    pub starts: &'r [Vec<RuleId>],
}

impl RuleSet<'_> {
    pub(crate) fn determinizer(
        &self,
        construction: Construction,
        limits: &Limits,
    ) -> Result<Determinizer, LimitError> {
        let patterns = self.rules.iter().map(|rule| rule.pattern).collect_vec();
        let ordered = self.rules.iter().map(|rule| rule.ordered).collect_vec();
        Ok(match construction {
            Construction::Thompson => {
                let Thompson { nfa, copies } = Thompson::new(&patterns, limits)?;
                let mut determinizer = Determinizer::new(&nfa, self.alphabet, &ordered);
                determinizer.drop_later_copies(copies);
                determinizer
            }
            Construction::Followpos => {
                Determinizer::new(&Positions::new(&patterns, limits)?, self.alphabet, &ordered)
            }
        })
    }
}

impl Dfa {
    /// The DFA of some rules. `judge` names the token wherever one or more of them match.
    pub fn from_rules(
        set: RuleSet<'_>,
        construction: Construction,
        limits: &Limits,
        judge: &mut dyn FnMut(Contest<'_>) -> TokenId,
    ) -> Result<Self, LimitError> {
        set.determinizer(construction, limits)?.run(set.starts, limits, judge)
    }

    /// The DFA of one pattern's language, with one start, and token 0 in its accepting states.
    pub fn from_pattern(
        pattern: &Pattern,
        alphabet: &Alphabet,
        construction: Construction,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let set = RuleSet {
            alphabet,
            rules: &[Rule { pattern, ordered: false }],
            starts: &[vec![RuleId::new(0)]],
        };
        Self::from_rules(set, construction, limits, &mut |_| TokenId::new(0))
    }
}
