//! The syntax of course material: `.` concatenates, `|` chooses and `*` repeats named symbols.

use std::ops::Range;

use super::Regex;
use crate::toolkit::names::{Names, OPERATORS, bracketed_length};
use crate::{Label, Limit, Limits, Pattern, SyntaxError};

pub(super) fn parse(text: &str, limits: &Limits) -> Result<Regex, SyntaxError> {
    let mut parser = Parser { text, token: token_after(text, 0), names: Names::default(), limits };
    let pattern = parser.choice(0)?;
    match parser.peek() {
        "" => Ok(Regex { pattern, alphabet: parser.names.into_alphabet() }),
        ")" => Err(parser.error("this `)` closes nothing")),
        _ => Err(parser.missing_operator()),
    }
}

/// Whether `text` has a symbol, and none but `<name>`, `ε` and `∅`.
pub(super) fn is_unmistakable(text: &str) -> bool {
    let tokens = std::iter::successors(Some(token_after(text, 0)), |token| {
        Some(token_after(text, token.end))
    });
    let mut symbols = tokens
        .map(|token| &text[token])
        .take_while(|token| !token.is_empty())
        .filter(|token| !token.starts_with(OPERATORS))
        .peekable();
    symbols.peek().is_some()
        && symbols.all(|symbol| matches!(symbol, "ε" | "∅") || bracketed_length(symbol).is_some())
}

/// The first operator or symbol from `offset` on. It is empty at the end of the text.
fn token_after(text: &str, offset: usize) -> Range<usize> {
    let rest = text[offset..].trim_start();
    let length = bracketed_length(rest).unwrap_or_else(|| {
        let ends_run =
            |character: char| character.is_whitespace() || OPERATORS.contains(&character);
        rest.find(ends_run).map_or(rest.len(), |length| length.max(1))
    });
    let start = text.len() - rest.len();
    start..start + length
}

struct Parser<'t> {
    text: &'t str,
    token: Range<usize>,
    names: Names,
    limits: &'t Limits,
}

impl<'t> Parser<'t> {
    fn peek(&self) -> &'t str {
        &self.text[self.token.clone()]
    }

    fn eat(&mut self, token: &str) -> bool {
        let found = self.peek() == token;
        if found {
            self.token = token_after(self.text, self.token.end);
        }
        found
    }

    fn error(&self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, Some(self.token.clone()))
    }

    fn missing_operator(&self) -> SyntaxError {
        self.error(format!("expected `.`, `|` or `*` before `{}`", self.peek()))
    }

    fn choice(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let mut branches = Vec::new();
        while branches.is_empty() || self.eat("|") {
            let mut parts = Vec::new();
            while parts.is_empty() || self.eat(".") {
                parts.push(self.starred(depth)?);
            }
            branches.push(if parts.len() == 1 { parts.remove(0) } else { Pattern::Concat(parts) });
        }
        Ok(if branches.len() == 1 { branches.remove(0) } else { Pattern::Choice(branches) })
    }

    fn starred(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let body = if self.peek() == "(" { self.group(depth + 1)? } else { self.symbol()? };
        // `a**` is `a*`, so a run of stars need not nest.
        let mut starred = false;
        while self.eat("*") {
            starred = true;
        }
        Ok(if starred { body.repeat(0, None) } else { body })
    }

    fn group(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let opener = Some(self.token.clone());
        if let Err(error) = self.limits.check(Limit::Nesting, depth) {
            return Err(SyntaxError { range: opener, ..error.into() });
        }
        self.eat("(");
        let inside = self.choice(depth)?;
        match self.peek() {
            _ if self.eat(")") => Ok(inside),
            "" => Err(SyntaxError::new("this `(` is never closed", opener)),
            _ => Err(self.missing_operator()),
        }
    }

    fn symbol(&mut self) -> Result<Pattern, SyntaxError> {
        let token = self.peek();
        let begins_name =
            token.strip_prefix('<').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        let pattern = match token {
            "" => return Err(self.error("expected a symbol or `(`, but the regex ends")),
            "∅" => Pattern::nothing(),
            _ if token.starts_with(OPERATORS) => {
                return Err(self.error(format!("expected a symbol or `(` before `{token}`")));
            }
            _ if begins_name && !token.ends_with('>') => {
                return Err(self.error("a symbol that begins with `<` must end with `>`"));
            }
            _ => match self.names.label(token, self.token.clone(), self.limits)? {
                Label::Symbols(set) => Pattern::Symbols(set),
                _ => Pattern::Empty,
            },
        };
        self.eat(token);
        Ok(pattern)
    }
}
