//! Patterns in lex's syntax.
//!
//! ```text
//! text ─ tokens ─ definitions written out ─ Pattern
//! ```
//!
//! Definitions are written out as tokens, as lex does it, so `(?i:{NAME})` reaches into them.

mod atom;
mod dialect;
mod expand;
mod failure;
mod leaves;
mod meaning;
mod parse;
mod token;

pub(super) use atom::Unit;
pub(super) use dialect::Dialect;
pub(super) use expand::Compiler;
pub(super) use failure::Failure;
pub(super) use token::{Kind, Source, Token};
