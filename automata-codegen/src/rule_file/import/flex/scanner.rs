//! The parts of a flex scanner, in the order of its file.

use super::c::Code;
use crate::problem::Problem;
use crate::rule_file::cursor::{Cursor, Parsed, Word, is_blank};
use crate::rule_file::line::{Mode, Opening, Scopes, Trigger};
use crate::rule_file::options::{Setting, ignores_case, is_of_c_only};
use crate::rule_file::pattern::{Dialect, Source};

/// Where code stands.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Section {
    #[default]
    Definitions,
    /// Before the first rule. It runs at each call of the scanner.
    Prologue,
    Rules,
    /// After the second `%%`.
    UserCode,
}

pub(super) enum Part<'t> {
    EmptyLine,
    Comment(Word<'t>),
    /// C outside the actions.
    Code(Section, Code<'t>),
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
    /// With those of the scopes round it.
    pub(super) all_modes: Vec<Word<'t>>,
    pub(super) trigger: Trigger<'t>,
    /// None for `|`.
    pub(super) action: Option<Code<'t>>,
}

#[derive(Default)]
pub(super) struct Scanner<'t> {
    pub(super) parts: Vec<Part<'t>>,
    /// What follows the second `%%`.
    pub(super) user_code: Option<Code<'t>>,
    pub(super) ignores_case: bool,
    /// `%option nodefault`: text that no rule matches is an error, and is not echoed.
    pub(super) jams: bool,
    /// Whether flex calls `yywrap` at the end of the input.
    pub(super) wraps: bool,
    /// What stands for `yy` in flex's names.
    pub(super) prefix: Option<&'t str>,
    /// The options that may change a token.
    pub(super) doubts: Vec<Problem>,
    errors: Vec<Problem>,
    scopes: Scopes<'t>,
    section: Section,
}

impl<'t> Scanner<'t> {
    pub(super) fn read(mut cursor: Cursor<'t>) -> Result<Self, Vec<Problem>> {
        let mut first_line = cursor;
        let mut scanner = Self { wraps: true, ..Self::default() };
        let has_divider = scanner.read_section(&mut cursor, Self::declaration);
        if !has_divider && !first_line.rest().contains("\n%%") {
            return Err(vec![
                first_line.take_line().error("expected a `%%` line before the rules"),
            ]);
        } else if !has_divider {
            let problem =
                first_line.take_line().error("the `%%` line is inside a comment or a block");
            scanner.errors.push(problem);
        }
        scanner.parts.push(Part::Divider);
        scanner.section = Section::Prologue;
        scanner.read_section(&mut cursor, Self::rule_line);
        let unclosed = std::mem::take(&mut scanner.scopes).finish().err();
        scanner.errors.extend(unclosed.map(|problem| *problem));
        cursor.take_while(char::is_whitespace);
        scanner.user_code = (!cursor.at_end()).then(|| Code::read_all(cursor));
        if scanner.errors.is_empty() { Ok(scanner) } else { Err(scanner.errors) }
    }

    /// All the C that is in no action.
    pub(super) fn code(&self) -> Vec<(Section, &Code<'t>)> {
        let blocks = self.parts.iter().filter_map(|part| match part {
            Part::Code(section, code) => Some((*section, code)),
            _ => None,
        });
        blocks.chain(self.user_code.iter().map(|code| (Section::UserCode, code))).collect()
    }

