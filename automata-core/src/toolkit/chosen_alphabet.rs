//! The symbols that words are made of, where the user lists them.

use super::names::{Names, is_class, is_epsilon, without_brackets};
use super::{Fsa, Regex};
use crate::{Alphabet, Label, Limits, Pattern, SymbolSet, SyntaxError};

/// Some symbols, to which a regex or an automaton can be confined. A class then stands for those
/// of its members that were chosen, and `Σ` for all of them.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::{ChosenAlphabet, Regex, Syntax};
///
/// let limits = Limits::default();
/// let regex = Regex::parse(".*[^a]", Syntax::Regex, &limits)?;
/// let chosen = ChosenAlphabet::parse("ab", regex.alphabet(), &limits)?;
/// assert_eq!(chosen.confine_regex(&regex)?.to_string(), "[ab]*b");
/// # Ok::<(), automata_core::SyntaxError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChosenAlphabet {
    symbols: SymbolSet,
    alphabet: Alphabet,
}

impl ChosenAlphabet {
    /// Reads `ab`, `a,b`, `{a, b}`, `[a-z]` or `coin push`, for a regex or an automaton over
    /// `alphabet`. Unless that has names, a name needs angle brackets.
    pub fn parse(text: &str, alphabet: &Alphabet, limits: &Limits) -> Result<Self, SyntaxError> {
        let text = text.trim();
        let inside = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let list = inside.filter(|list| list.contains(',')).unwrap_or(text);
        let has_names = !alphabet.names().is_empty();
        let mut names = Names::of(alphabet);
        let mut ranges = Vec::new();
        for token in list.split_whitespace().flat_map(|word| tokens(word, has_names)) {
            if is_epsilon(token) {
                return Err(SyntaxError::new(
                    "the empty word is not a symbol of an alphabet",
                    None,
                ));
            }
            let unplaced = |error| SyntaxError { range: None, ..error };
            if let Label::Symbols(set) = names.label(token, 0..0, limits).map_err(unplaced)? {
                ranges.extend(set.ranges());
            }
        }
        Ok(Self { symbols: SymbolSet::from_ranges(ranges), alphabet: names.into_alphabet() })
    }

    /// The symbols, over the alphabet of what it has confined.
    pub fn symbols(&self) -> &SymbolSet {
        &self.symbols
    }

    /// `regex` over these symbols. It must not spell out another one.
    pub fn confine_regex(&self, regex: &Regex) -> Result<Regex, SyntaxError> {
        let mut pattern = regex.pattern.clone();
        self.confine(&mut pattern)?;
        Ok(Regex { pattern, alphabet: self.alphabet.clone() })
    }

    /// `fsa` over these symbols. It must not spell out another one.
    pub fn confine_fsa(&self, fsa: &Fsa) -> Result<Fsa, SyntaxError> {
        fsa.relabelled(self.alphabet.clone(), |set| self.set(set))
    }

    fn confine(&self, pattern: &mut Pattern) -> Result<(), SyntaxError> {
        if let Pattern::Symbols(set) = pattern {
            *set = self.set(set)?;
        }
        pattern.parts_mut().iter_mut().try_for_each(|part| self.confine(part))
    }

    fn set(&self, set: &SymbolSet) -> Result<SymbolSet, SyntaxError> {
        let outside = set.difference(&self.symbols);
        if outside == SymbolSet::single('Σ') && outside == *set {
            return Ok(self.symbols.clone());
        }
        if set.len() == 1 && outside == *set {
            let [symbol, all] = [set, &self.symbols]
                .map(|set| self.alphabet.describe(&Label::Symbols(set.clone())));
            let message = format!("the symbol `{symbol}` is not in the alphabet `{all}`");
            return Err(SyntaxError::new(message, None));
        }
        Ok(set.difference(&outside))
    }
}

/// The symbols and classes of a word without blanks. A comma parts them, unless it is the word.
fn tokens(mut word: &str, has_names: bool) -> Vec<&str> {
    let mut tokens = Vec::from_iter((word == ",").then_some(word));
    loop {
        word = word.trim_start_matches(',');
        let Some(first) = word.chars().next() else { return tokens };
        let closer = if first == '[' { ']' } else { '>' };
        let enclosed = word.find(closer).map(|end| &word[..=end]);
        let token = match enclosed.filter(|it| is_class(it) || without_brackets(it) != *it) {
            Some(token) => token,
            None if has_names => word.split(',').next().unwrap_or(word),
            None => &word[..first.len_utf8()],
        };
        tokens.push(token);
        word = &word[token.len()..];
    }
}
