//! `automata combine`

use automata_core::toolkit::Language;
use automata_core::{LimitError, Limits};

use crate::console::{self, Answer, Failure, Outcome};
use crate::toolkit::arguments::Reading;
use crate::toolkit::export::{Export, Target};
use crate::toolkit::sides::Sides;
use crate::toolkit::subject::Subject;

#[derive(clap::ValueEnum, Clone, Copy)]
enum Operation {
    /// The words of both
    #[value(alias = "intersect")]
    Intersection,
    /// The words of either
    Union,
    /// The words of the first that are not in the second
    Difference,
    /// A word of the first, then one of the second
    #[value(alias = "concat")]
    Concatenation,
    /// The words over the alphabet that one language lacks
    Complement,
    /// Each word of one language backwards
    #[value(alias = "reverse")]
    Reversal,
    /// Any number of words of one language in a row
    Star,
}

/// Make the intersection, union, difference, complement or reversal of languages
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata combine intersection '(aa)*' '(aaa)*'
  automata combine complement '(a|b)*aa(a|b)*' --alphabet ab
  automata combine reversal -f a.jff --to fsa | automata show")]
pub(crate) struct Args {
    /// What to make
    operation: Operation,
    #[command(flatten)]
    sides: Sides,
    /// What to print
    #[arg(long, default_value = "regex")]
    to: Target,
    #[command(flatten)]
    reading: Reading,
}

type Made = Result<Language, LimitError>;

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let (language, first) = match self.operation {
            Operation::Intersection => self.of_two(Language::intersection),
            Operation::Union => self.of_two(Language::union),
            Operation::Difference => self.of_two(Language::difference),
            Operation::Concatenation => self.of_two(Language::concatenation),
            Operation::Complement => {
                self.of_one(|it, of| it.complement(&of.symbols()?, &of.limits))
            }
            Operation::Reversal => self.of_one(|it, of| it.reversal(&of.limits)),
            Operation::Star => self.of_one(|it, of| it.star(&of.limits)),
        }?;
        let syntax = self.reading.syntax();
        let export = Export { to: self.to, stage: None, complete: false, steps: false, syntax };
        console::print(export.text_of(language.to_fsa(), &first)?)?;
        Ok(Answer::Yes)
    }

    fn of_one(
        &self,
        make: fn(&Language, &Subject) -> Made,
    ) -> Result<(Language, Subject), Failure> {
        let subject = self.sides.one(&self.reading)?;
        Ok((make(&subject.language()?, &subject)?, subject))
    }

    fn of_two(
        &self,
        make: fn(&Language, &Language, &Limits) -> Made,
    ) -> Result<(Language, Subject), Failure> {
        let [first, second] = self.sides.two(&self.reading)?;
        Ok((make(&first.language()?, &second.language()?, &first.limits)?, first))
    }
}
