//! One module for each command.

mod check;
mod completions;
mod generate;
mod import;
mod lex;

use crate::console::Outcome;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Lex(lex::Args),
    Generate(generate::Args),
    Check(check::Args),
    Import(import::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Outcome {
        match self {
            Self::Lex(args) => args.run(),
            Self::Generate(args) => args.run(),
            Self::Check(args) => args.run(),
            Self::Import(args) => args.run(),
            Self::Completions(args) => args.run(),
        }
    }
}
