//! Between the lexer's offsets in bytes and the editor's lines and columns.

use std::ops::Range;

use line_index::{LineIndex, TextRange, TextSize, WideEncoding, WideLineCol};
use lsp_types::Position;

pub(crate) struct Lines {
    index: LineIndex,
    /// What columns count, if not bytes.
    pub(crate) encoding: Option<WideEncoding>,
}

impl Lines {
    pub(crate) fn new(text: &str, encoding: Option<WideEncoding>) -> Self {
        // The protocol ends a line at a lone CR too, and the index does not. This moves no offset.
        let text = text.replace("\r\n", " \n").replace('\r', "\n");
        Self { index: LineIndex::new(&text), encoding }
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let place = self.index.line_col(size(offset));
        let wide = self.encoding.and_then(|encoding| self.index.to_wide(encoding, place));
        Position::new(place.line, wide.map_or(place.col, |wide| wide.col))
    }

    /// As the protocol has it, a position past the end of a line is at that end.
    pub(crate) fn offset(&self, text: &str, position: Position) -> usize {
        let Position { line, character: col } = position;
        let Some(whole) = self.index.line(line) else { return text.len() };
        let bytes = match self.encoding {
            Some(encoding) => {
                self.index.to_utf8(encoding, WideLineCol { line, col }).map(|it| it.col)
            }
            None => Some(col),
        };
        let Range { start, end } = without_line_end(text, whole);
        bytes.map_or(end, |bytes| start + (bytes as usize).min(end - start))
    }

    /// The parts of `span` that are each on one line.
    pub(crate) fn split(
        &self,
        text: &str,
        span: Range<usize>,
    ) -> impl Iterator<Item = Range<usize>> {
        let parts = self.index.lines(TextRange::new(size(span.start), size(span.end)));
        parts.map(|part| without_line_end(text, part)).filter(|part| !part.is_empty())
    }
}

fn size(offset: usize) -> TextSize {
    offset.try_into().expect("an indexed text is shorter than 4 GiB")
}

fn without_line_end(text: &str, line: TextRange) -> Range<usize> {
    let start = line.start().into();
    start..start + text[line].trim_end_matches(['\r', '\n']).len()
}
