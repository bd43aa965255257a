//! `automata equiv`

use automata_core::toolkit::{Comparison, Language, Word};
use automata_core::{LimitError, Limits};

use crate::console::{self, Answer, Outcome};
use crate::toolkit::arguments::Reading;
use crate::toolkit::sides::Sides;
use crate::toolkit::{remarks, steps};

/// Say whether two regexes, automata or grammars have the same language
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata equiv '(a|b)*' '(a*b*)*'
  automata equiv --syntax textbook 'a*' 'ε + aa*' --steps
  automata equiv -f door.fsa --syntax symbols '(coin.push)*'
  automata equiv -f two-regexes.txt")]
pub(crate) struct Args {
    #[command(flatten)]
    sides: Sides,
    /// Ask only whether every word of the first is a word of the second
    #[arg(long)]
    subset: bool,
    /// First print both minimal DFAs, and the pairs of states that the same word leads to
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let subjects = self.sides.two(&self.reading)?;
        let languages = [subjects[0].language()?, subjects[1].language()?];
        let comparison = self.compare(&languages, &self.reading.limits())?;
        if self.steps {
            for table in steps::comparison(&languages, &comparison) {
                console::print(format_args!("{table}\n"))?;
            }
        }
        let verdict = if self.subset { "included" } else { "equivalent" };
        let Some(word) = comparison.witness() else {
            console::print(format_args!("{verdict}\n"))?;
            return Ok(Answer::Yes);
        };
        let holds = |languages: &[Language; 2]| {
            self.compare(languages, &self.reading.limits()).is_ok_and(|it| it.witness().is_none())
        };
        if self.reading.syntax().is_none()
            && remarks::holds_on_a_blackboard(subjects.each_ref(), holds)
        {
            console::warn(remarks::plus_as_choice(verdict));
        }
        let side = if languages[0].contains(&word) { "first" } else { "second" };
        console::print(format_args!("not {verdict}: only the {side} accepts {}\n", spelt(&word)))?;
        Ok(Answer::No)
    }

    fn compare(&self, [a, b]: &[Language; 2], limits: &Limits) -> Result<Comparison, LimitError> {
        let compare = if self.subset { Comparison::of_inclusion } else { Comparison::of_equality };
        compare(a, b, limits)
    }
}

fn spelt(word: &Word) -> String {
    if word.symbols().is_empty() { format!("{word}, the empty word ε") } else { word.to_string() }
}
