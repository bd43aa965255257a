//! The comma-separated arguments of an attribute.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

use super::{Report, text_macros, types};
use crate::rust_syntax::tokens::{ends_in, in_fragment};
use crate::rust_syntax::{Attribute, Form, Lit, LitValue, Parse, fragments, parse};

/// One argument, such as `priority = 3`, `ignore(case)`, `pop`, a literal or a callback.
#[derive(Clone)]
pub struct Argument {
    tokens: Vec<TokenTree>,
    /// Whether it was one fragment of a `macro_rules!`, or its first name was.
    is_fragment: bool,
}

/// What follows the name of an option.
pub enum Value {
    /// Nothing: `name`.
    None,
    /// `name = tokens`.
    Assigned(TokenStream),
    /// `name(arguments)`.
    List(Vec<Argument>),
    /// `name tokens`, where those begin with a literal or another name.
    Following(Argument),
}

/// The arguments of `#[name(…)]`. Any other form is an error, which shows `example`.
pub fn arguments_of(
    attribute: &Attribute,
    example: &str,
    report: &mut Report,
) -> Option<Vec<Argument>> {
    let Form::List(list) = &attribute.form else {
        report.error(
            attribute,
            "this attribute needs arguments in parentheses",
            format!("write `{example}`"),
        );
        return None;
    };
    Some(arguments(list.clone()))
}

/// Parts `tokens` at the commas that are not inside a type or the parameters of a closure.
pub fn arguments(tokens: TokenStream) -> Vec<Argument> {
    let mut all = Vec::new();
    let mut current = Vec::new();
    let mut scope = Scope::default();
    for token in tokens {
        if scope.ends_at(&token, &current) {
            all.push(Argument::new(std::mem::take(&mut current)));
            scope = Scope::default();
        } else {
            current.push(token);
        }
    }
    all.push(Argument::new(current));
    all.retain(|argument| !argument.tokens.is_empty());
    all
}

/// How far into one argument the tokens have come.
#[derive(Default)]
struct Scope {
    /// The bars of a closure's parameter list that have been passed: 0, 1 or 2.
    bars: u8,
    /// In the body of a closure, `<` opens a bracket only after `::`, or in a type.
    in_type: bool,
    angles: usize,
}

impl Scope {
    fn ends_at(&mut self, token: &TokenTree, before: &[TokenTree]) -> bool {
        let after = |wanted: char| ends_in(before, &[wanted]);
        match token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' => return self.angles == 0 && self.bars != 1,
                '|' => self.bars = (self.bars + 1).min(2),
                '<' if self.bars < 2 || self.in_type || self.angles > 0 || after(':') => {
                    self.angles += 1
                }
                '>' if after('-') => self.in_type = true,
                '>' => self.angles = self.angles.saturating_sub(1),
                _ => {}
            },
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                self.in_type = false
            }
            _ => {}
        }
        false
    }
}

impl Argument {
    /// Opens the fragment that `tokens` begin with, if it may be an option or the name of one.
    fn new(mut tokens: Vec<TokenTree>) -> Self {
        let mut is_fragment = false;
        while let Some(inside) = tokens.first().and_then(in_fragment)
            && (tokens.len() == 1 || parse::<Ident>(&inside).is_some())
        {
            tokens.splice(..1, inside);
            is_fragment = true;
        }
        Self { tokens, is_fragment }
    }

    /// Whether it is code to call, and not a literal or an option. `options` are the names of the
    /// options, each with an example. A bare name is code unless it is the whole of an example.
    pub fn is_callback(&self, options: &[(&str, &str)]) -> bool {
        match self.option() {
            Some((name, Value::None)) => options.iter().all(|(_, example)| name != example),
            Some((_, Value::Assigned(_))) => false,
            // `make(1)` as an `expr` looks the same as `ignore(case)` as a `meta`.
            Some((name, Value::List(_))) if self.is_fragment => {
                let list = format!("{name}(");
                options.iter().all(|(option, example)| name != option || !example.contains(&list))
            }
            Some((name, _)) => self.is_fragment && options.iter().all(|(option, _)| name != option),
            None => self.parse::<Lit>().is_none(),
        }
    }

    /// Its name and value, if it has the form of an option.
    pub fn option(&self) -> Option<(&Ident, Value)> {
        let [TokenTree::Ident(name), rest @ ..] = &self.tokens[..] else { return None };
        let value = match rest {
            [] => Value::None,
            [TokenTree::Punct(equals), value @ ..] if is_assignment(equals, value) => {
                Value::Assigned(fragments::joined(value))
            }
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Value::List(arguments(group.stream()))
            }
            [TokenTree::Punct(_), ..] => return None,
            _ => Value::Following(Self::new(rest.to_vec())),
        };
        Some((name, value))
    }

    /// The whole argument as a `T`. A call of `concat!` or `stringify!` counts as its literal.
    pub fn parse<T: Parse>(&self) -> Option<T> {
        parse(&text_macros::expanded(self.to_token_stream()))
    }
}

fn is_assignment(punct: &proc_macro2::Punct, rest: &[TokenTree]) -> bool {
    let is_comparison = matches!(rest, [TokenTree::Punct(next), ..] if next.as_char() == '=');
    punct.as_char() == '=' && !(punct.spacing() == Spacing::Joint && is_comparison)
}

impl ToTokens for Argument {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(fragments::joined(&self.tokens));
    }
}

impl Value {
    /// The `T` of `name = T`.
    pub fn assigned<T: Parse>(&self) -> Option<T> {
        let Self::Assigned(tokens) = self else { return None };
        parse(&text_macros::expanded(tokens.clone()))
    }

    /// The type of `name = Type`, which may hold any expression.
    pub fn assigned_type(&self) -> Option<TokenStream> {
        let Self::Assigned(tokens) = self else { return None };
        types::parse_type(tokens.clone())
    }

    /// The number of `name = 3`.
    pub fn number(&self) -> Option<usize> {
        let LitValue::Integer(digits) = self.assigned::<Lit>()?.value else { return None };
        digits.parse().ok()
    }

    /// The value of `name = true`.
    pub fn truth(&self) -> Option<bool> {
        let LitValue::Bool(truth) = self.assigned::<Lit>()?.value else { return None };
        Some(truth)
    }

    /// The value of `name = "text"`.
    pub fn text(&self) -> Option<String> {
        Some(self.assigned::<Lit>()?.text()?.to_owned())
    }

    /// The names of `name(a, b)`, of which there is at least one.
    pub fn names(&self) -> Option<Vec<Ident>> {
        let Self::List(arguments) = self else { return None };
        arguments
            .iter()
            .map(Argument::parse)
            .collect::<Option<Vec<_>>>()
            .filter(|names| !names.is_empty())
    }

    /// Whether it is `name(word)`.
    pub fn is_word(&self, word: &str) -> bool {
        self.names().is_some_and(|names| names.len() == 1 && names[0] == word)
    }
}
