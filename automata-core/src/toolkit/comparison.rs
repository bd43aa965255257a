//! Comparing two languages, with the work kept.

use super::product::{Extent, product};
use super::{Language, Word};
use crate::{Alphabet, Dfa, LimitError, Limits, StateId, SymbolSet};

/// A breadth-first walk through the minimal DFAs of two languages side by side. It stops at the
/// first pair of states that answers the question with no.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::{Comparison, Language, Regex, Syntax};
///
/// let limits = Limits::default();
/// let [even, any] = ["(aa)*", "a*"].map(|text| Regex::parse(text, Syntax::Regex, &limits));
/// let (even, any) = (Language::of_regex(&even?, &limits)?, Language::of_regex(&any?, &limits)?);
/// let comparison = Comparison::of_equality(&even, &any, &limits)?;
/// assert_eq!(comparison.pairs().len(), 2);
/// assert_eq!(comparison.witness().unwrap().to_string(), r#""a""#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Comparison {
    product: Dfa,
    /// By state of the product.
    states: Vec<[StateId; 2]>,
}

/// Two states that the same word leads to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pair {
    /// One of the [DFA](Language::dfa) of each language.
    pub states: [StateId; 2],
    /// The pair from which the walk came, and on which symbols. The first has none.
    pub origin: Option<([StateId; 2], SymbolSet)>,
}

impl Comparison {
    /// Asks whether the two have the same words.
    pub fn of_equality(a: &Language, b: &Language, limits: &Limits) -> Result<Self, LimitError> {
        Self::new([a, b], |a, b| a != b, limits)
    }

    /// Asks whether every word of `a` is in `b`.
    pub fn of_inclusion(a: &Language, b: &Language, limits: &Limits) -> Result<Self, LimitError> {
        Self::new([a, b], |a, b| a && !b, limits)
    }

    fn new(
        sides: [&Language; 2],
        refutes: fn(bool, bool) -> bool,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let (product, states) =
            product(sides.map(Language::dfa), refutes, Extent::FirstWord, limits)?;
        Ok(Self { product, states })
    }

    /// A shortest word that answers the question with no, if there is one.
    pub fn witness(&self) -> Option<Word> {
        let dfa = &self.product;
        let accepting = dfa.states().find(|&state| dfa.accept(state).beside(None).is_some())?;
        let symbols = dfa.shortest_words().word(accepting)?;
        Some(Word { symbols, alphabet: self.alphabet().clone() })
    }

    /// The pairs in the order of the walk, but for that of the two dead states.
    pub fn pairs(&self) -> Vec<Pair> {
        let dfa = &self.product;
        let mut origins = vec![None; dfa.state_count()];
        for from in dfa.live_states() {
            for &to in dfa.row(from).iter().filter(|&&to| to > from) {
                origins[to.index()].get_or_insert_with(|| {
                    let symbols = dfa.classes().symbols_where(|class| dfa.next(from, class) == to);
                    (self.states[from.index()], symbols)
                });
            }
        }
        let pairs = self.states.iter().zip(origins).skip(1);
        pairs.map(|(&states, origin)| Pair { states, origin }).collect()
    }

    /// The symbols of both languages.
    pub fn alphabet(&self) -> &Alphabet {
        self.product.classes().alphabet()
    }
}

impl Language {
    /// A shortest word that is in exactly one of the two. There is none if they are equal.
    pub fn distinguish(&self, other: &Self, limits: &Limits) -> Result<Option<Word>, LimitError> {
        Ok(Comparison::of_equality(self, other, limits)?.witness())
    }

    /// A shortest word of this language that `other` lacks. There is none if `other` includes it.
    pub fn word_not_in(&self, other: &Self, limits: &Limits) -> Result<Option<Word>, LimitError> {
        Ok(Comparison::of_inclusion(self, other, limits)?.witness())
    }
}
