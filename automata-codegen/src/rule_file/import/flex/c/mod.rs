//! Enough of C and C++ to tell what a piece of it can do to a scanner.
//!
//! ```text
//! text ─ Code ─ macros expanded, once for each way through `#if` ─ Statements ─ Effects
//! ```

mod code;
mod constant;
mod effects;
mod library;
mod macros;
mod program;
mod statement;
mod tokens;

pub(super) use code::Code;
pub(super) use constant::{Facts, Term, character, number};
pub(super) use effects::Effects;
pub(super) use program::Program;
pub(super) use statement::Statement;
pub(super) use tokens::{Tokens, bare, bracketed, is_name, is_number, split, ternary, views};
