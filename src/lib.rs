//! A lexer generator: regular expressions in, minimal DFAs as fast Rust out.
//!
//! ```
//! #[derive(automata::Lexer, Debug, PartialEq)]
//! #[lexer(skip r"[ \t\r\n]+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Number(u64),
//! }
//!
//! let tokens: Result<Vec<_>, _> = Token::lexer("let größe 42").collect();
//! assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("größe"), Token::Number(42)]));
//! ```
//!
//! [`derive@Lexer`] lists the attributes, and [`struct@Lexer`] is the iterator. [`validator!`]
//! makes `const fn`s from regexes, and [`include_lexer!`] brings in what a build script made.
//!
//! # Features
//!
//! None of them changes a token.
//!
//! | Feature | Gives |
//! |---|---|
//! | `std` (default) | readers; AVX2 and AVX-512 where the processor has them |
//! | `alloc` | mode stacks that grow; `Feed`; `Tokens` and `State`; `layout` |
//! | `rayon` | `Tokens::par_relex` |
//! | `forbid-unsafe` | the portable scanner and no `unsafe`, for the whole build |

#![no_std]
#![cfg_attr(feature = "forbid-unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
#[doc(hidden)]
#[path = "siblings.rs"]
pub mod __siblings;
mod acting;
mod adapters;
mod callback;
mod engine;
mod error;
mod function;
mod groups;
mod kinds;
#[cfg(feature = "alloc")]
pub mod layout;
mod lexer;
mod location;
mod modes;
mod source;
mod stepping;
#[cfg(feature = "alloc")]
mod stream;
#[cfg(feature = "alloc")]
mod tokens;

pub use adapters::{Spanned, SpannedError, Triples};
#[doc = include_str!("../docs/derive.md")]
pub use automata_derive::Lexer;
#[doc = include_str!("../docs/validators.md")]
pub use automata_derive::validator;
pub use callback::{Filter, Skip};
pub use error::Error;
pub use kinds::{Kind, KindSet};
pub use lexer::{Lex, Lexer};
pub use location::Location;
pub use source::Source;
#[cfg(feature = "std")]
pub use stream::Reader;
#[cfg(feature = "alloc")]
pub use stream::{Feed, Matched, ReadError, Stream};
#[cfg(feature = "alloc")]
pub use tokens::{State, TokenCursor, Tokens};

/// Includes the lexer that `automata-build` made from the rule file of this name, without `.l`.
/// It may stand in a module or, unless the lexer is standalone, in a function.
///
/// ```ignore
/// automata::include_lexer!("units"); // needs a build script that compiles `units.l`
/// ```
#[macro_export]
macro_rules! include_lexer {
    ($name:literal) => {
        $crate::__private::include_generated!($name);
    };
}

/// Runs the examples of the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/tutorial.md")]
    struct Tutorial;
    #[doc = include_str!("../docs/callbacks.md")]
    struct Callbacks;
    #[doc = include_str!("../docs/groups.md")]
    struct Groups;
    #[doc = include_str!("../docs/languages.md")]
    struct Languages;
    #[cfg(feature = "alloc")]
    #[doc = include_str!("../docs/tokens.md")]
    struct Tokens;
    #[cfg(feature = "alloc")]
    #[doc = include_str!("../docs/parsers.md")]
    struct Parsers;
    #[cfg(feature = "std")]
    #[doc = include_str!("../docs/streaming.md")]
    struct Streaming;
}
