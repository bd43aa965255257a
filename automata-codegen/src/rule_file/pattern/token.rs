//! Cutting a pattern into tokens, which also finds where it ends.

use super::atom::{self, Class, Unit};
use super::dialect::Dialect;
use crate::regex::{Case, repeated};
use crate::rule_file::cursor::{Cursor, Parsed, Word, is_blank};
use crate::spec::Syntax;

/// What `(?is-x:…)` switches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Flags {
    pub(super) case: Case,
    pub(super) dot_takes_newline: bool,
}

/// The changes that a group makes to the [`Flags`].
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::rule_file) struct Switches {
    ignore_case: Option<bool>,
    dot_takes_newline: Option<bool>,
    ignore_blanks: Option<bool>,
}

impl Switches {
    pub(super) fn apply(self, outer: Flags) -> Flags {
        Flags {
            case: self.ignore_case.map_or(outer.case, Case::ignored_if),
            dot_takes_newline: self.dot_takes_newline.unwrap_or(outer.dot_takes_newline),
        }
    }
}

#[derive(Clone, Debug)]
pub(in crate::rule_file) enum Kind<'t> {
    Unit(Unit),
    Quoted(Box<[Unit]>),
    Class(Box<Class<'t>>),
    Dot,
    /// What stands inside `(?r:…)`.
    Regex(Box<Word<'t>>),
    /// `{NAME}`
    Reference(&'t str),
    Open(Switches),
    /// `(?<name>`
    OpenNamed(&'t str),
    /// `\k<name>`, in a closer.
    Repeated(&'t str),
    /// `(?!`
    OpenNotBefore,
    Close,
    Or,
    Repeat(u32, Option<u32>),
    /// `{-}`
    Difference,
    /// `{+}`
    Union,
    Caret,
    Dollar,
    Slash,
}

#[derive(Clone, Debug)]
pub(in crate::rule_file) struct Token<'t> {
    pub(in crate::rule_file) kind: Kind<'t>,
    pub(in crate::rule_file) word: Word<'t>,
}

/// A pattern as it is written.
#[derive(Clone, Debug)]
pub(in crate::rule_file) struct Source<'t> {
    pub(in crate::rule_file) word: Word<'t>,
    pub(in crate::rule_file) tokens: Vec<Token<'t>>,
}

/// Where a pattern stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    Line,
    /// As in `(?x:…)`.
    Spaced,
    /// In the parentheses of an option.
    Argument,
    /// In those of `until`, `up_to` or `nested`.
    Closer,
}

impl<'t> Source<'t> {
    /// A pattern of one token.
    pub(in crate::rule_file) fn single(kind: Kind<'t>, word: Word<'t>) -> Self {
        Self { word, tokens: vec![Token { kind, word }] }
    }

    /// Reads up to the first blank that is not quoted, escaped, in a class or in `(?x:…)`.
    pub(in crate::rule_file) fn read(cursor: &mut Cursor<'t>, dialect: Dialect) -> Parsed<Self> {
        Self::read_with(cursor, dialect, Setting::Line)
    }

    /// Reads all that is left, as if it stood in `(?x:…)`.
    pub(in crate::rule_file) fn read_spaced(mut cursor: Cursor<'t>) -> Parsed<Self> {
        Self::read_with(&mut cursor, Dialect::Flex, Setting::Spaced)
    }

    /// Reads the pattern after an option's `(`, up to a blank or that option's `)`.
    pub(in crate::rule_file) fn read_argument(
        cursor: &mut Cursor<'t>,
        is_closer: bool,
    ) -> Parsed<Self> {
        let setting = if is_closer { Setting::Closer } else { Setting::Argument };
        Self::read_with(cursor, Dialect::RuleFile, setting)
    }

    /// The name in each of its `\k<name>`.
    pub(in crate::rule_file) fn repeated(&self) -> Vec<&'t str> {
        let name = |token: &Token<'t>| match token.kind {
            Kind::Repeated(name) => Some(name),
            _ => None,
        };
        self.tokens.iter().filter_map(name).collect()
    }

    fn read_with(cursor: &mut Cursor<'t>, dialect: Dialect, setting: Setting) -> Parsed<Self> {
        let start = *cursor;
        let mut tokens = Vec::new();
        // For each open group: whether it ignores blanks, and where its opener ends.
        let mut groups: Vec<(bool, Word<'t>, Cursor<'t>)> = Vec::new();
        loop {
            let ignores_blanks = groups.last().map_or(setting == Setting::Spaced, |group| group.0);
            skip_comments(cursor, ignores_blanks)?;
            let is_enclosed = matches!(setting, Setting::Argument | Setting::Closer);
            let is_closed = is_enclosed && groups.is_empty() && cursor.at(")");
            if is_closed || cursor.peek().is_none_or(|next| next == '\n' || is_blank(next)) {
                break;
            }
            let token_start = *cursor;
            let kind = match repeated::name_at(cursor.rest()) {
                // Elsewhere it is the letter `k` and so on, as in lex.
                Some(name) if setting == Setting::Closer => {
                    cursor.advance(r"\k<>".len() + name.len());
                    Kind::Repeated(name)
                }
                _ => kind(cursor, dialect)?,
            };
            let word = cursor.since(token_start);
            match kind {
                Kind::Open(switches) => {
                    groups.push((switches.ignore_blanks.unwrap_or(ignores_blanks), word, *cursor));
                }
                Kind::OpenNotBefore | Kind::OpenNamed(_) => {
                    groups.push((ignores_blanks, word, *cursor))
                }
                Kind::Close if groups.pop().is_none() => {
                    let problem = word.error("this `)` closes no group");
                    return Err(problem.help(r#"write `")"` for the character"#).into());
                }
                _ => {}
            }
            tokens.push(Token { kind, word });
        }
        if let Some((_, opener, after)) = groups.pop() {
            *cursor = after;
            let problem = opener.error("this group is never closed");
            return Err(problem
                .note(r#"a blank ends a pattern, unless it is quoted: `" "`"#)
                .into());
        }
        Ok(Self { word: cursor.since(start), tokens })
    }
}

fn skip_comments(cursor: &mut Cursor<'_>, and_blanks: bool) -> Parsed<()> {
    loop {
        cursor.take_while(|next| and_blanks && (is_blank(next) || next == '\n'));
        if and_blanks && cursor.at("/*") {
            cursor.take_comment()?;
        } else if cursor.at("(?#") {
            let opener = cursor.advance(3);
            cursor.take_while(|next| next != ')');
            if !cursor.eat(")") {
                return Err(opener.error("this comment is never closed").into());
            }
        } else {
            return Ok(());
        }
    }
}

fn kind<'t>(cursor: &mut Cursor<'t>, dialect: Dialect) -> Parsed<Kind<'t>> {
    if Class::begins(cursor, dialect) {
        return Ok(Kind::Class(Box::new(Class::read(cursor, dialect)?)));
    }
    let operator = match cursor.peek() {
        Some('"') => return Ok(Kind::Quoted(atom::quoted(cursor, dialect)?.into())),
        Some('(') => return group(cursor, dialect),
        Some('{') => return braced(cursor),
        Some('}') => {
            let problem = cursor.advance(1).error("this `}` closes nothing");
            return Err(problem.help(r#"write `"}"` for the character"#).into());
        }
        Some(')') => Kind::Close,
        Some('|') => Kind::Or,
        Some('*') => Kind::Repeat(0, None),
        Some('+') => Kind::Repeat(1, None),
        Some('?') => Kind::Repeat(0, Some(1)),
        Some('.') => Kind::Dot,
        Some('^') => Kind::Caret,
        Some('$') => Kind::Dollar,
        Some('/') => Kind::Slash,
        _ => {
            let unit = Unit::read(cursor, dialect)?;
            return Ok(Kind::Unit(unit.ok_or_else(|| cursor.expected("a pattern"))?));
        }
    };
    cursor.advance(1);
    Ok(operator)
}

fn group<'t>(cursor: &mut Cursor<'t>, dialect: Dialect) -> Parsed<Kind<'t>> {
    let start = *cursor;
    let mut switches = Switches::default();
    if dialect == Dialect::RuleFile && cursor.eat("(?!") {
        return Ok(Kind::OpenNotBefore);
    } else if dialect == Dialect::RuleFile && cursor.eat("(?r:") {
        let opener = cursor.since(start);
        let regex = regex(cursor).ok_or_else(|| opener.error("this group is never closed"))?;
        return Ok(Kind::Regex(Box::new(regex)));
    } else if dialect == Dialect::RuleFile && cursor.eat("(?<") {
        return group_name(cursor, start).map(Kind::OpenNamed);
    } else if !cursor.eat("(?") {
        cursor.advance(1);
        return Ok(Kind::Open(switches));
    }
    let mut on = true;
    loop {
        match cursor.next_in_line() {
            Some(':') => return Ok(Kind::Open(switches)),
            Some('-') if on => on = false,
            Some('i') => switches.ignore_case = Some(on),
            Some('s') => switches.dot_takes_newline = Some(on),
            Some('x') => switches.ignore_blanks = Some(on),
            other => {
                let help = match other {
                    Some('=') => Syntax::RuleFile.advice().look_ahead,
                    _ => "write `(?i:…)`, `(?s:…)`, `(?x:…)`, `(?!…)`, `(?r:…)` or `(?<name>…)`",
                };
                return Err(cursor.since(start).error("unknown kind of group").help(help).into());
            }
        }
    }
}

