//! Where one symbol of a right side ends and the next begins.
//!
//! In `Door -> coin push Door` blanks part the symbols. In `S -> abS` each character is one. A
//! grammar is *compact*, of the second kind, only if it has no headings and gives evidence. Under
//! headings `aS` is one symbol, as it is in stored files.

use std::collections::HashSet;

use super::file::File;
use crate::toolkit::fsa::lines::Piece;
use crate::toolkit::fsa::symbol_slips::{is_usual_letter, only_character};
use crate::toolkit::names::{is_class, spells_epsilon, without_brackets};

/// A nonterminal with a longer name is not looked for inside a word.
const LONGEST_NAME: usize = 32;

pub(super) struct Spacing<'t> {
    nonterminals: HashSet<&'t str>,
    /// Of the nonterminals' names, in characters, up to [`LONGEST_NAME`].
    longest: usize,
    is_compact: bool,
    /// Whether a lone capital cannot be a terminal.
    has_capitals: bool,
}

impl<'t> Spacing<'t> {
    pub(super) fn of(file: &File<'t>) -> Self {
        let left_sides = file.productions.iter().map(|written| &written.left);
        let names = file.nonterminals.iter().chain(left_sides).map(|name| name.text);
        let lengths = names.clone().map(|name| name.chars().take(LONGEST_NAME).count());
        let longest = lengths.max().unwrap_or(0);
        let mut spacing =
            Self { nonterminals: names.collect(), longest, is_compact: false, has_capitals: false };
        let sides = || file.productions.iter().flat_map(|written| &written.alternatives);
        let has_words = sides().any(|words| {
            words.len() > 1
                && words.iter().any(|&word| spacing.is_word(word) && !spacing.is_glued(word))
        });
        let is_glued = |words: &Vec<Piece<'t>>| {
            // In `isSet S`, the nonterminal is the one that stands apart.
            !words.iter().any(|word| spacing.nonterminals.contains(word.text))
                && words.iter().any(|&word| spacing.is_glued(word))
        };
        let is_classic =
            !file.has_headings && spacing.nonterminals.iter().all(|name| is_capital(name));
        let is_compact = !file.has_headings && !has_words && (is_classic || sides().any(is_glued));
        (spacing.is_compact, spacing.has_capitals) = (is_compact, is_compact || is_classic);
        spacing
    }

    /// The symbols that `word` stands for.
    pub(super) fn symbols(&self, word: Piece<'t>) -> Vec<Piece<'t>> {
        if self.has_capitals && spells_epsilon(word.text) {
            return Vec::new();
        }
        let mut symbols = if self.is_compact { self.cut(word) } else { vec![word] };
        symbols.retain(|symbol| !self.is_compact || !spells_epsilon(symbol.text));
        symbols
    }

    pub(super) fn must_be_nonterminal(&self, symbol: &str) -> bool {
        self.has_capitals && is_capital(symbol)
    }

    /// `a S` for `aS`, if `word` has a nonterminal in it.
    pub(super) fn respaced(&self, word: Piece<'t>) -> Option<String> {
        let symbols = Vec::from_iter(self.cut(word).iter().map(|symbol| symbol.text));
        // In `s -> as` and `q0 -> aq1` no capital gives the nonterminal away.
        let is_plain = |symbol: &&&str| only_character(symbol).is_some_and(is_usual_letter);
        let unusual = Vec::from_iter(symbols.iter().filter(|symbol| !is_plain(symbol)));
        let is_lower =
            symbols.len() > 1 && matches!(unusual[..], [only] if self.nonterminals.contains(only));
        (is_lower || self.is_glued(word)).then(|| symbols.join(" "))
    }

    pub(super) fn is_compact(&self) -> bool {
        self.is_compact
    }

    /// Whether `word` is several characters that are neither a nonterminal nor the empty word.
    fn is_word(&self, word: Piece<'t>) -> bool {
        self.cut(word).len() > 1 && !spells_epsilon(word.text)
    }

    /// Whether `word` holds a nonterminal and more, and no other capital, as `aS` does and
    /// `SELECT` does not.
    fn is_glued(&self, word: Piece<'t>) -> bool {
        let symbols = self.cut(word);
        let is_nonterminal = |symbol: &Piece<'_>| self.nonterminals.contains(symbol.text);
        let is_marked = |symbol: &Piece<'_>| {
            symbol.text.starts_with('<') || symbol.text.starts_with(char::is_uppercase)
        };
        // `aB` is a slip for a nonterminal even if `B` has no production.
        let is_classic =
            matches!(symbols[..], [first, last] if !is_marked(&first) && is_capital(last.text));
        symbols.len() > 1
            && (is_classic
                && self.nonterminals.iter().take(LONGEST_NAME).all(|name| is_capital(name))
                || symbols.iter().any(|symbol| is_nonterminal(symbol) && is_marked(symbol))
                    && symbols
                        .iter()
                        .all(|symbol| is_nonterminal(symbol) || !is_capital(symbol.text)))
    }

    /// `word` as nonterminals, names in brackets, classes and single characters.
    fn cut(&self, word: Piece<'t>) -> Vec<Piece<'t>> {
        let mut symbols = Vec::new();
        let mut rest = word.text;
        if self.nonterminals.contains(rest) {
            return vec![word];
        }
        while let Some(first) = rest.chars().next() {
            let ends = rest.char_indices().take(LONGEST_NAME).map(|(at, it)| at + it.len_utf8());
            let prefixes = ends.map(|end| &rest[..end]);
            let enclosed = |text: &&str| is_class(text) || without_brackets(text) != *text;
            let names = prefixes.clone().take(self.longest);
            let symbol = (names.filter(|it| self.nonterminals.contains(it)).last())
                .or_else(|| {
                    matches!(first, '[' | '<').then(|| prefixes.chain([rest]).find(enclosed))?
                })
                .unwrap_or(&rest[..first.len_utf8()]);
            symbols.push(word.part(symbol));
            rest = &rest[symbol.len()..];
        }
        symbols
    }
}

/// `S`, `A1`, `Q_2` or `S'`: a nonterminal as textbooks name it.
pub(in crate::toolkit) fn is_capital(name: &str) -> bool {
    let letter = name.trim_end_matches(|it: char| it.is_numeric() || "_'′".contains(it));
    only_character(letter).is_some_and(char::is_uppercase)
}
