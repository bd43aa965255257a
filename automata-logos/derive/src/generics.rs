//! The enum's lifetimes and type parameters.

use automata_codegen::attributes::{Argument, Report, Value};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, GenericParam, Generics, Lifetime, Type};

/// Which lifetime is the input's.
#[derive(Default)]
enum SourceLifetime {
    /// The enum's only one, if it has any. The user's types and callbacks know it as `'s`.
    #[default]
    Implied,
    /// None of the enum's.
    Separate,
    Named(Lifetime),
}

/// The options `lifetime` and `type`.
#[derive(Default)]
pub(crate) struct GenericOptions {
    lifetime: SourceLifetime,
    types: Vec<(Ident, Type)>,
}

/// The parts of `impl<parameters> Logos<lifetime> for token`.
pub(crate) struct Header {
    pub(crate) parameters: Vec<TokenStream>,
    pub(crate) lifetime: Lifetime,
    pub(crate) token: TokenStream,
}

impl GenericOptions {
    pub(crate) fn set_lifetime(&mut self, value: &Value) -> Option<()> {
        self.lifetime = match value.assigned::<Ident>() {
            Some(word) if word == "none" => SourceLifetime::Separate,
            _ => SourceLifetime::Named(value.assigned()?),
        };
        Some(())
    }

    pub(crate) fn set_type(&mut self, definition: &Argument, report: &mut Report) -> Option<()> {
        let (name, value) = definition.option()?;
        if self.types.iter().any(|(known, _)| known == name) {
            report.error(name, format!("`{name}` is given a type twice"), "remove one of them");
        }
        self.types.push((name.clone(), value.assigned()?));
        Some(())
    }

    /// If there is none, `report` says why.
    pub(crate) fn header(&self, input: &DeriveInput, report: &mut Report) -> Option<Header> {
        let DeriveInput { ident: name, generics, .. } = input;
        for (parameter, _) in &self.types {
            if generics.type_params().all(|declared| declared.ident != *parameter) {
                report.error(
                    parameter,
                    format!("`{name}` has no type parameter `{parameter}`"),
                    "remove this option",
                );
            }
        }
        let lifetime = self.source_lifetime(generics, report)?;
        let declared = generics.lifetimes().map(ToTokens::to_token_stream);
        let parameters = match self.lifetime {
            SourceLifetime::Implied => vec![quote!(#lifetime)],
            SourceLifetime::Separate => [quote!(#lifetime)].into_iter().chain(declared).collect(),
            SourceLifetime::Named(_) => declared.collect(),
        };
        let arguments: Vec<_> = generics
            .params
            .iter()
            .map(|parameter| self.argument(parameter, &lifetime, report))
            .collect();
        let arguments: Vec<_> = arguments.into_iter().collect::<Option<_>>()?;
        Some(Header { parameters, lifetime, token: quote!(#name<#(#arguments),*>) })
    }

    fn source_lifetime(&self, generics: &Generics, report: &mut Report) -> Option<Lifetime> {
        let declared: Vec<&Lifetime> =
            generics.lifetimes().map(|parameter| &parameter.lifetime).collect();
        let mut candidates =
            (0..).map(|n| Lifetime::new(&format!("'s{}", "_".repeat(n)), Span::call_site()));
        match &self.lifetime {
            SourceLifetime::Implied if declared.len() > 1 => {
                let help = format!(
                    "name it, as in `#[logos(lifetime = {})]`, or write `lifetime = none`",
                    declared[0]
                );
                report.error(generics, "it is not clear which lifetime is the input's", help);
                None
            }
            SourceLifetime::Implied => candidates.next(),
            SourceLifetime::Separate => candidates.find(|fresh| !declared.contains(&fresh)),
            SourceLifetime::Named(named) if declared.contains(&named) => Some(named.clone()),
            SourceLifetime::Named(named) => {
                let known: Vec<String> = declared.iter().map(ToString::to_string).collect();
                report.unknown(named, "lifetime", &named.to_string(), &known);
                None
            }
        }
    }

    /// What stands for `parameter` in the type that `Logos` is implemented for.
    fn argument(
        &self,
        parameter: &GenericParam,
        source: &Lifetime,
        report: &mut Report,
    ) -> Option<TokenStream> {
        let is_implied = matches!(self.lifetime, SourceLifetime::Implied);
        match parameter {
            GenericParam::Lifetime(_) if is_implied => Some(quote!(#source)),
            GenericParam::Lifetime(declared) => Some(declared.lifetime.to_token_stream()),
            GenericParam::Type(syn::TypeParam { ident: name, .. }) => {
                let Some((_, concrete)) = self.types.iter().find(|(known, _)| known == name) else {
                    let help = format!("give it one with `#[logos(type {name} = …)]`");
                    report.error(name, format!("`{name}` stands for no concrete type"), help);
                    return None;
                };
                Some(borrowing_from(source, concrete.to_token_stream(), is_implied))
            }
            GenericParam::Const(constant) => {
                report.error(
                    &constant.ident,
                    "a token cannot have const parameters",
                    "use a `const` item",
                );
                None
            }
        }
    }
}

/// The type `tokens`, with `source` in each reference that has no lifetime and, if `renames`, in
/// place of each lifetime that is not a bound.
fn borrowing_from(source: &Lifetime, tokens: TokenStream, renames: bool) -> TokenStream {
    let punct = |token: Option<&TokenTree>| match token {
        Some(TokenTree::Punct(punct)) => Some(punct.as_char()),
        _ => None,
    };
    let mut written = TokenStream::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let neighbours = (punct(Some(&token)), punct(tokens.peek()));
        match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), borrowing_from(source, group.stream(), renames))
                    .to_tokens(&mut written);
            }
            token => token.to_tokens(&mut written),
        }
        match neighbours {
            (Some('&' | '<' | ','), Some('\'')) if renames => {
                tokens.nth(1);
                source.to_tokens(&mut written);
            }
            (Some('&'), next) if next != Some('\'') => source.to_tokens(&mut written),
            _ => {}
        }
    }
    written
}
