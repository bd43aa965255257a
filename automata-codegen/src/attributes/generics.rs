//! The options `lifetime = 'a` and `type S = &str`, on an enum with generics.

use automata_core::CollectVec;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;

use super::types::is_in_binder;
use super::{Argument, Report, Value};
use crate::rust_syntax::tokens::{ends_in, is_punct, listed, refilled, stream};
use crate::rust_syntax::{Declaration, Generics, Lifetime, ParameterName, parse};

/// Which lifetime is the input's.
#[derive(Default)]
pub enum InputLifetime {
    /// The option is not given, so the derive chooses.
    #[default]
    Implied,
    /// `lifetime = none`: none of the enum's.
    Separate,
    /// `lifetime = 'a`.
    Named(Lifetime),
}

/// What the options `lifetime` and `type` say.
#[derive(Default)]
pub struct GenericOptions {
    /// From `lifetime`.
    pub lifetime: InputLifetime,
    types: Vec<(Ident, TokenStream)>,
}

impl GenericOptions {
    /// Reads `lifetime` or `type`. Returns `None` for a value of the wrong form.
    pub fn read(&mut self, name: &str, value: Value, report: &mut Report) -> Option<()> {
        match (name, value) {
            ("lifetime", value) if value.assigned::<Ident>().is_some_and(|word| word == "none") => {
                self.lifetime = InputLifetime::Separate;
            }
            ("lifetime", value) => self.lifetime = InputLifetime::Named(value.assigned()?),
            ("type", Value::Following(definition)) => self.set_type(&definition, report)?,
            _ => return None,
        }
        Some(())
    }

    fn set_type(&mut self, definition: &Argument, report: &mut Report) -> Option<()> {
        let (name, value) = definition.option()?;
        if self.type_of(name).is_some() {
            report.error(name, format!("`{name}` is given a type twice"), "remove one of them");
        }
        self.types.push((name.clone(), value.assigned_type()?));
        Some(())
    }

    /// The type that `parameter` is fixed to, as it was written.
    pub fn type_of(&self, parameter: &Ident) -> Option<&TokenStream> {
        self.types.iter().find(|(name, _)| name == parameter).map(|(_, ty)| ty)
    }

    /// Reports each option that names what `input` does not declare. It is `false` if that is
    /// the lifetime.
    pub fn check(&self, input: &Declaration, report: &mut Report) -> bool {
        let Declaration { name, generics, .. } = input;
        for (parameter, _) in &self.types {
            let mut declared = generics.parameters.iter();
            if !declared.any(|it| matches!(&it.name, ParameterName::Type(it) if it == parameter)) {
                let message = format!("`{name}` has no type parameter `{parameter}`");
                report.error(parameter, message, "remove this option");
            }
        }
        match &self.lifetime {
            InputLifetime::Named(named) if !generics.declares(named) => {
                let known = generics.lifetimes().iter().map(ToString::to_string).collect_vec();
                report.unknown(named, "lifetime", &named.to_string(), &known);
                false
            }
            _ => true,
        }
    }

    /// The lifetime of the input, if the option is given. For `none` it is a new one.
    pub fn input_lifetime(&self, generics: &Generics) -> Option<Lifetime> {
        match &self.lifetime {
            InputLifetime::Implied => None,
            InputLifetime::Separate => (0..)
                .map(|marks| Lifetime::new(&format!("s{}", "_".repeat(marks))))
                .find(|fresh| !generics.declares(fresh)),
            InputLifetime::Named(named) => Some(named.clone()),
        }
    }
}

/// Which lifetimes of a type become the input's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Borrowing {
    /// Those left out of references or written `'_`, except in the signature of a function, which has its own.
    Elided,
    /// Those of all references, and all that are generic arguments, as logos has it.
    All,
}

impl Borrowing {
    /// The type `ty`, borrowing from `input`.
    pub fn apply(self, ty: &TokenStream, input: &Lifetime) -> TokenStream {
        let tokens = listed(ty);
        let length_of_array = tokens.iter().position(|token| is_punct(token, ';'));
        let (tokens, rest) = tokens.split_at(length_of_array.unwrap_or(tokens.len()));
        let mut written = TokenStream::new();
        for (at, token) in tokens.iter().enumerate() {
            let before = &tokens[..at];
            let is_kept = || self == Self::Elided && is_in_signature(&tokens[..=at]);
            match token {
                TokenTree::Group(group)
                    if group.delimiter() == Delimiter::Brace
                        || ends_in(before, &['!'])
                        || is_kept() =>
                {
                    group.to_tokens(&mut written)
                }
                TokenTree::Group(group) => {
                    refilled(group, self.apply(&group.stream(), input)).to_tokens(&mut written);
                }
                TokenTree::Ident(_) if self == Self::All && names_a_borrow(before) => {
                    input.name.to_tokens(&mut written);
                }
                TokenTree::Ident(name) if name == "_" && ends_in(before, &['\'']) && !is_kept() => {
                    input.name.to_tokens(&mut written);
                }
                _ => token.to_tokens(&mut written),
            }
            let has_lifetime = tokens.get(at + 1).is_some_and(is_start_of_lifetime);
            if is_punct(token, '&') && !has_lifetime && !is_kept() {
                input.to_tokens(&mut written);
            }
        }
        written.extend(stream(rest));
        written
    }
}

fn is_start_of_lifetime(token: &TokenTree) -> bool {
    is_punct(token, '\'')
        || matches!(token, TokenTree::Group(_))
            && parse::<Lifetime>(&token.to_token_stream()).is_some()
}

/// Whether the name after `before` is the lifetime of a reference, or a generic argument.
fn names_a_borrow(before: &[TokenTree]) -> bool {
    matches!(before, [rest @ .., quote] if is_punct(quote, '\'') && ends_in(rest, &['&', '<', ',']) && !is_in_binder(before))
}

/// Whether the last of `tokens` is in `(…) -> …` after `fn` or a trait such as `Fn`.
fn is_in_signature(tokens: &[TokenTree]) -> bool {
    // How deep in angle brackets the tokens are, and how deep the outermost signature began.
    let (mut depth, mut signature) = (0, None);
    for (at, token) in tokens.iter().enumerate() {
        match (&tokens[..at], token) {
            ([rest @ .., TokenTree::Ident(name)], TokenTree::Group(group))
                if group.delimiter() == Delimiter::Parenthesis
                    && !ends_in(rest, &['\''])
                    && !["mut", "const", "dyn"].iter().any(|keyword| name == keyword) =>
            {
                signature = signature.or(Some(depth));
            }
            _ if is_punct(token, '<') => depth += 1,
            (before, _) if is_punct(token, '>') && !ends_in(before, &['-']) => {
                signature = signature.filter(|&began| began < depth);
                depth -= 1;
            }
            _ if is_punct(token, ',') => signature = signature.filter(|&began| began < depth),
            _ => {}
        }
    }
    signature.is_some()
}
