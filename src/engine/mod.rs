//! Finding matches. Nothing here knows of the user's types.
//!
//! A lexer has two ways to its next match. The *quick* way is generated code, full of shortcuts,
//! that may answer [`Found::UNSURE`]. The *careful* way walks the [`Table`] of the whole minimal
//! DFA; it settles what is rare, such as long fall-backs, and keeps the time linear with [`Failures`].

mod arch;
mod cells;
mod classes;
mod cursor;
mod cut;
mod failures;
mod keywords;
mod openers;
mod run;
mod scan;
mod table;

pub use self::arch::opaque;
pub use self::cells::Cells;
pub(crate) use self::classes::continues_char;
pub use self::classes::{ClassMap, char_width};
pub use self::cursor::{Cursor, Found, Recognizer, Words};
pub use self::cut::Cut;
pub use self::failures::Failures;
pub use self::keywords::Keywords;
pub use self::openers::Openers;
pub use self::run::Run;
pub use self::scan::Scan;
pub use self::table::Table;
