//! Rule files: an error that can be shown, or Rust that parses.

#![no_main]

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::{Output, RuleFile, Sources};
use automata_codegen::spec::Backend;
use automata_fuzz::{LIMITS, check_problems};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (file, mut problems) = (SourceFile::new("rules.l", text), Vec::new());
    let mut rules =
        RuleFile::parse(Sources { limits: LIMITS, ..Sources::new(&file) }, &mut problems);
    let automaton = rules.automaton(&mut problems);
    check_problems(&problems, &file);
    let Some(automaton) = automaton else { return assert!(problems.iter().any(Problem::is_error)) };

    rules.spec.backend = if text.len() & 1 == 0 { Backend::Match } else { Backend::Table };
    let output = Output { name: "Token".parse().unwrap(), standalone: text.len() & 2 == 0 };
    syn::parse_file(&rules.to_rust(&automaton, &output)).expect("the output is Rust");
});
