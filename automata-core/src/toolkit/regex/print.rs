//! Writing a regex with no more parentheses than it needs.

use std::fmt;

use super::Regex;
use crate::toolkit::class_text;
use crate::toolkit::names::{bracketed_length, in_brackets, is_class};
use crate::{Alphabet, FastMap, Label, Pattern, Repeat, SymbolSet};

/// How tightly a piece of text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Concat,
    Repeat,
    Atom,
}

#[derive(Clone)]
struct Piece(String, Binding);

impl Piece {
    fn atom(text: impl Into<String>) -> Self {
        Self(text.into(), Binding::Atom)
    }

    fn within(self, outer: Binding) -> String {
        if self.1 < outer { format!("({})", self.0) } else { self.0 }
    }

    fn join(mut pieces: Vec<Self>, separator: &str, binding: Binding) -> Option<Self> {
        if pieces.len() <= 1 {
            return pieces.pop();
        }
        let texts: Vec<String> = pieces.into_iter().map(|piece| piece.within(binding)).collect();
        Some(Self(texts.join(separator), binding))
    }
}

/// Assertions are written as look-around, which the parser does not read, except for `^` and `$`.
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let has_name = |set: &SymbolSet| {
            set.ranges().last().is_some_and(|last| last.end().to_char().is_none())
        };
        let named =
            self.pattern.any(&|part| matches!(part, Pattern::Symbols(set) if has_name(set)));
        let mut printer = Printer { alphabet: &self.alphabet, named, sets: FastMap::default() };
        f.write_str(&printer.piece(&self.pattern).0)
    }
}

struct Printer<'r> {
    alphabet: &'r Alphabet,
    named: bool,
    sets: FastMap<SymbolSet, Piece>,
}

impl Printer<'_> {
    fn piece(&mut self, pattern: &Pattern) -> Piece {
        let parts: Vec<Piece> = pattern.parts().iter().map(|part| self.piece(part)).collect();
        match pattern {
            Pattern::Symbols(set) => self.set(set),
            Pattern::Look(look) => Piece::atom(self.alphabet.describe(&Label::Look(look.clone()))),
            Pattern::Empty | Pattern::Concat(_) | Pattern::Group(_) => self.concat(parts),
            Pattern::Choice(_) => self.choice(parts),
            Pattern::Repeat(repeat) if self.named => self.written_out(repeat, self.concat(parts)),
            Pattern::Repeat(repeat) => Piece(
                self.concat(parts).within(Binding::Atom) + &quantifier(repeat),
                Binding::Repeat,
            ),
        }
    }

    fn concat(&self, parts: Vec<Piece>) -> Piece {
        let (separator, empty) = if self.named { (".", "<epsilon>") } else { ("", "()") };
        Piece::join(parts, separator, Binding::Concat).unwrap_or_else(|| Piece::atom(empty))
    }

    fn choice(&self, parts: Vec<Piece>) -> Piece {
        let nothing = if self.named { "∅" } else { r"[^\s\S]" };
        Piece::join(parts, "|", Binding::Choice).unwrap_or_else(|| Piece::atom(nothing))
    }

    fn set(&mut self, set: &SymbolSet) -> Piece {
        if let Some(piece) = self.sets.get(set) {
            return piece.clone();
        }
        let piece = if self.named {
            self.choice(
                self.alphabet
                    .tokens(set)
                    .iter()
                    .map(|token| Piece::atom(as_symbol(token)))
                    .collect(),
            )
        } else {
            Piece::atom(class_text::atom(set, self.alphabet))
        };
        self.sets.insert(set.clone(), piece.clone());
        piece
    }

    /// A repetition in the symbols syntax, which has only the star.
    fn written_out(&self, repeat: &Repeat, body: Piece) -> Piece {
        let mut parts = vec![body.clone(); repeat.min as usize];
        match repeat.max {
            None => parts.push(Piece(body.within(Binding::Atom) + "*", Binding::Repeat)),
            Some(max) => {
                let optional = self.choice(vec![body, self.concat(Vec::new())]);
                parts.resize(max as usize, optional);
            }
        }
        self.concat(parts)
    }
}

/// A token of a file in angle brackets.
fn as_symbol(token: &str) -> String {
    if is_class(token) {
        // Inside a class these escapes mean the same, and cannot end the symbol.
        format!("<{}>", token.replace('<', r"\x3C").replace('>', r"\x3E"))
    } else if bracketed_length(token).is_some() {
        token.to_owned()
    } else {
        in_brackets(token)
    }
}

pub(in crate::toolkit) fn quantifier(repeat: &Repeat) -> String {
    let greedy = match (repeat.min, repeat.max) {
        (0, None) => "*".to_owned(),
        (1, None) => "+".to_owned(),
        (0, Some(1)) => "?".to_owned(),
        (min, None) => format!("{{{min},}}"),
        (min, Some(max)) if min == max => format!("{{{min}}}"),
        (min, Some(max)) => format!("{{{min},{max}}}"),
    };
    if repeat.lazy { greedy + "?" } else { greedy }
}
