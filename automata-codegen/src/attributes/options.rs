//! The comma-separated arguments of an attribute.
//!
//! They are parted by hand. Parsing a callback as an expression would take syn's feature `full`,
//! which costs every user seconds of build time.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};
use syn::parse::Parse;
use syn::{Attribute, LitInt, Meta};

use super::Report;

/// One argument, such as `priority = 3`, `ignore(case)`, `pop`, a literal or a callback.
#[derive(Clone)]
pub struct Argument {
    tokens: Vec<TokenTree>,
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
    let Meta::List(list) = &attribute.meta else {
        report.error(
            &attribute.meta,
            "this attribute needs arguments in parentheses",
            format!("write `{example}`"),
        );
        return None;
    };
    Some(arguments(list.tokens.clone()))
}

/// Parts `tokens` at the commas that are not inside a type or the parameters of a closure.
pub fn arguments(tokens: TokenStream) -> Vec<Argument> {
    let mut all = Vec::new();
    let mut current = Vec::new();
    let mut scope = Scope::default();
    for token in tokens {
        if scope.ends_at(&token, &current) {
            all.push(Argument { tokens: std::mem::take(&mut current) });
            scope = Scope::default();
        } else {
            current.push(token);
        }
    }
    all.push(Argument { tokens: current });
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
        let after = |wanted: char| matches!(before.last(), Some(TokenTree::Punct(punct)) if punct.as_char() == wanted);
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
    /// Its name and value, if it has the form of an option.
    pub fn option(&self) -> Option<(&Ident, Value)> {
        let [TokenTree::Ident(name), rest @ ..] = &self.tokens[..] else { return None };
        let value = match rest {
            [] => Value::None,
            [TokenTree::Punct(equals), value @ ..] if is_assignment(equals, value) => {
                Value::Assigned(value.iter().cloned().collect())
            }
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Value::List(arguments(group.stream()))
            }
            [TokenTree::Punct(_), ..] => return None,
            _ => Value::Following(Self { tokens: rest.to_vec() }),
        };
        Some((name, value))
    }

    /// The whole argument as a `T`.
    pub fn parse<T: Parse>(&self) -> Option<T> {
        syn::parse2(self.to_token_stream()).ok()
    }
}

fn is_assignment(punct: &proc_macro2::Punct, rest: &[TokenTree]) -> bool {
    let is_comparison = matches!(rest, [TokenTree::Punct(next), ..] if next.as_char() == '=');
    punct.as_char() == '=' && !(punct.spacing() == Spacing::Joint && is_comparison)
}

impl ToTokens for Argument {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(&self.tokens);
    }
}

impl Value {
    /// The `T` of `name = T`.
    pub fn assigned<T: Parse>(&self) -> Option<T> {
        let Self::Assigned(tokens) = self else { return None };
        syn::parse2(tokens.clone()).ok()
    }

    /// The number of `name = 3`.
    pub fn number(&self) -> Option<usize> {
        self.assigned::<LitInt>()?.base10_parse().ok()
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
