//! What the callbacks of a reader see.

use core::ops::Range;

use super::place::Place;
use crate::acting::Acting;
use crate::callback::Verdict;
use crate::engine::{Compiled, Cursor, Match};
use crate::groups::{self, Grouped};
use crate::lexer::Modes;
use crate::modes::{Mode, ModeStack};
use crate::{Error, Lex, Lexer, Location};

/// What a callback can do under `#[lexer(stream)]`, where it is called by both a
/// [`struct@Lexer`] and a reader or [`Feed`](crate::Feed). A closure needs no annotation, and has
/// `extras` as a field. A function takes `&mut impl Matched`.
///
/// ```
/// use automata::Matched;
///
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(stream)]
/// enum Token {
///     #[regex("#[0-9a-f]+", colour)]
///     Colour(u32),
/// }
///
/// fn colour<'s>(lex: &mut impl Matched<'s, Token>) -> Option<u32> {
///     u32::from_str_radix(&lex.slice()[1..], 16).ok()
/// }
///
/// assert_eq!(Token::lexer("#ff").next(), Some(Ok(Token::Colour(255))));
/// assert_eq!(Token::reader(&b"#ff"[..]).next(), Some(Ok(Token::Colour(255))));
/// ```
pub trait Matched<'s, T: Lex<'s>>: Sealed {
    /// The text of the match.
    fn slice(&self) -> &'s T::Source;

    /// The text of its group `(?<name>…)`, as [`Lexer::group`].
    fn group(&self, name: &str) -> Option<&'s T::Source>;

    /// The bytes of the whole input that it covers.
    ///
    /// # Panics
    /// In a reader that is past what a `usize` can count.
    fn span(&self) -> Range<usize>;

    /// The line and column where it starts.
    fn location(&self) -> Location;

    /// The user's state.
    fn extras(&mut self) -> &mut T::Extras;

    /// The current mode.
    fn mode(&self) -> T::Mode;

    /// The number of pushes that have not been popped.
    fn mode_depth(&self) -> usize;

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// As [`Lexer::push_mode`].
    fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error>;

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// As [`Lexer::pop_mode`].
    fn pop_mode(&mut self) -> Result<(), Error>;

    /// Replaces the current mode.
    fn begin_mode(&mut self, mode: T::Mode);
}

pub trait Sealed {}

impl<'s, T: Lex<'s>> Sealed for Lexer<'s, T> {}
impl<'s, T: Lex<'s>> Sealed for View<'s, '_, T> {}

impl<'s, T: Lex<'s>> Matched<'s, T> for Lexer<'s, T> {
    fn slice(&self) -> &'s T::Source {
        Lexer::slice(self)
    }

    fn group(&self, name: &str) -> Option<&'s T::Source> {
        groups::group(self, name)
    }

    fn span(&self) -> Range<usize> {
        Lexer::span(self)
    }

    fn location(&self) -> Location {
        Lexer::location(self)
    }

    fn extras(&mut self) -> &mut T::Extras {
        &mut self.extras
    }

    fn mode(&self) -> T::Mode {
        Lexer::mode(self)
    }

    fn mode_depth(&self) -> usize {
        Lexer::mode_depth(self)
    }

    fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        Lexer::push_mode(self, mode)
    }

    fn pop_mode(&mut self) -> Result<(), Error> {
        Lexer::pop_mode(self)
    }

    fn begin_mode(&mut self, mode: T::Mode) {
        Lexer::begin_mode(self, mode);
    }
}

/// The current match of a reader.
pub struct View<'s, 'r, T: Lex<'s>> {
    pub(super) text: &'s T::Source,
    pub(super) place: &'r mut Place,
    pub(super) modes: &'r mut Modes<'s, T>,
    /// See [`set_error_aside`].
    pub(super) error: Option<T::Error>,
    /// Moved in for the callback. Behind a reference, `lex.extras += 1` would not compile.
    pub extras: T::Extras,
}

impl<'s, T: Lex<'s>> Matched<'s, T> for View<'s, '_, T> {
    #[inline]
    fn slice(&self) -> &'s T::Source {
        &self.text[self.place.range()]
    }

    fn group(&self, name: &str) -> Option<&'s T::Source> {
        groups::group(self, name)
    }

    fn span(&self) -> Range<usize> {
        narrowed(self.place.span())
    }

    fn location(&self) -> Location {
        self.place.location(self.text.as_ref())
    }

    fn extras(&mut self) -> &mut T::Extras {
        &mut self.extras
    }

    fn mode(&self) -> T::Mode {
        self.modes.current
    }

    fn mode_depth(&self) -> usize {
        self.modes.stack.depth()
    }

    fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.modes.push(mode).ok_or(Error::ModesTooDeep)
    }

    fn pop_mode(&mut self) -> Result<(), Error> {
        self.modes.pop().ok_or(Error::NoModeToPop)
    }

    fn begin_mode(&mut self, mode: T::Mode) {
        self.modes.current = mode;
    }
}

impl<'s, T: Lex<'s>> Grouped<'s> for View<'s, '_, T> {
    type Source = T::Source;
    type Rules = T::Recognizer;

    #[inline]
    fn matched(&self) -> (&'s T::Source, Match) {
        (self.text, self.place.cursor.matched)
    }
}

impl<'s, T: Lex<'s>> Acting for View<'s, '_, T> {
    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.place.cursor
    }

    fn first_end(&mut self) -> Option<usize> {
        self.modes.first_end().map(Mode::index)
    }

    fn widen_if_empty(&mut self) {
        self.place.cursor.widen_if_empty(&T::Recognizer::MATCHER, self.text.as_ref());
    }
}

/// Moves the error of `verdict`, if it has one, into `view`. Each action does so before their
/// paths join, so that what they have in common is only ever a token.
#[inline(always)]
pub fn set_error_aside<'s, T: Lex<'s>>(
    view: &mut View<'s, '_, T>,
    verdict: Verdict<T, T::Error>,
) -> Option<T> {
    match verdict {
        Some(Ok(token)) => Some(token),
        None => None,
        failure => {
            view.error = error_of(failure);
            None
        }
    }
}

/// Were this inlined, the optimiser would see a narrow error overlap a token's field, and would
/// move the fields of all tokens in narrow pieces.
#[cold]
#[inline(never)]
fn error_of<T, E>(verdict: Verdict<T, E>) -> Option<E> {
    verdict?.err()
}

pub(super) fn narrowed(span: Range<u64>) -> Range<usize> {
    let narrow = |offset| usize::try_from(offset).expect("the span does not fit in a `usize`");
    narrow(span.start)..narrow(span.end)
}

/// Nothing implements this. It words the error for the methods that a view lacks.
#[diagnostic::on_unimplemented(
    message = "with `#[lexer(stream)]`, a callback cannot use the input beyond its match",
    label = "a reader may not have read that yet",
    note = "in place of `remainder`, `bump`, `source` or `peek`, use `until`, `nested`, `more`, a mode or `followed_by`"
)]
pub trait HasWholeInput {}

impl<'s, T: Lex<'s>> View<'s, '_, T> {
    /// Cannot be called.
    pub fn remainder(&self) -> &'s T::Source
    where
        T: HasWholeInput,
    {
        unreachable!()
    }

    /// Cannot be called.
    pub fn source(&self) -> &'s T::Source
    where
        T: HasWholeInput,
    {
        unreachable!()
    }

    /// Cannot be called.
    pub fn bump(&mut self, _: usize)
    where
        T: HasWholeInput,
    {
    }

    /// Cannot be called.
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>>
    where
        T: HasWholeInput,
    {
        unreachable!()
    }
}
