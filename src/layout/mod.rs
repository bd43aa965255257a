//! Blocks by indentation, as in Python.
//!
//! Implement [`Indented`] for your tokens, and call `layout()` on a lexer or a reader. The
//! [`Layout`] gives the same tokens, with indents, dedents and logical line ends among them.
//!
//! ```
//! use automata::layout::{Indented, Role};
//!
//! #[derive(automata::Lexer, Debug, PartialEq)]
//! #[lexer(skip "[ \t]+")]
//! enum Token {
//!     #[regex("[a-z]+")]
//!     Word,
//!     #[regex(r"\r?\n")]
//!     Newline,
//!     Indent,
//!     Dedent,
//! }
//!
//! impl Indented for Token {
//!     const INDENT: Self = Self::Indent;
//!     const DEDENT: Self = Self::Dedent;
//!     const LINE_END: Self = Self::Newline;
//!
//!     fn role(&self) -> Role {
//!         if *self == Self::Newline { Role::LineEnd } else { Role::Code }
//!     }
//! }
//!
//! use Token::*;
//! let tokens = [Word, Newline, Indent, Word, Newline, Dedent];
//! assert!(Token::lexer("a\n\n  b").layout().eq(tokens.map(Ok)));
//! ```
//!
//! # Spaces and tabs
//!
//! A line's indentation is the spaces and tabs that it begins with, whether the rules skip them
//! or not. As in Python, a tab goes on to the next multiple of 8 columns, and a form feed starts
//! the count again. A line that would be in another block if a tab were 1 column wide is a
//! [`LayoutError::AmbiguousTabs`].

mod blocks;
mod error;
mod margin;
mod role;

use core::ops::{Deref, Range};
use core::{fmt, iter};

use self::blocks::Blocks;
pub use self::error::LayoutError;
use self::margin::Margin;
pub use self::role::{Indented, Role};
use self::sealed::Input;
use crate::{Lex, Lexer};
#[cfg(feature = "std")]
use crate::{ReadError, Reader, Stream, stream::Owned};

/// The items of a lexer or reader, with indents and dedents: see [the module](self).
///
/// It dereferences to that lexer or reader, whose `location()` is right for every item. At an
/// indent, a dedent or an error of indentation, its `slice()` is that of the line's first token.
pub struct Layout<I: Input> {
    input: I,
    blocks: Blocks,
    /// The input's current item, while what is due before it is given.
    held: Option<Item<I>>,
    /// Whether the last item is one that no text stands for.
    is_added: bool,
}

type Item<I> = Result<<I as Input>::Token, LayoutError<<I as Input>::Error>>;

impl<I: Input> Layout<I> {
    fn new(input: I) -> Self {
        Self { input, blocks: Blocks::default(), held: None, is_added: false }
    }

    /// The bytes of the input that the current item covers. An item that the layout has added
    /// covers none, and lies at the start of the next token or at the end of the input.
    pub fn span(&self) -> Range<I::Offset> {
        let span = self.input.span();
        if self.is_added { span.start..span.start } else { span }
    }

    /// Gives each item with its span.
    pub fn spanned(mut self) -> impl Iterator<Item = (<Self as Iterator>::Item, Range<I::Offset>)>
    where
        Self: Iterator,
    {
        iter::from_fn(move || Some((self.next()?, self.span())))
    }

    /// Gives back the lexer or reader.
    pub fn into_inner(self) -> I {
        self.input
    }

    /// `fetch` takes the input's next item, and shows the margin any bytes that it reads.
    #[inline]
    fn next_by(
        &mut self,
        fetch: impl Fn(&mut I, &mut Margin) -> Option<Result<I::Token, I::Error>>,
    ) -> Option<Item<I>>
    where
        I::Token: Indented,
    {
        while self.held.is_none() && !self.blocks.has_due() {
            let margin = self.blocks.margin(|| self.input.margin());
            let Some(item) = fetch(&mut self.input, margin) else {
                self.blocks.end();
                break;
            };
            self.held = self.blocks.take(item, self.input.span().is_empty());
        }
        let added = self.blocks.next_due();
        self.is_added = added.is_some();
        added.or_else(|| self.held.take())
    }
}

