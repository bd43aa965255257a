//! What follows a rule's pattern, as it is written: the action and its options.

use super::cursor::{Cursor, Parsed, Word};
use super::pattern::Source;
use crate::problem::Problem;
use crate::regex::Case;
use crate::spec::{CloserKind, Context};

/// A change of mode, by name.
#[derive(Clone, Copy, Debug)]
pub(super) enum Change<'t> {
    Push(Word<'t>),
    Pop,
    Begin(Word<'t>),
}

/// What a rule does.
#[derive(Clone, Debug, Default)]
pub(super) struct Deed<'t> {
    /// None for `skip` and `more()`.
    pub(super) token: Option<Word<'t>>,
    pub(super) is_more: bool,
    pub(super) change: Option<Change<'t>>,
    pub(super) closer: Option<(CloserKind, Source<'t>)>,
    pub(super) contexts: Vec<(Context, Source<'t>)>,
    /// None for the file's.
    pub(super) case: Option<Case>,
    pub(super) allow_shadowed: bool,
    pub(super) allow_empty: bool,
    /// The first part that has no meaning after `<<EOF>>`.
    pub(super) needs_pattern: Option<Word<'t>>,
}

const ACTION_HELP: &str = "an action is a token's name, `skip` or `more()`, then perhaps \
    `push(MODE)`, `pop` or `begin(MODE)`";

const OPTIONS: [&str; 11] = [
    "push",
    "pop",
    "begin",
    "until",
    "up_to",
    "nested",
    "preceded_by",
    "not_preceded_by",
    "not_followed_by",
    "ignore",
    "allow",
];

impl<'t> Deed<'t> {
    /// The words that cannot name a token.
    pub(super) const RESERVED: [&'static str; 2] = ["skip", "pop"];

    /// Reads an action, up to the end of the line.
    pub(super) fn read(cursor: &mut Cursor<'t>) -> Parsed<Self> {
        let start = *cursor;
        let or_code = |problem| Box::new(code_in_place_of_action(start).unwrap_or(problem));
        let mut deed = Self { is_more: cursor.eat("more()"), ..Self::default() };
        if deed.is_more {
            deed.needs_pattern = Some(cursor.since(start));
        } else {
            let name = cursor.take_name();
            if name.text.is_empty() || name.text == "pop" || cursor.at("(") {
                return Err(or_code(start.expected("a token's name or `skip`").help(ACTION_HELP)));
            }
            deed.token = Some(name).filter(|name| name.text != "skip");
        }
        cursor.skip_filler()?;
        while !cursor.at_line_end() {
            let before = *cursor;
            let name = cursor.take_name();
            if !OPTIONS.contains(&name.text) {
                return Err(or_code(unknown_option(before, name, cursor.at("("))));
            }
            deed.read_option(name, cursor)?;
            cursor.skip_filler()?;
        }
        Ok(deed)
    }

    /// Reads what follows `name`, which is one of the [`OPTIONS`].
    fn read_option(&mut self, name: Word<'t>, cursor: &mut Cursor<'t>) -> Parsed<()> {
        let change = match name.text {
            "push" => Change::Push(enclosed(cursor, mode)?),
            "begin" => Change::Begin(enclosed(cursor, mode)?),
            "pop" => Change::Pop,
            "allow" => return enclosed(cursor, |cursor| self.read_allowed(cursor)),
            _ => {
                self.needs_pattern.get_or_insert(name);
                return enclosed(cursor, |cursor| self.read_argument(name, cursor));
            }
        };
        match self.change.replace(change) {
            Some(_) => Err(name.error("a rule can change the mode only once").into()),
            None => Ok(()),
        }
    }

    fn read_allowed(&mut self, cursor: &mut Cursor<'t>) -> Parsed<()> {
        loop {
            let start = *cursor;
            match cursor.take_name() {
                Word { text: "shadowed", .. } => self.allow_shadowed = true,
                word @ Word { text: "empty", .. } => {
                    self.allow_empty = true;
                    self.needs_pattern.get_or_insert(word);
                }
                _ => return Err(start.expected("`shadowed` or `empty`").into()),
            }
            cursor.skip_blanks();
            if !cursor.eat(",") {
                return Ok(());
            }
            cursor.skip_blanks();
        }
    }

    /// Reads the argument of `ignore`, of a closer or of a context.
    fn read_argument(&mut self, name: Word<'t>, cursor: &mut Cursor<'t>) -> Parsed<()> {
        let is_repeated = if let Some(kind) = CloserKind::named(name.text) {
            if self.closer.replace((kind, pattern(cursor, true)?)).is_some() {
                let problem = name.error("this rule has a closer already");
                return Err(problem.help("keep one of `until`, `up_to` and `nested`").into());
            }
            false
        } else if let Some(context) = Context::named(name.text) {
            let is_repeated = self.contexts.iter().any(|(known, _)| *known == context);
            self.contexts.push((context, pattern(cursor, false)?));
            is_repeated
        } else {
            let start = *cursor;
            let case = Case::named(cursor.take_name().text);
            self.case
                .replace(case.ok_or_else(|| start.expected("`case` or `ascii_case`"))?)
                .is_some()
        };
        if is_repeated {
            let problem = name.error(format!("`{}` is given twice", name.text));
            return Err(problem.help("remove one of them").into());
        }
        Ok(())
    }
}

/// Reads `(`, then what `read` does, then `)`.
fn enclosed<'t, T>(
    cursor: &mut Cursor<'t>,
    read: impl FnOnce(&mut Cursor<'t>) -> Parsed<T>,
) -> Parsed<T> {
    cursor.skip_blanks();
    if !cursor.eat("(") {
        return Err(cursor.expected("`(`").into());
    }
    cursor.skip_blanks();
    let inside = read(cursor)?;
    cursor.skip_blanks();
    if cursor.eat(")") { Ok(inside) } else { Err(cursor.expected("`)`").into()) }
}

fn mode<'t>(cursor: &mut Cursor<'t>) -> Parsed<Word<'t>> {
    let name = cursor.take_name();
    if name.text.is_empty() { Err(cursor.expected("the name of a mode").into()) } else { Ok(name) }
}

fn pattern<'t>(cursor: &mut Cursor<'t>, is_closer: bool) -> Parsed<Source<'t>> {
    let source = Source::read_argument(cursor, is_closer)?;
    if source.tokens.is_empty() { Err(cursor.expected("a pattern").into()) } else { Ok(source) }
}

