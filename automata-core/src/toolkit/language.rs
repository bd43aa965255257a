//! Regular languages as values: comparing and combining them.

use super::product::{Extent, Joined, product};
use super::{Fsa, Regex, Word};
use crate::subsets::Determinizer;
use crate::{
    Alphabet, ByNeighbour, Construction, Dfa, Label, LimitError, Limits, Nfa, NfaStateId, Pattern,
    RuleId, StateId, SymbolSet, TokenId,
};

/// A set of words, held as its minimal DFA.
///
/// Two languages need not have the same alphabet: symbols are matched by name.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::{Language, Regex, Syntax, Word};
///
/// let limits = Limits::default();
/// let language = |text| -> Result<Language, Box<dyn std::error::Error>> {
///     Ok(Language::of_regex(&Regex::parse(text, Syntax::Regex, &limits)?, &limits)?)
/// };
/// let names = language("[a-z]+")?.difference(&language("if|else")?, &limits)?;
/// assert!(names.contains(&Word::of_chars("iff")));
/// assert!(!names.contains(&Word::of_chars("if")));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    /// One start, and nothing that depends on a neighbour.
    dfa: Dfa,
}

impl Language {
    /// The words that `regex` matches as a whole.
    pub fn of_regex(regex: &Regex, limits: &Limits) -> Result<Self, LimitError> {
        let regex = regex.with_merged_loops();
        let dfa =
            Dfa::from_pattern(regex.pattern(), regex.alphabet(), Construction::Thompson, limits)?;
        Ok(Self { dfa: for_whole_words(&dfa).minimize() })
    }

    /// The words that `fsa` accepts.
    pub fn of_fsa(fsa: &Fsa, limits: &Limits) -> Result<Self, LimitError> {
        Self::of_nfa(fsa.nfa(), fsa.alphabet(), limits)
    }

    fn of_nfa(nfa: &Nfa, alphabet: &Alphabet, limits: &Limits) -> Result<Self, LimitError> {
        let mut determinizer = Determinizer::new(nfa, alphabet, &[false]);
        let dfa = determinizer.run(&[vec![RuleId::new(0)]], limits, &mut |_| TokenId::new(0))?;
        Ok(Self { dfa: dfa.minimize() })
    }

    /// The minimal DFA. Accepting states have token 0.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// What its symbols stand for.
    pub fn alphabet(&self) -> &Alphabet {
        self.dfa.classes().alphabet()
    }

    /// The minimal DFA, with states called `q1`, `q2` and so on.
    pub fn to_fsa(&self) -> Fsa {
        Fsa::numbered(Nfa::from_dfa(&self.dfa), self.alphabet().clone())
    }

    /// Whether `word` is in the language.
    pub fn contains(&self, word: &Word) -> bool {
        let joined = Joined::new(self.alphabet(), word.alphabet());
        self.dfa.token_of(word.symbols().iter().map(|&symbol| joined.symbol(symbol))).is_some()
    }

    fn combine(
        &self,
        other: &Self,
        accepts: fn(bool, bool) -> bool,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        Ok(Self {
            dfa: product([&self.dfa, &other.dfa], accepts, Extent::Whole, limits)?.0.minimize(),
        })
    }

    /// The words of either.
    pub fn union(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.combine(other, |a, b| a || b, limits)
    }

