//! `automata convert`

use automata_core::Limit;
use automata_core::toolkit::Fsa;

use crate::console::{self, Answer, Failure, Outcome};
use crate::toolkit::steps;
use crate::toolkit::subject::{Content, Subject, SubjectArgs};

#[derive(clap::ValueEnum, Clone, Copy, PartialEq)]
enum Target {
    /// By solving the state equations
    Regex,
    /// An automaton file
    #[value(alias = "automaton")]
    Fsa,
    /// A right-linear grammar
    Grammar,
}

#[derive(clap::ValueEnum, Clone, Copy)]
enum Stage {
    Nfa,
    EpsilonFree,
    Minimal,
}

/// Turn a regex, an automaton or a grammar into one of the others
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata convert 'a(a|bb)*' --to fsa > a.fsa
  automata convert -f a.fsa --to regex --steps
  automata convert -f a.fsa --to grammar")]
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
    /// Before a regex, print the state equations and how they are solved
    #[arg(long)]
    steps: bool,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let subject = self.subject.only(self.regex.as_deref())?;
        let (fsa, limits) = (self.automaton(&subject)?, &subject.limits);
        let text = match self.to {
            Target::Regex if self.steps => {
                steps::equations(&fsa, limits).map(|(work, regex)| format!("{work}\n{regex}\n"))
            }
            Target::Regex => fsa.to_regex(limits).map(|regex| format!("{regex}\n")),
            Target::Fsa => Ok(fsa.to_string()),
            Target::Grammar => Ok(fsa.to_grammar()),
        };
        // What is printed must be small enough to be read back.
        let text = text.and_then(|text| {
            limits.check(
                Limit::States,
                fsa.names().len() + usize::from(self.to == Target::Grammar),
            )?;
            limits.check(Limit::FileSize, text.len()).map(|()| text)
        });
        console::print(text.map_err(|error| subject.too_large(error))?)?;
        Ok(Answer::Yes)
    }

    fn automaton(&self, subject: &Subject) -> Result<Fsa, Failure> {
        let nfa = match (&subject.content, self.stage) {
            (Content::Automaton(fsa), None | Some(Stage::Nfa | Stage::EpsilonFree)) => {
                Ok(fsa.clone())
            }
            (Content::Regex(regex, _), Some(Stage::Nfa | Stage::EpsilonFree)) => {
                Fsa::of_regex(regex, &subject.limits)
            }
            _ => return Ok(subject.language()?.to_fsa()),
        };
        let fsa = match self.stage {
            Some(Stage::EpsilonFree) => nfa.and_then(|nfa| nfa.without_epsilon(&subject.limits)),
            _ => nfa,
        };
        fsa.map_err(|error| subject.too_large(error))
    }
}
