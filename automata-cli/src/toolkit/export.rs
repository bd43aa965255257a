//! A subject as the text of a file, which every command reads back.

use automata_core::toolkit::{Fsa, Regex, Syntax, Unwritable};
use automata_core::{Limit, LimitError};

use super::pipeline::Pipeline;
use super::steps;
use super::subject::{Content, Refusal, Subject};

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    /// By solving the state equations
    Regex,
    /// An automaton file
    #[value(alias = "automaton")]
    Fsa,
    /// A right-linear grammar
    Grammar,
    /// A finite automaton for JFLAP
    #[value(alias = "jff")]
    Jflap,
    /// A regex for JFLAP
    JflapRegex,
    /// A right-linear grammar for JFLAP
    JflapGrammar,
}

/// The stages that a file can hold.
#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// Thompson's NFA, or the automaton of a file as it is written
    Nfa,
    /// That without ε edges
    EpsilonFree,
    /// The subset construction
    Dfa,
    /// The minimal DFA
    Minimal,
}

/// What is written, and through which automaton.
#[derive(Clone, Copy)]
pub(crate) struct Export {
    pub(crate) to: Target,
    /// By default the minimal DFA of a regex, and a file's own automaton.
    pub(crate) stage: Option<Stage>,
    /// Whether the automaton gets its dead state.
    pub(crate) complete: bool,
    /// Whether the state equations come before a regex.
    pub(crate) steps: bool,
    /// The syntax that the user chose, in which a regex must read back.
    pub(crate) syntax: Option<Syntax>,
}

/// Why there is no text.
enum Obstacle {
    Limit(LimitError),
    Notation(Unwritable),
}

impl From<LimitError> for Obstacle {
    fn from(error: LimitError) -> Self {
        Self::Limit(error)
    }
}

impl From<Unwritable> for Obstacle {
    fn from(error: Unwritable) -> Self {
        Self::Notation(error)
    }
}

impl Export {
    pub(crate) fn text(self, subject: &Subject) -> Result<String, Refusal> {
        self.text_of(automaton(subject, self.stage)?, subject)
    }

    /// Writes `fsa`, which is over the alphabet of `subject` and was made from it.
    pub(crate) fn text_of(self, fsa: Fsa, subject: &Subject) -> Result<String, Refusal> {
        self.write(fsa, subject).map_err(|obstacle| match obstacle {
            Obstacle::Limit(error) => subject.too_large(error),
            Obstacle::Notation(error) => subject.refuse_with(
                &error.to_string(),
                "`--to fsa` can hold it, and `--alphabet` confines a class to the symbols that it lists",
            ),
        })
    }

    fn write(self, fsa: Fsa, subject: &Subject) -> Result<String, Obstacle> {
        let limits = &subject.limits;
        let fsa = match self.complete {
            true => fsa.completed(&subject.symbols()?.union(&fsa.nfa().symbols())),
            false => fsa,
        };
        let print = |regex: &Regex| match self.syntax {
            Some(Syntax::Textbook) => regex.to_textbook().map_err(Obstacle::Notation),
            _ => Ok(regex.to_string()),
        };
        let text = match self.to {
            Target::Regex if self.steps => {
                let (work, regex) = steps::equations(&fsa, &print, limits)?;
                format!("{work}\n{}\n", print(&regex)?)
            }
            Target::Regex => print(&fsa.to_regex(limits)?)? + "\n",
            Target::Fsa => fsa.to_string(),
            Target::Grammar => fsa.to_grammar(),
            Target::Jflap => fsa.to_jflap()?,
            Target::JflapRegex => fsa.to_regex(limits)?.to_jflap()?,
            Target::JflapGrammar => fsa.to_jflap_grammar()?,
        };
        // What is printed must be small enough to be read back.
        limits.check(Limit::States, fsa.names().len() + usize::from(self.to == Target::Grammar))?;
        limits.check(Limit::FileSize, text.len())?;
        Ok(text)
    }
}

fn automaton(subject: &Subject, stage: Option<Stage>) -> Result<Fsa, Refusal> {
    let limits = &subject.limits;
    let fsa = match (&subject.content, stage) {
        (Content::Automaton(fsa), None | Some(Stage::Nfa)) => Ok(fsa.clone()),
        (Content::Automaton(fsa), Some(Stage::EpsilonFree)) => fsa.without_epsilon(limits),
        (Content::Regex(regex, _), Some(Stage::Nfa)) => Fsa::of_regex(regex, limits),
        (Content::Regex(regex, _), Some(Stage::EpsilonFree)) => {
            Fsa::of_regex(regex, limits).and_then(|nfa| nfa.without_epsilon(limits))
        }
        (Content::Regex(..) | Content::Automaton(_), Some(Stage::Dfa)) => {
            Pipeline::new(subject).and_then(|it| subset_dfa(&it))
        }
        _ => return Ok(subject.language()?.to_fsa()),
    };
    fsa.map_err(|error| subject.too_large(error))
}

/// Its states have the names that `show` gives them.
pub(crate) fn subset_dfa(pipeline: &Pipeline<'_>) -> Result<Fsa, LimitError> {
    let subsets = pipeline.subsets()?;
    Ok(subsets.to_fsa(&pipeline.subset_names(&subsets)[1..]))
}
