//! The tokens of a stream.

use alloc::boxed::Box;
use core::fmt;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut, Range};
use std::io::Read;

use super::scanner::{Place, Scanner};
use super::text::{Page, Text};
use super::traits::Generated;
use super::{Act, Owned, ReadError, Rules, Stream, View, Window};
use crate::engine::{Found, Recognizer, Words};
use crate::modes::{Mode, Modes};
use crate::source::sealed::Sealed;
use crate::{Error, Lex, Location};

/// The tokens of an [`io::Read`](Read), from `Token::reader` under `#[lexer(stream)]`. They are
/// those of a [`Lexer`](struct@crate::Lexer) on the whole input, wherever the reads end.
///
/// It lends its tokens, so that they can borrow from its buffer. If the enum has no lifetime, it
/// is an [`Iterator`] too. The user's state is in `reader.extras`.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(stream, skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut reader = Token::reader("one\n  two".as_bytes());
/// assert_eq!(reader.next_token(), Some(Ok(Token::Word("one"))));
/// assert_eq!(reader.next_spanned(), Some((Ok(Token::Word("two")), 6..9)));
/// assert_eq!(reader.location().to_string(), "2:3");
/// assert_eq!(reader.next_token(), None);
/// ```
pub struct Reader<T: Stream, R> {
    window: Window<R>,
    state: State<T>,
}

/// What callbacks can change.
struct State<T: Stream> {
    modes: Modes<T::Mode, T::Stack>,
    /// `None` while a callback has it.
    user: Option<UserState<T::Extras>>,
}

/// What a [`Reader`] dereferences to.
pub struct UserState<Extras> {
    /// The user's state, which callbacks can change.
    pub extras: Extras,
}

const POISONED: &str = "a callback of this reader has panicked";

type Item<'t, T> = Result<<T as Stream>::Token<'t>, ReadError<<T as Lex<'static>>::Error>>;

impl<T: Stream, R: Read> Reader<T, R> {
    /// A reader at the start of `input`, which needs no buffer of its own.
    pub fn new(input: R, extras: T::Extras) -> Self {
        let mut failure_words = <T::Recognizer as Recognizer>::Words::ZERO;
        Self {
            window: Window::new(input, T::Source::IS_TEXT, failure_words.as_mut().len()),
            state: State { modes: Modes::START, user: Some(UserState { extras }) },
        }
    }

    /// The next item. It reads only if what was read so far does not settle that.
    #[inline]
    pub fn next_token(&mut self) -> Option<Item<'_, T>> {
        self.next_spanned().map(|(item, _)| item)
    }

    /// The next item with its span, which cannot be asked for while a token is borrowed.
    #[inline]
    pub fn next_spanned(&mut self) -> Option<(Item<'_, T>, Range<u64>)> {
        let Self { window: Window { input, page, scanner }, state } = self;
        let rules = Generated::<T>(PhantomData);
        page.keep_latest();
        let mut page = page;
        let item = loop {
            let token = match scanner.advance(&rules, input, &mut page.text, state.mode_index()) {
                Ok(token) => token,
                Err(error) => break Some(Err(error)),
            };
            if token != Found::END && !T::Token::may_borrow(token) {
                // The text is lent only briefly, so it can be refilled if the match is skipped.
                let Some(item) = state.act(&page.text, &scanner.place, token) else { continue };
                let item = item.map(|token| T::detach(token).expect("its rule cannot borrow"));
                break Some(state.or_fallback(item, &page.text, &scanner.place));
            }
            let Page { text, next } = page;
            let item = match state.act(text, &scanner.place, token) {
                None if token == Found::END => break None,
                None => state.next_within(text, scanner),
                item => item,
            };
            if let Some(item) = item {
                break Some(state.or_fallback(item, text, &scanner.place));
            }
            // To the borrow checker `text` stays lent until we return, so go on in a copy.
            let rest = text.without_first(scanner.release(rules.table(), text.as_bytes()));
            page = next.insert(Box::new(Page::new(rest)));
        };
        Some((item?, scanner.place.span.clone()))
    }
}

