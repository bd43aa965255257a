//! `automata import`

use automata_codegen::files::SourceFile;
use automata_codegen::rule_file::import::{self, Import};

use crate::console::{self, Answer, Failure, Outcome};
use crate::input::Input;
use crate::limits::LimitArgs;

/// Convert a flex scanner or an lrlex file, and warn wherever the tokens may differ
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata import scanner.l > rules.l
  automata import scanner.l | automata lex - input.txt
  automata import --strict --to derive scanner.l > src/token.rs")]
pub(crate) struct Args {
    /// A flex scanner, an lrlex file or a rule file
    #[arg(value_name = "FILE", default_value = "-")]
    file: Input,
    /// What to print
    #[arg(long, value_enum, value_name = "FORM", default_value_t = Target::Rules)]
    to: Target,
    /// Exit with 1 if any token may be cut or named otherwise than in the original
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    limits: LimitArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// A rule file
    Rules,
    /// An enum called `Token`, with `#[derive(automata::Lexer)]`
    Derive,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let name = self.file.name();
        let bytes = SourceFile::read_bytes(&name, self.file.open()?, &self.limits.limits())?;
        let target = match self.to {
            Target::Rules => import::Target::Rules,
            Target::Derive => import::Target::Derive,
        };
        let Import { source, output, problems, summary, is_exact } =
            import::import(&name, bytes, target, self.limits.settings());
        let output = output.ok_or_else(|| Failure::in_file(&source, &problems))?;
        console::show_problems(&source, &problems);
        summary.iter().for_each(|line| console::tell(&format!("note: {line}\n")));
        console::print(output)?;
        Ok(Answer::from(is_exact || !self.strict))
    }
}
