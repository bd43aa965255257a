//! An open text, whose tokens follow its changes.

use std::ops::Range;

use automata::Tokens;
use line_index::WideEncoding;
use lsp_types::{Position, SemanticToken, TextDocumentContentChangeEvent};

use crate::language::{Token, TokenKind, colour};
use crate::lines::Lines;

pub struct Document {
    text: String,
    tokens: Tokens<TokenKind>,
    lines: Lines,
}

impl Document {
    /// Its columns count the units of `encoding`, or else bytes.
    pub fn new(text: String, encoding: Option<WideEncoding>) -> Self {
        Self { tokens: Token::tokenize(&text), lines: Lines::new(&text, encoding), text }
    }

    pub fn change(&mut self, change: &TextDocumentContentChangeEvent) -> Result<(), String> {
        let replaced = self.bytes(change.range)?;
        self.text.replace_range(replaced.clone(), &change.text);
        self.tokens.edit(&self.text, replaced, change.text.len());
        self.lines = Lines::new(&self.text, self.lines.encoding);
        Ok(())
    }

    /// The coloured tokens that overlap `range`, or all. Each is placed from the one before it.
    pub fn colours(&self, range: Option<lsp_types::Range>) -> Result<Vec<SemanticToken>, String> {
        let (mut coloured, mut last) = (Vec::new(), Position::default());
        for (item, span) in self.tokens.in_range(self.bytes(range)?) {
            let Some(token_type) = colour(item) else { continue };
            // Not every editor takes a token of several lines.
            for part in self.lines.split(&self.text, span) {
                let (start, end) = (self.lines.position(part.start), self.lines.position(part.end));
                let from = if start.line == last.line { last.character } else { 0 };
                coloured.push(SemanticToken {
                    delta_line: start.line - last.line,
                    delta_start: start.character - from,
                    length: end.character - start.character,
                    token_type,
                    token_modifiers_bitset: 0,
                });
                last = start;
            }
        }
        Ok(coloured)
    }

    /// No range means the whole text.
    fn bytes(&self, range: Option<lsp_types::Range>) -> Result<Range<usize>, String> {
        let Some(lsp_types::Range { start, end }) = range else { return Ok(0..self.text.len()) };
        let bytes = self.lines.offset(&self.text, start)..self.lines.offset(&self.text, end);
        self.text.get(bytes.clone()).map(|_| bytes).ok_or_else(|| {
            let [start, end] = [start, end].map(|it| format!("{}:{}", it.line, it.character));
            format!("the range from {start} to {end} runs backwards or splits a character")
        })
    }
}
