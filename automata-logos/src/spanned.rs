//! Items with their spans.

use core::ops::{ControlFlow, Deref, DerefMut};

use automata::__siblings::side_by_side;

use crate::lexer::drop_match;
use crate::{Lexer, Logos, Span};

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// Gives each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter(self)
    }
}

/// The iterator of [`Lexer::spanned`]. It dereferences to its lexer.
pub struct SpannedIter<'source, Token: Logos<'source>>(Lexer<'source, Token>);

impl<'source, Token: Logos<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, side_by_side(self.0.span())))
    }

    /// With the whole lexer inlined, however many callers `next` has.
    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, mut folded: B, mut f: F) -> B {
        loop {
            drop_match(&mut self.0);
            match Token::__step(&mut self.0) {
                ControlFlow::Break(Some(item)) => folded = f(folded, (item, self.0.span())),
                ControlFlow::Break(None) => return folded,
                ControlFlow::Continue(()) => {}
            }
        }
    }
}

impl<'source, Token: Logos<'source, Extras: Clone> + Clone> Clone for SpannedIter<'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'source, Token: Logos<'source>> Deref for SpannedIter<'source, Token> {
    type Target = Lexer<'source, Token>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'source, Token: Logos<'source>> DerefMut for SpannedIter<'source, Token> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
