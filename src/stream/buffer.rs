//! The matches of a stream.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::pending::Pending;
use super::scanner::Scanner;
use super::text::{Page, Text};
use crate::Location;

/// Steps through the matches of a stream, and keeps only the text that the current one needs.
pub struct Buffer {
    pub(super) pending: Pending,
    pub(super) page: Page,
    pub(super) scanner: Scanner,
}

impl Buffer {
    /// Before the first match. `failure_words` is the room that the rules' failures need.
    pub fn new(is_text: bool, failure_words: usize) -> Self {
        let text = if is_text { Text::Chars(String::new()) } else { Text::Bytes(Vec::new()) };
        let scanner = Scanner::new(is_text, failure_words);
        Self { pending: Pending::default(), page: Page::new(text), scanner }
    }

    /// The bytes of the input that the current item covers.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.scanner.shown().span()
    }

    /// Where it begins.
    pub fn location(&self) -> Location {
        self.scanner.shown().location(self.text())
    }

    /// What is in memory, into which the cursor points.
    #[inline]
    pub fn text(&self) -> &[u8] {
        self.page.latest().as_bytes()
    }
}

/// For rules that are known only at run time.
#[cfg(feature = "std")]
impl Buffer {
    /// Moves to the next match, and returns its outcome. `rules` must be the same at each call.
    ///
    /// # Errors
    /// If a read fails, or at bytes that are no text. The next call goes on from there.
    pub fn advance(
        &mut self,
        rules: &impl super::Streamed,
        source: &mut super::ReadSource<impl super::Read>,
        mode: usize,
    ) -> Result<u32, super::ReadError<core::convert::Infallible>> {
        let Self { pending, page, scanner } = self;
        if let Some(outcome) = scanner.advance_quickly(rules, page.text.as_bytes(), mode) {
            return Ok(outcome);
        }
        let outcome = scanner.advance(rules, (pending, source), &mut page.text, mode)?;
        Ok(outcome.expect("a source supplies its own bytes"))
    }

    /// The current item, and the text that it lies in.
    #[inline]
    pub fn current(&mut self) -> (&mut crate::engine::Cursor, &[u8]) {
        (&mut self.scanner.place.cursor, self.page.text.as_bytes())
    }
}
