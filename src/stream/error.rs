//! The errors of a reader.

use alloc::vec::Vec;
use core::fmt;

/// What an error item of a reader or a [`Feed`](crate::Feed) holds.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError<E = crate::Error> {
    /// What a [`Lexer`](struct@crate::Lexer) gives for this text. The reader's span says where.
    Lex(E),
    /// A read failed. Nothing is lost, and the next call reads again.
    #[cfg(feature = "std")]
    Io {
        /// The cause.
        error: std::io::Error,
        /// How far the input was read, up to a whole character.
        offset: u64,
    },
    /// A lexer of text met bytes that are no character. Lexing goes on after them.
    InvalidUtf8 {
        /// From one to three bytes.
        bytes: Vec<u8>,
        /// Where they begin.
        offset: u64,
    },
    /// One match needs more bytes than `set_limit` allows. The error covers those that were held,
    /// and lexing goes on after them.
    TooLong {
        /// The limit.
        limit: usize,
        /// Where the match begins.
        offset: u64,
    },
}

/// Failed reads are compared by their offset and the kind of their error.
impl<E: PartialEq> PartialEq for ReadError<E> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Lex(this), Self::Lex(other)) => this == other,
            #[cfg(feature = "std")]
            (Self::Io { error, offset }, Self::Io { error: other, offset: at }) => {
                error.kind() == other.kind() && offset == at
            }
            (
                Self::InvalidUtf8 { bytes, offset },
                Self::InvalidUtf8 { bytes: other, offset: at },
            ) => bytes == other && offset == at,
            (Self::TooLong { limit, offset }, Self::TooLong { limit: other, offset: at }) => {
                limit == other && offset == at
            }
            _ => false,
        }
    }
}

impl<E: Eq> Eq for ReadError<E> {}

impl<E: fmt::Display> fmt::Display for ReadError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex(error) => error.fmt(f),
            Self::TooLong { limit, offset } => {
                write!(f, "the match at byte {offset} goes past the limit of {limit} bytes")
            }
            #[cfg(feature = "std")]
            Self::Io { error, offset } => write!(f, "reading failed at byte {offset}: {error}"),
            Self::InvalidUtf8 { bytes, offset } => {
                write!(f, "invalid UTF-8 at byte {offset}: {}", bytes.escape_ascii())
            }
        }
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for ReadError<E> {}