/// Reads the `name>` of a group that begins at `start`.
fn group_name<'t>(cursor: &mut Cursor<'t>, start: Cursor<'t>) -> Parsed<&'t str> {
    if cursor.eat("=") || cursor.eat("!") {
        let problem = cursor.since(start).error("a pattern cannot look behind");
        return Err(problem.help(Syntax::RuleFile.advice().look_behind).into());
    }
    let name = cursor.take_name().text;
    if name.is_empty() || !cursor.eat(">") {
        let problem = cursor.since(start).error("expected a group's name and `>`");
        return Err(problem.help("write it as in `(?<digits>[0-9]+)`").into());
    }
    Ok(name)
}

/// Reads a regex in the regex crate's syntax, and the parenthesis that ends it.
fn regex<'t>(cursor: &mut Cursor<'t>) -> Option<Word<'t>> {
    let start = *cursor;
    let (mut groups, mut classes) = (0_usize, 0_usize);
    loop {
        let so_far = cursor.since(start);
        match cursor.next_in_line()? {
            '\\' => drop(cursor.next_in_line()?),
            '[' => {
                classes += 1;
                cursor.eat("^");
                cursor.eat("]");
            }
            ']' => classes = classes.saturating_sub(1),
            _ if classes > 0 => {}
            '(' => groups += 1,
            ')' if groups == 0 => return Some(so_far),
            ')' => groups -= 1,
            _ => {}
        }
    }
}

