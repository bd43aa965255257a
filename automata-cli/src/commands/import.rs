//! `automata import`

use automata_codegen::files::SourceFile;
use automata_codegen::rule_file::flex;

use crate::console::{self, Answer, Failure, Outcome};
use crate::input::Input;
use crate::limits::LimitArgs;

/// Convert a flex scanner to a rule file, and warn of all that cannot be carried over
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata import scanner.l > rules.l
  automata import scanner.l | automata lex - input.txt")]
pub(crate) struct Args {
    /// The scanner
    #[arg(value_name = "FLEX.l", default_value = "-")]
    scanner: Input,
    #[command(flatten)]
    limits: LimitArgs,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let name = self.scanner.name();
        let bytes = SourceFile::read_bytes(&name, self.scanner.open()?, &self.limits.limits())?;
        let flex::Import { scanner, rules, problems } =
            flex::import(&name, bytes, self.limits.settings());
        let rules = rules.ok_or_else(|| Failure::in_file(&scanner, &problems))?;
        console::show_problems(&scanner, &problems);
        console::print(rules)?;
        Ok(Answer::Yes)
    }
}
