//! Iterators that give each item with its place.

use core::fmt;
use core::ops::{Deref, DerefMut, Range};

use crate::engine::side_by_side;
use crate::{Lex, Lexer};

impl<'s, T: Lex<'s>> Lexer<'s, T> {
    /// Gives each item with its span.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }

    /// Gives each token as `(start, token, end)`, for lalrpop.
    #[inline]
    pub fn triples(self) -> Triples<'s, T> {
        Triples(self)
    }
}

/// Each item with its span, from [`Lexer::spanned`]. It dereferences to the lexer.
pub struct Spanned<'s, T: Lex<'s>>(Lexer<'s, T>);

impl<'s, T: Lex<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.0.next()?;
        Some((item, side_by_side(self.0.span())))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, first: B, mut f: F) -> B {
        self.0.fold_spanned(first, |folded, item, span| f(folded, (item, span)))
    }
}

/// Each token as `(start, token, end)`, which is what lalrpop reads, from [`Lexer::triples`].
/// It dereferences to the lexer.
pub struct Triples<'s, T: Lex<'s>>(Lexer<'s, T>);

impl<'s, T: Lex<'s>> Iterator for Triples<'s, T> {
    type Item = Result<(usize, T, usize), SpannedError<T::Error>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (item, span) = (self.0.next()?, self.0.span());
        Some(match item {
            Ok(token) => Ok((span.start, token, span.end)),
            Err(error) => Err(SpannedError { error, span }),
        })
    }
}

macro_rules! wraps_lexer {
    ($($adapter:ident)*) => {$(
        impl<'s, T: Lex<'s>> Deref for $adapter<'s, T> {
            type Target = Lexer<'s, T>;

            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }

        impl<'s, T: Lex<'s>> DerefMut for $adapter<'s, T> {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.0
            }
        }

        impl<'s, T: Lex<'s>> Clone for $adapter<'s, T>
        where
            Lexer<'s, T>: Clone,
        {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<'s, T: Lex<'s>> fmt::Debug for $adapter<'s, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($adapter)).field(&self.0).finish()
            }
        }
    )*};
}

wraps_lexer!(Spanned Triples);

/// An error of a lexer, with its place.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SpannedError<E = crate::Error> {
    /// The cause.
    pub error: E,
    /// The bytes of the input that it covers.
    pub span: Range<usize>,
}

impl<E: fmt::Display> fmt::Display for SpannedError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at bytes {:?}", self.error, self.span)
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for SpannedError<E> {}
