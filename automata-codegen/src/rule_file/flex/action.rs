//! What a C action does, as far as a rule file can say it.

use std::collections::BTreeSet;

use super::c::{self, Code, bare, is_in_word};
use crate::problem::SourceId;
use crate::rule_file::cursor::Cursor;
use crate::rule_file::lower::INITIAL;
use crate::rule_file::pattern::{Dialect, Unit};

/// What changes which text the scanner reads, and so the tokens after it.
const UNSUPPORTED: &str = "REJECT yymore yyless unput yyunput input yyinput yy_set_bol yyrestart \
    yy_switch_to_buffer yypush_buffer_state yypop_buffer_state yy_scan_string";

const MODE_CHANGERS: [&str; 3] = ["BEGIN", "yy_push_state", "yy_pop_state"];

/// What an action returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Value<'t> {
    Name(&'t str),
    /// `'+'`
    Byte(u8),
    /// `yytext[0]`
    FirstByte,
    /// A number, and whether it is negative.
    Number(&'t str, bool),
    /// 0, which tells the parser that there is no more.
    End,
    /// Something that has no name in it.
    Computed,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Change<'t> {
    Push(&'t str),
    Pop,
    Begin(&'t str),
}

#[derive(Default)]
pub(super) struct Translation<'t> {
    pub(super) value: Option<Value<'t>>,
    pub(super) change: Option<Change<'t>>,
    /// What is lost that bears on the tokens.
    pub(super) losses: BTreeSet<String>,
    /// Whether there is code besides.
    pub(super) has_other_code: bool,
}

/// What the actions of a scanner can refer to.
#[derive(Default)]
pub(super) struct Scope<'t> {
    pub(super) modes: BTreeSet<&'t str>,
    pub(super) returning_macros: BTreeSet<&'t str>,
}

impl<'t> Scope<'t> {
    pub(super) fn translate(&self, code: &Code<'t>) -> Translation<'t> {
        let mut result = Translation::default();
        let mut statements = c::statements(&code.tokens).into_iter();
        for statement in statements.by_ref() {
            match statement {
                ["return", expression @ ..] => result.returns(expression),
                ["yyterminate", "(", ")"] => result.value = Some(Value::End),
                ["break" | "YY_BREAK"] => {}
                _ => {
                    match self.change(statement) {
                        Some(change) => result.change_mode(change),
                        None => self.other(statement, &mut result),
                    }
                    continue;
                }
            }
            break;
        }
        result.has_other_code |= statements.any(|unreachable| unreachable != ["break"]);
        let unsupported = UNSUPPORTED.split_whitespace().filter(|&name| {
            let is_called = code.tokens.windows(2).any(|pair| pair == [name, "("]);
            is_called || (name == "REJECT" && code.tokens.contains(&name))
        });
        result.losses.extend(unsupported.map(|name| format!("`{name}`")));
        result
    }

    fn change(&self, statement: &[&'t str]) -> Option<Change<'t>> {
        let mode = |tokens: &[&'t str]| match *bare(tokens) {
            ["0" | INITIAL] => Some(INITIAL),
            [name] => self.modes.contains(name).then_some(name),
            _ => None,
        };
        match statement {
            ["BEGIN", argument @ ..] => mode(argument).map(Change::Begin),
            // A reentrant scanner passes itself as a further argument.
            ["yy_push_state", "(", arguments @ .., ")"] => {
                mode(arguments.split(|&token| token == ",").next()?).map(Change::Push)
            }
            ["yy_pop_state", "(", .., ")"] => Some(Change::Pop),
            _ => None,
        }
    }

    /// Finds what is hidden in a statement that is not understood. The last return in it stands
    /// for all, unless a plain one follows.
    fn other(&self, statement: &[&'t str], result: &mut Translation<'t>) {
        result.has_other_code = true;
        let mut last_return = None;
        for (index, &token) in statement.iter().enumerate() {
            let loss = if token == "return" {
                last_return = Some(&statement[index + 1..]);
                "a conditional `return`".to_owned()
            } else if self.returning_macros.contains(token) {
                last_return = Some(match statement[index + 1..] {
                    ["(", name, ")" | ",", ..] if name != "yytext" => &statement[index + 2..][..1],
                    _ => &statement[index..=index],
                });
                format!("the `return` in the macro `{token}`")
            } else if token == "yyterminate" {
                "a conditional `yyterminate`".to_owned()
            } else if MODE_CHANGERS.contains(&token) {
                format!("a conditional or computed `{token}`")
            } else {
                continue;
            };
            result.losses.insert(loss);
        }
        if let Some(expression) = last_return.and_then(|rest| rest.split(|&it| it == ";").next()) {
            result.value = Some(constant(expression).unwrap_or_else(|| guess(expression)));
        }
    }
}

impl<'t> Translation<'t> {
    fn returns(&mut self, expression: &[&'t str]) {
        self.value = Some(constant(expression).unwrap_or_else(|| {
            self.losses.insert("a computed `return`".to_owned());
            guess(expression)
        }));
    }

    fn change_mode(&mut self, next: Change<'t>) {
        use Change::{Begin, Pop, Push};
        self.change = match (self.change, next) {
            (None, _) | (Some(Begin(_)), Begin(_) | Pop) => Some(next),
            (Some(Push(_)), Begin(mode)) => Some(Push(mode)),
            (Some(Push(_)), Pop) => None,
            (Some(Pop), Push(mode)) => Some(Begin(mode)),
            _ => {
                self.losses.insert("more than one change of mode".to_owned());
                Some(next)
            }
        };
    }
}

fn is_name(token: &str) -> bool {
    token.starts_with(|first: char| is_in_word(first) && !first.is_ascii_digit())
}

fn constant<'t>(expression: &[&'t str]) -> Option<Value<'t>> {
    let is_number = |token: &str| token.starts_with(|first: char| first.is_ascii_digit());
    let uncast = match bare(expression) {
        ["(", "unsigned", "char", ")", rest @ ..] => bare(rest),
        ["(", name, ")", rest @ ..] if ["int", "char"].contains(name) => bare(rest),
        other => other,
    };
    Some(match *uncast {
        [] | ["0" | "YY_NULL"] => Value::End,
        ["yytext", "[", "0", "]"] | ["*", "yytext"] => Value::FirstByte,
        [name] if is_name(name) => Value::Name(name),
        [ref path @ .., ":", ":", name] if path.iter().all(|&it| it == ":" || is_name(it)) => {
            return is_name(name).then_some(Value::Name(name));
        }
        [number] if is_number(number) => Value::Number(number, false),
        ["-", number] if is_number(number) => Value::Number(number, true),
        [literal] => Value::Byte(character(literal)?),
        _ => return None,
    })
}

/// The value of a character literal. Lex has C's escapes.
fn character(literal: &str) -> Option<u8> {
    let inner = literal.strip_prefix('\'')?.strip_suffix('\'')?;
    let mut cursor = Cursor::new(inner, SourceId::new(0));
    match Unit::read(&mut cursor, Dialect::Flex).ok()?.filter(|_| cursor.at_end())? {
        Unit::Code(byte) => Some(byte),
        Unit::Char(character) => u8::try_from(character).ok(),
    }
}

/// A name for the token of a computed return: the first that looks like a constant, as in
/// `token(PLUS)`, or else that of the function, as in `parser::make_PLUS(place)`.
fn guess<'t>(expression: &[&'t str]) -> Value<'t> {
    let is_constant = |token: &&&str| {
        let is_flex_own = token.starts_with("YY") || **token == "NULL";
        is_name(token) && !token.contains(char::is_lowercase) && !is_flex_own
    };
    let called = expression.windows(2).find(|pair| is_name(pair[0]) && pair[1] == "(");
    let name = match called.map(|pair| pair[0]) {
        Some(function) => (function.strip_prefix("make_").filter(|name| is_name(name)))
            .or(expression.iter().filter(|&&it| it != function).find(is_constant).copied())
            .or(Some(function)),
        None => expression.iter().find(is_constant).copied(),
    };
    name.map_or(Value::Computed, Value::Name)
}
