//! Cutting C into tokens, which also finds where an action or a block ends.

use super::tokens::is_in_word;
use crate::rule_file::cursor::{Cursor, Parsed, Word};

/// The operators of several characters, each before those that it begins with.
const OPERATORS: &str =
    "<<= >>= ... -> :: ++ -- == != <= >= && || << >> += -= *= /= %= &= |= ^= ##";

/// A piece of C, and its tokens.
#[derive(Clone)]
pub(crate) struct Code<'t> {
    pub(crate) word: Word<'t>,
    /// Words, numbers, literals, operators and whole preprocessor lines.
    pub(crate) tokens: Vec<Word<'t>>,
    pub(crate) comments: Vec<Word<'t>>,
}

impl<'t> Code<'t> {
    /// Reads up to the first line feed outside braces and comments.
    pub(crate) fn read_action(cursor: &mut Cursor<'t>) -> Parsed<Self> {
        let mut opener = *cursor;
        let ends = |cursor: &Cursor<'_>, depth| depth == 0 && cursor.at_line_end();
        let (code, depth) = Self::read(cursor, &ends, token_or_directive);
        let code = code.with_closed_comments()?;
        if depth > 0 {
            return Err(opener.take_line().error("a brace of this action is never closed").into());
        }
        Ok(code)
    }

    /// Reads up to the first `closer` that is outside literals, comments and, if it is `}`, braces.
    pub(crate) fn read_up_to(cursor: &mut Cursor<'t>, closer: &str) -> Self {
        let ends = |cursor: &Cursor<'_>, depth| cursor.at(closer) && (closer != "}" || depth == 0);
        Self::read(cursor, &ends, token_or_directive).0
    }

    /// Reads all that is left.
    pub(crate) fn read_all(mut cursor: Cursor<'t>) -> Self {
        Self::read(&mut cursor, &|_, _| false, token_or_directive).0
    }

    /// Reads the rest of a line, in which `#` is an operator. A comment can prolong it.
    pub(crate) fn read_line(cursor: &mut Cursor<'t>) -> Self {
        Self::read(cursor, &|cursor, _| cursor.at_line_end(), token).0
    }

    fn read(
        cursor: &mut Cursor<'t>,
        ends: &dyn Fn(&Cursor<'_>, usize) -> bool,
        take_token: fn(&mut Cursor<'t>),
    ) -> (Self, usize) {
        let start = *cursor;
        let (mut tokens, mut comments, mut depth) = (Vec::new(), Vec::new(), 0_usize);
        while !cursor.at_end() && !ends(cursor, depth) {
            let here = *cursor;
            if cursor.at_comment() {
                // One that is never closed takes the rest, which only some callers mind.
                comments.push(cursor.take_comment().unwrap_or(cursor.since(here)));
                // A backslash joins the next line to it, where that line is still C.
                while cursor.since(here).text.ends_with('\\')
                    && !ends(cursor, depth)
                    && cursor.eat("\n")
                {
                    cursor.take_line();
                }
            } else if !cursor.skip_blanks() && !cursor.eat("\n") && !cursor.eat("\\\n") {
                take_token(cursor);
                let token = cursor.since(here);
                depth += usize::from(token.text == "{");
                depth = depth.saturating_sub((token.text == "}").into());
                tokens.push(token);
            }
        }
        (Self { word: cursor.since(start), tokens, comments }, depth)
    }

    /// The code, unless it ends in a comment that is never closed.
    pub(crate) fn with_closed_comments(self) -> Parsed<Self> {
        match self.comments.last() {
            Some(&last) if last.text.strip_prefix("/*").is_some_and(|it| !it.ends_with("*/")) => {
                Err(Word { text: "/*", ..last }.error("this comment is never closed").into())
            }
            _ => Ok(self),
        }
    }

    pub(crate) fn texts(&self) -> Vec<&'t str> {
        self.tokens.iter().map(|token| token.text).collect()
    }

    /// Its tokens, but for the lines that define macros or include files.
    pub(crate) fn without_definitions(&self) -> Vec<&'t str> {
        let defines =
            |token: &&str| ["define", "undef", "include"].iter().any(|it| is_directive(token, it));
        self.texts().into_iter().filter(|token| !defines(token)).collect()
    }

    /// Whether it holds nothing that a lexer could miss.
    pub(crate) fn only_includes(&self) -> bool {
        self.tokens.iter().all(|token| is_directive(token.text, "include"))
    }
}

fn is_directive(token: &str, name: &str) -> bool {
    token.strip_prefix('#').is_some_and(|line| line.trim_start().starts_with(name))
}

fn token_or_directive(cursor: &mut Cursor<'_>) {
    if cursor.eat("#") {
        Code::read_line(cursor);
    } else {
        token(cursor);
    }
}

fn token(cursor: &mut Cursor<'_>) {
    let is_taken = !cursor.take_while(is_in_word).text.is_empty()
        || OPERATORS.split(' ').any(|operator| cursor.eat(operator));
    if !is_taken && let Some(quote @ ('"' | '\'')) = cursor.next_in_line() {
        while let Some(next) = cursor.next_in_line().filter(|&next| next != quote) {
            if next == '\\' && !cursor.eat("\n") {
                cursor.next_in_line();
            }
        }
    }
}
