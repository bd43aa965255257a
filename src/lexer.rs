//! The iterator over tokens.

use core::cell::Cell;
use core::fmt;
use core::ops::Range;

use crate::engine::{Cursor, Recognizer};
use crate::error::FromError;
use crate::location::Bookmark;
use crate::modes::{Mode, ModeStack, Modes};
use crate::source::sealed::Sealed;
use crate::{Error, Location, Source, Spanned, Triples};

/// A type of token, for code that is generic over lexers. [`derive@crate::Lexer`] implements it.
///
/// ```
/// fn errors<'s, T: automata::Lex<'s, Extras: Default>>(input: &'s T::Source) -> usize {
///     T::lexer(input).filter(Result::is_err).count()
/// }
///
/// #[derive(automata::Lexer)]
/// enum Bit {
///     #[regex("[01]")]
///     Digit,
/// }
/// assert_eq!(errors::<Bit>("0121"), 1);
/// ```
pub trait Lex<'s>: Sized {
    /// The input: `str` or `[u8]`.
    type Source: Source + ?Sized + 's;
    /// What an error item holds: a type that implements `From<automata::Error>`, or `()`.
    type Error: FromError;
    /// The user's state, in [`Lexer::extras`].
    type Extras;
    /// The enum of modes, or `()` if there are none.
    type Mode: Mode + Eq + fmt::Debug;

    #[doc(hidden)]
    type Stack: ModeStack<Self::Mode>;
    #[doc(hidden)]
    type Recognizer: Recognizer;
    #[doc(hidden)]
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// A lexer at the start of `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Self::lexer_with_extras(source, Default::default())
    }

    /// A lexer at the start of `source`, with these [`extras`](Lexer::extras).
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Lexer<'s, Self> {
        Lexer {
            source,
            cursor: Cursor::START,
            modes: Modes::START,
            peeked: None,
            bookmark: Cell::new(Bookmark::START),
            extras,
        }
    }
}

/// An iterator over the tokens of an input. Text that no rule matches is an `Err`, and lexing
/// goes on after it.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lexer = Token::lexer("one\n  two?");
/// assert_eq!(lexer.nth(1), Some(Ok(Token::Word)));
/// assert_eq!((lexer.slice(), lexer.span()), ("two", 6..9));
/// assert_eq!(lexer.location().to_string(), "2:3");
/// assert_eq!(lexer.peek(), Some(&Err(automata::Error::NoMatch)));
/// assert_eq!(lexer.remainder(), "?");
/// ```
pub struct Lexer<'s, T: Lex<'s>> {
    source: &'s T::Source,
    cursor: Cursor<T::Recognizer>,
    modes: Modes<T::Mode, T::Stack>,
    peeked: Option<Peeked<'s, T>>,
    bookmark: Cell<Bookmark>,
    /// The user's state, which callbacks can change.
    pub extras: T::Extras,
}

/// The next item, and where the lexer will be once it is taken.
struct Peeked<'s, T: Lex<'s>> {
    item: Option<Result<T, T::Error>>,
    span: Range<usize>,
    modes: Modes<T::Mode, T::Stack>,
}

