//! Lines and words that know where they stand in their file.

use std::ops::Range;

use crate::SyntaxError;
use crate::toolkit::Warning;

/// A stretch of a file.
#[derive(Clone, Copy)]
pub(super) struct Piece<'t> {
    pub(super) text: &'t str,
    start: usize,
}

impl<'t> Piece<'t> {
    pub(super) fn range(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// `part` must be a slice of this piece.
    pub(super) fn part(self, part: &'t str) -> Self {
        Self { text: part, start: self.start + (part.as_ptr().addr() - self.text.as_ptr().addr()) }
    }

    pub(super) fn words(self) -> impl Iterator<Item = Self> {
        self.text.split_whitespace().map(move |word| self.part(word))
    }

    pub(super) fn error(self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, Some(self.range()))
    }

    pub(super) fn warning(self, message: impl Into<String>, help: impl Into<String>) -> Warning {
        Warning::new(self.range(), message, help)
    }
}

/// The lines that are not blank, trimmed.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let whole = Piece { text, start: 0 };
    let lines = text.trim_start_matches('\u{FEFF}').split(['\n', '\r']).map(str::trim);
    lines.filter(|line| !line.is_empty()).map(move |line| whole.part(line))
}

/// Which of `headings` a line is, between `open` and `close`. Blanks, letter case and a plural `s`
/// do not matter.
pub(super) fn heading<T: Copy>(
    line: &str,
    [open, close]: [&str; 2],
    headings: &[(&str, T)],
) -> Option<T> {
    let inside = line.strip_prefix(open)?.strip_suffix(close)?.trim();
    let singular = inside.strip_suffix(['s', 'S']).unwrap_or(inside);
    headings.iter().find(|(name, _)| name.eq_ignore_ascii_case(singular)).map(|&(_, block)| block)
}
