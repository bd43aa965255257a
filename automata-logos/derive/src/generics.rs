//! The type that `Logos` is implemented for: the enum, with all its type parameters fixed.

use automata_codegen::attributes::{Borrowing, GenericOptions, InputLifetime, Report};
use automata_codegen::rust_syntax::{Declaration, Generics, Lifetime, ParameterName};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The parts of `impl<parameters> Logos<lifetime> for token`.
pub(crate) struct Header {
    pub(crate) parameters: Vec<TokenStream>,
    pub(crate) lifetime: Lifetime,
    pub(crate) token: TokenStream,
}

impl Header {
    /// If there is none, `report` says why.
    pub(crate) fn new(
        input: &Declaration,
        options: &GenericOptions,
        report: &mut Report,
    ) -> Option<Self> {
        let Declaration { name, generics, .. } = input;
        options.check(input, report).then_some(())?;
        let lifetime =
            options.input_lifetime(generics).or_else(|| implied_lifetime(generics, report))?;
        let declared = generics
            .parameters
            .iter()
            .filter(|it| it.lifetime().is_some())
            .map(ToTokens::to_token_stream);
        let parameters = match options.lifetime {
            InputLifetime::Implied => vec![quote!(#lifetime)],
            InputLifetime::Separate => [quote!(#lifetime)].into_iter().chain(declared).collect(),
            InputLifetime::Named(_) => declared.collect(),
        };
        let arguments: Vec<_> = generics
            .parameters
            .iter()
            .map(|parameter| argument(&parameter.name, input, options, &lifetime, report))
            .collect();
        let arguments: Vec<_> = arguments.into_iter().collect::<Option<_>>()?;
        Some(Self { parameters, lifetime, token: quote!(#name<#(#arguments),*>) })
    }
}

/// The enum's only lifetime, if it has any, is the input's. Types and callbacks know it as `'s`.
fn implied_lifetime(generics: &Generics, report: &mut Report) -> Option<Lifetime> {
    if let [first, .., last] = generics.lifetimes()[..] {
        let help =
            format!("name it, as in `#[logos(lifetime = {first})]`, or write `lifetime = none`");
        report.error(&quote!(#first #last), "it is not clear which lifetime is the input's", help);
        return None;
    }
    Some(Lifetime::new("s"))
}

/// What stands for `parameter`.
fn argument(
    parameter: &ParameterName,
    input: &Declaration,
    options: &GenericOptions,
    source: &Lifetime,
    report: &mut Report,
) -> Option<TokenStream> {
    let is_implied = matches!(options.lifetime, InputLifetime::Implied);
    match parameter {
        ParameterName::Lifetime(_) if is_implied => Some(quote!(#source)),
        ParameterName::Lifetime(declared) => Some(declared.to_token_stream()),
        ParameterName::Type(name) => match options.type_of(name) {
            Some(ty) if is_implied => Some(Borrowing::All.apply(ty, source)),
            Some(ty) if is_made_by_a_rule(name, input) => Some(Borrowing::Elided.apply(ty, source)),
            Some(ty) => Some(ty.clone()),
            None => {
                let help = format!("give it one with `#[logos(type {name} = …)]`");
                report.error(name, format!("`{name}` stands for no concrete type"), help);
                None
            }
        },
        ParameterName::Const(constant) => {
            let message = "a token cannot have const parameters";
            report.error(constant, message, "use a `const` item");
            None
        }
    }
}

/// Whether `parameter` is in the field of a variant that has a rule, and so may hold some input.
fn is_made_by_a_rule(parameter: &Ident, input: &Declaration) -> bool {
    input.variants.iter().flatten().any(|variant| {
        variant.attributes.iter().any(|it| it.is("token") || it.is("regex"))
            && mentions(variant.brackets.to_token_stream(), parameter)
    })
}

fn mentions(tokens: TokenStream, name: &Ident) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(group.stream(), name),
        TokenTree::Ident(word) => word == *name,
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}
