//! From an enum to its implementation.

use automata_codegen::attributes::{PatternReader, Report, parse_enum};
use automata_codegen::automaton::Automaton;
use automata_codegen::derive::stand_in;
use automata_codegen::rust_syntax::Declaration;
use automata_codegen::spec::{Spec, Syntax};
use automata_core::Alphabet;
use proc_macro2::TokenStream;
use quote::quote;

use crate::definitions;
use crate::dialect::{self, Dialect};
use crate::emit::Writer;
use crate::enum_options::EnumOptions;
use crate::generics::Header;
use crate::priorities::Release13;
use crate::rules::{Actions, RuleReader};

/// The implementation for an enum, with every problem as a compiler error.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let input = match parse_enum(input) {
        Ok(input) => input,
        Err(error) => return error,
    };
    let mut report = Report::new(Syntax::Logos);
    let mut options = EnumOptions::read(&input.attributes, &mut report);
    let header = Header::new(&input, &options.generics, &mut report);
    let (mut spec, actions, automaton) = build(&input, &mut options, &mut report);
    #[cfg(feature = "debug")]
    crate::debug::show(
        &input.name.to_string(),
        &spec,
        automaton.as_ref(),
        options.export_dir.as_deref(),
    );
    let automaton = automaton.or_else(|| stand_in(&mut spec));
    let lexer = header.zip(automaton).map(|(header, automaton)| {
        Writer { spec: &spec, automaton: &automaton, options: &options, header, actions }.lexer()
    });
    let problems = report.into_items();
    quote!(#problems #lexer)
}

/// The rules of `input`, and their automaton unless `report` says why there is none.
fn build(
    input: &Declaration,
    options: &mut EnumOptions,
    report: &mut Report,
) -> (Spec, Actions, Option<Automaton>) {
    let limits = options.settings.limits;
    let subpatterns = &mut options.settings.subpatterns;
    subpatterns.check(&limits, report);
    let definitions = definitions::read(input, &options.skips, report);
    let mut patterns = PatternReader {
        alphabet: Alphabet::Bytes,
        limits,
        subpatterns,
        how_to_read_bytes: "to lex `&[u8]`, add `#[logos(utf8 = false)]`",
    };
    let (dialect, alphabet) = dialect::detect(options.input, &definitions, &mut patterns);
    patterns.alphabet = alphabet.clone();
    if dialect == Dialect::Older {
        patterns.subpatterns.inherit_unicode();
    }
    let spec = Spec { alphabet, limits, ..Spec::new(Syntax::Logos, report.place(&input.name)) };
    let mut reader =
        RuleReader { spec, actions: Actions::default(), dialect, patterns: &mut patterns, report };
    definitions.iter().for_each(|definition| reader.read(definition));
    let RuleReader { spec, actions, .. } = reader;

    let automaton = Automaton::new(&spec, &mut report.problems);
    let mut release_13 = Release13 { rules: &definitions, patterns: &mut patterns };
    match &automaton {
        None => release_13.explain_ties(&mut report.problems),
        Some(built) if dialect == Dialect::Older => release_13.warn_of_changes(built, report),
        Some(_) => {}
    }
    (spec, actions, automaton)
}
