//! The `automata` command.

#![forbid(unsafe_code)]

mod commands;
mod console;
mod construction;
mod explore;
mod input;
mod lexing;
mod limits;
mod rules;
mod toolkit;

use std::process::ExitCode;

use clap::Parser;

/// Patterns are walked by recursion, and the main thread's stack is small on some systems.
const STACK_SIZE: usize = 64 << 20;

/// Run and generate lexers, import flex scanners, and explore regexes and automata.
#[derive(Parser)]
#[command(name = "automata", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const AFTER_HELP: &str = "\
Examples:
  automata lex rules.l input.txt        print the tokens of a file
  automata generate rules.l -o lexer.rs write a lexer in Rust
  automata import scanner.l > rules.l   carry over a flex scanner
  automata show '(a|b)*ab'              print a minimal automaton
  automata explore                      see and step through automata in a browser
  automata help lex                     more about one command

Exit status:
  0  yes
  1  no: error tokens, out of date, not equivalent, not accepted, nothing found
  2  could not do it: a malformed regex or file, a limit, an I/O error";

fn main() -> ExitCode {
    let Cli { command } = Cli::parse();
    let worker = std::thread::Builder::new().stack_size(STACK_SIZE).spawn(|| command.run());
    let outcome = match worker {
        Ok(worker) => worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(console::Failure::new(format!("cannot start a thread: {error}"))),
    };
    console::exit_status(outcome)
}
