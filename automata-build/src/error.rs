//! The error of a build script.

use std::fmt;

use automata_codegen::files::{ReadError, SourceFile, Style, render};
use automata_codegen::problem::Problem;

/// Why no lexer was written.
///
/// It prints every problem with its file, line and snippet. `Debug` does so too, so it reads well
/// through `unwrap` or when `main` returns it.
#[derive(Clone)]
pub struct Error {
    report: String,
}

impl Error {
    pub(crate) fn new(message: impl fmt::Display) -> Self {
        Self { report: format!("error: {message}") }
    }

    pub(crate) fn of(problems: &[Problem], files: &[SourceFile]) -> Self {
        Self { report: render(problems, files, Style::Plain).trim_end().to_owned() }
    }

    pub(crate) fn unread(error: ReadError) -> Self {
        Self::of(&[error.problem], &[error.file])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no lexer was generated\n\n{}\n", self.report)
    }
}

impl std::error::Error for Error {}