/// `name` begins at `start`, and is no option.
fn unknown_option(start: Cursor<'_>, name: Word<'_>, has_argument: bool) -> Problem {
    match name.text {
        "followed_by" => name
            .error("there is no option called `followed_by`")
            .help("write trailing context in the pattern, as in `[a-z]+/\"(\"`"),
        text if has_argument && !text.is_empty() => name
            .error(format!("there is no option called `{}`", name.brief()))
            .suggest(text, &OPTIONS),
        _ => start
            .expected("a change of mode or the end of the line")
            .note(r#"a blank ends a pattern, unless it is quoted: `" "`"#)
            .help(ACTION_HELP),
    }
}

/// The error for the line at `start`, which is no action, if it looks like C or Rust.
pub(super) fn code_in_place_of_action(start: Cursor<'_>) -> Option<Problem> {
    const SIGNS_OF_RUST: [&str; 11] =
        ["::", "=>", "|lex", "|_", "Ok(", "Err(", "Some(", "let ", "self.", "lex.", "lexer."];
    let line = start.rest().lines().next().unwrap_or_default();
    let code = line.split('/').next().unwrap_or_default();
    let help = if SIGNS_OF_RUST.iter().any(|sign| code.contains(sign)) && !code.contains("yy") {
        "a rule file holds no Rust: name the token here, and if you need callbacks, \
         `automata import --to derive` turns the file into an enum"
    } else if code.contains([';', '{']) {
        "`automata import` converts a scanner with C actions"
    } else {
        return None;
    };
    Some(start.expected("an action").note(ACTION_HELP).help(help))
}
