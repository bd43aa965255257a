//! Files named on the command line, where `-` is standard input.

use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use automata_codegen::files::SourceFile;
use automata_core::Limits;

use crate::console::{self, Failure};

/// A file to read. Use it as the type of an argument.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Input {
    #[default]
    Stdin,
    File(PathBuf),
}

impl From<OsString> for Input {
    fn from(argument: OsString) -> Self {
        if argument == "-" { Self::Stdin } else { Self::File(argument.into()) }
    }
}

impl Input {
    /// `inputs`, or standard input if there are none.
    pub(crate) fn or_stdin(inputs: &[Self]) -> &[Self] {
        if inputs.is_empty() { &[Self::Stdin] } else { inputs }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        match self {
            Self::Stdin => None,
            Self::File(path) => Some(path),
        }
    }

    /// What messages call it.
    pub(crate) fn name(&self) -> String {
        self.path().map_or("<stdin>".to_owned(), |path| path.display().to_string())
    }

    /// Its bytes as they are, unbuffered: for text to lex or search.
    pub(crate) fn open(&self) -> Result<Box<dyn Read>, Failure> {
        Ok(match self {
            Self::Stdin => Box::new(io::stdin().lock()),
            Self::File(path) => Box::new(SourceFile::open(path)?),
        })
    }

    /// The failure for an error in reading what [`open`](Self::open) gave.
    pub(crate) fn unreadable(&self, error: &io::Error) -> Failure {
        Failure::new(format_args!("cannot read {}: {error}", self.name()))
    }

    /// Runs `work` on each of `inputs`, or on standard input. It shows a failure and goes on, and
    /// then fails at the end with nothing more to say.
    pub(crate) fn each(
        inputs: &[Self],
        mut work: impl FnMut(&Self) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let mut result = Ok(());
        for input in Self::or_stdin(inputs) {
            match work(input) {
                Ok(()) => {}
                Err(Failure::ClosedPipe) => return Err(Failure::ClosedPipe),
                Err(failure) => {
                    console::show_failure(&failure);
                    result = Err(Failure::Report(String::new()));
                }
            }
        }
        result
    }

    /// Warns if its `start` has no line end but CR, and says whether it did.
    pub(crate) fn warn_of_lone_cr(&self, start: &[u8]) -> bool {
        // The last byte may be the first half of a CRLF.
        let is_lone = !start.contains(&b'\n') && start.iter().rev().skip(1).any(|&it| it == b'\r');
        if is_lone {
            let advice = "only LF and CRLF end a line here, so all of it is line 1";
            console::warn(format_args!("{} ends its lines with CR alone: {advice}", self.name()));
        }
        is_lone
    }

    /// Its decoded text: for a regex, an automaton or a grammar.
    pub(crate) fn read(&self, limits: &Limits) -> Result<SourceFile, Failure> {
        Ok(SourceFile::read(&self.name(), self.open()?, limits)?)
    }
}
