//! What every contestant is made from: the rule sets, a JSON parser, and the list of tokens.

pub mod parser;
pub mod rules;
pub mod write;

use std::ops::Range;

/// What every lexer reports of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Token {
    /// The rule's place among those that are not skipped, or `u32::MAX` for an error.
    pub kind: u32,
    pub start: u32,
    pub end: u32,
}

impl Token {
    #[inline(always)]
    pub fn new(kind: Option<u32>, span: Range<usize>) -> Self {
        Self { kind: kind.unwrap_or(u32::MAX), start: span.start as u32, end: span.end as u32 }
    }

    pub fn is_error(self) -> bool {
        self.kind == u32::MAX
    }
}

/// Appends the tokens of a text to a list.
pub type Tokenize = fn(&str, &mut Vec<Token>);
