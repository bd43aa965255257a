//! `automata lex`

use automata_core::Construction;

use crate::console::{Answer, Failure, Outcome};
use crate::input::Input;
use crate::lexing::{self, Format, Printer, Tables};
use crate::limits::LimitArgs;
use crate::rules::Rules;

/// Print the tokens that a rule file cuts from some text
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata lex rules.l input.txt
  echo 'let x = 1' | automata lex --json rules.l

Exits with 1 if there was an error token.")]
pub(crate) struct Args {
    /// The rule file
    rules: Input,
    /// The text. With none, or `-`, standard input
    #[arg(value_name = "FILE")]
    files: Vec<Input>,
    /// Print JSON Lines: token (null for an error), start, end, line, column, text, groups
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: LimitArgs,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let files = Input::or_stdin(&self.files);
        if self.rules == Input::Stdin && files.contains(&Input::Stdin) {
            return Err(Failure::new("the rules and the text cannot both be standard input"));
        }
        let (rules, format) = if self.json {
            (Rules::load_with_groups(&self.rules, &self.limits)?, Format::JsonLines)
        } else {
            (Rules::load(&self.rules, &self.limits, Construction::default())?, Format::Plain)
        };
        let mut printer = Printer::new(format, &rules.file.spec.variants);
        Tables::with(&rules.automaton, |tables| {
            let mut has_errors = false;
            Input::each(files, |file| {
                if files.len() > 1 {
                    printer.name_file(&file.name());
                }
                let lexed = lexing::lex(&rules, &tables, file, &mut printer);
                printer.flush()?;
                has_errors |= lexed? == Answer::No;
                Ok(())
            })?;
            Ok(Answer::from(!has_errors))
        })
    }
}
