//! Generates a lexer from a rule file, in a build script.
//!
//! ```text
//! DIGIT  [0-9]
//! %%
//! {DIGIT}+    Number
//! "km"|"kg"   Unit
//! " "+        skip
//! ```
//!
//! With that in `src/units.l`, this is the `main` of `build.rs`:
//!
//! ```no_run
//! automata_build::compile("src/units.l").unwrap();
//! ```
//!
//! In the crate, `automata::include_lexer!("units");` then declares `pub enum Token` and
//! `Token::lexer`. A [`Builder`] has the settings, and takes rules made in code.

#![forbid(unsafe_code)]

mod builder;
mod error;

use std::path::Path;

pub use automata_core::{Construction, Limit};

pub use crate::builder::{Backend, Builder};
pub use crate::error::Error;

/// Generates the lexer of the rule file `NAME.l`, for `automata::include_lexer!("NAME")`.
///
/// It is short for [`Builder::from_file`] and [`Builder::compile`].
///
/// # Errors
/// If the file cannot be read, has mistakes or exceeds a limit, or the output cannot be written.
pub fn compile(rule_file: impl AsRef<Path>) -> Result<(), Error> {
    Builder::from_file(rule_file).compile()
}
