//! `automata generate`

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use automata_codegen::files::replace_file;
use automata_codegen::rule_file::{Output, TypeName};
use automata_codegen::spec;

use crate::console::{self, Answer, Failure, Outcome};
use crate::construction::ConstructionArg;
use crate::input::Input;
use crate::limits::LimitArgs;
use crate::rules::Rules;

/// Write the lexer of a rule file in Rust
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata generate rules.l -o src/lexer.rs
  automata generate rules.l -o src/lexer.rs --check
  automata generate rules.l --standalone --backend table")]
pub(crate) struct Args {
    /// The rule file
    #[arg(default_value = "-")]
    rules: Input,
    /// Replace this file, whole or not at all, instead of printing
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing, and exit with 1 if the output file is not what would be written
    #[arg(long, requires = "output")]
    check: bool,
    /// Write a file that depends on nothing, and is meant to be read
    #[arg(long)]
    standalone: bool,
    /// The name of the enum
    #[arg(long, default_value = "Token")]
    name: TypeName,
    /// How the recognizer is written
    #[arg(long, value_enum, default_value = "match")]
    backend: Backend,
    #[command(flatten)]
    construction: ConstructionArg,
    #[command(flatten)]
    limits: LimitArgs,
}

#[derive(clap::ValueEnum, Clone, Copy)]
enum Backend {
    /// As code
    Match,
    /// As tables
    Table,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let construction = self.construction.get();
        let Rules { mut file, automaton } = Rules::load(&self.rules, &self.limits, construction)?;
        file.spec.backend = match self.backend {
            Backend::Match => spec::Backend::Match,
            Backend::Table => spec::Backend::Table,
        };
        let rust =
            file.to_rust(&automaton, &Output { name: self.name, standalone: self.standalone });
        match self.output {
            Some(path) if self.check => is_current(&path, &rust),
            Some(path) if path != Path::new("-") => write(&path, &rust, &self.rules),
            _ => console::print(rust).map(|()| Answer::Yes),
        }
    }
}

fn write(path: &Path, rust: &str, rules: &Input) -> Outcome {
    let failure = |cause| Failure::new(format_args!("cannot write {}: {cause}", path.display()));
    let real = |path: &Path| path.canonicalize().ok();
    if real(path).is_some_and(|output| rules.path().and_then(real) == Some(output)) {
        return Err(failure("it is the rule file".to_owned()));
    }
    replace_file(path, rust.as_bytes()).map_err(|error| failure(error.to_string()))?;
    Ok(Answer::Yes)
}

/// Line ends do not count, since version control may have changed them.
fn is_current(path: &Path, rust: &str) -> Outcome {
    let state = match fs::read(path) {
        Ok(old) if String::from_utf8_lossy(&old).replace("\r\n", "\n") == rust => {
            return Ok(Answer::Yes);
        }
        Ok(_) => "is out of date",
        Err(error) if error.kind() == ErrorKind::NotFound => "does not exist",
        Err(error) => return Err(Input::File(path.to_owned()).unreadable(&error)),
    };
    console::warn(format_args!("{} {state}: run this without `--check`", path.display()));
    Ok(Answer::No)
}
