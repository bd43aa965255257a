//! The generator behind `automata`'s derive, build scripts and command.
//!
//! ```text
//! front end ─ Spec ─ checks, DFA ─ Automaton ─ shortcuts ─ Plan ─ emitter ─ Rust
//! ```
//!
//! This crate serves the other `automata` crates, which pin its exact version. Its API is not
//! stable: use the derive, `automata-build` or the command.

#![forbid(unsafe_code)]

pub mod attributes;
pub mod automaton;
pub mod derive;
pub mod emit;
#[cfg(feature = "files")]
pub mod files;
pub mod include;
pub mod plan;
pub mod problem;
pub mod regex;
#[cfg(feature = "files")]
pub mod rule_file;
pub mod rust_syntax;
pub mod spec;
#[cfg(feature = "files")]
pub mod standalone;
pub mod validator;
