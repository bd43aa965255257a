//! Measures automata beside its peers, and prints Markdown tables.

mod cargo;
mod chart;
mod commands;
mod contestants;
mod inputs;
mod race;
mod scores;
mod table;
mod usage;
mod user;
mod words;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    match commands::Command::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
