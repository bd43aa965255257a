//! The matches of a stream.

use alloc::string::String;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::ops::Range;
use std::io::Read;

use super::ReadError;
use super::input::Input;
use super::scanner::{Rules, Scanner};
use super::text::{Page, Text};
use crate::Location;

/// Steps through the matches of a stream, and keeps only the text that the current one needs.
pub struct Window<R> {
    pub(super) input: Input<R>,
    pub(super) page: Page,
    pub(super) scanner: Scanner,
}

impl<R: Read> Window<R> {
    /// Before the first match. `failure_words` is the size of the rules' `Failures`.
    pub fn new(input: R, is_text: bool, failure_words: usize) -> Self {
        let text = if is_text { Text::Chars(String::new()) } else { Text::Bytes(Vec::new()) };
        Self {
            input: Input::new(input),
            page: Page::new(text),
            scanner: Scanner::new(is_text, failure_words),
        }
    }

    /// Moves to the next match, and returns its token, `Found::NO_MATCH` or `Found::END`.
    /// `rules` must be the same at each call.
    ///
    /// # Errors
    /// If a read fails, or at bytes that are no text. The next call goes on from there.
    pub fn advance(
        &mut self,
        rules: &impl Rules,
        mode: usize,
    ) -> Result<u32, ReadError<Infallible>> {
        self.scanner.advance(rules, &mut self.input, &mut self.page.text, mode)
    }
}

impl<R> Window<R> {
    /// The bytes of the input that the current match covers.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.scanner.place.span.clone()
    }

    /// Those bytes; for invalid UTF-8, those of U+FFFD.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.page.latest().as_bytes()[self.scanner.place.range.clone()]
    }

    /// Where they begin.
    pub fn location(&self) -> Location {
        self.scanner.place.location(self.page.latest().as_bytes())
    }
}