    pub(super) fn rules(&self) -> impl Iterator<Item = &Rule<'t>> {
        self.parts.iter().filter_map(|part| if let Part::Rule(it) = part { Some(it) } else { None })
    }

    /// Reads up to the end, or through `%%`, and tells if that came.
    fn read_section(
        &mut self,
        cursor: &mut Cursor<'t>,
        read: fn(&mut Self, &mut Cursor<'t>, bool) -> Parsed<Option<Part<'t>>>,
    ) -> bool {
        while !cursor.at_end() {
            if cursor.at("%%") {
                cursor.take_line();
                cursor.eat("\n");
                return true;
            }
            let indented = cursor.skip_blanks();
            let part = if cursor.at_line_end() {
                Ok(Some(Part::EmptyLine))
            } else if cursor.at("/*") && !self.is_code_after_comment(*cursor, indented) {
                cursor.take_comment().map(|comment| Some(Part::Comment(comment)))
            } else if cursor.at("%{") {
                block(cursor, "%}").map(|code| Some(Part::Code(self.section, code)))
            } else {
                read(self, cursor, indented)
            };
            match part {
                Ok(part) => self.parts.extend(part),
                Err(problem) => {
                    self.errors.push(*problem);
                    cursor.take_line();
                }
            }
            let mut ahead = *cursor;
            ahead.skip_blanks();
            if ahead.eat("\n") {
                *cursor = ahead;
            }
        }
        false
    }

    /// Whether a comment begins an indented line that goes on with C.
    fn is_code_after_comment(&self, mut line: Cursor<'t>, indented: bool) -> bool {
        let holds_code = indented && self.section != Section::Rules;
        holds_code && line.skip_filler().is_ok() && !line.at_line_end()
    }

    fn declaration(&mut self, cursor: &mut Cursor<'t>, indented: bool) -> Parsed<Option<Part<'t>>> {
        let start = *cursor;
        if indented || cursor.at("#") || cursor.at("//") {
            return Ok(Some(Part::Code(self.section, indented_code(cursor))));
        } else if !cursor.eat("%") {
            return definition(cursor).map(Some);
        }
        let directive = cursor.take_while(char::is_alphabetic).text.to_ascii_lowercase();
        match directive.as_str() {
            "option" => self.options(cursor).map(|()| None),
            "top" => block(cursor, "}").map(|code| Some(Part::Code(self.section, code))),
            // How `yytext` is declared, and the sizes of lex's tables.
            "array" | "pointer" | "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" => {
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
        while let Some(Setting { name, value }) = Setting::read(cursor)? {
            let lower = name.text.to_ascii_lowercase();
            let option = lower.trim_start_matches("no");
            // Each `no` turns the sense round.
            let is_on = (lower.len() - option.len()) % 4 == 0;
            match (option, ignores_case(option)) {
                (_, Some(ignores)) => self.ignores_case = ignores == is_on,
                ("default", _) => self.jams = !is_on,
                ("yywrap", _) => self.wraps = is_on,
                ("prefix", _) => self.prefix = value.map(|value| value.text),
                _ if is_of_c_only(option) || !is_on => {}
                _ => {
                    let problem = name.warning(format!("cannot carry over the option `{option}`"));
                    self.doubts.push(problem.note("patterns are read as flex does without it"));
                }
            }
        }
        Ok(())
    }

    fn rule_line(&mut self, cursor: &mut Cursor<'t>, indented: bool) -> Parsed<Option<Part<'t>>> {
        if indented && self.section == Section::Prologue {
            let code = indented_code(cursor).with_closed_comments()?;
            return Ok(Some(Part::Code(self.section, code)));
        } else if cursor.at("//") {
            return Ok(Some(Part::Comment(cursor.take_line())));
        } else if self.scopes.close(cursor) {
            return Ok(Some(Part::CloseScope));
        }
        self.section = Section::Rules;
        let (modes, trigger) = match Opening::read(cursor, Dialect::Flex)? {
            Opening::Rule(modes, trigger) => (modes, trigger),
            Opening::Scope(modes, brace) => {
                self.scopes.open(modes.clone(), brace);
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
        let all_modes = self.scopes.around(modes.clone());
        Ok(Some(Part::Rule(Rule { modes, all_modes, trigger, action })))
    }
}

/// Reads from an opening brace to `closer`, and gives the code between them.
fn block<'t>(cursor: &mut Cursor<'t>, closer: &str) -> Parsed<Code<'t>> {
    let opener = cursor.take_through("{").ok_or_else(|| cursor.expected("`{`"))?;
    cursor.take_while(char::is_whitespace);
    let code = Code::read_up_to(cursor, closer);
    if cursor.eat(closer) {
        Ok(code)
    } else {
        Err(opener.error("this block is never closed").into())
    }
}

/// Reads this line and the indented ones after it.
fn indented_code<'t>(cursor: &mut Cursor<'t>) -> Code<'t> {
    let start = *cursor;
    Code::read_line(cursor);
    while cursor.rest().strip_prefix('\n').is_some_and(|next| next.starts_with(is_blank)) {
        cursor.advance(1);
        Code::read_line(cursor);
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
