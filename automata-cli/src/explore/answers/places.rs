//! Places in a text, as the page counts them.

use std::ops::Range;

use automata_codegen::files::SourceFile;
use automata_codegen::problem;
use clap::ValueEnum;

use crate::explore::protocol::{Problem, Span};
use crate::toolkit::reader::SyntaxName;

/// With more, the text is probably of another kind.
const MOST_PROBLEMS: usize = 50;

/// By byte of a text, and for its end, the UTF-16 units before the character that it is in.
pub(super) struct Offsets(Vec<usize>);

impl Offsets {
    pub(super) fn new(text: &str) -> Self {
        let (mut offsets, mut units) = (Vec::with_capacity(text.len() + 1), 0);
        for character in text.chars() {
            offsets.extend(std::iter::repeat_n(units, character.len_utf8()));
            units += character.len_utf16();
        }
        offsets.push(units);
        Self(offsets)
    }

    pub(super) fn span(&self, bytes: &Range<usize>) -> Span {
        [bytes.start, bytes.end].map(|byte| self.0[byte.min(self.0.len() - 1)])
    }
}

/// `problems`, which point into `text`, with the errors first.
pub(super) fn problems(text: &str, problems: &[problem::Problem]) -> Vec<Problem> {
    let offsets = Offsets::new(text);
    let line =
        |range: &Range<usize>| text.bytes().take(range.start).filter(|&it| it == b'\n').count() + 1;
    let convert = |problem: &problem::Problem| {
        let related = problem.related.iter().map(|(place, remark)| match &place.range {
            Some(range) => format!("line {}: {remark}", line(range)),
            None => remark.clone(),
        });
        Problem {
            is_error: problem.is_error(),
            message: problem.message.clone(),
            notes: related.chain(problem.notes.iter().chain(&problem.help).cloned()).collect(),
            span: problem.place.range.as_ref().map(|range| offsets.span(range)),
            line: problem.place.range.as_ref().map(line),
            syntax: problem
                .help
                .iter()
                .chain([&problem.message])
                .find_map(|it| syntax_named_in(it)),
        }
    };
    let (errors, warnings): (Vec<_>, Vec<_>) = problems.iter().partition(|it| it.is_error());
    errors.into_iter().chain(warnings).take(MOST_PROBLEMS).map(convert).collect()
}

/// A warning that has no place.
pub(super) fn remark(message: String) -> Vec<Problem> {
    problems("", &[problem::Problem::warning(SourceFile::place(None), message)])
}

/// Advice names the flag of the commands. The page has a button in its place.
fn syntax_named_in(help: &str) -> Option<SyntaxName> {
    let name =
        help.split_once("--syntax ")?.1.split(|it: char| !it.is_ascii_alphabetic()).next()?;
    SyntaxName::from_str(name, false).ok()
}
