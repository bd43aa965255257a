//! The tokens of an input that the caller hands over in pieces.

use core::convert::Infallible;
use core::fmt;
use core::ops::{Deref, DerefMut, Range};

use super::items::{Item, Items, State, UserState};
use super::pending::{Pending, Supply};
use super::{Buffer, ReadError, Stream};
use crate::engine::{Compiled, Room};
use crate::modes::ModeStack;
use crate::source::sealed::Sealed;
use crate::{Error, Location};

/// A lexer that is handed its input in pieces, for an enum with `#[lexer(stream)]`. It does no
/// I/O and needs no `std`, so it serves async code and ropes.
///
/// Its items are those of a [`Lexer`](struct@crate::Lexer) on the whole input, wherever the pieces
/// end. Tokens can borrow from its buffer. The user's state is in `feed.extras`.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(stream, skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut feed = automata::Feed::<Token>::new();
/// feed.push(b"one tw");
/// assert_eq!(feed.next_token(), Some(Ok(Token::Word("one"))));
/// assert_eq!(feed.next_token(), None); // The word may go on.
/// feed.push(b"o");
/// feed.finish();
/// assert_eq!(feed.next_token(), Some(Ok(Token::Word("two"))));
/// assert_eq!(feed.next_token(), None);
/// ```
pub struct Feed<T: Stream> {
    pub(super) buffer: Buffer,
    pub(super) state: State<T>,
}

/// The supply of a feed.
struct Caller;

impl Supply for Caller {
    fn supply<E>(&mut self, _: &mut Pending, _: u64) -> Result<bool, ReadError<E>> {
        Ok(false)
    }
}

impl<T: Stream> Feed<T> {
    /// A feed that has no input yet.
    #[must_use]
    pub fn new() -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(Default::default())
    }

    /// A feed that has no input yet, with these `extras`.
    pub fn with_extras(extras: T::Extras) -> Self {
        Self {
            buffer: Buffer::new(T::Source::IS_TEXT, <T::Recognizer as Compiled>::Room::WORDS),
            state: State::new(extras),
        }
    }

    /// Adds a piece of the input. It may end within a character.
    ///
    /// # Panics
    /// After [`finish`](Self::finish).
    #[track_caller]
    pub fn push(&mut self, piece: impl AsRef<[u8]>) {
        assert!(!self.buffer.pending.has_ended, "`push` after `finish`");
        let piece = piece.as_ref();
        let Ok(_) = self.buffer.pending.add(piece.len(), |room| {
            room.copy_from_slice(piece);
            Ok::<_, Infallible>(piece.len())
        });
    }

    /// Says that the input has ended, which settles its last items.
    pub fn finish(&mut self) {
        self.buffer.pending.has_ended = true;
    }

    /// Sets the most bytes to hold for one item, with what must be read past it. A longer one is
    /// a [`ReadError::TooLong`]. At first there is no limit.
    pub fn set_limit(&mut self, bytes: usize) {
        self.buffer.scanner.set_limit(bytes);
    }

    /// The next item, or `None` if the input so far does not settle it. After
    /// [`finish`](Self::finish), `None` is the end.
    #[inline]
    pub fn next_token(&mut self) -> Option<Item<'_, T>> {
        self.next_spanned().map(|(item, _)| item)
    }

    /// The next item with its span, which cannot be asked for while a token is borrowed.
    #[inline]
    pub fn next_spanned(&mut self) -> Option<(Item<'_, T>, Range<u64>)> {
        self.next_from(&mut Caller)
    }

    #[inline(always)]
    pub(super) fn next_from(
        &mut self,
        supply: &mut impl Supply,
    ) -> Option<(Item<'_, T>, Range<u64>)> {
        let Self { buffer: Buffer { pending, page, scanner }, state } = self;
        let item = Items { state, scanner, pending, supply }.next(page)?;
        Some((item, scanner.place.span()))
    }

    /// The bytes of the input that the current item covers.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.buffer.span()
    }

    /// The text of the current item. It is empty for a failed read, and U+FFFD for invalid UTF-8.
    /// The error of a long `skip` that is never closed lacks its middle, which was not kept.
    #[inline]
    pub fn slice(&self) -> &T::Source {
        &self.buffer.page.latest().as_source::<T::Source>()[self.buffer.scanner.shown().range()]
    }

    /// The line and column where the current item starts.
    pub fn location(&self) -> Location {
        self.buffer.location()
    }

    /// The current mode. After the last item, it tells whether something was left open.
    pub fn mode(&self) -> T::Mode {
        self.state.modes.current
    }

    /// The number of pushes that have not been popped.
    pub fn mode_depth(&self) -> usize {
        self.state.modes.stack.depth()
    }

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// As [`Lexer::push_mode`](struct@crate::Lexer#method.push_mode).
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.state.modes.push(mode).ok_or(Error::ModesTooDeep)?;
        self.buffer.scanner.restart();
        Ok(())
    }

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// As [`Lexer::pop_mode`](struct@crate::Lexer#method.pop_mode).
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.state.modes.pop().ok_or(Error::NoModeToPop)?;
        self.buffer.scanner.restart();
        Ok(())
    }

    /// Replaces the current mode.
    pub fn begin_mode(&mut self, mode: T::Mode) {
        if core::mem::replace(&mut self.state.modes.current, mode) != mode {
            self.buffer.scanner.restart();
        }
    }

    /// Gives up the user's state.
    pub fn into_extras(self) -> T::Extras {
        self.state.into_extras()
    }
}

impl<T: Stream<Extras: Default>> Default for Feed<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Stream> Deref for Feed<T> {
    type Target = UserState<T::Extras>;

    fn deref(&self) -> &Self::Target {
        self.state.user()
    }
}

impl<T: Stream> DerefMut for Feed<T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.state.user_mut()
    }
}

impl<T: Stream> fmt::Debug for Feed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Feed")
            .field("span", &self.span())
            .field("mode", &self.mode())
            .finish_non_exhaustive()
    }
}
