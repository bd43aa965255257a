//! Lines and columns, counted only when asked for.

use core::fmt;

use crate::engine::continues_char;

/// A place in the input, as an editor shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// From 1. A line ends after each LF, and so after each CRLF. A CR alone ends none.
    pub line: usize,
    /// From 1, in characters; in a lexer of bytes, in bytes.
    pub column: usize,
}

impl Location {
    pub(crate) const START: Self = Self { line: 1, column: 1 };

    /// Where `passed` ends, if it begins here.
    pub(crate) fn after(self, passed: &[u8], is_text: bool) -> Self {
        match passed.iter().rposition(|&byte| byte == b'\n') {
            Some(last) => Self {
                line: self.line + line_ends(passed),
                column: 1 + columns(&passed[last + 1..], is_text),
            },
            None => Self { column: self.column + columns(passed, is_text), ..self },
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// The last location that was asked for. The next is counted from it, so asking at every token
/// takes linear time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bookmark {
    offset: usize,
    pub(crate) location: Location,
}

impl Bookmark {
    pub(crate) const START: Self = Self { offset: 0, location: Location::START };

    /// The input has lost `removed`, and nothing before here will be asked for.
    #[cfg(feature = "alloc")]
    pub(crate) fn relocate(&mut self, removed: &core::ops::Range<usize>) {
        self.offset = automata_engine::relocated(self.offset, removed);
    }

    pub(crate) fn moved_to(self, offset: usize, input: &[u8], is_text: bool) -> Self {
        if offset >= self.offset {
            return Self {
                offset,
                location: self.location.after(&input[self.offset..offset], is_text),
            };
        }
        // The callback of a peeked token has asked already.
        let between = &input[offset..self.offset];
        let Location { line, column } = self.location;
        let location = match line_ends(between) {
            0 => Location { line, column: column - columns(between, is_text) },
            ends => {
                let in_line =
                    input[..offset].rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
                Location { line: line - ends, column: 1 + columns(in_line, is_text) }
            }
        };
        Self { offset, location }
    }
}

/// A reader counts all of its input. Sums that fit in a byte become vector code.
fn line_ends(bytes: &[u8]) -> usize {
    let count = |part: &[u8]| part.iter().map(|&byte| u8::from(byte == b'\n')).sum::<u8>();
    bytes.chunks(128).map(|part| usize::from(count(part))).sum()
}

fn columns(bytes: &[u8], is_text: bool) -> usize {
    if is_text { bytes.iter().filter(|&&byte| !continues_char(byte)).count() } else { bytes.len() }
}