impl<T: Stream> State<T> {
    #[inline(always)]
    fn mode_index(&self) -> usize {
        self.modes.current.index()
    }

    #[inline(always)]
    fn with_view<'t, R>(
        &mut self,
        text: &'t Text,
        place: &Place,
        work: impl FnOnce(&mut View<'t, '_, T::Token<'t>>) -> R,
    ) -> R {
        let UserState { extras } = self.user.take().expect(POISONED);
        let mut view = View { text: text.as_source(), place, modes: &mut self.modes, extras };
        let result = work(&mut view);
        self.user = Some(UserState { extras: view.extras });
        result
    }

    #[inline(always)]
    fn act<'t>(
        &mut self,
        text: &'t Text,
        place: &Place,
        token: u32,
    ) -> Option<Result<T::Token<'t>, T::Error>> {
        self.with_view(
            text,
            place,
            #[inline(always)]
            |view| Act::act(view, token),
        )
    }

    #[inline(always)]
    fn or_fallback<'t>(
        &mut self,
        item: Result<T::Token<'t>, T::Error>,
        text: &'t Text,
        place: &Place,
    ) -> Item<'t, T> {
        item.or_else(|error| {
            self.with_view(text, place, |view| Act::fallback(view)).ok_or(ReadError::Lex(error))
        })
    }

    /// The next item, if `text` is enough to tell.
    #[inline(never)]
    fn next_within<'t>(
        &mut self,
        text: &'t Text,
        scanner: &mut Scanner,
    ) -> Option<Result<T::Token<'t>, T::Error>> {
        let rules = Generated::<T>(PhantomData);
        loop {
            let token = scanner.advance_within(&rules, text.as_bytes(), self.mode_index())?;
            let item = self.act(text, &scanner.place, token);
            if item.is_some() || token == Found::END {
                return item;
            }
        }
    }
}

impl<T: Stream, R> Reader<T, R> {
    /// The bytes of the input that the current item covers.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.window.span()
    }

    /// The text of the current item. It is empty for a failed read, and U+FFFD for invalid UTF-8.
    #[inline]
    pub fn slice(&self) -> &T::Source {
        &self.window.page.latest().as_source::<T::Source>()[self.window.scanner.place.range.clone()]
    }

    /// The line and column where the current item starts.
    pub fn location(&self) -> Location {
        self.window.location()
    }

    /// The current mode. After the last item, it tells whether something was left open.
    pub fn mode(&self) -> T::Mode {
        self.state.modes.current
    }

    /// The number of pushes that have not been popped.
    pub fn mode_depth(&self) -> usize {
        self.state.modes.depth()
    }

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// As [`Lexer::push_mode`](struct@crate::Lexer#method.push_mode).
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.state.modes.push(mode)
    }

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// As [`Lexer::pop_mode`](struct@crate::Lexer#method.pop_mode).
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.state.modes.pop()
    }

    /// Replaces the current mode.
    pub fn begin_mode(&mut self, mode: T::Mode) {
        self.state.modes.current = mode;
    }

    /// Gives up the user's state.
    pub fn into_extras(self) -> T::Extras {
        self.state.user.expect(POISONED).extras
    }
}

impl<T: Owned, R: Read> Reader<T, R> {
    /// Gives each item with its span.
    pub fn spanned(mut self) -> impl Iterator<Item = (Result<T, ReadError<T::Error>>, Range<u64>)> {
        core::iter::from_fn(move || self.next_spanned())
    }
}

impl<T: Owned, R: Read> Iterator for Reader<T, R> {
    type Item = Result<T, ReadError<T::Error>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_token()
    }
}

impl<T: Stream, R> Deref for Reader<T, R> {
    type Target = UserState<T::Extras>;

    fn deref(&self) -> &Self::Target {
        self.state.user.as_ref().expect(POISONED)
    }
}

impl<T: Stream, R> DerefMut for Reader<T, R> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.state.user.as_mut().expect(POISONED)
    }
}

impl<T: Stream, R> fmt::Debug for Reader<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("span", &self.span())
            .field("mode", &self.mode())
            .finish_non_exhaustive()
    }
}
