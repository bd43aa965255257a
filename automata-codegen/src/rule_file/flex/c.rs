//! Just enough of C to find where an action ends and what its statements are.

use crate::rule_file::cursor::{Cursor, Parsed, Word};

/// A piece of C, and its tokens.
#[derive(Clone)]
pub(super) struct Code<'t> {
    pub(super) word: Word<'t>,
    /// Words, numbers, literals, whole preprocessor lines and single marks.
    pub(super) tokens: Vec<&'t str>,
    pub(super) comments: Vec<Word<'t>>,
}

impl<'t> Code<'t> {
    /// Reads up to the first line feed outside braces and comments.
    pub(super) fn read_action(cursor: &mut Cursor<'t>) -> Parsed<Self> {
        let mut opener = *cursor;
        let (code, depth) = Self::read(cursor, |cursor, depth| depth == 0 && cursor.at_line_end());
        if depth > 0 {
            return Err(opener.take_line().error("a brace of this action is never closed").into());
        }
        Ok(code)
    }

    /// Reads all that is left.
    pub(super) fn read_all(mut cursor: Cursor<'t>) -> Self {
        Self::read(&mut cursor, |_, _| false).0
    }

    fn read(cursor: &mut Cursor<'t>, ends: impl Fn(&Cursor<'_>, usize) -> bool) -> (Self, usize) {
        let start = *cursor;
        let (mut tokens, mut comments, mut depth) = (Vec::new(), Vec::new(), 0_usize);
        while !cursor.at_end() && !ends(cursor, depth) {
            if cursor.at_comment() {
                let comment = *cursor;
                // An unclosed comment is the C compiler's to report.
                comments.push(cursor.take_comment().unwrap_or(cursor.since(comment)));
            } else if !cursor.skip_blanks() && !cursor.eat("\n") && !cursor.eat("\\\n") {
                let token = token(cursor);
                depth = (depth + usize::from(token == "{")).saturating_sub((token == "}").into());
                tokens.push(token);
            }
        }
        (Self { word: cursor.since(start), tokens, comments }, depth)
    }

    /// Whether it holds nothing that a lexer could miss.
    pub(super) fn only_includes(&self) -> bool {
        self.tokens.iter().all(|token| directive(token, "include").is_some())
    }

    /// The names of the macros defined here that return from the scanner.
    pub(super) fn returning_macros(&self) -> impl Iterator<Item = &'t str> {
        self.tokens.iter().filter_map(|token| {
            let mut words = directive(token, "define")?.split(|next| !is_in_word(next));
            words.next().filter(|_| words.any(|word| word == "return"))
        })
    }
}

fn directive<'t>(token: &'t str, name: &str) -> Option<&'t str> {
    Some(token.strip_prefix('#')?.trim_start().strip_prefix(name)?.trim_start())
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn token<'t>(cursor: &mut Cursor<'t>) -> &'t str {
    let start = *cursor;
    if cursor.take_while(is_in_word).text.is_empty() {
        match cursor.next_in_line() {
            Some('#') => while cursor.take_line().text.ends_with('\\') && cursor.eat("\n") {},
            Some(quote @ ('"' | '\'')) => {
                while let Some(next) = cursor.next_in_line().filter(|&next| next != quote) {
                    if next == '\\' && !cursor.eat("\n") {
                        cursor.next_in_line();
                    }
                }
            }
            _ => {}
        }
    }
    cursor.since(start).text
}

/// The statements of `tokens`, without their semicolons. Plain blocks are opened up, and a
/// statement that governs others stays whole.
pub(super) fn statements<'c, 't>(tokens: &'c [&'t str]) -> Vec<&'c [&'t str]> {
    let mut statements = Vec::new();
    let mut rest = tokens;
    while let Some(start) = rest.iter().position(|token| !matches!(*token, "{" | "}" | ";")) {
        rest = &rest[start..];
        let (statement, later) = rest.split_at(statement_length(rest));
        statements.push(statement);
        rest = later;
    }
    statements
}

fn statement_length(tokens: &[&str]) -> usize {
    // There is no telling which part of the rest a preprocessor line switches off.
    if tokens[0].starts_with('#') {
        return tokens.len();
    }
    let mut depth = 0_usize;
    for (index, &token) in tokens.iter().enumerate() {
        match token {
            ";" | "}" if depth == 0 => return index,
            "}" if depth == 1 => return index + 1,
            "{" | "(" => depth += 1,
            "}" | ")" => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    tokens.len()
}

/// `tokens` without the parentheses round all of them.
pub(super) fn bare<'c, 't>(mut tokens: &'c [&'t str]) -> &'c [&'t str] {
    while let ["(", inner @ .., ")"] = tokens {
        tokens = inner;
    }
    tokens
}
