//! A position in a source, for the readers of rule files and of flex scanners.

use crate::problem::{Place, Problem, SourceId};

/// A value, or the problem that kept it from being read.
pub(super) type Parsed<T> = Result<T, Box<Problem>>;

/// A piece of a source that knows where it is.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'t> {
    pub(super) text: &'t str,
    pub(super) source: SourceId,
    pub(super) start: usize,
}

impl Word<'_> {
    pub(super) fn place(self) -> Place {
        Place { source: self.source, range: Some(self.start..self.start + self.text.len()) }
    }

    pub(super) fn error(self, message: impl Into<String>) -> Problem {
        Problem::error(self.place(), message)
    }

    pub(super) fn warning(self, message: impl Into<String>) -> Problem {
        Problem::warning(self.place(), message)
    }

    /// The text, cut short if it would swamp a message.
    pub(super) fn brief(self) -> String {
        const LONGEST: usize = 40;
        let line = self.text.lines().next().unwrap_or_default();
        let kept: String = line.chars().take(LONGEST).collect();
        if kept.len() < self.text.len() { kept + "…" } else { kept }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor<'t> {
    text: &'t str,
    source: SourceId,
    offset: usize,
}

/// Stray carriage returns count as blanks.
pub(super) fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\x0C')
}

impl<'t> Cursor<'t> {
    pub(super) fn new(text: &'t str, source: SourceId) -> Self {
        Self { text, source, offset: 0 }
    }

    pub(super) fn rest(&self) -> &'t str {
        &self.text[self.offset..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn at(&self, prefix: &str) -> bool {
        self.rest().starts_with(prefix)
    }

    pub(super) fn at_end(&self) -> bool {
        self.rest().is_empty()
    }

    pub(super) fn at_line_end(&self) -> bool {
        matches!(self.peek(), None | Some('\n'))
    }

    pub(super) fn at_comment(&self) -> bool {
        self.at("/*") || self.at("//")
    }

    pub(super) fn advance(&mut self, bytes: usize) -> Word<'t> {
        let start = *self;
        self.offset += bytes;
        self.since(start)
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.at(prefix);
        self.offset += if found { prefix.len() } else { 0 };
        found
    }

    /// Takes the next character, unless the line ends here.
    pub(super) fn next_in_line(&mut self) -> Option<char> {
        let next = self.peek().filter(|&next| next != '\n')?;
        self.offset += next.len_utf8();
        Some(next)
    }

    pub(super) fn take_while(&mut self, mut keep: impl FnMut(char) -> bool) -> Word<'t> {
        self.advance(self.rest().find(|next| !keep(next)).unwrap_or(self.rest().len()))
    }

    /// Takes all up to and including `closer`, or nothing if there is none.
    pub(super) fn take_through(&mut self, closer: &str) -> Option<Word<'t>> {
        Some(self.advance(self.rest().find(closer)? + closer.len()))
    }

    /// Takes all before the line feed.
    pub(super) fn take_line(&mut self) -> Word<'t> {
        self.take_while(|next| next != '\n')
    }

    /// All that is left, parted at the line feeds.
    pub(super) fn lines(mut self) -> Vec<Word<'t>> {
        let mut lines = vec![self.take_line()];
        while self.eat("\n") {
            lines.push(self.take_line());
        }
        lines
    }

    /// Takes a name, which is empty if none begins here.
    pub(super) fn take_name(&mut self) -> Word<'t> {
        self.take_name_with(&['_'])
    }

    /// Takes the name of a definition or an option, in which lex allows hyphens.
    pub(super) fn take_hyphenated(&mut self) -> Word<'t> {
        self.take_name_with(&['_', '-'])
    }

    fn take_name_with(&mut self, marks: &[char]) -> Word<'t> {
        let begins = self.peek().is_some_and(|first| first.is_alphabetic() || first == '_');
        self.take_while(|next| begins && (next.is_alphanumeric() || marks.contains(&next)))
    }

    pub(super) fn skip_blanks(&mut self) -> bool {
        !self.take_while(is_blank).text.is_empty()
    }

    /// Takes the comment that begins here. One that is never closed takes the rest.
    pub(super) fn take_comment(&mut self) -> Parsed<Word<'t>> {
        if self.at("//") {
            return Ok(self.take_line());
        }
        let start = *self;
        let opener = self.advance(2);
        if self.take_through("*/").is_none() {
            self.offset = self.text.len();
            return Err(opener.error("this comment is never closed").into());
        }
        Ok(self.since(start))
    }

    /// Skips blanks and comments, but no line feed outside a comment.
    pub(super) fn skip_filler(&mut self) -> Parsed<()> {
        self.skip_blanks();
        while self.at_comment() {
            self.take_comment()?;
            self.skip_blanks();
        }
        Ok(())
    }

    /// What was read since `start`.
    pub(super) fn since(&self, start: Self) -> Word<'t> {
        let text = &self.text[start.offset..self.offset];
        Word { text, source: self.source, start: start.offset }
    }

    /// A cursor over what was read since `start`, and no more.
    pub(super) fn back_to(&self, start: Self) -> Self {
        Self { text: &self.text[..self.offset], ..start }
    }

    /// The error that something else than `what` stands here.
    pub(super) fn expected(mut self, what: &str) -> Problem {
        let found = self.take_while(|next| next != '\n' && !is_blank(next));
        match found.text.chars().next() {
            None if self.at_line_end() => found.error(format!("expected {what}")),
            None => found.error(format!("expected {what}, found a blank")),
            Some(first) if !first.is_ascii_graphic() && !first.is_alphanumeric() => {
                found.error(format!("expected {what}, found U+{:04X}", u32::from(first)))
            }
            Some(_) => found.error(format!("expected {what}, found `{}`", found.brief())),
        }
    }
}
