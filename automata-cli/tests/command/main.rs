//! The `automata` command, run as a user runs it.

#[cfg(unix)]
mod docs;
mod flex;
mod general;
mod generate;
mod lex;
mod support;
