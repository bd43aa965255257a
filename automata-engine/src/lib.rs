//! The careful way to a match, written once for any [`Dfa`](dfa::Dfa), and the layouts that the
//! generator and the runtime must agree on.
//!
//! The runtime links this crate, and a standalone lexer holds a copy of the modules that it needs.
//! So they use `core` alone, reach each other by `super::`, and compile in edition 2021 too.
//!
//! This crate serves the other `automata` crates, which pin its exact version. Its API is not stable.

#![no_std]
#![forbid(unsafe_code)]

pub mod cells;
pub mod closer;
pub mod cut;
pub mod dfa;
pub mod failures;
pub mod finder;
pub mod groups;
pub mod guard;
pub mod layout;
pub mod modes;
mod resume;
pub mod scan;

pub use self::resume::relocated;
