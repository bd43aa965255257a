//! `automata convert`

use crate::console::{self, Answer, Outcome};
use crate::toolkit::arguments::SubjectArgs;
use crate::toolkit::export::{Export, Stage, Target};

/// Turn a regex, an automaton or a grammar into one of the others, or into a JFLAP file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata convert 'a(a|bb)*' --to fsa > a.fsa
  automata convert -f a.fsa --to regex --steps
  automata convert -f nfa.jff --stage dfa --to jflap > dfa.jff")]
pub(crate) struct Args {
    /// The regex. Put `--` before one that begins with `-` [default: a file on standard input]
    #[arg(conflicts_with = "file")]
    regex: Option<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// What to print
    #[arg(long)]
    to: Target,
    /// The automaton to go through [default: minimal for a regex, and a file's own]
    #[arg(long)]
    stage: Option<Stage>,
    /// Add a dead state, and an edge to it wherever one is missing
    #[arg(long)]
    complete: bool,
    /// Before a regex, print the state equations and how they are solved
    #[arg(long)]
    steps: bool,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let Self { to, stage, complete, steps, .. } = self;
        let subject = self.subject.only(self.regex.as_deref())?;
        let export = Export { to, stage, complete, steps, syntax: self.subject.reading.syntax() };
        console::print(export.text(&subject)?)?;
        Ok(Answer::Yes)
    }
}
