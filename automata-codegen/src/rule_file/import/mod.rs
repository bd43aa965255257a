//! Converting the lexers of other tools to rule files, and rule files to the derive.
//!
//! ```text
//! flex scanner ─┐
//! lrlex file   ─┼ Draft ─ read back as a rule file ─┬ its text
//! rule file    ─┘                                   └ an enum
//! ```
//!
//! The result cuts and names the tokens of the original, or a warning says where it may not.
//! Reading the draft back makes sure that what is printed can be used.

mod derive;
mod draft;
mod findings;
mod flex;
mod language;
mod lrlex;
mod names;
mod peel;
mod printer;

use automata_core::Limit;

use self::draft::Draft;
pub use self::draft::Target;
use self::findings::Findings;
use self::language::Language;
use super::cursor::Cursor;
use super::position;
use crate::files::SourceFile;
use crate::problem::{Problem, SourceId};

/// What became of a file.
#[derive(Debug)]
pub struct Import {
    /// The file, which the problems point into.
    pub source: SourceFile,
    /// What was written, unless a problem is an error.
    pub output: Option<String>,
    /// What is wrong, and where the tokens may differ.
    pub problems: Vec<Problem>,
    /// At most two lines: what was left out and changes no token, and how much needs a look.
    pub summary: Vec<String>,
    /// Whether the tokens are those of the original.
    pub is_exact: bool,
}

/// Converts the flex scanner, lrlex file or rule file in `bytes`.
pub fn import(name: &str, bytes: Vec<u8>, target: Target, limits: &[(Limit, usize)]) -> Import {
    let (text, not_utf8) = decode(bytes);
    let mut findings = Findings::default();
    let empty = Draft::new(target, limits);
    let output = convert(Cursor::new(&text, SourceId::new(0)), not_utf8, empty, &mut findings);
    let (summary, is_exact) = (findings.summary(), output.is_some() && findings.is_exact());
    let mut problems = findings.problems;
    if output.is_none() {
        problems.retain(Problem::is_error);
    }
    problems.sort_by_key(position);
    Import { source: SourceFile::new(name, text), output, problems, summary, is_exact }
}

/// A file that is not UTF-8 is read as Latin-1, which keeps its bytes apart.
fn decode(bytes: Vec<u8>) -> (String, Option<Problem>) {
    let error = match String::from_utf8(bytes) {
        Ok(text) => return (text, None),
        Err(error) => error,
    };
    let latin1 = |bytes: &[u8]| bytes.iter().map(|&byte| char::from(byte)).collect::<String>();
    let offset = latin1(&error.as_bytes()[..error.utf8_error().valid_up_to()]).len();
    let warning = Problem::warning(SourceFile::place(offset..offset + 2), "the file is not UTF-8");
    (latin1(error.as_bytes()), Some(warning.note("it may be in a legacy code page")))
}

fn convert<'s>(
    file: Cursor<'s>,
    not_utf8: Option<Problem>,
    empty: Draft<'s>,
    findings: &mut Findings,
) -> Option<String> {
    let language = findings.or_report(Language::of(file))?;
    let draft = match (language, not_utf8) {
        (Language::Flex, warning) => {
            let is_latin1 = warning.is_some();
            let note = "patterns keep their bytes, as in flex, and comments are read as Latin-1";
            findings.problems.extend(warning.map(|warning| warning.note(note)));
            flex::convert(file, is_latin1, &empty, findings)?
        }
        (_, Some(Problem { place, message, notes, .. })) => {
            let error = Problem { notes, ..Problem::error(place, message) };
            return findings.or_report(Err(vec![error.help("save it as UTF-8")]));
        }
        (Language::Lrlex, None) => lrlex::convert(file, empty, findings)?,
        (Language::RuleFile, None) => empty.copy_of(file),
    };
    let read = findings.or_report(draft.read_back())?;
    match draft.target {
        Target::Rules => Some(draft.finish()),
        Target::Derive => {
            let written = derive::write(&draft.file(), &read);
            findings.or_report(written.map_err(|problems| draft.trace(problems)))
        }
    }
}
