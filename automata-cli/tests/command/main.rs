//! The `automata` command, run as a user runs it.

mod agreement;
#[cfg(unix)]
mod docs;
mod explore;
mod flex;
mod general;
mod generate;
mod lex;
mod linear_time;
mod lrlex;
mod random;
mod released;
mod support;
mod to_derive;
mod toolkit;
