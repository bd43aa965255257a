//! The rule file while it is being written.

use automata_core::{Limit, Limits};

use crate::automaton::Automaton;
use crate::files::SourceFile;
use crate::problem::{Place, Problem};
use crate::rule_file::cursor::{Cursor, Word};
use crate::rule_file::options::Options;
use crate::rule_file::{RuleFile, Sources};

/// Where actions begin, unless the pattern is longer.
const ACTION_COLUMN: usize = 32;

/// What to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A rule file.
    Rules,
    /// An enum with the derive's attributes.
    Derive,
}

/// What a draft says.
pub(super) struct ReadBack {
    pub(super) rules: RuleFile,
    pub(super) automaton: Automaton,
    /// They point into the draft, and are left for when the rules are used.
    pub(super) warnings: Vec<Problem>,
}

/// The text of a rule file, and where its lines came from.
#[derive(Clone)]
pub(super) struct Draft<'s> {
    pub(super) target: Target,
    pub(super) indent: usize,
    limits: &'s [(Limit, usize)],
    text: String,
    /// Ascending by offset in the text.
    origins: Vec<(usize, Word<'s>)>,
    /// Whether the text is that of the original.
    is_copy: bool,
}

impl<'s> Draft<'s> {
    pub(super) fn new(target: Target, limits: &'s [(Limit, usize)]) -> Self {
        Self { target, indent: 0, limits, text: String::new(), origins: Vec::new(), is_copy: false }
    }

    pub(super) fn copy_of(self, file: Cursor<'_>) -> Self {
        Self { text: file.rest().to_owned(), is_copy: true, ..self }
    }

    pub(super) fn limits(&self) -> Limits {
        Options::default().limits(self.limits)
    }

    /// Says that what is written next comes from `origin`.
    pub(super) fn mark(&mut self, origin: Word<'s>) {
        self.origins.push((self.text.len(), origin));
    }

    pub(super) fn line(&mut self, line: &str) {
        // Deeper indentation would make the text quadratic in the depth.
        self.text += &"    ".repeat(self.indent.min(8));
        self.text += line;
        self.text.push('\n');
    }

    pub(super) fn empty_line(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
    }

    pub(super) fn columns(&mut self, left: &str, right: &str) {
        let width = ACTION_COLUMN.saturating_sub(4 * self.indent + 2);
        self.line(&format!("{left:width$}  {right}"));
    }

    pub(super) fn comment(&mut self, text: &str) {
        comment_lines(text).iter().for_each(|line| self.line(line));
    }

    /// Marks the place for whoever reads the result, and not the warnings.
    pub(super) fn doubt(&mut self, doubt: &Problem) {
        self.comment(&format!("CHECK: {}", doubt.message));
    }

    pub(super) fn file(&self) -> SourceFile {
        SourceFile::new("", self.text.as_str())
    }

    pub(super) fn read_back(&self) -> Result<ReadBack, Vec<Problem>> {
        let (file, mut found) = (self.file(), Vec::new());
        let sources = Sources { limits: self.limits, ..Sources::new(&file) };
        let rules = RuleFile::parse(sources, &mut found);
        let automaton = rules.automaton(&mut found);
        let (errors, warnings) = found.into_iter().partition(Problem::is_error);
        automaton
            .map(|automaton| ReadBack { rules, automaton, warnings })
            .ok_or_else(|| self.trace(errors))
    }

    /// The word of the original that gave rise to a place in the text.
    pub(super) fn origin(&self, place: &Place) -> Option<Word<'s>> {
        let offset = place.range.as_ref()?.start;
        let later = self.origins.partition_point(|origin| origin.0 <= offset);
        Some(self.origins[later.checked_sub(1)?].1)
    }

    /// Moves problems of the text to the lines that caused them.
    pub(super) fn trace(&self, mut problems: Vec<Problem>) -> Vec<Problem> {
        for problem in problems.iter_mut().filter(|_| !self.is_copy) {
            let related = problem.related.iter_mut().map(|related| &mut related.0);
            for place in related.chain([&mut problem.place]) {
                *place = self.origin(place).map_or(SourceFile::place(None), Word::place);
            }
            // The original cannot hold our options.
            problem.help = problem.help.take().map(|help| help.replace("%option ", "--limit "));
        }
        problems
    }

    pub(super) fn finish(&self) -> String {
        let setting =
            |(limit, value): &(Limit, usize)| format!("%option {}={value}\n", limit.name());
        self.limits.iter().map(setting).collect::<String>() + self.text.trim_end() + "\n"
    }
}

/// `text` as line comments, since it may hold `*/`. Its later lines lose their common indentation.
pub(super) fn comment_lines(text: &str) -> Vec<String> {
    let lines: Vec<_> = text.trim_end().split(['\n', '\r']).map(str::trim_end).collect();
    let indentation = |line: &&str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let common = lines[1..].iter().filter(|line| !line.is_empty()).map(indentation).min();
    let comment = |line: &&str| {
        let line = &line[indentation(line).min(common.unwrap_or(0))..];
        format!("// {line}").trim_end().to_owned()
    };
    lines.iter().map(comment).collect()
}
