//! Words, as people type and read them.

use std::fmt;

use super::names::{Names, bracketed_length, in_brackets, is_epsilon, name_of};
use super::product::Joined;
use crate::{Alphabet, Symbol};

/// A sequence of symbols with their alphabet. It prints as `"ab"`, or if it has a name, as
/// `<letter><digit>`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    pub(super) symbols: Vec<Symbol>,
    pub(super) alphabet: Alphabet,
}

impl Word {
    /// The characters of `text`.
    pub fn of_chars(text: &str) -> Self {
        Self { symbols: text.chars().map(Symbol::from).collect(), alphabet: Alphabet::Chars }
    }

    /// Reads `<letter><digit>` or `letter digit`. Names that `alphabet` lacks are added to the
    /// word's own. If it has no names at all, `01` is `0 1`.
    pub fn of_symbols(text: &str, alphabet: &Alphabet) -> Self {
        let mut names = Names::of(alphabet);
        let mut symbols = Vec::new();
        for mut rest in text.split_whitespace() {
            while !rest.is_empty() {
                let bracketed = bracketed_length(rest);
                let (token, after) = rest.split_at(bracketed.unwrap_or(rest.len()));
                match bracketed {
                    _ if is_epsilon(token) => {}
                    None if alphabet.names().is_empty() => {
                        symbols.extend(token.chars().map(Symbol::from))
                    }
                    _ => symbols.push(names.symbol(&name_of(token))),
                }
                rest = after;
            }
        }
        Self { symbols, alphabet: names.into_alphabet() }
    }

    /// The same word, with its names numbered as `alphabet` has them. Those that it lacks are
    /// added to the word's own.
    #[must_use]
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let joined = Joined::new(alphabet, &self.alphabet);
        let symbols = self.symbols.iter().map(|&symbol| joined.symbol(symbol)).collect();
        Self { symbols, alphabet: joined.alphabet }
    }

    /// The symbols.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// What the symbols stand for.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(text) =
            self.symbols.iter().map(|symbol| symbol.to_char()).collect::<Option<String>>()
        {
            return write!(f, "{text:?}");
        }
        self.symbols.iter().try_for_each(|&symbol| {
            let character = String::from_iter(symbol.to_char());
            f.write_str(&in_brackets(self.alphabet.name(symbol).unwrap_or(&character)))
        })
    }
}
