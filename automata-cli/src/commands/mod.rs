//! One module for each command.

mod completions;
mod import;

use crate::console::Outcome;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Import(import::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Outcome {
        match self {
            Self::Import(args) => args.run(),
            Self::Completions(args) => args.run(),
        }
    }
}
