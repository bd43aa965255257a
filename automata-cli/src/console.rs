//! Standard output, standard error and the exit status.

use std::env;
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, StdoutLock, Write};
use std::process::ExitCode;

use automata_codegen::files::{ReadError, SourceFile, Style, render};
use automata_codegen::problem::Problem;

/// How a command ends.
pub(crate) type Outcome = Result<Answer, Failure>;

/// What a command found out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// Why a command stopped.
#[derive(Debug)]
pub(crate) enum Failure {
    /// It could not do its job. This is the text for standard error.
    Report(String),
    /// Nobody reads its output any more.
    ClosedPipe,
}

impl Failure {
    /// A failure that has no place in a file.
    pub(crate) fn new(message: impl Display) -> Self {
        Self::Report(headline("error", "1;91", message))
    }

    /// A failure with snippets of `file`.
    pub(crate) fn in_file(file: &SourceFile, problems: &[Problem]) -> Self {
        Self::Report(snippets(file, problems))
    }
}

/// For errors of standard output only. Errors of other files must name the file.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format_args!("cannot write the output: {error}")),
        }
    }
}

impl From<Box<ReadError>> for Failure {
    fn from(error: Box<ReadError>) -> Self {
        Self::in_file(&error.file, &[error.problem])
    }
}

/// Buffered standard output. Flush it, or an error goes unnoticed.
pub(crate) fn stdout() -> BufWriter<StdoutLock<'static>> {
    BufWriter::with_capacity(64 << 10, io::stdout().lock())
}

/// Writes `text` to standard output.
pub(crate) fn print(text: impl Display) -> Result<(), Failure> {
    let mut out = stdout();
    write!(out, "{text}")?;
    Ok(out.flush()?)
}

/// Shows a warning that has no place in a file.
pub(crate) fn warn(message: impl Display) {
    tell(&headline("warning", "1;33", message));
}

/// Says something that is no sign of a mistake.
pub(crate) fn note(message: impl Display) {
    tell(&headline("note", "1;32", message));
}

/// Shows problems that do not stop the command.
pub(crate) fn show_problems(file: &SourceFile, problems: &[Problem]) {
    tell(&snippets(file, problems));
}

/// Shows a failure, for a command that goes on to its next file.
pub(crate) fn show_failure(failure: &Failure) {
    if let Failure::Report(report) = failure {
        tell(report);
    }
}

/// Shows the failure, if there is one, and gives the status to exit with.
pub(crate) fn exit_status(outcome: Outcome) -> ExitCode {
    ExitCode::from(match outcome.inspect_err(show_failure) {
        Ok(Answer::Yes) | Err(Failure::ClosedPipe) => 0,
        Ok(Answer::No) => 1,
        Err(Failure::Report(_)) => 2,
    })
}

/// Colour is for terminals only, and never under `NO_COLOR`.
pub(crate) fn style_of(stream: &impl IsTerminal) -> Style {
    let refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || env::var_os("TERM").is_some_and(|name| name == "dumb");
    if stream.is_terminal() && !refused { Style::Coloured } else { Style::Plain }
}

fn snippets(file: &SourceFile, problems: &[Problem]) -> String {
    render(problems, std::slice::from_ref(file), style_of(&io::stderr()))
}

fn headline(level: &str, colour: &str, message: impl Display) -> String {
    match style_of(&io::stderr()) {
        Style::Coloured => format!("\x1b[{colour}m{level}\x1b[0m: {message}\n"),
        Style::Plain => format!("{level}: {message}\n"),
    }
}

/// Writes `report` to standard error as it is.
pub(crate) fn tell(report: &str) {
    // If standard error is closed, there is nowhere left to complain.
    let _ = io::stderr().write_all(report.as_bytes());
}
