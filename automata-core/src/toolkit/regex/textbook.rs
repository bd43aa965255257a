//! Regexes as a blackboard and JFLAP have them: each character is a symbol, and `+` is a choice.

use std::ops::Range;

use super::infix::{Dialect, Token};
use crate::toolkit::class_text::is_visible;
use crate::{Limits, Pattern, Symbol, SymbolSet, SyntaxError};

/// Whether books write the empty word so. The second ε is what TeX's `\epsilon` prints.
pub(in crate::toolkit) fn is_empty_word(character: char) -> bool {
    matches!(character, 'ε' | 'ϵ' | 'λ')
}

/// What `character` is on a blackboard. Beside each operator is its twin from typeset text.
pub(super) fn token_of(character: char) -> Token {
    match character {
        '(' => Token::Open,
        ')' => Token::Close,
        '+' | '|' | '∣' | '∪' => Token::Choice,
        '.' | '·' | '⋅' => Token::Concat,
        '*' | '∗' => Token::Repeat(0),
        '⁺' => Token::Repeat(1),
        _ => Token::Symbol,
    }
}

/// Whether `symbol` can be written, as a character that means itself.
pub(super) fn is_plain(symbol: Symbol) -> bool {
    symbol.to_char().is_some_and(|character| {
        is_visible(character)
            && token_of(character) == Token::Symbol
            && pattern_of(character) == Pattern::Symbols(SymbolSet::single(symbol))
    })
}

fn pattern_of(character: char) -> Pattern {
    match character {
        '∅' => Pattern::nothing(),
        _ if is_empty_word(character) => Pattern::Empty,
        _ => Pattern::Symbols(SymbolSet::single(character)),
    }
}

fn first(text: &str) -> char {
    text.chars().next().expect("a token is not empty")
}

pub(super) struct Textbook;

impl Dialect for Textbook {
    const JUXTAPOSES: bool = true;

    fn token(rest: &str) -> (Token, usize) {
        (token_of(first(rest)), first(rest).len_utf8())
    }

    fn symbol(&mut self, text: &str, _: Range<usize>, _: &Limits) -> Result<Pattern, SyntaxError> {
        Ok(pattern_of(first(text)))
    }
}

/// JFLAP has `!` for the empty word, and `.` is a symbol like any other.
pub(super) struct Jflap;

impl Dialect for Jflap {
    const JUXTAPOSES: bool = true;

    fn token(rest: &str) -> (Token, usize) {
        if rest.starts_with('.') { (Token::Symbol, 1) } else { Textbook::token(rest) }
    }

    fn symbol(&mut self, text: &str, _: Range<usize>, _: &Limits) -> Result<Pattern, SyntaxError> {
        Ok(if text == "!" { Pattern::Empty } else { pattern_of(first(text)) })
    }
}
