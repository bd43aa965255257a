//! One module for each command.

mod completions;

use crate::console::Outcome;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Outcome {
        match self {
            Self::Completions(args) => args.run(),
        }
    }
}
