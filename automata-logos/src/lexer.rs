//! The iterator over tokens.

use core::fmt;
use core::ops::ControlFlow;
use core::ops::Range;

use automata::__private::Compiled;
use automata::__siblings::Stepping;

use crate::matching::Position;
use crate::stops::Stops;
use crate::{Logos, Source};

/// A range of bytes in the input.
pub type Span = Range<usize>;

/// An iterator over the tokens of an input. Text that no rule matches is an `Err`, and lexing
/// goes on after it.
///
/// ```
/// # extern crate automata_logos as logos;
/// use logos::Logos;
///
/// #[derive(Logos, Debug, PartialEq)]
/// #[logos(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lexer = Token::lexer("one two?");
/// assert_eq!(lexer.nth(1), Some(Ok(Token::Word)));
/// assert_eq!((lexer.slice(), lexer.span(), lexer.remainder()), ("two", 4..7, "?"));
/// assert_eq!(lexer.next(), Some(Err(())));
/// ```
pub struct Lexer<'source, Token: Logos<'source>> {
    source: &'source Token::Source,
    position: Position,
    /// The user's state, which callbacks can change.
    pub extras: Token::Extras,
}

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// A lexer at the start of `source`, with these [`extras`](Self::extras).
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, position: Position::start(false), extras }
    }

    /// A lexer of the beginning of an input. Where the next item depends on what comes after
    /// `source`, it gives `None`, with an empty span at the place to go on from.
    ///
    /// ```
    /// # extern crate automata_logos as logos;
    /// #[derive(logos::Logos, Debug, PartialEq)]
    /// #[logos(skip ",")]
    /// enum Token {
    ///     #[regex("[0-9]+")]
    ///     Number,
    /// }
    ///
    /// let mut lexer = logos::Lexer::new_partial("12,34");
    /// assert_eq!(lexer.next(), Some(Ok(Token::Number)));
    /// assert_eq!((lexer.next(), lexer.remainder()), (None, "34"));
    /// ```
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// Like [`new_partial`](Self::new_partial), with these [`extras`](Self::extras).
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, position: Position::start(true), extras }
    }

    /// The whole input.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// The bytes of the input that the current item covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        self.position.start..self.position.end
    }

    #[doc(hidden)]
    #[deprecated(note = "it is called `span` now")]
    #[inline]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the current item.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.span())
    }

    /// The input after the current item.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'source> {
        self.part(self.position.end..self.source.len())
    }

    /// Checked, because `Source` is a safe trait and its `is_boundary` may be wrong.
    #[inline(always)]
    fn part(&self, span: Span) -> <Token::Source as Source>::Slice<'source> {
        self.source.slice(span).expect("a `Source` must be sliceable at its own boundaries")
    }

    /// Extends the current item by `n` bytes.
    ///
    /// # Panics
    /// If that would leave the input or split a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.position.end.saturating_add(n);
        assert!(
            self.source.is_boundary(end),
            "Invalid Lexer bump: it would leave the input or split a character"
        );
        self.position.end = end;
    }

    /// A lexer of another type of token, with the same input and span. The extras are converted.
    #[inline]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// Like [`morph`](Self::morph), with these extras.
    #[inline]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// Like [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token2::Extras: Default,
    {
        self.morph_with_extras(Default::default())
    }

    /// Like [`morph`](Self::morph), with the extras that `f` makes of the present ones.
    #[inline]
    pub fn morph_map_extras<Token2, F>(self, f: F) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        Lexer { source: self.source, position: self.position, extras: f(self.extras) }
    }
}

impl<'source, Token: Logos<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        drop_match(self);
        Token::lex(self)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, first: B, mut f: F) -> B {
        self.spanned().fold(first, |folded, (item, _)| f(folded, item))
    }
}

impl<'source, Token: Logos<'source>> Stepping for Lexer<'source, Token> {
    type Next = Option<Result<Token, Token::Error>>;

    #[inline(always)]
    fn origin(&mut self) -> &mut usize {
        &mut self.position.start
    }

    #[inline(always)]
    fn end(&mut self) -> &mut usize {
        &mut self.position.end
    }

    #[inline(always)]
    fn step(&mut self) -> ControlFlow<Self::Next> {
        Token::__step(self)
    }
}

impl<'source, Token: Logos<'source, Extras: Clone> + Clone> Clone for Lexer<'source, Token> {
    #[inline]
    fn clone(&self) -> Self {
        Self { source: self.source, position: self.position, extras: self.extras.clone() }
    }
}

impl<'source, Token> fmt::Debug for Lexer<'source, Token>
where
    Token: Logos<'source, Source: fmt::Debug, Extras: fmt::Debug>,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { source, extras, .. } = self;
        f.debug_struct("Lexer")
            .field("source", source)
            .field("extras", extras)
            .finish_non_exhaustive()
    }
}

/// Empties the span, so that the next match begins where this one ended.
#[inline(always)]
pub fn drop_match<'s, T: Logos<'s>>(lexer: &mut Lexer<'s, T>) {
    lexer.position.start = lexer.position.end;
}

/// Finds the match at the start of the span, and returns its outcome. `R` and `stops` must have
/// been generated together.
#[inline(always)]
pub fn advance<'s, T, R>(lexer: &mut Lexer<'s, T>, _: R, stops: &'static Stops) -> u32
where
    T: Logos<'s, Source: AsRef<[u8]>>,
    R: Compiled,
{
    lexer.position.advance::<R>(lexer.source.as_ref(), stops)
}

/// Moves on to the next match if it is one byte, whose outcome is below `bound`. Returns that
/// outcome, or else `bound`.
#[inline(always)]
pub fn advance_by_byte<'s, T, R>(lexer: &mut Lexer<'s, T>, _: R, bound: u32) -> u32
where
    T: Logos<'s, Source: AsRef<[u8]>>,
    R: Compiled,
{
    lexer.position.advance_by_byte::<R>(lexer.source.as_ref(), bound)
}
