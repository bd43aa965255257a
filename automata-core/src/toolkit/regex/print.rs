//! Writing a regex with no more parentheses than it needs.

use std::fmt;

use super::{Regex, Syntax, textbook};
use crate::toolkit::names::{bracketed_length, in_brackets, is_class};
use crate::toolkit::{Unwritable, class_text};
use crate::{Alphabet, FastMap, Label, Limit, Limits, Pattern, Repeat, Symbol, SymbolSet};

/// The largest class that the textbook syntax writes as a choice: all letters and digits fit.
const MOST_SPELT_OUT: usize = 64;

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
        f.write_str(&self.written(if named { Syntax::Symbols } else { Syntax::Regex }))
    }
}

impl Regex {
    /// Writes it in [`Syntax::Textbook`], which has neither names, nor escapes, nor assertions.
    /// A choice is `|`, which means that in every syntax.
    pub fn to_textbook(&self) -> Result<String, Unwritable> {
        let mut pending = vec![&self.pattern];
        while let Some(part) = pending.pop() {
            let label = match part {
                Pattern::Look(look) => Label::Look(look.clone()),
                Pattern::Symbols(set)
                    if set.len() > MOST_SPELT_OUT || !set.symbols().all(textbook::is_plain) =>
                {
                    Label::Symbols(set.clone())
                }
                _ => {
                    pending.extend(part.parts());
                    continue;
                }
            };
            let text = self.alphabet.describe(&label);
            return Err(Unwritable(format!("the textbook syntax has no way to write `{text}`")));
        }
        let most = Limits::default().get(Limit::PatternSize);
        if size_with_stars_only(&self.pattern) > most {
            return Err(Unwritable(format!(
                "the textbook syntax repeats only by `*`, which here would take over {most} parts"
            )));
        }
        Ok(self.written(Syntax::Textbook))
    }

    fn written(&self, syntax: Syntax) -> String {
        Printer { alphabet: &self.alphabet, syntax, sets: FastMap::default() }
            .piece(&self.pattern)
            .0
    }
}

/// At least the parts of `pattern` as the textbook syntax has it. Each nested `+` doubles them.
fn size_with_stars_only(pattern: &Pattern) -> usize {
    let inner = pattern.parts().iter().map(size_with_stars_only).fold(1, usize::saturating_add);
    match pattern {
        Pattern::Symbols(set) if set.len() > 1 => 1 + set.len(),
        Pattern::Repeat(repeat) => {
            let copies = repeat.max.unwrap_or(repeat.min.saturating_add(1)).max(1);
            inner.saturating_add(1).saturating_mul(copies as usize)
        }
        _ => inner,
    }
}

struct Printer<'r> {
    alphabet: &'r Alphabet,
    syntax: Syntax,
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
            Pattern::Repeat(repeat) if self.syntax != Syntax::Regex => {
                self.written_out(repeat, self.concat(parts))
            }
            Pattern::Repeat(repeat) => Piece(
                self.concat(parts).within(Binding::Atom) + &quantifier(repeat),
                Binding::Repeat,
            ),
        }
    }

    fn concat(&self, parts: Vec<Piece>) -> Piece {
        let (separator, empty) = match self.syntax {
            Syntax::Regex => ("", "()"),
            Syntax::Symbols => (".", "<epsilon>"),
            Syntax::Textbook => ("", "ε"),
        };
        Piece::join(parts, separator, Binding::Concat).unwrap_or_else(|| Piece::atom(empty))
    }

    fn choice(&self, parts: Vec<Piece>) -> Piece {
        let nothing = match self.syntax {
            Syntax::Regex => r"[^\s\S]",
            Syntax::Symbols | Syntax::Textbook => "∅",
        };
        Piece::join(parts, "|", Binding::Choice).unwrap_or_else(|| Piece::atom(nothing))
    }

    fn set(&mut self, set: &SymbolSet) -> Piece {
        if let Some(piece) = self.sets.get(set) {
            return piece.clone();
        }
        let piece = match self.syntax {
            Syntax::Regex => Piece::atom(class_text::atom(set, self.alphabet)),
            Syntax::Symbols => {
                let tokens = self.alphabet.tokens(set);
                self.choice(tokens.iter().map(|token| Piece::atom(as_symbol(token))).collect())
            }
            Syntax::Textbook => {
                self.choice(set.symbols().filter_map(Symbol::to_char).map(Piece::atom).collect())
            }
        };
        self.sets.insert(set.clone(), piece.clone());
        piece
    }

    /// A repetition with only the star.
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
