//! As much of Rust's syntax as the macros must understand.
//!
//! It stands in for syn, which would be a sixth of every user's cold build. The compiler has checked
//! an item before a derive sees it, and checks all that we write out again, so types, bounds and
//! expressions stay the tokens that they are. `tests/rust_syntax.rs` holds all of this to syn.

mod attribute;
mod cursor;
mod declaration;
pub mod fragments;
mod generics;
mod lifetime;
mod literal;
mod names;
pub mod tokens;
mod types;

pub use self::attribute::{Attribute, Form};
pub use self::cursor::{Cursor, Parse, parse};
pub use self::declaration::{Declaration, Field, Variant, visibility};
pub use self::generics::{Generics, Parameter, ParameterName, Predicate};
pub use self::lifetime::Lifetime;
pub use self::literal::{Lit, LitValue};
pub use self::names::{MacroCall, Path, is_keyword};
pub use self::types::Type;
