//! The flags that say what a command is about. They show the warnings of what they read.

use std::io::{self, IsTerminal};
use std::path::Path;

use automata_codegen::files::SourceFile;
use automata_core::Limits;
use automata_core::toolkit::Syntax;

use super::reader::{Reader, SyntaxName, two_regexes};
use super::subject::{Refusal, Subject};
use crate::console::{self, Failure};
use crate::input::Input;
use crate::limits::LimitArgs;

/// How subjects are read.
#[derive(clap::Args)]
pub(crate) struct Reading {
    /// How regexes are written [default: regex, or symbols for a file of only <names> and operators]
    #[arg(long)]
    syntax: Option<SyntaxName>,
    /// The symbols that words are made of, for completion and complement: ab, [a-z] or coin,push
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    alphabet: Option<String>,
    #[command(flatten)]
    limits: LimitArgs,
}

/// The flags of a command about one subject. Without `-f`, its first argument is a regex.
#[derive(clap::Args)]
pub(crate) struct SubjectArgs {
    /// Read a regex, an automaton, a grammar or a JFLAP file, in place of REGEX
    #[arg(short, long, value_name = "FILE")]
    pub(crate) file: Option<Input>,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

impl SubjectArgs {
    /// The subject of a command that reads nothing else, and so may find it on standard input.
    pub(crate) fn only(&self, regex: Option<&str>) -> Result<Subject, Failure> {
        if regex.is_none() && self.file.is_none() && !io::stdin().is_terminal() {
            return self.reading.file(&Input::Stdin);
        }
        self.take(&mut regex.map(str::to_owned).into_iter())
    }

    /// The subject. Unless there is a file, it is the next of `arguments`.
    pub(crate) fn take(
        &self,
        arguments: &mut dyn Iterator<Item = String>,
    ) -> Result<Subject, Failure> {
        match &self.file {
            Some(input) => self.reading.file(input),
            None => {
                let missing = || Failure::new("expected a regex, or a file after `-f`");
                self.reading.regex(&arguments.next().ok_or_else(missing)?)
            }
        }
    }

    /// For a search in text, where a blank or an `ε` in a regex is no sign of another syntax.
    pub(crate) fn mean_regex_as_typed(&mut self) {
        if self.file.is_none() {
            self.reading.syntax.get_or_insert(SyntaxName::Regex);
        }
    }
}

/// Whether an argument is more likely meant as a path than as a regex.
pub(super) fn names_a_file(argument: &str) -> bool {
    argument.contains(['.', '/']) && Path::new(argument).is_file()
}

impl Reading {
    pub(crate) fn limits(&self) -> Limits {
        self.limits.limits()
    }

    pub(crate) fn syntax(&self) -> Option<Syntax> {
        self.syntax.map(Syntax::from)
    }

    pub(crate) fn reader(&self) -> Reader {
        Reader { syntax: self.syntax, alphabet: self.alphabet.clone(), limits: self.limits.clone() }
    }

    /// A regex from the command line.
    pub(super) fn regex(&self, text: &str) -> Result<Subject, Failure> {
        let extensions = [".fsa", ".grammar", ".jff"];
        if names_a_file(text) {
            console::warn(format_args!(
                "`{text}` is read as a regex; put `-f` before it to read that file"
            ));
        } else if !text.contains('\\') && extensions.iter().any(|it| text.ends_with(it)) {
            warn_of_missing_file(text);
        }
        with_warnings_shown(self.reader().regex(SourceFile::new("<regex>", text)))
    }

    /// A file of one subject.
    pub(super) fn file(&self, input: &Input) -> Result<Subject, Failure> {
        with_warnings_shown(self.reader().file(input.read(&self.limits())?))
    }

    /// A file of two regexes, one a line.
    pub(super) fn pair(&self, input: &Input) -> Result<[Subject; 2], Failure> {
        let source = input.read(&self.limits())?;
        let Some([first, second]) = two_regexes(&source.text, self.reader().form(&source.text))
        else {
            return Err(Failure::new(format_args!(
                "expected a second regex or file, or two lines of a regex each in {}",
                source.name
            )));
        };
        let read = |line| with_warnings_shown(self.reader().regex_in(source.clone(), line));
        Ok([read(first)?, read(second)?])
    }
}

pub(super) fn warn_of_missing_file(regex: &str) {
    console::warn(format_args!("there is no file `{regex}`, so it is read as a regex"));
}

fn with_warnings_shown(read: Result<Subject, Refusal>) -> Result<Subject, Failure> {
    let subject = read?;
    console::show_problems(&subject.origin.source, &subject.warnings);
    Ok(subject)
}