impl<I: Input> Deref for Layout<I> {
    type Target = I;

    fn deref(&self) -> &I {
        &self.input
    }
}

impl<I: Input + fmt::Debug> fmt::Debug for Layout<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Layout").field(&self.input).finish()
    }
}

impl<'s, T: Lex<'s> + Indented> Lexer<'s, T> {
    /// Adds [indents and dedents](crate::layout). The first line begins where the lexer is.
    pub fn layout(self) -> Layout<Self> {
        Layout::new(self)
    }
}

impl<'s, T: Lex<'s> + Indented> Iterator for Layout<Lexer<'s, T>> {
    type Item = Result<T, LayoutError<T::Error>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_by(|lexer, _| lexer.next())
    }
}

impl<'s, T: Lex<'s>> Input for Lexer<'s, T> {
    type Token = T;
    type Error = T::Error;
    type Offset = usize;

    fn span(&self) -> Range<usize> {
        self.span()
    }

    fn margin(&self) -> Margin {
        Margin::after(self.slice().as_ref(), &[self.remainder().as_ref()])
    }
}

#[cfg(feature = "std")]
impl<T: Stream + Indented, R> Reader<T, R> {
    /// Adds [indents and dedents](crate::layout). The first line begins where the reader is.
    pub fn layout(self) -> Layout<Self> {
        Layout::new(self)
    }
}

#[cfg(feature = "std")]
impl<T: Owned + Indented, R: std::io::Read> Iterator for Layout<Reader<T, R>> {
    type Item = Result<T, LayoutError<ReadError<T::Error>>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_by(|reader, margin| Some(reader.next_watched(|bytes| margin.read(bytes))?.0))
    }
}

#[cfg(feature = "std")]
impl<T: Stream, R: std::io::Read> Layout<Reader<T, R>> {
    /// Calls `visit` with each item and its span. This serves tokens that borrow from the reader,
    /// for which the layout is no iterator.
    ///
    /// # Errors
    /// The first error of `visit`. If that is at an item which the layout has added, the token
    /// after it is lost.
    pub fn try_for_each_token<Stop>(
        &mut self,
        mut visit: impl for<'t> FnMut(
            Result<T::Token<'t>, LayoutError<ReadError<T::Error>>>,
            Range<u64>,
        ) -> Result<(), Stop>,
    ) -> Result<(), Stop>
    where
        for<'t> T::Token<'t>: Indented,
    {
        let Self { input, blocks, is_added, .. } = self;
        loop {
            let margin = blocks.margin(|| input.margin());
            let Some((item, span)) = input.next_watched(|bytes| margin.read(bytes)) else { break };
            let item = blocks.take(item, span.is_empty());
            *is_added = true;
            iter::from_fn(|| blocks.next_due())
                .try_for_each(|added| visit(added, span.start..span.start))?;
            *is_added = false;
            item.map_or(Ok(()), |item| visit(item, span))?;
        }
        blocks.end();
        iter::from_fn(|| blocks.next_due()).try_for_each(|added| visit(added, input.span()))
    }
}

#[cfg(feature = "std")]
impl<T: Stream, R> Input for Reader<T, R> {
    type Token = T;
    type Error = ReadError<T::Error>;
    type Offset = u64;

    fn span(&self) -> Range<u64> {
        self.span()
    }

    fn margin(&self) -> Margin {
        Margin::after(self.slice().as_ref(), &self.unlexed())
    }
}

mod sealed {
    /// A lexer or a reader.
    pub trait Input {
        type Token;
        type Error;
        type Offset: Copy + PartialOrd;

        /// That of the current item.
        fn span(&self) -> core::ops::Range<Self::Offset>;

        /// That of the line which the current item leads to, as far as the input is known.
        fn margin(&self) -> super::Margin;
    }
}
