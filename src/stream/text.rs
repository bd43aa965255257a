//! The part of the input that is in memory.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use crate::Source;
use crate::engine::continues_char;

/// Whole symbols. Characters are kept as a `String`, so that a slice needs no second check.
pub(super) enum Text {
    Chars(String),
    Bytes(Vec<u8>),
}

impl Text {
    #[inline]
    pub(super) fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Chars(chars) => chars.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }

    /// `S` must be the kind of text that this is.
    #[inline]
    pub(super) fn as_source<S: Source + ?Sized>(&self) -> &S {
        match self {
            Self::Chars(chars) if S::IS_TEXT => S::select(chars, &[]),
            Self::Bytes(bytes) if !S::IS_TEXT => S::select("", bytes),
            _ => unreachable!(),
        }
    }

    pub(super) fn remove(&mut self, range: Range<usize>) {
        match self {
            Self::Chars(chars) => drop(chars.drain(range)),
            Self::Bytes(bytes) => drop(bytes.drain(range)),
        }
    }

    /// Becomes `bytes`, unless they are invalid, and leaves its own memory there. That then holds
    /// the returned number of their last bytes, which may be part of a character.
    pub(super) fn trade(&mut self, bytes: &mut Vec<u8>) -> Option<usize> {
        let chars = match self {
            Self::Chars(chars) => chars,
            Self::Bytes(own) => {
                mem::swap(own, bytes);
                return Some(0);
            }
        };
        let is_cut = bytes.last().is_some_and(|last| !last.is_ascii());
        let continuing = bytes.iter().rev().take(3).take_while(|&&byte| continues_char(byte));
        let tail = bytes.split_off(bytes.len() - continuing.count() - usize::from(is_cut));
        match String::from_utf8(mem::take(bytes)) {
            Ok(valid) => {
                *bytes = mem::replace(chars, valid).into_bytes();
                bytes.clone_from(&tail);
                Some(tail.len())
            }
            Err(error) => {
                *bytes = error.into_bytes();
                bytes.extend(tail);
                None
            }
        }
    }

    pub(super) fn without_first(&self, count: usize) -> Self {
        match self {
            Self::Chars(chars) => Self::Chars(chars[count..].into()),
            Self::Bytes(bytes) => Self::Bytes(bytes[count..].into()),
        }
    }
}

/// A text and, if the scanner had to move on while it was lent out, its successor.
pub(super) struct Page {
    pub(super) text: Text,
    pub(super) next: Option<Box<Page>>,
}

impl Page {
    pub(super) fn new(text: Text) -> Self {
        Self { text, next: None }
    }

    /// The text that the scanner is in.
    #[inline]
    pub(super) fn latest(&self) -> &Text {
        let mut page = self;
        while let Some(next) = &page.next {
            page = next;
        }
        &page.text
    }

    /// Frees all but the latest.
    #[cold]
    pub(super) fn keep_latest(&mut self) {
        while let Some(next) = self.next.take() {
            *self = *next;
        }
    }
}

/// In a loop, since dropping a long list by recursion would overflow the stack.
impl Drop for Page {
    fn drop(&mut self) {
        while let Some(mut page) = self.next.take() {
            self.next = page.next.take();
        }
    }
}
