//! One module for each command.

mod check;
mod combine;
mod completions;
mod convert;
mod equiv;
mod explore;
mod find;
mod generate;
mod import;
mod lex;
mod replace;
mod show;
mod trace;

use crate::console::Outcome;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Lex(lex::Args),
    Generate(generate::Args),
    Check(check::Args),
    Import(import::Args),
    Explore(explore::Args),
    Show(show::Args),
    Trace(trace::Args),
    Equiv(equiv::Args),
    Convert(convert::Args),
    Combine(combine::Args),
    Find(find::Args),
    Replace(replace::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Outcome {
        match self {
            Self::Lex(args) => args.run(),
            Self::Generate(args) => args.run(),
            Self::Check(args) => args.run(),
            Self::Import(args) => args.run(),
            Self::Explore(args) => args.run(),
            Self::Show(args) => args.run(),
            Self::Trace(args) => args.run(),
            Self::Equiv(args) => args.run(),
            Self::Convert(args) => args.run(),
            Self::Combine(args) => args.run(),
            Self::Find(args) => args.run(),
            Self::Replace(args) => args.run(),
            Self::Completions(args) => args.run(),
        }
    }
}