    /// The words of both.
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.combine(other, |a, b| a && b, limits)
    }

    /// The words of this language that are not in `other`.
    pub fn difference(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        self.combine(other, |a, b| a && !b, limits)
    }

    /// The words made of `symbols`, a set over its [alphabet](Self::alphabet), that it lacks.
    pub fn complement(&self, symbols: &SymbolSet, limits: &Limits) -> Result<Self, LimitError> {
        let pattern = Pattern::Symbols(symbols.clone()).repeat(0, None);
        Self::of_regex(&Regex { pattern, alphabet: self.alphabet().clone() }, limits)?
            .difference(self, limits)
    }

    /// A word of this language, then one of `other`.
    pub fn concatenation(&self, other: &Self, limits: &Limits) -> Result<Self, LimitError> {
        let joined = Joined::new(self.alphabet(), other.alphabet());
        let mut frame = Frame::new();
        let middle = frame.nfa.add_state();
        frame.insert(self, [frame.start, middle], Direction::Forward, SymbolSet::clone);
        frame.insert(other, [middle, frame.end], Direction::Forward, |set| joined.set(set));
        Self::of_nfa(&frame.nfa, &joined.alphabet, limits)
    }

    /// `exponent` words of this language in a row.
    pub fn power(&self, exponent: u32, limits: &Limits) -> Result<Self, LimitError> {
        if exponent == 0 {
            return Self::of_regex(
                &Regex { pattern: Pattern::Empty, alphabet: self.alphabet().clone() },
                limits,
            );
        }
        let half = self.power(exponent / 2, limits)?;
        let even = half.concatenation(&half, limits)?;
        if exponent % 2 == 1 { even.concatenation(self, limits) } else { Ok(even) }
    }

    /// Any number of words of this language in a row.
    pub fn star(&self, limits: &Limits) -> Result<Self, LimitError> {
        let mut frame = Frame::new();
        frame.insert(self, [frame.start, frame.start], Direction::Forward, SymbolSet::clone);
        frame.nfa.add_edge(frame.start, Label::Epsilon, frame.end);
        Self::of_nfa(&frame.nfa, self.alphabet(), limits)
    }

    /// Each word backwards.
    pub fn reversal(&self, limits: &Limits) -> Result<Self, LimitError> {
        let mut frame = Frame::new();
        frame.insert(self, [frame.end, frame.start], Direction::Backward, SymbolSet::clone);
        Self::of_nfa(&frame.nfa, self.alphabet(), limits)
    }
}

impl Fsa {
    /// Thompson's NFA. For a regex with assertions it is the minimal DFA, which decides them.
    pub fn of_regex(regex: &Regex, limits: &Limits) -> Result<Self, LimitError> {
        if regex.pattern().any(&|part| matches!(part, Pattern::Look(_))) {
            return Ok(Language::of_regex(regex, limits)?.to_fsa());
        }
        Ok(Self::numbered(Nfa::thompson(&[regex.pattern()], limits)?, regex.alphabet().clone()))
    }
}

/// `dfa` with its assertions decided for a match that begins and ends at the edges of the input.
fn for_whole_words(dfa: &Dfa) -> Dfa {
    let mut plain = Dfa::new(dfa.classes().clone());
    plain.add_start(ByNeighbour::Any(
        dfa.starts().first().map_or(StateId::DEAD, |start| start.beside(None)),
    ));
    for state in dfa.live_states() {
        plain.add_state(ByNeighbour::Any(dfa.accept(state).beside(None)));
        dfa.classes().ids().for_each(|class| plain.set_next(state, class, dfa.next(state, class)));
    }
    plain
}

#[derive(Clone, Copy)]
enum Direction {
    Forward,
    Backward,
}

/// An NFA with a start and an accepting state of its own, between which languages are inserted.
struct Frame {
    nfa: Nfa,
    start: NfaStateId,
    end: NfaStateId,
}

impl Frame {
    fn new() -> Self {
        let mut nfa = Nfa::default();
        let (start, end) = (nfa.add_state(), nfa.add_state());
        let rule = nfa.add_rule(start);
        nfa.set_accepting(end, rule);
        Self { nfa, start, end }
    }

    /// Copies the DFA of `language`, entered from `before` and left for `after` by ε edges.
    /// Backward, each of these edges is turned round.
    fn insert(
        &mut self,
        language: &Language,
        [before, after]: [NfaStateId; 2],
        direction: Direction,
        rename: impl Fn(&SymbolSet) -> SymbolSet,
    ) {
        let source = Nfa::from_dfa(&language.dfa);
        let copies: Vec<NfaStateId> = source.states().map(|_| self.nfa.add_state()).collect();
        let mut join = |from, label, to| match direction {
            Direction::Forward => self.nfa.add_edge(from, label, to),
            Direction::Backward => self.nfa.add_edge(to, label, from),
        };
        join(before, Label::Epsilon, copies[source.entries()[0].index()]);
        for (state, &copy) in source.states().zip(&copies) {
            for edge in source.edges(state) {
                if let Label::Symbols(set) = &edge.label {
                    join(copy, Label::Symbols(rename(set)), copies[edge.to.index()]);
                }
            }
            if source.accepts(state).is_some() {
                join(copy, Label::Epsilon, after);
            }
        }
    }
}
