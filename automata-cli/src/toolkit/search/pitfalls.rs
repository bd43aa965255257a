//! Where a text makes a search miss what it seems to find. Each warning is given once.

use automata_core::{Pattern, Side, SymbolSet};

use super::blocks::{Block, Cut};
use crate::console;
use crate::input::Input;
use crate::toolkit::subject::{Content, Subject};
use crate::toolkit::text::loose_accent;

pub(crate) struct Pitfalls {
    /// Whether nothing is said of CR, which then ends no line.
    misses_cr: bool,
    /// Whether the regex has a `$` for LF, and says nothing of CR.
    misses_crlf: bool,
    has_line_anchor: bool,
    /// Whether a letter such as `é` is sought, and only as one character.
    misses_loose_accents: bool,
}

impl Pitfalls {
    pub(crate) fn of_keywords(words: &[String]) -> Self {
        Self {
            misses_cr: !words.iter().any(|word| word.contains('\r')),
            misses_crlf: false,
            has_line_anchor: false,
            misses_loose_accents: misses_loose_accents(&words.concat()),
        }
    }

    pub(crate) fn of(subject: &Subject, cut: Cut) -> Self {
        let has = |test: &dyn Fn(&Pattern) -> bool| matches!(&subject.content, Content::Regex(regex, _) if regex.pattern().any(test));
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
            misses_cr: !names_cr,
            misses_crlf: cut != Cut::Lines && has_dollar && !names_cr,
            misses_loose_accents: misses_loose_accents(subject.origin.text()),
            has_line_anchor: cut != Cut::Lines
                && has(&|part| matches!(part, Pattern::Look(look) if names(&look.symbols, '\n'))),
        }
    }

    pub(crate) fn check_block(&mut self, block: &Block<'_>, input: &Input) {
        if self.misses_cr && block.offset == block.mark.len() {
            self.misses_cr = !input.warn_of_lone_cr(block.text.as_bytes());
        }
        if self.misses_loose_accents && loose_accent(block.text).is_some() {
            self.misses_loose_accents = false;
            console::warn(format_args!(
                "{} stores an accent apart from its letter, and an accented letter does not match that\n  \
                 = help: convert the text to the form NFC, or write `e\\p{{M}}` for `é`",
                input.name()
            ));
        }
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

fn misses_loose_accents(sought: &str) -> bool {
    let is_accented = |it: char| matches!(it, 'À'..='ɏ' | 'Ḁ'..='ỿ') && it.is_alphabetic();
    sought.contains(is_accented) && loose_accent(sought).is_none() && !sought.contains(r"\p{M")
}