fn braced<'t>(cursor: &mut Cursor<'t>) -> Parsed<Kind<'t>> {
    let start = *cursor;
    if cursor.eat("{-}") {
        return Ok(Kind::Difference);
    } else if cursor.eat("{+}") {
        return Ok(Kind::Union);
    }
    cursor.advance(1);
    let name = cursor.take_hyphenated().text;
    let kind = if name.is_empty() { counts(cursor) } else { Some(Kind::Reference(name)) };
    match kind.filter(|_| cursor.eat("}")) {
        Some(Kind::Repeat(min, Some(max))) if max < min => {
            Err(cursor.since(start).error("the counts of this repetition are reversed").into())
        }
        Some(kind) => Ok(kind),
        None => {
            let problem = cursor.since(start).error("expected `{NAME}` or a count such as `{2,5}`");
            Err(problem.help(r#"write `"{"` for the character"#).into())
        }
    }
}

fn counts<'t>(cursor: &mut Cursor<'_>) -> Option<Kind<'t>> {
    // A count that overflows is far past the limit on size, which will refuse it.
    let count = |cursor: &mut Cursor<'_>| {
        let digits = cursor.take_while(|next| next.is_ascii_digit()).text;
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX))
    };
    let min = count(cursor)?;
    Some(Kind::Repeat(min, if cursor.eat(",") { count(cursor) } else { Some(min) }))
}
