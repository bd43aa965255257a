//! Writing sets of symbols, in the ways that the regex crate and rule files have in common.

use std::collections::BTreeSet;

use automata_core::{Alphabet, Limits, Pattern, Symbol, SymbolSet};

/// A set of no more ranges is always spelt out.
const FEW_RANGES: usize = 8;

/// Each costs a pass over every large set that is written.
const MOST_CLASSES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    /// Over bytes, as under `(?-u)`.
    Regex,
    Lex,
}

pub(super) struct Sets {
    alphabet: Alphabet,
    /// The largest first.
    classes: Vec<(SymbolSet, String)>,
}

/// The Unicode classes that `source` may be using, and their complements.
pub(super) fn classes_in(source: &str) -> Vec<String> {
    let class = |after: &str| {
        let letter = after.chars().next()?.to_ascii_lowercase();
        let name = match letter {
            'd' | 's' | 'w' => "",
            'p' if after[1..].starts_with('{') => &after[1..=after.find('}')?],
            'p' => after.get(1..2)?,
            _ => return None,
        };
        name.chars().all(|it| it.is_ascii_graphic()).then_some(())?;
        Some([letter, letter.to_ascii_uppercase()].map(|letter| format!(r"\{letter}{name}")))
    };
    let classes: BTreeSet<_> = source.split('\\').skip(1).filter_map(class).collect();
    classes.into_iter().take(MOST_CLASSES).flatten().collect()
}

impl Sets {
    pub(super) fn new(alphabet: &Alphabet, classes: Vec<String>) -> Self {
        let mut sets = Self { alphabet: alphabet.clone(), classes: Vec::new() };
        sets.classes = classes.into_iter().filter_map(|it| Some((sets.parse(&it)?, it))).collect();
        sets.classes.sort_by_key(|class| std::cmp::Reverse(class.0.len()));
        sets
    }

    fn parse(&self, regex: &str) -> Option<SymbolSet> {
        let flags = if self.alphabet == Alphabet::Bytes { "(?-u)" } else { "" };
        match Pattern::parse(&format!("{flags}{regex}"), &self.alphabet, &Limits::default()) {
            Ok(Pattern::Symbols(set)) => Some(set),
            _ => None,
        }
    }

    /// Whether `set` may be written with the names of classes, which only the regex crate knows.
    pub(super) fn is_large(&self, set: &SymbolSet) -> bool {
        !self.classes.is_empty() && set.ranges().len() > FEW_RANGES
    }

    /// The letter, digit or `_` that stands for just `pattern` where case is ignored.
    pub(super) fn caseless(&self, pattern: &Pattern) -> Option<char> {
        let Pattern::Symbols(set) = pattern else { return None };
        let members = || set.symbols().take(4).filter_map(Symbol::to_char);
        if set.len() == 1 {
            return members().find(|it| it.is_ascii_digit() || *it == '_');
        }
        let is_letter = |it: &char| it.is_lowercase() && self.is_plain(*it);
        let letter = members().find(is_letter).filter(|_| set.len() <= 4)?;
        (self.parse(&format!("(?i){letter}"))? == *set).then_some(letter)
    }

    pub(super) fn atom(&self, set: &SymbolSet, notation: Notation) -> String {
        let others = set.complement(&self.alphabet);
        if let Some(only) = set.symbols().next().filter(|_| set.len() == 1) {
            return match (character(only), notation) {
                (' ', Notation::Lex) => "\" \"".to_owned(),
                (only @ ('"' | '/' | '<' | '%'), Notation::Lex) => format!(r"\{only}"),
                (only, _) => self.escaped(&only.to_string(), r"\.+*?()|[]{}^$"),
            };
        } else if others.is_empty() {
            return "(?s:.)".to_owned();
        } else if others == SymbolSet::single(b'\n') {
            return ".".to_owned();
        } else if let Some((_, name)) = self.classes.iter().find(|class| class.0 == *set)
            && self.is_large(set)
        {
            return name.clone();
        }
        let (plain, negated) = (self.members(set), self.members(&others));
        let is_negated = set.is_empty() || negated.len() < plain.len();
        if is_negated { format!("[^{negated}]") } else { format!("[{plain}]") }
    }

    fn members(&self, set: &SymbolSet) -> String {
        let (mut text, mut left) = (String::new(), set.clone());
        for (class, name) in self.classes.iter().filter(|_| self.is_large(set)) {
            let fewer = left.difference(class);
            if class.difference(set).is_empty() && fewer.ranges().len() < left.ranges().len() {
                (text, left) = (text + name, fewer);
            }
        }
        for (first, last) in left.ranges().map(|range| range.into_inner()) {
            let [from, to] =
                [first, last].map(|it| self.escaped(&character(it).to_string(), r"\[]^-&~"));
            text += &match last.index() - first.index() {
                0 => from,
                1 => from + &to,
                _ => format!("{from}-{to}"),
            };
        }
        text
    }

    /// Whether `character` can stand for itself, and be seen.
    fn is_plain(&self, character: char) -> bool {
        matches!(character, ' '..='~')
            || (self.alphabet != Alphabet::Bytes && character.is_alphanumeric())
    }

    /// `text`, with a backslash before each of `special`.
    pub(super) fn escaped(&self, text: &str, special: &str) -> String {
        let escape = |character: char| match character {
            _ if special.contains(character) => format!(r"\{character}"),
            _ if self.is_plain(character) => character.to_string(),
            '\n' | '\r' | '\t' => character.escape_default().to_string(),
            '\0'..='\u{FF}' => format!(r"\x{:02X}", u32::from(character)),
            _ => character.escape_unicode().to_string(),
        };
        text.chars().map(escape).collect()
    }
}

fn character(symbol: Symbol) -> char {
    symbol.to_char().expect("the symbols of a lexer are characters or bytes")
}
