//! The derive of `automata-logos`. Use it through that crate.
//!
//! It is a front end of `automata-codegen`: it reads logos's attributes into a `Spec`, and writes
//! `Logos` round the recognizer that the generator makes of that.

#![forbid(unsafe_code)]

mod callback;
mod emit;
mod enum_options;
mod generics;
mod patterns;
mod rule_options;
mod rules;
mod stops;

use automata_codegen::attributes::{PatternReader, Report};
use automata_codegen::automaton::Automaton;
use automata_codegen::derive::stand_in;
use automata_codegen::spec::{Spec, Syntax};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput};

use crate::emit::Writer;
use crate::enum_options::EnumOptions;
use crate::rules::{Actions, RuleReader};

/// Makes a lexer from the attributes of an enum.
///
/// | On the enum: `#[logos(…)]` | |
/// |---|---|
/// | `skip "…"`, `skip("…", …)` | text to drop; the second form takes what a rule takes |
/// | `subpattern name = "…"` | used as `(?&name)` |
/// | `error = T`, `error(T, callback)` | the type of errors, and what makes one where nothing matches |
/// | `extras = T` | the user's state |
/// | `utf8 = false`, `source = [u8]` | the input is bytes |
/// | `lifetime = 'a`, `lifetime = none` | which lifetime of the enum is the input's |
/// | `type T = Concrete` | what a type parameter stands for |
/// | `crate = path` | where this crate is, if not at `::logos` |
/// | `limit(states = n)` | raises a limit: `states`, `nesting` or `pattern_size` |
///
/// | On a variant: `#[token("literal", …)]`, `#[regex("pattern", …)]` | |
/// |---|---|
/// | a closure or a path, `callback = …` | gives the field's value, an error, or a skip |
/// | `priority = n` | decides between equally long matches |
/// | `ignore(case)`, `ignore(ascii_case)` | letters match in either case |
///
/// `export_dir = "…"` and `allow_greedy = …` are accepted, and have no effect.
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, extras, end))]
pub fn derive_logos(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into()).into()
}

/// The implementation for an enum, with every problem as a compiler error.
fn expand(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut report = Report::new(Syntax::Logos);
    let mut options = EnumOptions::read(&input.attrs, &mut report);
    let header = options.generics.header(&input, &mut report);
    let (mut spec, actions) = read_rules(&input, &mut options, &mut report);
    let automaton = Automaton::new(&spec, &mut report.problems).or_else(|| stand_in(&mut spec));
    let lexer = header.zip(automaton).map(|(header, automaton)| {
        Writer { spec: &spec, automaton: &automaton, options: &options, header, actions }.lexer()
    });
    let problems = report.into_items();
    quote!(#problems #lexer)
}

fn read_rules(
    input: &DeriveInput,
    options: &mut EnumOptions,
    report: &mut Report,
) -> (Spec, Actions) {
    let (alphabet, limits) = (options.alphabet.clone(), options.settings.limits);
    let subpatterns = &mut options.settings.subpatterns;
    subpatterns.check(&limits, report);
    let mut reader = RuleReader {
        spec: Spec {
            alphabet: alphabet.clone(),
            limits,
            ..Spec::new(Syntax::Logos, report.place(&input.ident))
        },
        actions: Actions::default(),
        patterns: PatternReader {
            alphabet,
            limits,
            subpatterns,
            how_to_read_bytes: "to lex `&[u8]`, add `#[logos(utf8 = false)]`",
        },
        report,
    };
    options.skips.iter().for_each(|skip| reader.read_skip(skip));
    match &input.data {
        Data::Enum(data) => data.variants.iter().for_each(|variant| reader.read_variant(variant)),
        _ => reader.report.error(
            &input.ident,
            "`Logos` can be derived only for an enum",
            "make each kind of token a variant",
        ),
    }
    (reader.spec, reader.actions)
}

#[cfg(test)]
mod tests;
