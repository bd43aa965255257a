//! The iterator over tokens.

use core::cell::Cell;
use core::ops::{ControlFlow, Range};
use core::{fmt, mem};

use crate::acting::Acting;
use crate::engine::{Compiled, Cursor, InlineMemory, Match};
use crate::groups::{self, Grouped};
use crate::location::Bookmark;
use crate::modes::{Mode, ModeStack};
use crate::source::sealed::Sealed;
use crate::stepping::Stepping;
use crate::{Error, Location, Source};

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
    /// What an error item holds: [`Error`], unless the option `error` names another type.
    type Error;
    /// The user's state, in [`Lexer::extras`].
    type Extras;
    /// The enum of modes, or `()` if there are none.
    type Mode: Mode + Eq + fmt::Debug;

    #[doc(hidden)]
    type Stack: ModeStack<Self::Mode>;
    #[doc(hidden)]
    type Recognizer: Compiled;
    #[doc(hidden)]
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;
    /// Takes one match. `lex` goes on until that gives an item, or the end. Both are called only
    /// if no item is peeked at.
    #[doc(hidden)]
    #[inline(always)]
    fn step(lexer: &mut Lexer<'s, Self>) -> ControlFlow<Option<Result<Self, Self::Error>>> {
        ControlFlow::Break(Self::lex(lexer))
    }
    /// The error for `cause` at the current item. A lexer without callbacks need not give one.
    #[doc(hidden)]
    fn error_for(_lexer: &mut Lexer<'s, Self>, _cause: Error) -> Option<Self::Error> {
        None
    }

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
            cursor: Cursor::at(0),
            memory: InlineMemory::EMPTY,
            modes: Modes::<Self>::START,
            peeked: None,
            peeks_under_way: 0,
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
    pub(crate) cursor: Cursor,
    pub(crate) memory: InlineMemory<<T::Recognizer as Compiled>::Room>,
    pub(crate) modes: Modes<'s, T>,
    peeked: Option<Peeked<'s, T>>,
    peeks_under_way: u8,
    bookmark: Cell<Bookmark>,
    /// The user's state, which callbacks can change.
    pub extras: T::Extras,
}

/// The current mode of a lexer of `T`, and those to return to.
pub(crate) type Modes<'s, T> =
    automata_engine::modes::Modes<<T as Lex<'s>>::Mode, <T as Lex<'s>>::Stack>;

/// The next item, and where the lexer will be once it is taken.
struct Peeked<'s, T: Lex<'s>> {
    item: Option<Result<T, T::Error>>,
    /// There is none if the item is [`Error::PeekTooDeep`], which is never taken.
    cursor: Option<Cursor>,
    modes: Modes<'s, T>,
}

/// Each peek under way costs a frame of the stack, and may have its callbacks run once more.
const MOST_PEEKS_UNDER_WAY: u8 = 3;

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

    /// The text of the group `(?<name>…)` in the current item, for its callback. It is `None` if
    /// the match did not pass through the group, or if the rule has no such group. A rule with
    /// neither a callback nor fields from groups keeps no groups.
    ///
    /// ```
    /// #[derive(automata::Lexer, Debug, PartialEq)]
    /// enum Token<'s> {
    ///     #[regex("'(?<body>[^']*)'", |lex| lex.group("body"))]
    ///     Quoted(&'s str),
    /// }
    ///
    /// assert_eq!(Token::lexer("'hi'").next(), Some(Ok(Token::Quoted("hi"))));
    /// ```
    pub fn group(&self, name: &str) -> Option<&'s T::Source> {
        groups::group(self, name)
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

    /// Makes the next match begin at `offset`, which is a boundary.
    #[cfg(feature = "alloc")]
    pub(crate) fn move_to(&mut self, offset: usize) {
        (self.cursor, self.peeked) = (Cursor::at(offset), None);
    }

    /// The next item, without moving on to it. The span, slice, remainder and mode stay those of
    /// the current item.
    ///
    /// Its callback runs now, so changes to [`extras`](Self::extras) show at once, and does not
    /// run again when the item is taken. But [`bump`](Self::bump) or a change of mode alters what
    /// comes next. They throw the peeked item away, and the callbacks of its text run again.
    ///
    /// # In a callback
    ///
    /// A callback may peek, and that may run another callback which peeks. The lexer has room
    /// for one peeked item, so those further on are lexed again when their turn comes. The fourth
    /// peek in such a chain gives [`Error::PeekTooDeep`], which keeps the time linear and the
    /// stack constant.
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        if self.peeked.is_none() {
            self.peeked = Some(self.look_ahead());
        }
        self.peeked.as_ref()?.item.as_ref()
    }

    /// The bytes of the input that the item of [`peek`](Self::peek) covers.
    pub fn peek_span(&mut self) -> Option<Range<usize>> {
        self.peek()?;
        self.peeked.as_ref()?.cursor.map(|cursor| cursor.start..cursor.end)
    }

    fn look_ahead(&mut self) -> Peeked<'s, T> {
        let (cursor, modes) = (self.cursor, self.modes.clone());
        let outer_peeks = self.peeks_under_way;
        self.peeks_under_way += 1;
        self.cursor.cause = None;
        let item = match outer_peeks {
            ..MOST_PEEKS_UNDER_WAY => T::lex(self),
            MOST_PEEKS_UNDER_WAY => T::error_for(self, Error::PeekTooDeep).map(Err),
            // The callback that makes that error peeks too.
            _ => None,
        };
        self.peeks_under_way -= 1;
        let cursor = mem::replace(&mut self.cursor, cursor);
        let cursor = (outer_peeks < MOST_PEEKS_UNDER_WAY).then_some(cursor);
        Peeked { item, cursor, modes: mem::replace(&mut self.modes, modes) }
    }

    /// The current mode. After the last item, it tells whether something was left open.
    #[inline]
    pub fn mode(&self) -> T::Mode {
        self.modes.current
    }

    /// The number of pushes that have not been popped.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.modes.stack.depth()
    }

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// [`Error::ModesTooDeep`] if that would go past the lexer's `depth`. Nothing changes then.
    #[inline]
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.modes.push(mode).ok_or(Error::ModesTooDeep)?;
        self.peeked = None;
        Ok(())
    }

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// [`Error::NoModeToPop`] if there is none. Nothing changes then.
    #[inline]
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.modes.pop().ok_or(Error::NoModeToPop)?;
        self.peeked = None;
        Ok(())
    }

    /// Replaces the current mode.
    #[inline]
    pub fn begin_mode(&mut self, mode: T::Mode) {
        if mem::replace(&mut self.modes.current, mode) != mode {
            self.peeked = None;
        }
    }
}

