//! Where `(?m)^` and `(?m)$` do not do what they do in sed. Each warning is given once.

use automata_core::{Pattern, Side, SymbolSet};

use super::blocks::{Block, Cut};
use crate::console;
use crate::input::Input;
use crate::toolkit::subject::{Content, Subject};

pub(crate) struct LineEnds {
    /// Whether the regex has a `$` for LF, and says nothing of CR.
    misses_crlf: bool,
    has_line_anchor: bool,
}

impl LineEnds {
    pub(crate) fn of(subject: &Subject, cut: Cut) -> Self {
        let has = |test: &dyn Fn(&Pattern) -> bool| {
            cut != Cut::Lines
                && matches!(&subject.content, Content::Regex(regex, _) if regex.pattern().any(test))
        };
        // A class as wide as `.` holds a line end by chance, but `\s` is meant to.
        let names = |set: &SymbolSet, end: char| set.contains(end.into()) && set.len() < 128;
        let has_dollar = has(
            &|part| matches!(part, Pattern::Look(look) if look.side == Side::Ahead && look.symbols == SymbolSet::single('\n')),
        );
        let names_cr = has(&|part| match part {
            Pattern::Symbols(set) => names(set, '\r'),
            Pattern::Look(look) => names(&look.symbols, '\r'),
            _ => false,
        });
        Self {
            misses_crlf: has_dollar && !names_cr,
            has_line_anchor: has(
                &|part| matches!(part, Pattern::Look(look) if names(&look.symbols, '\n')),
            ),
        }
    }

    pub(crate) fn check_block(&mut self, block: &Block<'_>, input: &Input) {
        if self.misses_crlf && block.text.contains("\r\n") {
            self.misses_crlf = false;
            console::warn(format_args!(
                "lines of {} end in CR LF, and `$` matches only after the CR\n  \
                 = help: add `--lines`, or write `(?mR)` for `(?m)`",
                input.name()
            ));
        }
    }

    /// For text that has been put in at `offset` of `block`.
    pub(crate) fn check_insertion(&mut self, offset: usize, block: &Block<'_>, input: &Input) {
        if self.has_line_anchor && offset == block.text.len() && block.text.ends_with('\n') {
            self.has_line_anchor = false;
            console::warn(format_args!(
                "the regex also matches after the last line of {}, at the end of the text\n  \
                 = help: add `--lines` to take each line by itself, as sed does",
                input.name()
            ));
        }
    }
}
