//! The syntax of course material: `.` concatenates, `|` chooses and `*` repeats named symbols.

use std::ops::Range;

use super::infix::{self, Dialect, Token};
use crate::toolkit::names::{Names, OPERATORS, bracketed_length};
use crate::{Alphabet, Label, Limits, Pattern, SyntaxError};

/// Whether `text` has a symbol, and none but `<name>`, `ε` and `∅`.
pub(super) fn is_unmistakable(text: &str) -> bool {
    let mut symbols = infix::symbols::<Symbols>(text).peekable();
    symbols.peek().is_some()
        && symbols
            .all(|(symbol, _)| matches!(symbol, "ε" | "∅") || bracketed_length(symbol).is_some())
}

#[derive(Default)]
pub(super) struct Symbols(Names);

impl Dialect for Symbols {
    const JUXTAPOSES: bool = false;

    fn token(rest: &str) -> (Token, usize) {
        let operator = match rest.as_bytes()[0] {
            b'(' => Token::Open,
            b')' => Token::Close,
            b'|' => Token::Choice,
            b'.' => Token::Concat,
            b'*' => Token::Repeat(0),
            _ => {
                let ends = |it: char| it.is_whitespace() || OPERATORS.contains(&it);
                let length = bracketed_length(rest).or_else(|| rest.find(ends));
                return (Token::Symbol, length.unwrap_or(rest.len()));
            }
        };
        (operator, 1)
    }

    fn symbol(
        &mut self,
        text: &str,
        range: Range<usize>,
        limits: &Limits,
    ) -> Result<Pattern, SyntaxError> {
        let begins_name =
            text.strip_prefix('<').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        if text == "∅" {
            return Ok(Pattern::nothing());
        }
        if begins_name && !text.ends_with('>') {
            let message = "a symbol that begins with `<` must end with `>`";
            return Err(SyntaxError::new(message, Some(range)));
        }
        Ok(match self.0.label(text, range, limits)? {
            Label::Symbols(set) => Pattern::Symbols(set),
            _ => Pattern::Empty,
        })
    }

    fn into_alphabet(self) -> Alphabet {
        self.0.into_alphabet()
    }
}