impl<'s, T: Lex<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if generated::has_peeked(self) { generated::take_peeked(self) } else { T::lex(self) }
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, first: B, mut f: F) -> B {
        self.fold_spanned(first, |folded, item, _| f(folded, item))
    }
}

impl<'s, T: Lex<'s>> Stepping for Lexer<'s, T> {
    type Next = Option<Result<T, T::Error>>;

    #[inline(always)]
    fn origin(&mut self) -> &mut usize {
        &mut self.cursor.end
    }

    #[inline(always)]
    fn end(&mut self) -> &mut usize {
        &mut self.cursor.end
    }

    #[inline(always)]
    fn step(&mut self) -> ControlFlow<Self::Next> {
        T::step(self)
    }
}

impl<'s, T: Lex<'s>> Lexer<'s, T> {
    /// Folds the items with the whole lexer inlined, however many callers `next` has.
    #[inline(always)]
    pub(crate) fn fold_spanned<B>(
        mut self,
        mut folded: B,
        mut f: impl FnMut(B, Result<T, T::Error>, Range<usize>) -> B,
    ) -> B {
        loop {
            let step = match generated::has_peeked(&self) {
                true => ControlFlow::Break(generated::take_peeked(&mut self)),
                false => T::step(&mut self),
            };
            match step {
                ControlFlow::Break(Some(item)) => folded = f(folded, item, self.span()),
                ControlFlow::Break(None) => return folded,
                ControlFlow::Continue(()) => {}
            }
        }
    }
}

impl<'s, T: Lex<'s>> Grouped<'s> for Lexer<'s, T> {
    type Source = T::Source;
    type Rules = T::Recognizer;

    #[inline]
    fn matched(&self) -> (&'s T::Source, Match) {
        (self.source, self.cursor.matched)
    }
}

impl<'s, T: Lex<'s>> Acting for Lexer<'s, T> {
    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.cursor
    }

    #[inline]
    fn first_end(&mut self) -> Option<usize> {
        self.modes.first_end().map(Mode::index)
    }

    #[inline]
    fn widen_if_empty(&mut self) {
        self.cursor.widen_if_empty(&T::Recognizer::MATCHER, self.source.as_ref());
    }
}

/// Tokens and errors must be `Clone` because one may have been peeked at.
impl<'s, T: Lex<'s, Error: Clone, Extras: Clone> + Clone> Clone for Lexer<'s, T> {
    fn clone(&self) -> Self {
        let clone_peeked = |Peeked { item, cursor, modes }: &Peeked<'s, T>| Peeked {
            item: item.clone(),
            cursor: *cursor,
            modes: modes.clone(),
        };
        Self {
            source: self.source,
            cursor: self.cursor,
            memory: self.memory,
            modes: self.modes.clone(),
            peeked: self.peeked.as_ref().map(clone_peeked),
            peeks_under_way: self.peeks_under_way,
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
    use super::{Compiled, Lex, Lexer, Mode};

    /// Whether the next item is known already.
    #[inline(always)]
    pub fn has_peeked<'s, T: Lex<'s>>(lexer: &Lexer<'s, T>) -> bool {
        matches!(&lexer.peeked, Some(peeked) if peeked.cursor.is_some())
    }

    /// Moves on to the peeked item.
    #[inline(always)]
    pub fn take_peeked<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Result<T, T::Error>> {
        let peeked = lexer.peeked.take()?;
        (lexer.cursor, lexer.modes) = (peeked.cursor?, peeked.modes);
        peeked.item
    }

    /// Moves on to the next match if it is one byte, whose outcome is below `bound`. Returns that
    /// outcome, or else `bound`.
    #[inline(always)]
    pub fn advance_by_byte<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>, bound: u32) -> u32 {
        let (matcher, mode) = (&T::Recognizer::MATCHER, lexer.modes.current.index());
        lexer.cursor.advance_by_byte(matcher, lexer.source.as_ref(), mode, bound).unwrap_or(bound)
    }

    /// Moves on to the next match, and returns its outcome.
    #[inline(always)]
    pub fn advance<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> u32 {
        let (text, mode) = (lexer.source.as_ref(), lexer.modes.current.index());
        lexer.cursor.advance(&T::Recognizer::MATCHER, &mut lexer.memory, text, mode)
    }
}
