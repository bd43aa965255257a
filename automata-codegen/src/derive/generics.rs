//! The generics of the implementations, after the options `lifetime` and `type`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{
    Data, DeriveInput, GenericParam, Lifetime, LifetimeParam, Token, Type, TypeParamBound,
    WherePredicate,
};

use crate::attributes::tokens::{ends_in, is_punct, names_lifetime, replace_tokens};
use crate::attributes::{Borrowing, GenericOptions, Report, tokens};
use crate::emit::TokenType;

/// The type parameters that `type S = …` fixes, each with its type.
struct Fixed(Vec<(Ident, TokenStream)>);

/// Gives `token` its generics. Returns the enum with each fixed parameter written out in its fields.
pub(super) fn settle(
    input: &DeriveInput,
    options: &GenericOptions,
    token: &mut TokenType,
    report: &mut Report,
) -> Data {
    let declared = &input.generics;
    let chosen = options.check(input, report).then(|| options.input_lifetime(declared)).flatten();
    let first = declared.lifetimes().next().map(|first| first.lifetime.clone());
    let lifetime = chosen.or(first).unwrap_or_else(|| Lifetime::new("'s", Span::call_site()));
    let fixed = Fixed(Vec::from_iter(declared.type_params().filter_map(|parameter| {
        let ty = options.type_of(&parameter.ident)?;
        Some((parameter.ident.clone(), Borrowing::Elided.apply(ty, &lifetime)))
    })));

    token.generics.where_clause = declared.where_clause.clone();
    let is_declared = declared.lifetimes().any(|parameter| parameter.lifetime == lifetime);
    if !is_declared && fixed.0.iter().any(|(_, ty)| names_lifetime(ty, &lifetime)) {
        token.generics.params.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
    }
    for parameter in &declared.params {
        let name = match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
            GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
        };
        let ty = fixed.written_out(&name);
        token.generics.params.extend(ty.is_none().then(|| parameter.clone()));
        token.arguments.push(ty.unwrap_or(name));
    }
    token.lifetime = lifetime;
    fixed.write_into(token);

    let mut data = input.data.clone();
    if let Data::Enum(data) = &mut data {
        let fields = data.variants.iter_mut().flat_map(|variant| &mut variant.fields);
        fields.for_each(|field| fixed.write_into_type(&mut field.ty));
    }
    data
}

impl Fixed {
    fn type_of(&self, name: &Ident) -> Option<&TokenStream> {
        self.0.iter().find(|(parameter, _)| parameter == name).map(|(_, ty)| ty)
    }

    /// `tokens` with the types in place of the parameters, if they name any.
    fn written_out(&self, tokens: &TokenStream) -> Option<TokenStream> {
        replace_tokens(tokens, |before, token, after| match token {
            TokenTree::Group(group) => {
                Some(tokens::refilled(group, self.written_out(&group.stream())?))
            }
            TokenTree::Ident(name) if !ends_in(before, &['\'', ':']) => {
                let ty = self.type_of(name)?;
                let begins_path = after.first().is_some_and(|next| is_punct(next, ':'));
                let ty = if begins_path { quote!(<#ty>) } else { ty.clone() };
                Some(Group::new(Delimiter::None, ty).into())
            }
            _ => None,
        })
    }

    fn write_into(&self, token: &mut TokenType) {
        for ty in [&mut token.error, &mut token.extras].into_iter().flatten() {
            *ty = self.written_out(ty).unwrap_or_else(|| ty.clone());
        }
        let generics = &mut token.generics;
        generics.type_params_mut().for_each(|other| self.write_into_bounds(&mut other.bounds));
        let Some(clause) = &mut generics.where_clause else { return };
        for mut predicate in std::mem::take(&mut clause.predicates) {
            if let WherePredicate::Type(predicate) = &mut predicate {
                // The compiler checks the bounds of a fixed parameter where the enum is named.
                let name = syn::parse2(predicate.bounded_ty.to_token_stream());
                if name.is_ok_and(|name| self.type_of(&name).is_some()) {
                    continue;
                }
                self.write_into_type(&mut predicate.bounded_ty);
                self.write_into_bounds(&mut predicate.bounds);
            }
            clause.predicates.push(predicate);
        }
    }

    fn write_into_type(&self, ty: &mut Type) {
        if let Some(tokens) = self.written_out(&ty.to_token_stream()) {
            *ty = syn::parse2(tokens.clone()).unwrap_or(Type::Verbatim(tokens));
        }
    }

    fn write_into_bounds(&self, bounds: &mut Punctuated<TypeParamBound, Token![+]>) {
        for bound in bounds {
            if let Some(tokens) = self.written_out(&bound.to_token_stream()) {
                *bound = TypeParamBound::Verbatim(tokens);
            }
        }
    }
}
