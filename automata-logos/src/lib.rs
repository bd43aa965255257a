//! The API of logos 0.16 on the engine of `automata`.
//!
//! Depend on this package under the name `logos`, and change nothing else:
//!
//! ```toml
//! logos = { package = "automata-logos", path = "../automata/automata-logos" }
//! ```
//!
//! ```
//! # extern crate automata_logos as logos;
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip " +")]
//! enum Token<'s> {
//!     #[token("=")]
//!     Equals,
//!     #[regex("[a-z]+")]
//!     Key(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Byte(u8),
//! }
//!
//! let items: Vec<_> = Token::lexer("red = 255 256").collect();
//! assert_eq!(items, [Ok(Token::Key("red")), Ok(Token::Equals), Ok(Token::Byte(255)), Err(())]);
//! ```
//!
//! The derive lists the attributes. `docs/from-logos.md` in the repository lists what differs
//! from logos.

#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod callback;
mod lexer;
mod matching;
mod memo;
pub mod source;
mod spanned;
mod stops;

use core::fmt::Debug;
use core::ops::ControlFlow;

pub use automata::{Filter, Skip};
#[cfg(feature = "export_derive")]
pub use automata_logos_derive::Logos;

pub use crate::callback::{FilterResult, skip};
pub use crate::lexer::{Lexer, Span};
pub use crate::source::Source;
pub use crate::spanned::SpannedIter;

/// A type of token. The derive of the same name implements it.
pub trait Logos<'source>: Sized {
    /// The user's state, in [`Lexer::extras`]. It is `()` without `#[logos(extras = …)]`.
    type Extras;

    /// The input: `str`, or `[u8]` under `#[logos(utf8 = false)]`.
    type Source: Source + ?Sized + 'source;

    /// What an error item holds. It is `()` without `#[logos(error = …)]`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Reads one item from the *start* of the lexer's span. [`Iterator::next`] first moves that
    /// start to the span's end, and then calls this.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// Takes one match. `lex` goes on until that gives an item, or the end.
    #[doc(hidden)]
    #[inline(always)]
    fn __step(lexer: &mut Lexer<'source, Self>) -> ControlFlow<Option<Result<Self, Self::Error>>> {
        ControlFlow::Break(Self::lex(lexer))
    }

    /// A lexer at the start of `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer at the start of `source`, with these [`extras`](Lexer::extras).
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }
}
