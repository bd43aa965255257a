//! The rule file while it is being written.

use super::c::Code;
use crate::problem::{Place, Problem};
use crate::rule_file::cursor::Word;

/// Where actions begin, unless the pattern is longer.
const ACTION_COLUMN: usize = 32;

/// The text of a rule file, and where its lines came from.
#[derive(Default)]
pub(super) struct Draft<'s> {
    pub(super) text: String,
    /// Ascending by offset in the text.
    origins: Vec<(usize, Word<'s>)>,
    pub(super) indent: usize,
}

impl<'s> Draft<'s> {
    /// The place in the scanner that gave rise to a place in the text.
    pub(super) fn origin(&self, place: &Place) -> Option<Word<'s>> {
        let offset = place.range.as_ref()?.start;
        let later = self.origins.partition_point(|origin| origin.0 <= offset);
        Some(self.origins[later.checked_sub(1)?].1)
    }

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
        if !self.text.ends_with("\n\n") {
            self.text.push('\n');
        }
    }

    pub(super) fn columns(&mut self, left: &str, right: &str) {
        let width = ACTION_COLUMN.saturating_sub(4 * self.indent + 2);
        self.line(&format!("{left:width$}  {right}"));
    }

    /// Line comments, since the text may hold `*/`.
    pub(super) fn comment(&mut self, text: &str) {
        for line in text.trim_end().split(['\n', '\r']) {
            self.line(format!("// {line}").trim_end());
        }
    }

    pub(super) fn code(&mut self, code: &Code<'_>, problems: &mut Vec<Problem>) {
        self.comment(code.word.text);
        if !code.only_includes() {
            problems.push(code.word.warning("this C code is kept only as a comment"));
        }
    }
}
