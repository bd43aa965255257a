//! From an enum to its implementation.

use automata_codegen::attributes::{PatternReader, Report, parse_enum};
use automata_codegen::automaton::Automaton;
use automata_codegen::derive::stand_in;
use automata_codegen::spec::{Spec, Syntax};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput};

use crate::emit::Writer;
use crate::enum_options::EnumOptions;
use crate::generics::Header;
use crate::rules::{Actions, RuleReader};

/// The implementation for an enum, with every problem as a compiler error.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let input = match parse_enum(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut report = Report::new(Syntax::Logos);
    let mut options = EnumOptions::read(&input.attrs, &mut report);
    let header = Header::new(&input, &options.generics, &mut report);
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
