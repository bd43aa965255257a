//! `#[derive(Lexer)]`.

mod bare_words;
mod callbacks;
mod fields;
mod generics;
mod kinds;
mod lending;
mod lexer_options;
mod local;
mod rule_options;
mod rules;

use automata_core::{CollectVec, Pattern};
use proc_macro2::TokenStream;
use quote::quote;

use self::lexer_options::LexerOptions;
use self::rules::RuleReader;
use crate::attributes::{PatternReader, Report, parse_enum};
use crate::automaton::Automaton;
use crate::emit::{self, Kinds, TokenType};
use crate::rust_syntax::Declaration;
use crate::spec::{ModeChange, ModeId, Rule, Spec, Syntax};

/// The lexer of an enum, with every problem as a compiler error or warning.
pub fn expand(input: TokenStream) -> TokenStream {
    let input = match parse_enum(input) {
        Ok(input) => input,
        Err(error) => return error,
    };
    let mut report = Report::default();
    let (mut spec, token) = read(&input, &mut report);
    let automaton = Automaton::new(&spec, &mut report.problems).or_else(|| stand_in(&mut spec));
    let lexer = automaton.map(|automaton| emit::lexer(&spec, &automaton, &token));
    let problems = report.into_items();
    quote!(#problems #lexer)
}

/// The specification of an enum, and its Rust side. What is at fault is reported and left out.
pub fn read(input: &Declaration, report: &mut Report) -> (Spec, TokenType) {
    let (options, mut settings) = LexerOptions::read(&input.attributes, report);
    settings.subpatterns.check(&settings.limits, report);
    let mut spec = Spec {
        alphabet: options.alphabet.clone(),
        modes: options.modes.iter().map(ToString::to_string).collect_vec(),
        backend: settings.backend,
        construction: settings.construction,
        limits: settings.limits,
        ..Spec::new(Syntax::Attributes, report.place(&input.name))
    };
    let mut token = TokenType {
        runtime: settings.runtime,
        visibility: input.visibility.clone(),
        error: options.error,
        extras: options.extras,
        modes: options.modes,
        depth: options.depth,
        ..TokenType::new(input.name.clone())
    };
    let variants = generics::settle(input, &options.generics, &mut token, report);
    if options.stream {
        token.reader = lending::reader_parts(&token, report);
    }
    let is_nonlocal = |callback| !local::is_local(callback, &input.name);
    token.kinds = options.kinds.then(|| Kinds {
        has_nonlocal_callback: options.error_callback.as_ref().is_some_and(is_nonlocal),
        ..Kinds::default()
    });
    token.error_callback = options.error_callback.map(|it| callbacks::call_for_error(&it, &token));
    token.errors_use_text = token.error_callback.is_some();
    let patterns = PatternReader {
        alphabet: options.alphabet,
        limits: settings.limits,
        subpatterns: &mut settings.subpatterns,
        how_to_read_bytes: "to lex `&[u8]`, add `#[lexer(bytes)]`",
    };

    let mut rules =
        RuleReader { spec: &mut spec, token: &mut token, patterns, case: options.case, report };
    rules.refuse_misplaced(&input.attributes, rules::OF_VARIANTS, "a variant");
    options.skips.iter().for_each(|skip| rules.read_skip(skip));
    options.mores.iter().for_each(|more| rules.read_more(more));
    options.ends.iter().for_each(|end| rules.read_silent_end(end));
    match &variants {
        Some(variants) => variants.iter().for_each(|variant| rules.read_variant(variant)),
        None => report.error(
            &input.name,
            "`Lexer` can be derived only for an enum",
            "make each kind of token a variant",
        ),
    }
    if !report.has_errors() {
        // A mode that no rule enters may be the program's own affair.
        let is_entered = |mode| {
            let entries = [Some(ModeChange::Push(mode)), Some(ModeChange::Begin(mode))];
            spec.rules.iter().any(|rule| entries.contains(&rule.action.change))
        };
        let warnings = spec.modes_without_rules(&mut |mode| match mode {
            ModeId::INITIAL => (!spec.rules.is_empty()).then(|| spec.place.clone()),
            _ => is_entered(mode).then(|| report.place(&token.modes[mode.index()])),
        });
        report.problems.extend(warnings);
    }
    (spec, token)
}

/// An automaton that matches nothing. With it, code that uses a faulty lexer raises no errors of
/// its own, and the callbacks are still checked.
pub fn stand_in(spec: &mut Spec) -> Option<Automaton> {
    spec.limits = automata_core::Limits::default();
    for rule in &mut spec.rules {
        *rule = Rule::new(rule.name.clone(), rule.place.clone(), Pattern::nothing(), rule.action);
    }
    Automaton::new(spec, &mut Vec::new())
}
