//! `validator!`: `const fn`s that say whether a whole input matches a regex.

use automata_core::{Alphabet, Dfa, Pattern, Side, SymbolSet};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Lit, Macro, Token, Type, Visibility};

use crate::attributes::{PatternReader, Report, Settings, Text, alphabet_of, ungrouped};
use crate::emit;
use crate::plan::ValidatorPlan;
use crate::problem::Problem;
use crate::regex::Case;
use crate::spec::Syntax;

/// `#[…] pub fn name(&str) = "regex";`
struct Validator {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    input: Type,
    /// A literal, or a call of a macro.
    regex: TokenStream,
}

impl Parse for Validator {
    fn parse(tokens: ParseStream<'_>) -> syn::Result<Self> {
        let (attributes, visibility) = (tokens.call(Attribute::parse_outer)?, tokens.parse()?);
        tokens.parse::<Option<Token![const]>>()?;
        tokens.parse::<Token![fn]>()?;
        let name = tokens.parse()?;
        let parameter;
        syn::parenthesized!(parameter in tokens);
        let input = parameter.parse()?;
        tokens.parse::<Token![=]>()?;
        let regex = match tokens.fork().parse::<Macro>() {
            Ok(_) => tokens.parse::<Macro>()?.into_token_stream(),
            Err(_) => tokens.parse::<Lit>()?.into_token_stream(),
        };
        Ok(Self { attributes, visibility, name, input, regex })
    }
}

/// The functions of a `validator!`, with every problem as a compiler error.
pub fn expand(input: TokenStream) -> TokenStream {
    let parser = |tokens: ParseStream<'_>| tokens.parse_terminated(Validator::parse, Token![;]);
    let validators = match parser.parse2(input) {
        Ok(validators) => validators,
        Err(error) => {
            let message = format!("{error}\nhelp: write `fn is_number(&str) = \"[0-9]+\";`");
            return syn::Error::new(error.span(), message).into_compile_error();
        }
    };
    let mut report = Report::default();
    let mut items: TokenStream =
        validators.iter().map(|validator| validator.function(&mut report)).collect();
    items.extend(report.into_items());
    items
}

impl Validator {
    fn function(&self, report: &mut Report) -> TokenStream {
        let Self { visibility, name, .. } = self;
        let attributes =
            self.attributes.iter().filter(|attribute| !attribute.path().is_ident("lexer"));
        let has_inline =
            self.attributes.iter().any(|attribute| attribute.path().is_ident("inline"));
        let inline = (!has_inline).then(|| quote!(#[inline]));

        let mut settings = Settings::read(&self.attributes, &[], report, &mut |_, _, _| None);
        let Some(alphabet) = self.alphabet(report) else { return TokenStream::new() };
        let (input, bytes) = match alphabet {
            Alphabet::Chars => (quote!(&::core::primitive::str), quote!(__input.as_bytes())),
            _ => (quote!(&[::core::primitive::u8]), quote!(__input)),
        };
        let body = self.plan(alphabet, &mut settings, report).map(|plan| {
            let (runtime, body) = (&settings.runtime, emit::validator_body(&plan));
            // The import hides any constant `input` of the user's, which `let` would match against.
            quote! {
                use #runtime as __automata;
                use ::core::convert::identity as input;
                let input = input(#bytes);
                #body
            }
        });
        // Beside an error the function stays, so that its callers raise none of their own.
        let body = body.unwrap_or_else(|| quote!(false));
        quote! {
            #(#attributes)*
            #inline
            #visibility const fn #name(__input: #input) -> ::core::primitive::bool { #body }
        }
    }

    fn alphabet(&self, report: &mut Report) -> Option<Alphabet> {
        let input = ungrouped(&self.input);
        if let Type::Reference(reference) = input
            && reference.mutability.is_none()
            && let Some(alphabet) = alphabet_of(&reference.elem)
        {
            return Some(alphabet);
        }
        report.error(input, "a validator cannot read this type", "write `&str` or `&[u8]`");
        None
    }

    fn plan(
        &self,
        alphabet: Alphabet,
        settings: &mut Settings,
        report: &mut Report,
    ) -> Option<ValidatorPlan> {
        let text = Text::of_tokens(&self.regex, "write the regex in double quotes", report)?;
        settings.subpatterns.check(&settings.limits, report);
        let mut reader = PatternReader {
            alphabet,
            limits: settings.limits,
            subpatterns: &mut settings.subpatterns,
            how_to_read_bytes: "to validate bytes, write `&[u8]` for `&str`",
        };
        let end_of_input = Pattern::look(Side::Ahead, SymbolSet::default(), true);
        let whole =
            Pattern::Concat(vec![reader.regex(&text, Case::Exact, report)?.pattern, end_of_input]);
        match Dfa::from_pattern(&whole, &reader.alphabet, settings.construction, &settings.limits) {
            Ok(dfa) => Some(ValidatorPlan::new(&dfa.minimize(), settings.backend)),
            Err(error) => {
                let problem = Problem::error(text.place, format!("in `{}`, {error}", self.name));
                report.add(problem.help(Syntax::Attributes.how_to_raise(error.limit)));
                None
            }
        }
    }
}
