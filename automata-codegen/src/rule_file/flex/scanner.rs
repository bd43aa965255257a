//! The parts of a flex scanner, in the order of its file.

use super::c::Code;
use crate::problem::Problem;
use crate::rule_file::cursor::{Cursor, Parsed, Word, is_blank};
use crate::rule_file::line::{Mode, Opening, Scopes, Trigger};
use crate::rule_file::options::{Setting, ignores_case, is_of_c_only};
use crate::rule_file::pattern::{Dialect, Source};

pub(super) enum Part<'t> {
    EmptyLine,
    Comment(Word<'t>),
    /// C outside the actions.
    Code(Code<'t>),
    Modes(Vec<Mode<'t>>),
    /// Flex reads a definition only when it is used, so a mistake in it may be none.
    Definition(Word<'t>, Word<'t>, Parsed<Source<'t>>),
    Divider,
    OpenScope(Vec<Word<'t>>),
    CloseScope,
    Rule(Rule<'t>),
}

pub(super) struct Rule<'t> {
    pub(super) modes: Vec<Word<'t>>,
    pub(super) trigger: Trigger<'t>,
    /// None for `|`.
    pub(super) action: Option<Code<'t>>,
}

#[derive(Default)]
pub(super) struct Scanner<'t> {
    pub(super) parts: Vec<Part<'t>>,
    /// The `%%` before the rules.
    pub(super) divider: Option<Word<'t>>,
    /// What follows the second `%%`.
    pub(super) user_code: Option<Code<'t>>,
    pub(super) ignores_case: bool,
    /// `%option nodefault`: text that no rule matches is an error, and is not echoed.
    pub(super) jams: bool,
    pub(super) problems: Vec<Problem>,
    scopes: Scopes<'t>,
    has_rules: bool,
}

impl<'t> Scanner<'t> {
    pub(super) fn read(mut cursor: Cursor<'t>) -> Self {
        let mut first_line = cursor;
        let mut scanner = Self::default();
        scanner.divider = scanner.read_section(&mut cursor, Self::declaration);
        if scanner.divider.is_none() {
            let problem = first_line.take_line().error("expected a `%%` line before the rules");
            scanner.problems = vec![problem];
        }
        scanner.parts.push(Part::Divider);
        scanner.read_section(&mut cursor, Self::rule_line);
        let unclosed = std::mem::take(&mut scanner.scopes).finish().err();
        scanner.problems.extend(unclosed.map(|problem| *problem));
        cursor.take_while(char::is_whitespace);
        scanner.user_code = (!cursor.at_end()).then(|| Code::read_all(cursor));
        scanner
    }

    pub(super) fn rules(&self) -> impl Iterator<Item = &Rule<'t>> {
        self.parts.iter().filter_map(|part| if let Part::Rule(it) = part { Some(it) } else { None })
    }

    /// Reads up to `%%`, which it gives, or up to the end.
    fn read_section(
        &mut self,
        cursor: &mut Cursor<'t>,
        read: fn(&mut Self, &mut Cursor<'t>, bool) -> Parsed<Option<Part<'t>>>,
    ) -> Option<Word<'t>> {
        while !cursor.at_end() {
            if cursor.at("%%") {
                let divider = cursor.take_line();
                cursor.eat("\n");
                return Some(divider);
            }
            let indented = cursor.skip_blanks();
            let part = if cursor.at_line_end() {
                Ok(Some(Part::EmptyLine))
            } else if cursor.at("/*") {
                cursor.take_comment().map(|comment| Some(Part::Comment(comment)))
            } else if cursor.at("%{") {
                block(cursor, "%}").map(|code| Some(Part::Code(code)))
            } else {
                read(self, cursor, indented)
            };
            match part {
                Ok(part) => self.parts.extend(part),
                Err(problem) => {
                    self.problems.push(*problem);
                    cursor.take_line();
                }
            }
            let mut ahead = *cursor;
            ahead.skip_blanks();
            if ahead.eat("\n") {
                *cursor = ahead;
            }
        }
        None
    }

    fn declaration(&mut self, cursor: &mut Cursor<'t>, indented: bool) -> Parsed<Option<Part<'t>>> {
        let start = *cursor;
        if indented || cursor.at("#") || cursor.at("//") {
            return Ok(Some(Part::Code(indented_code(cursor))));
        } else if !cursor.eat("%") {
            return definition(cursor).map(Some);
        }
        let directive = cursor.take_name().text.to_ascii_lowercase();
        match directive.as_str() {
            "option" => self.options(cursor).map(|()| None),
            "top" => block(cursor, "\n}").map(|code| Some(Part::Code(code))),
            // How `yytext` is declared, and the sizes of lex's tables.
            "array" | "pointer" | "a" | "e" | "k" | "n" | "o" | "p" => {
                cursor.take_line();
                Ok(None)
            }
            _ if directive.starts_with(['s', 'x']) => {
                let mut modes = Vec::new();
                Mode::read_all(cursor, directive.starts_with('s'), &mut modes)?;
                Ok(Some(Part::Modes(modes)))
            }
            _ => Err(start.expected("a directive of flex").into()),
        }
    }

    fn options(&mut self, cursor: &mut Cursor<'t>) -> Parsed<()> {
        while let Some(Setting { name, .. }) = Setting::read(cursor)? {
            match (name.text, ignores_case(name.text)) {
                (_, Some(ignores)) => self.ignores_case = ignores,
                ("default" | "nodefault", _) => self.jams = name.text == "nodefault",
                (text, _) if is_of_c_only(text) => {}
                (text, _) => {
                    let problem = name.warning(format!("the option `{text}` is not carried over"));
                    self.problems.push(problem.note("patterns are read as flex does without it"));
                }
            }
        }
        Ok(())
    }

    fn rule_line(&mut self, cursor: &mut Cursor<'t>, indented: bool) -> Parsed<Option<Part<'t>>> {
        if indented && !self.has_rules {
            return Ok(Some(Part::Code(indented_code(cursor))));
        } else if cursor.at("//") {
            return Ok(Some(Part::Comment(cursor.take_line())));
        } else if self.scopes.close(cursor) {
            return Ok(Some(Part::CloseScope));
        }
        self.has_rules = true;
        let (modes, trigger) = match Opening::read(cursor, Dialect::Flex)? {
            Opening::Rule(modes, trigger) => (modes, trigger),
            Opening::Scope(modes, brace) => {
                self.scopes.open(Vec::new(), brace);
                return Ok(Some(Part::OpenScope(modes)));
            }
        };
        cursor.skip_blanks();
        let action = if cursor.at("|") {
            cursor.take_line();
            None
        } else if cursor.at("%{") {
            Some(block(cursor, "%}")?)
        } else {
            Some(Code::read_action(cursor)?)
        };
        Ok(Some(Part::Rule(Rule { modes, trigger, action })))
    }
}

/// Reads from an opening brace to `closer`, and gives the code between them.
fn block<'t>(cursor: &mut Cursor<'t>, closer: &str) -> Parsed<Code<'t>> {
    let opener = cursor.take_through("{").ok_or_else(|| cursor.expected("`{`"))?;
    let Some(length) = cursor.rest().find(closer) else {
        cursor.take_while(|_| true);
        return Err(opener.error("this block is never closed").into());
    };
    let empty_lines = length - cursor.rest()[..length].trim_start().len();
    cursor.advance(empty_lines);
    let start = *cursor;
    cursor.advance(length - empty_lines);
    let code = Code::read_all(cursor.back_to(start));
    cursor.advance(closer.len());
    Ok(code)
}

/// Reads this line and the indented ones after it.
fn indented_code<'t>(cursor: &mut Cursor<'t>) -> Code<'t> {
    let start = *cursor;
    cursor.take_line();
    while cursor.rest().strip_prefix('\n').is_some_and(|next| next.starts_with(is_blank)) {
        cursor.advance(1);
        cursor.take_line();
    }
    Code::read_all(cursor.back_to(start))
}

fn definition<'t>(cursor: &mut Cursor<'t>) -> Parsed<Part<'t>> {
    let start = *cursor;
    let name = cursor.take_hyphenated();
    cursor.skip_blanks();
    if name.text.is_empty() || cursor.at_line_end() {
        return Err(start.expected("a definition, such as `DIGIT [0-9]`").into());
    }
    let start = *cursor;
    let text = cursor.take_line();
    Ok(Part::Definition(name, text, Source::read_spaced(cursor.back_to(start))))
}
