//! The grammar that the notations of the classroom share: choices of concatenations of repeats.

use std::ops::Range;

use super::Regex;
use crate::{Alphabet, Limit, Limits, Pattern, SyntaxError};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token {
    Symbol,
    Open,
    Close,
    Choice,
    Concat,
    /// A loop that goes round at least so many times.
    Repeat(u32),
    End,
}

/// How one notation spells its symbols and operators.
pub(super) trait Dialect: Sized {
    /// Whether two parts side by side are concatenated.
    const JUXTAPOSES: bool;

    /// The token that `rest` begins with, and its length. `rest` begins with no blank.
    fn token(rest: &str) -> (Token, usize);

    /// What the symbol `text`, which stands at `range`, matches.
    fn symbol(
        &mut self,
        text: &str,
        range: Range<usize>,
        limits: &Limits,
    ) -> Result<Pattern, SyntaxError>;

    fn into_alphabet(self) -> Alphabet {
        Alphabet::Chars
    }
}

/// The first token from `offset` on, and where it stands.
fn token_after<D: Dialect>(text: &str, offset: usize) -> (Token, Range<usize>) {
    let rest = text[offset..].trim_start();
    let (token, length) = if rest.is_empty() { (Token::End, 0) } else { D::token(rest) };
    let start = text.len() - rest.len();
    (token, start..start + length)
}

/// The symbols of `text`, each with where it stands.
pub(super) fn symbols<D: Dialect>(text: &str) -> impl Iterator<Item = (&str, Range<usize>)> {
    let first = token_after::<D>(text, 0);
    std::iter::successors(Some(first), |(_, range)| Some(token_after::<D>(text, range.end)))
        .take_while(|(token, _)| *token != Token::End)
        .filter(|(token, _)| *token == Token::Symbol)
        .map(|(_, range)| (&text[range.clone()], range))
}

pub(super) fn parse<D: Dialect>(
    text: &str,
    dialect: D,
    limits: &Limits,
) -> Result<Regex, SyntaxError> {
    let (token, range) = token_after::<D>(text, 0);
    let mut parser = Parser { text, token, range, previous: "", dialect, limits };
    let pattern = parser.choice(0)?;
    match parser.token {
        Token::End => Ok(Regex { pattern, alphabet: parser.dialect.into_alphabet() }),
        Token::Close => Err(parser.error("this `)` closes nothing")),
        _ => Err(parser.missing_operator()),
    }
}

struct Parser<'t, D> {
    text: &'t str,
    token: Token,
    range: Range<usize>,
    /// The text of the token before.
    previous: &'t str,
    dialect: D,
    limits: &'t Limits,
}

impl<'t, D: Dialect> Parser<'t, D> {
    fn spelling(&self) -> &'t str {
        &self.text[self.range.clone()]
    }

    fn eat(&mut self, token: Token) -> bool {
        let found = self.token == token;
        if found {
            self.previous = self.spelling();
            (self.token, self.range) = token_after::<D>(self.text, self.range.end);
        }
        found
    }

    fn error(&self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, Some(self.range.clone()))
    }

    fn missing_operator(&self) -> SyntaxError {
        self.error(format!("expected `.`, `|` or `*` before `{}`", self.spelling()))
    }

    fn missing_operand(&self) -> SyntaxError {
        let expected = match self.token {
            Token::End => "expected a symbol or `(`, but the regex ends".to_owned(),
            _ => format!("expected a symbol or `(` before `{}`", self.spelling()),
        };
        self.error(match (self.previous, self.token) {
            ("+", _) => expected + ": `+` is a choice here, and one or more `a` is `aa*`",
            ("(", Token::Close) | ("", Token::End) => expected + ": the empty word is `ε`",
            _ => expected,
        })
    }

    fn choice(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let mut branches = Vec::new();
        while branches.is_empty() || self.eat(Token::Choice) {
            let mut parts = Vec::new();
            while parts.is_empty()
                || self.eat(Token::Concat)
                || D::JUXTAPOSES && matches!(self.token, Token::Symbol | Token::Open)
            {
                parts.push(self.repeat(depth)?);
            }
            branches.push(if parts.len() == 1 { parts.remove(0) } else { Pattern::Concat(parts) });
        }
        Ok(if branches.len() == 1 { branches.remove(0) } else { Pattern::Choice(branches) })
    }

    fn repeat(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let body = match self.token {
            Token::Open => self.group(depth + 1)?,
            Token::Symbol => self.symbol()?,
            _ => return Err(self.missing_operand()),
        };
        // A loop of a loop is the laxer of the two, so a run of them need not nest.
        let mut fewest = None;
        while let Token::Repeat(min) = self.token {
            fewest = Some(min.min(fewest.unwrap_or(min)));
            self.eat(self.token);
        }
        Ok(match fewest {
            Some(min) => body.repeat(min, None),
            None => body,
        })
    }

    fn group(&mut self, depth: usize) -> Result<Pattern, SyntaxError> {
        let opener = Some(self.range.clone());
        if let Err(error) = self.limits.check(Limit::Nesting, depth) {
            return Err(SyntaxError { range: opener, ..error.into() });
        }
        self.eat(Token::Open);
        let inside = self.choice(depth)?;
        if self.eat(Token::Close) {
            return Ok(inside);
        }
        match self.token {
            Token::End => Err(SyntaxError::new("this `(` is never closed", opener)),
            _ => Err(self.missing_operator()),
        }
    }

    fn symbol(&mut self) -> Result<Pattern, SyntaxError> {
        let pattern = self.dialect.symbol(self.spelling(), self.range.clone(), self.limits)?;
        self.eat(Token::Symbol);
        Ok(pattern)
    }
}
