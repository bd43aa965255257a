//! `validator!`: `const fn`s that say whether a whole input matches a regex.

use automata_core::{Alphabet, Dfa, Pattern, Side, SymbolSet};
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::quote;

use crate::attributes::{PatternReader, Report, Settings, Text, alphabet_of};
use crate::emit;
use crate::plan::ValidatorPlan;
use crate::problem::Problem;
use crate::regex::Case;
use crate::rust_syntax::{Attribute, Cursor, Lit, MacroCall, Type, visibility};
use crate::spec::Syntax;

/// `#[…] pub fn name(&str) = "regex";`
struct Validator {
    attributes: Vec<Attribute>,
    visibility: TokenStream,
    name: Ident,
    input: Type,
    /// A literal, or a call of a macro.
    regex: TokenStream,
}

/// The functions of a `validator!`, with every problem as a compiler error.
pub fn expand(input: TokenStream) -> TokenStream {
    let (mut cursor, mut validators) = (Cursor::new(&input), Vec::new());
    let mut report = Report::default();
    while !cursor.is_at_end() {
        match Validator::parse(&mut cursor) {
            Ok(validator) => validators.push(validator),
            Err(expected) => {
                let help = "write `fn is_number(&str) = \"[0-9]+\";`";
                report.error(&cursor.peek(), format!("expected {expected}"), help);
                return report.into_items();
            }
        }
    }
    let mut items: TokenStream =
        validators.iter().map(|validator| validator.function(&mut report)).collect();
    items.extend(report.into_items());
    items
}

impl Validator {
    /// Takes one, and its semicolon. The error is what should have come next.
    fn parse(cursor: &mut Cursor) -> Result<Self, &'static str> {
        let (attributes, visibility) = (Attribute::all(cursor), visibility(cursor));
        cursor.word("const");
        cursor.word("fn").then_some(()).ok_or("`fn`")?;
        let name = cursor.read().ok_or("a name")?;
        let input = Type(cursor.group(&[Delimiter::Parenthesis]).ok_or("parentheses")?.stream());
        cursor.mark('=').then_some(()).ok_or("`=`")?;
        let start = cursor.position();
        if cursor.read::<MacroCall>().is_none() {
            cursor.read::<Lit>().ok_or("a string literal")?;
        }
        let regex = cursor.since(start);
        (cursor.mark(';') || cursor.is_at_end()).then_some(()).ok_or("`;`")?;
        Ok(Self { attributes, visibility, name, input, regex })
    }

    fn function(&self, report: &mut Report) -> TokenStream {
        let Self { visibility, name, .. } = self;
        let attributes =
            self.attributes.iter().filter(|attribute| !attribute.is("lexer")).map(|it| &it.whole);
        let has_inline = self.attributes.iter().any(|attribute| attribute.is("inline"));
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
        let alphabet = self.input.referent().as_ref().and_then(alphabet_of);
        if alphabet.is_none() {
            report.error(
                &self.input.ungrouped(),
                "a validator cannot read this type",
                "write `&str` or `&[u8]`",
            );
        }
        alphabet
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
