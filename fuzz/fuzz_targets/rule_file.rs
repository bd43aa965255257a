//! Rule files, in any encoding: an error that can be shown, or Rust that parses.

#![no_main]

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::{Output, RuleFile, Sources};
use automata_codegen::spec::Backend;
use automata_fuzz::{LIMITS, check_problems, limits};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(text) = read(bytes) {
        check_encodings(&text);
        check_rules(&text);
    }
});

fn read(bytes: &[u8]) -> Option<String> {
    match SourceFile::read("file", bytes, &limits()) {
        Ok(file) => Some(file.text),
        Err(error) => {
            check_problems(&[error.problem], &error.file);
            None
        }
    }
}

/// A text is the same in every encoding.
fn check_encodings(text: &str) {
    // A NUL after the mark of UTF-16 would make it the mark of UTF-32.
    if text.starts_with('\0') {
        return;
    }
    let marked = format!("\u{FEFF}{text}");
    let encodings: [Vec<u8>; 4] = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        marked.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    ];
    let expected = read(marked.as_bytes()).expect("it is UTF-8");
    for encoded in encodings {
        assert_eq!(read(&encoded).as_ref(), Some(&expected));
    }
}

fn check_rules(text: &str) {
    let (file, mut problems) = (SourceFile::new("rules.l", text), Vec::new());
    let mut rules =
        RuleFile::parse(Sources { limits: LIMITS, ..Sources::new(&file) }, &mut problems);
    let automaton = rules.automaton(&mut problems);
    check_problems(&problems, &file);
    let Some(automaton) = automaton else { return assert!(problems.iter().any(Problem::is_error)) };

    // Writing Rust and parsing it again takes longer than all the rest, so most cases go without.
    if text.len() & 12 != 0 {
        return;
    }
    rules.spec.backend = if text.len() & 1 == 0 { Backend::Match } else { Backend::Table };
    let output = Output { name: "Token".parse().unwrap(), standalone: text.len() & 2 == 0 };
    syn::parse_file(&rules.to_rust(&automaton, &output)).expect("the output is Rust");
}
