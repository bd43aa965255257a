//! What a language server knows of a text, apart from the messages that it exchanges.

pub mod document;
pub mod language;
mod lines;

/// Runs the examples of the manual's page on editors, which need this crate's dependencies.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/editors.md")]
struct Editors;
