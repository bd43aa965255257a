//! The generics of the implementations, after the options `lifetime` and `type`.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::attributes::{Borrowing, GenericOptions, Report};
use crate::emit::TokenType;
use crate::rust_syntax::tokens::{ends_in, is_punct, refilled, replace_tokens};
use crate::rust_syntax::{Declaration, Lifetime, Parameter, ParameterName, Variant, parse};

/// The type parameters that `type S = …` fixes, each with its type.
struct Fixed(Vec<(Ident, TokenStream)>);

/// Gives `token` its generics. Returns the variants, with each fixed parameter written out.
pub(super) fn settle(
    input: &Declaration,
    options: &GenericOptions,
    token: &mut TokenType,
    report: &mut Report,
) -> Option<Vec<Variant>> {
    let declared = &input.generics;
    let chosen = options.check(input, report).then(|| options.input_lifetime(declared)).flatten();
    let first = declared.lifetimes().first().copied().cloned();
    let lifetime = chosen.or(first).unwrap_or_else(|| Lifetime::new("s"));
    let mut fixed = Fixed(Vec::new());
    for parameter in &declared.parameters {
        if let ParameterName::Type(name) = &parameter.name
            && let Some(ty) = options.type_of(name)
        {
            fixed.0.push((name.clone(), Borrowing::Elided.apply(ty, &lifetime)));
        }
    }

    if !declared.declares(&lifetime) && fixed.0.iter().any(|(_, ty)| lifetime.is_in(ty)) {
        token.generics.parameters.push(Parameter::of_lifetime(&lifetime));
    }
    token.lifetime = lifetime;
    for parameter in &declared.parameters {
        let name = parameter.name.to_token_stream();
        let ty = fixed.written_out(&name);
        if ty.is_none() {
            let mut parameter = parameter.clone();
            fixed.write_into(&mut parameter.bounds);
            token.generics.parameters.push(parameter);
        }
        token.arguments.push(ty.unwrap_or(name));
    }
    for predicate in &declared.predicates {
        // The compiler checks the bounds of a fixed parameter where the enum is named.
        if parse(&predicate.subject).is_none_or(|name| fixed.type_of(&name).is_none()) {
            let mut predicate = predicate.clone();
            fixed.write_into(&mut predicate.subject);
            fixed.write_into(&mut predicate.bounds);
            token.generics.predicates.push(predicate);
        }
    }
    for ty in [&mut token.error, &mut token.extras] {
        ty.iter_mut().for_each(|ty| fixed.write_into(ty));
    }

    let mut variants = input.variants.clone()?;
    for variant in &mut variants {
        variant.fields.iter_mut().for_each(|field| fixed.write_into(&mut field.ty.0));
    }
    Some(variants)
}

impl Fixed {
    fn type_of(&self, name: &Ident) -> Option<&TokenStream> {
        self.0.iter().find(|(parameter, _)| parameter == name).map(|(_, ty)| ty)
    }

    /// `tokens` with the types in place of the parameters, if they name any.
    fn written_out(&self, tokens: &TokenStream) -> Option<TokenStream> {
        replace_tokens(tokens, &mut |before, token, after| match token {
            TokenTree::Group(group) => Some(refilled(group, self.written_out(&group.stream())?)),
            TokenTree::Ident(name) if !ends_in(before, &['\'', ':']) => {
                let ty = self.type_of(name)?;
                let begins_path = after.first().is_some_and(|next| is_punct(next, ':'));
                let ty = if begins_path { quote!(<#ty>) } else { ty.clone() };
                Some(Group::new(Delimiter::None, ty).into())
            }
            _ => None,
        })
    }

    fn write_into(&self, tokens: &mut TokenStream) {
        if let Some(written) = self.written_out(tokens) {
            *tokens = written;
        }
    }
}
