//! The `automata` command, run as a user runs it.

mod general;
mod support;
