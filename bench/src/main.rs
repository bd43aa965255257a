//! Measures automata beside its peers, and prints Markdown tables.

mod cargo;
mod chart;
mod commands;
mod commits;
mod contestant;
mod inputs;
mod lexers;
mod library;
mod race;
mod rules;
mod scores;
mod table;
mod usage;
mod user;
mod way;
mod words;
mod write;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    // Rust ignores this signal, so that printing to a closed pipe would panic.
    // SAFETY: no handler is installed, and no other thread runs yet.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_DFL) };
    match commands::Command::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
