//! The two kinds of input.

use core::ops::{Index, Range};

/// What a lexer reads: `str`, or `[u8]` under `#[lexer(bytes)]`.
pub trait Source: AsRef<[u8]> + Index<Range<usize>, Output = Self> + sealed::Sealed {}

impl Source for str {}
impl Source for [u8] {}

pub(crate) mod sealed {
    pub trait Sealed {
        /// Whether a character can take several bytes.
        const IS_TEXT: bool;

        /// Whether `offset` is within the input, and between characters.
        fn is_boundary(&self, offset: usize) -> bool;

        /// As text, if it is UTF-8.
        fn checked_text(&self) -> Option<&str>;

        /// The one of the two that is of this kind.
        fn select<'s>(text: &'s str, bytes: &'s [u8]) -> &'s Self;
    }

    impl Sealed for str {
        const IS_TEXT: bool = true;

        #[inline]
        fn is_boundary(&self, offset: usize) -> bool {
            self.is_char_boundary(offset)
        }

        #[inline]
        fn checked_text(&self) -> Option<&str> {
            Some(self)
        }

        #[inline]
        fn select<'s>(text: &'s str, _: &'s [u8]) -> &'s Self {
            text
        }
    }

    impl Sealed for [u8] {
        const IS_TEXT: bool = false;

        #[inline]
        fn is_boundary(&self, offset: usize) -> bool {
            offset <= self.len()
        }

        #[inline]
        fn checked_text(&self) -> Option<&str> {
            str::from_utf8(self).ok()
        }

        #[inline]
        fn select<'s>(_: &'s str, bytes: &'s [u8]) -> &'s Self {
            bytes
        }
    }
}