impl<'s, T: Lex<'s>> Lexer<'s, T> {
    /// The whole input.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.source
    }

    /// The bytes of the input that the current item covers.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.cursor.start..self.cursor.end
    }

    /// The text of the current item.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        &self.source[self.span()]
    }

    /// The input after the current item.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        &self.source[self.cursor.end..self.source.as_ref().len()]
    }

    /// The line and column where the current item starts. They are counted on demand, from the
    /// last place that was asked for.
    pub fn location(&self) -> Location {
        let bookmark = self.bookmark.get().moved_to(
            self.cursor.start,
            self.source.as_ref(),
            T::Source::IS_TEXT,
        );
        self.bookmark.set(bookmark);
        bookmark.location
    }

    /// Extends the current item by `bytes`, and discards a peeked item.
    ///
    /// # Panics
    /// If that would leave the input or split a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        let end = self.cursor.end.saturating_add(bytes);
        assert!(self.source.is_boundary(end), "`bump` would leave the input or split a character");
        self.cursor.end = end;
        self.peeked = None;
    }

    /// The next item, which stays next.
    ///
    /// Its callback runs now and not again, so changes to [`extras`](Self::extras) show at once.
    /// The span, slice, remainder and mode stay those of the current item. A
    /// [`bump`](Self::bump) or a change of mode discards the peeked item. So does the return of
    /// a callback that peeked while its own item was being peeked at.
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        if self.peeked.is_none() {
            let (span, modes) = (self.span(), self.modes.clone());
            let item = T::lex(self);
            let (span, modes) = self.move_to(span, modes);
            self.peeked = Some(Peeked { item, span, modes });
        }
        self.peeked.as_ref()?.item.as_ref()
    }

    /// Returns where it was.
    #[inline]
    fn move_to(
        &mut self,
        span: Range<usize>,
        modes: Modes<T::Mode, T::Stack>,
    ) -> (Range<usize>, Modes<T::Mode, T::Stack>) {
        let before = (self.span(), core::mem::replace(&mut self.modes, modes));
        (self.cursor.start, self.cursor.end) = (span.start, span.end);
        before
    }

    /// The current mode. After the last item, it tells whether something was left open.
    #[inline]
    pub fn mode(&self) -> T::Mode {
        self.modes.current
    }

    /// The number of pushes that have not been popped.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.modes.depth()
    }

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// [`Error::ModesTooDeep`] if that would go past the lexer's `depth`. Nothing changes then.
    #[inline]
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.modes.push(mode)?;
        self.peeked = None;
        Ok(())
    }

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// [`Error::NoModeToPop`] if there is none. Nothing changes then.
    #[inline]
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.modes.pop()?;
        self.peeked = None;
        Ok(())
    }

    /// Replaces the current mode.
    #[inline]
    pub fn begin_mode(&mut self, mode: T::Mode) {
        self.modes.current = mode;
        self.peeked = None;
    }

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

impl<'s, T: Lex<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        T::lex(self)
    }
}

/// Tokens and errors must be `Clone` because one may have been peeked at.
impl<'s, T: Lex<'s, Error: Clone, Extras: Clone> + Clone> Clone for Lexer<'s, T> {
    fn clone(&self) -> Self {
        let clone_peeked = |Peeked { item, span, modes }: &Peeked<'s, T>| Peeked {
            item: item.clone(),
            span: span.clone(),
            modes: modes.clone(),
        };
        Self {
            source: self.source,
            cursor: self.cursor.clone(),
            modes: self.modes.clone(),
            peeked: self.peeked.as_ref().map(clone_peeked),
            bookmark: self.bookmark.clone(),
            extras: self.extras.clone(),
        }
    }
}

impl<'s, T: Lex<'s>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("span", &self.span())
            .field("mode", &self.mode())
            .finish_non_exhaustive()
    }
}

/// The steps that a generated [`Lex::lex`] is made of.
pub(crate) mod generated {
    use super::{Lex, Lexer, Mode, Recognizer};

    /// Whether the next item is known already.
    #[inline(always)]
    pub fn has_peeked<'s, T: Lex<'s>>(lexer: &Lexer<'s, T>) -> bool {
        lexer.peeked.is_some()
    }

    /// Moves on to the peeked item.
    #[inline]
    pub fn take_peeked<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Result<T, T::Error>> {
        let peeked = lexer.peeked.take()?;
        lexer.move_to(peeked.span, peeked.modes);
        peeked.item
    }

    /// Moves on to the next match if it is one byte, whose token is below `bound`. Returns that
    /// token, or else `bound`.
    #[inline(always)]
    pub fn advance_by_byte<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>, bound: u32) -> u32 {
        let (at, mode) = (lexer.cursor.end, lexer.modes.current.index());
        match T::Recognizer::lone(lexer.source.as_ref(), at, mode, bound) {
            Some(token) if lexer.peeked.is_none() => {
                (lexer.cursor.start, lexer.cursor.end) = (at, at + 1);
                token
            }
            _ => bound,
        }
    }

    /// Moves on to the next match, and returns its token.
    #[inline(always)]
    pub fn advance<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> u32 {
        lexer.cursor.advance(lexer.source.as_ref(), lexer.modes.current.index())
    }

    /// The index of the mode, the first time that the end of the input is met.
    #[inline]
    pub fn first_end<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> Option<usize> {
        lexer.modes.first_end()
    }
}
