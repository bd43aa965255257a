//! The tokens of a stream.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut, Range};
use core::panic::UnwindSafe;
use core::{fmt, iter, mem};
use std::io::Read;

use super::items::{Item, UserState};
use super::pending::Edge;
use super::read_source::Watched;
use super::slot::Slot;
use super::{Feed, Owned, ReadError, ReadSource, Stream};
use crate::lexer::Modes;
use crate::{Error, Location, SpannedError};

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
    feed: Feed<T>,
    source: ReadSource<R>,
    /// The item that has been peeked at. A reader is `Send` even if its tokens are not.
    peeked: Slot<Item<'static, T>>,
    /// The modes once that is taken. They are there exactly while a peek lasts, even at the end.
    modes_ahead: Option<Modes<'static, T>>,
}

// A peeked item may hold an `io::Error`, which is not `UnwindSafe`. But it is only ever handed out.
impl<T: Stream, R: UnwindSafe> UnwindSafe for Reader<T, R> where Feed<T>: UnwindSafe {}

impl<T: Stream, R: Read> Reader<T, R> {
    /// A reader at the start of `input`, which needs no buffer of its own.
    pub fn new(input: R, extras: T::Extras) -> Self {
        let (feed, source) = (Feed::with_extras(extras), ReadSource::new(input));
        Self { feed, source, peeked: Slot::EMPTY, modes_ahead: None }
    }

    /// The next item. It reads only if what was read so far does not settle that.
    #[inline]
    pub fn next_token(&mut self) -> Option<Item<'_, T>> {
        self.next_spanned().map(|(item, _)| item)
    }

    /// The next item with its span, which cannot be asked for while a token is borrowed.
    #[inline]
    pub fn next_spanned(&mut self) -> Option<(Item<'_, T>, Range<u64>)> {
        if self.modes_ahead.is_some() {
            return self.take_peeked();
        }
        self.feed.next_from(&mut self.source)
    }

    /// The same, and shows `watch` the bytes of each read.
    pub(crate) fn next_watched(
        &mut self,
        watch: impl FnMut(&[u8]),
    ) -> Option<(Item<'_, T>, Range<u64>)> {
        if self.modes_ahead.is_some() {
            return self.take_peeked();
        }
        self.feed.next_from(&mut Watched { source: &mut self.source, watch })
    }

    #[cold]
    fn take_peeked<'t>(&mut self) -> Option<(Item<'t, T>, Range<u64>)> {
        let (item, modes) = (self.peeked.take(), self.modes_ahead.take()?);
        (self.feed.buffer.scanner.held, self.feed.state.modes) = (None, modes);
        let item = item?.map(|token| T::detach(token).expect("a peeked token borrows nothing"));
        Some((item, self.span()))
    }
}

impl<T: Stream, R> Reader<T, R> {
    /// Sets the most bytes to hold for one item, with what must be read past it. A longer one is
    /// a [`ReadError::TooLong`]. At first there is no limit.
    pub fn set_limit(&mut self, bytes: usize) {
        self.feed.set_limit(bytes);
    }

