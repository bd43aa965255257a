//! A file that problems can point into.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use automata_core::{Limit, LimitError, Limits};

use super::encoding::{Encoding, normalize};
use crate::problem::{Place, Problem, SourceId};

/// A text, and what to call it in messages.
#[derive(Clone, Debug)]
pub struct SourceFile {
    /// A path, or a word in angle brackets such as `<stdin>`.
    pub name: String,
    /// With no byte-order mark, and with lines that end in `\n`.
    pub text: String,
}

/// Why a file could not be read: a problem, and as much of the file as it points into.
#[derive(Debug)]
pub struct ReadError {
    /// The cause.
    pub problem: Problem,
    /// The source that [`SourceFile::place`] refers to.
    pub file: SourceFile,
}

impl SourceFile {
    /// A text that is already in memory.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    /// A place in the first source, which is usually the only one.
    pub fn place(range: impl Into<Option<Range<usize>>>) -> Place {
        Place { source: SourceId::new(0), range: range.into() }
    }

    /// Opens a file, with an error that names it.
    pub fn open(path: &Path) -> Result<File, Box<ReadError>> {
        File::open(path).map_err(|error| unreadable(&path.display().to_string(), &error))
    }

    /// Reads text in UTF-8, UTF-16 or UTF-32, within [`Limit::FileSize`].
    pub fn read(name: &str, reader: impl Read, limits: &Limits) -> Result<Self, Box<ReadError>> {
        let bytes = Self::read_bytes(name, reader, limits)?;
        match String::from_utf8(bytes) {
            Ok(text) => Ok(Self::new(name, text)),
            Err(error) => {
                let offset = error.utf8_error().valid_up_to();
                let byte = error.as_bytes()[offset];
                let message = format!("the file is not UTF-8: it has the byte 0x{byte:02X} here");
                let problem = Problem::error(Self::place(offset..offset + 3), message)
                    .note("it may be in a legacy code page, such as Windows-1252 or Latin-1")
                    .help("save it as UTF-8");
                Err(failure(name, error.as_bytes(), problem))
            }
        }
    }

    /// Like [`read`](Self::read), for a file that states its own limits near its start.
    pub(crate) fn read_self_limiting(
        name: &str,
        mut reader: impl Read,
        limits_in: impl FnOnce(&str) -> Limits,
    ) -> Result<Self, Box<ReadError>> {
        const START: u64 = 64 << 10;
        let mut start = Vec::new();
        let read = reader.by_ref().take(START).read_to_end(&mut start);
        let is_whole = read.map_err(|error| unreadable(name, &error))? < START as usize;
        let (Ok(text) | Err(text)) = normalize(start.clone());
        // A terminal would wait for a second end of input.
        let rest = reader.take(if is_whole { 0 } else { u64::MAX });
        Self::read(name, start.chain(rest), &limits_in(&String::from_utf8_lossy(&text)))
    }

    /// Like [`read`](Self::read), but keeps bytes that are not UTF-8.
    pub fn read_bytes(
        name: &str,
        reader: impl Read,
        limits: &Limits,
    ) -> Result<Vec<u8>, Box<ReadError>> {
        let most = (limits.get(Limit::FileSize) as u64).saturating_add(1);
        let mut bytes = Vec::new();
        reader.take(most).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
        limits.check(Limit::FileSize, bytes.len()).map_err(|error| too_large(name, error))?;
        let encoding = Encoding::detect(&bytes).map_or("text", Encoding::name);
        normalize(bytes).map_err(|start| {
            let message = format!("the file begins as {encoding}, but is broken from here on");
            let problem = Problem::error(Self::place(start.len()..start.len()), message);
            failure(name, &start, problem.help("save it as UTF-8"))
        })
    }
}

fn failure(name: &str, bytes: &[u8], problem: Problem) -> Box<ReadError> {
    Box::new(ReadError { problem, file: SourceFile::new(name, String::from_utf8_lossy(bytes)) })
}

fn unreadable(name: &str, error: &io::Error) -> Box<ReadError> {
    let problem = Problem::error(SourceFile::place(None), format!("cannot read {name}: {error}"));
    failure(name, b"", problem)
}

fn too_large(name: &str, error: LimitError) -> Box<ReadError> {
    let help = "raise it with `--limit file_size=…`, or in a rule file with `%option file_size=…`";
    failure(name, b"", Problem::error(SourceFile::place(None), error.to_string()).help(help))
}
