//! Finding matches. Nothing here knows of the user's types.
//!
//! A lexer has two ways to its next match. The *quick* way is generated code, full of shortcuts,
//! that may answer [`Match::UNSURE`]. The *careful* way walks the [`Table`] of the whole minimal
//! DFA; it settles what is rare, such as long fall-backs, and keeps the time linear. The [`Cursor`]
//! chooses between them, for every kind of lexer.

mod arch;
mod careful;
pub(crate) mod classes;
mod cursor;
mod first_bytes;
mod keywords;
mod matcher;
mod memory;
#[cfg(feature = "alloc")]
mod reach;
mod run;
mod table;

pub use automata_engine::dfa::{Input, Match, NeedsInput};

pub use self::arch::{opaque, opaque_below, side_by_side};
pub(crate) use self::classes::continues_char;
pub use self::classes::{ClassMap, char_width};
pub use self::cursor::Cursor;
pub use self::first_bytes::FirstBytes;
pub use self::keywords::Keywords;
pub use self::matcher::{Compiled, Matcher};
pub use self::memory::{InlineMemory, Memory, Room, Workspace};
#[cfg(feature = "alloc")]
pub(crate) use self::memory::{Paused, ResumableMemory};
#[cfg(feature = "alloc")]
pub(crate) use self::reach::accepted_from;
pub use self::run::Run;
pub use self::table::Table;