    /// The bytes of the input that the current item covers.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.feed.span()
    }

    /// The text of the current item, as [`Feed::slice`] gives it.
    #[inline]
    pub fn slice(&self) -> &T::Source {
        self.feed.slice()
    }

    /// The line and column where the current item starts.
    pub fn location(&self) -> Location {
        self.feed.location()
    }

    /// The current mode. After the last item, it tells whether something was left open.
    pub fn mode(&self) -> T::Mode {
        self.feed.mode()
    }

    /// The number of pushes that have not been popped.
    pub fn mode_depth(&self) -> usize {
        self.feed.mode_depth()
    }

    /// Enters `mode`, and remembers the current one.
    ///
    /// # Errors
    /// As [`Lexer::push_mode`](struct@crate::Lexer#method.push_mode).
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), Error> {
        self.feed.push_mode(mode).map(|()| self.discard_peeked())
    }

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// As [`Lexer::pop_mode`](struct@crate::Lexer#method.pop_mode).
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.feed.pop_mode().map(|()| self.discard_peeked())
    }

    /// Replaces the current mode.
    pub fn begin_mode(&mut self, mode: T::Mode) {
        if mode != self.mode() {
            self.feed.begin_mode(mode);
            self.discard_peeked();
        }
    }

    /// Goes back to the end of the current item. An error of the source happens only once, so it
    /// stays next.
    fn discard_peeked(&mut self) {
        let Some(modes) = &mut self.modes_ahead else { return };
        if let None | Some(Ok(_) | Err(ReadError::Lex(_))) = self.peeked.get() {
            self.feed.buffer.scanner.go_back();
            _ = (self.peeked.take(), self.modes_ahead.take());
        } else {
            modes.clone_from(&self.feed.state.modes);
        }
    }

    /// The source.
    pub fn get_ref(&self) -> &R {
        &self.source.source
    }

    /// The source. What is read from it directly is not lexed.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.source.source
    }

    /// Gives back the source, and the bytes after the current item that were read from it.
    pub fn into_parts(self) -> (R, Vec<u8>) {
        let unlexed = self.unlexed().concat();
        (self.source.source, unlexed)
    }

    /// The bytes after the current item that have been read, in pieces.
    pub(crate) fn unlexed(&self) -> [&[u8]; 3] {
        let buffer = &self.feed.buffer;
        let input = buffer.scanner.input(buffer.text());
        let mut valid = &input.text[buffer.scanner.shown().next_start()..input.readable];
        let invalid: &[u8] = match (self.peeked.get(), &buffer.scanner.edge) {
            (Some(Err(ReadError::InvalidUtf8 { bytes, .. })), _) => {
                valid = &valid[..valid.len() - buffer.scanner.place.range().len()];
                bytes
            }
            (_, Edge::Invalid(bytes)) => bytes,
            _ => &[],
        };
        [valid, invalid, buffer.pending.waiting()]
    }

    /// Gives up the user's state.
    pub fn into_extras(self) -> T::Extras {
        self.feed.into_extras()
    }
}

impl<T: Owned, R: Read> Reader<T, R> {
    /// The next item, without moving on to it, as [`Lexer::peek`](struct@crate::Lexer#method.peek)
    /// gives it. The text from the current item to that one stays in memory.
    pub fn peek(&mut self) -> Option<&Result<T, ReadError<T::Error>>>
    where
        T: Send + 'static,
        T::Error: Send + 'static,
    {
        if self.modes_ahead.is_none() {
            let (scanner, modes) = (&mut self.feed.buffer.scanner, self.feed.state.modes.clone());
            scanner.held = Some(scanner.place.clone());
            let item = self.next_token();
            self.peeked.set(item);
            self.modes_ahead = Some(mem::replace(&mut self.feed.state.modes, modes));
        }
        self.peeked.get()
    }

    /// Gives each item with its span.
    pub fn spanned(mut self) -> impl Iterator<Item = (Result<T, ReadError<T::Error>>, Range<u64>)> {
        iter::from_fn(move || self.next_spanned())
    }

    /// Gives each token as `(start, token, end)`, for lalrpop.
    ///
    /// # Panics
    /// Past what a `usize` can count.
    pub fn triples(self) -> impl Iterator<Item = Triple<T, ReadError<T::Error>>> {
        self.spanned().map(|(item, span)| {
            let span = super::view::narrowed(span);
            match item {
                Ok(token) => Ok((span.start, token, span.end)),
                Err(error) => Err(SpannedError { error, span }),
            }
        })
    }
}

type Triple<T, E> = Result<(usize, T, usize), SpannedError<E>>;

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
        &self.feed
    }
}

impl<T: Stream, R> DerefMut for Reader<T, R> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.feed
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
