//! The statements of C, with their expressions left as tokens.

use super::tokens::{Tokens, bracketed, is_name, outermost};

/// What nests deeper is one [`Statement::Plain`], whose keywords then show that it is not plain.
const DEEPEST: usize = 100;

pub(crate) enum Statement<'c> {
    /// An expression, a declaration, a `goto`, or something that is not understood.
    Plain(Tokens<'c>),
    Block(Vec<Statement<'c>>),
    /// A `try` is one too, with no condition and its handlers as the other branch.
    If(Tokens<'c>, Box<[Statement<'c>; 2]>),
    Switch(Tokens<'c>, Vec<Statement<'c>>),
    /// A label in a `switch`. That of `default` is empty.
    Case(Tokens<'c>),
    /// What stands in the parentheses of `for` or `while`, and the body.
    Loop(Tokens<'c>, Box<Statement<'c>>),
    /// `do … while (0)`
    Once(Box<Statement<'c>>),
    Return(Tokens<'c>),
    Break,
    Continue,
}

impl<'c> Statement<'c> {
    const NOTHING: Self = Self::Block(Vec::new());

    pub(crate) fn read_all(tokens: Tokens<'c>) -> Self {
        Self::Block(Self::list(tokens, 0))
    }

    fn list(mut tokens: Tokens<'c>, depth: usize) -> Vec<Self> {
        std::iter::from_fn(|| (!tokens.is_empty()).then(|| Self::read(&mut tokens, depth)))
            .collect()
    }

    fn read(rest: &mut Tokens<'c>, depth: usize) -> Self {
        let whole = *rest;
        let statement = (depth < DEEPEST).then(|| Self::try_read(rest, depth + 1)).flatten();
        statement.unwrap_or_else(|| {
            *rest = &[];
            Self::Plain(whole)
        })
    }

    fn try_read(rest: &mut Tokens<'c>, depth: usize) -> Option<Self> {
        let whole = *rest;
        let (&first, after) = whole.split_first()?;
        *rest = after;
        Some(match first {
            ";" => Self::NOTHING,
            "{" => {
                *rest = whole;
                Self::Block(Self::list(take_bracketed(rest)?, depth))
            }
            "if" => {
                let (condition, then) = (take_bracketed(rest)?, Self::read(rest, depth));
                let otherwise =
                    if eat(rest, "else") { Self::read(rest, depth) } else { Self::NOTHING };
                Self::If(condition, Box::new([then, otherwise]))
            }
            "try" | "catch" => {
                if first == "catch" {
                    take_bracketed(rest)?;
                }
                let body = Self::read(rest, depth);
                match rest.first() {
                    Some(&"catch") => Self::If(&[], Box::new([Self::read(rest, depth), body])),
                    _ => body,
                }
            }
            "switch" => {
                Self::Switch(take_bracketed(rest)?, Self::list(take_bracketed(rest)?, depth))
            }
            "case" | "default" => Self::Case(take_through(rest, ":")),
            "for" | "while" => Self::Loop(take_bracketed(rest)?, Box::new(Self::read(rest, depth))),
            "do" => {
                let body = Box::new(Self::read(rest, depth));
                let condition = eat(rest, "while").then(|| take_bracketed(rest))??;
                eat(rest, ";");
                if let ["0" | "false"] = condition {
                    Self::Once(body)
                } else {
                    Self::Loop(condition, body)
                }
            }
            "return" => Self::Return(take_through(rest, ";")),
            "break" | "YY_BREAK" | "continue" => {
                eat(rest, ";");
                if first == "continue" { Self::Continue } else { Self::Break }
            }
            label if is_name(label) && eat(rest, ":") => Self::read(rest, depth),
            _ => {
                *rest = whole;
                Self::Plain(take_through(rest, ";"))
            }
        })
    }

    /// Whether it is empty, or only a `break`.
    pub(crate) fn is_idle(&self) -> bool {
        matches!(self, Self::Break) || matches!(self, Self::Block(inner) if inner.is_empty())
    }

    /// Calls `visit` with each expression, and with whether it is a statement by itself.
    pub(crate) fn visit(&self, visit: &mut dyn FnMut(Tokens<'c>, bool)) {
        let (expression, inner): (Tokens<'c>, &[Self]) = match self {
            Self::Plain(tokens) => return visit(tokens, true),
            Self::Block(inner) => (&[], inner),
            Self::If(condition, branches) => (condition, &branches[..]),
            Self::Switch(subject, inner) => (subject, inner),
            Self::Loop(head, body) => (head, std::slice::from_ref(body)),
            Self::Once(body) => (&[], std::slice::from_ref(body)),
            Self::Return(expression) => (expression, &[]),
            Self::Case(_) | Self::Break | Self::Continue => return,
        };
        visit(expression, false);
        inner.iter().for_each(|statement| statement.visit(visit));
    }
}

fn eat(rest: &mut Tokens<'_>, token: &str) -> bool {
    rest.first() == Some(&token) && rest.split_off_first().is_some()
}

fn take_bracketed<'c>(rest: &mut Tokens<'c>) -> Option<Tokens<'c>> {
    let (inner, after) = bracketed(rest)?;
    *rest = after;
    Some(inner)
}

/// Gives what stands before `end`, or all if there is none.
fn take_through<'c>(rest: &mut Tokens<'c>, end: &str) -> Tokens<'c> {
    let length = outermost(rest).find(|&(_, token)| token == end).map_or(rest.len(), |it| it.0);
    let taken = &rest[..length];
    *rest = rest.get(length + 1..).unwrap_or_default();
    taken
}
