//! Walking over tokens.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::blocks::{Block, Entry};
use crate::Kind;

/// An iterator over [`Tokens`](super::Tokens). It is `Copy`, so a parser can look any distance
/// ahead, and go back.
///
/// ```
/// #[derive(automata::Lexer)]
/// #[lexer(kinds)]
/// enum Token {
///     #[regex("[a-z]+")]
///     Name,
///     #[token("=")]
///     Equals,
/// }
///
/// let tokens = Token::tokenize("x=y");
/// let mut cursor = tokens.iter();
/// let before = cursor;
/// assert_eq!(cursor.nth(1), Some((Ok(TokenKind::Equals), 1..2)));
/// cursor = before;
/// assert_eq!(cursor.peek(), Some((Ok(TokenKind::Name), 0..1)));
/// ```
#[derive(Clone)]
pub struct TokenCursor<'t, K: Kind> {
    /// If an item is left, the first of these holds it.
    blocks: &'t [Block<K>],
    /// The indexes, among all items, of the next one and of the one to stop at.
    next: usize,
    past: usize,
}

impl<K: Kind> Copy for TokenCursor<'_, K> {}

impl<'t, K: Kind> TokenCursor<'t, K> {
    pub(super) fn new(blocks: &'t [Block<K>], indexes: Range<usize>) -> Self {
        let is_passed = |block: &Block<K>| block.past() <= indexes.start;
        let passed = match blocks.first() {
            Some(block) if is_passed(block) => blocks.partition_point(is_passed),
            _ => 0,
        };
        Self { blocks: &blocks[passed..], next: indexes.start, past: indexes.end }
    }

    /// The next item, without moving on to it.
    #[inline]
    pub fn peek(&self) -> Option<Entry<K>> {
        let block = self.blocks.first().filter(|_| self.next < self.past)?;
        block.get(self.next - block.first)
    }

    /// How many items of the input come before the next one.
    #[inline]
    pub fn index(&self) -> usize {
        self.next
    }
}

impl<K: Kind> Iterator for TokenCursor<'_, K> {
    type Item = Entry<K>;

    #[inline]
    fn next(&mut self) -> Option<Entry<K>> {
        let (entry, (block, rest)) = (self.peek()?, self.blocks.split_first()?);
        self.next += 1;
        if self.next == block.past() {
            self.blocks = rest;
        }
        Some(entry)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.past - self.next, Some(self.past - self.next))
    }

    /// In logarithmic time.
    fn nth(&mut self, passed: usize) -> Option<Entry<K>> {
        *self = Self::new(self.blocks, self.next.saturating_add(passed).min(self.past)..self.past);
        self.next()
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Entry<K>> {
        self.next_back()
    }
}

impl<K: Kind> DoubleEndedIterator for TokenCursor<'_, K> {
    fn next_back(&mut self) -> Option<Entry<K>> {
        self.past -= (self.next < self.past).then_some(1)?;
        if self.blocks.last()?.first > self.past {
            let kept = self.blocks.partition_point(|block| block.first <= self.past);
            self.blocks = &self.blocks[..kept];
        }
        let block = self.blocks.last()?;
        block.get(self.past - block.first)
    }
}

impl<K: Kind> ExactSizeIterator for TokenCursor<'_, K> {}

impl<K: Kind> FusedIterator for TokenCursor<'_, K> {}

impl<K: Kind> fmt::Debug for TokenCursor<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokenCursor").field("next", &self.peek()).finish_non_exhaustive()
    }
}
