//! The careful way to a match, written once for any [`Dfa`](dfa::Dfa), and the layouts that the
//! generator and the runtime must agree on.
//!
//! The runtime links this crate, and a standalone lexer holds a copy of the modules that it needs.
//! So they use `core` alone, reach each other by `super::`, compile in every edition, and set off
//! no lint that a user may have forbidden.
//!
//! This crate serves the other `automata` crates, which pin its exact version. Its API is not stable.

#![no_std]
#![forbid(unsafe_code)]
#![warn(unused_results, clippy::pedantic)]
// A copy is private and has no `inline`.
#![allow(clippy::inline_always, clippy::must_use_candidate, clippy::missing_panics_doc)]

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
mod quick;
mod resume;
pub mod scan;
#[cfg(feature = "texts")]
pub mod texts;

pub use self::resume::relocated;
