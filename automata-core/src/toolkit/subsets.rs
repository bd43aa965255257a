//! The subset construction with its sets kept.

use super::Fsa;
use crate::subsets::Determinizer;
use crate::{
    Construction, Contest, Dfa, LimitError, Limits, Nfa, RuleId, RuleSet, StateId, TokenId,
};

/// A DFA, and the set behind each of its states.
///
/// The sets are whole ε-closures, as in textbooks. [`Dfa::from_rules`] keeps only the states
/// that read or accept, and so may make fewer sets.
#[derive(Clone, Debug)]
pub struct Subsets {
    dfa: Dfa,
    sets: Vec<Box<[u32]>>,
}

impl Subsets {
    /// Takes what [`Dfa::from_rules`] takes.
    pub fn of_rules(
        set: RuleSet<'_>,
        construction: Construction,
        limits: &Limits,
        judge: &mut dyn FnMut(Contest<'_>) -> TokenId,
    ) -> Result<Self, LimitError> {
        Self::new(set.determinizer(construction, limits)?, set.starts, limits, judge)
    }

    /// Determinizes an automaton. Accepting states have token 0.
    pub fn of_fsa(fsa: &Fsa, limits: &Limits) -> Result<Self, LimitError> {
        let determinizer = Determinizer::new(fsa.nfa(), fsa.alphabet(), &[false]);
        Self::new(determinizer, &[vec![RuleId::new(0)]], limits, &mut |_| TokenId::new(0))
    }

    fn new(
        mut determinizer: Determinizer,
        starts: &[Vec<RuleId>],
        limits: &Limits,
        judge: &mut dyn FnMut(Contest<'_>) -> TokenId,
    ) -> Result<Self, LimitError> {
        determinizer.keep_whole_closures();
        let dfa = determinizer.run(starts, limits, judge)?;
        Ok(Self { dfa, sets: determinizer.subsets().map(Box::from).collect() })
    }

    /// The automaton.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The automaton, as it reads whole words. `names` are for its live states, in order. Unless
    /// they are distinct and have no blanks, the states are numbered.
    pub fn to_fsa(&self, names: &[String]) -> Fsa {
        let alphabet = self.dfa.classes().alphabet().clone();
        Fsa::numbered(Nfa::from_dfa(&self.dfa), alphabet).renamed(names)
    }

    /// The indexes of the NFA states, or by [`Construction::Followpos`] of the positions, that
    /// `state` stands for.
    pub fn set(&self, state: StateId) -> impl Iterator<Item = usize> + '_ {
        self.sets[state.index()].iter().map(|&item| item as usize)
    }
}
