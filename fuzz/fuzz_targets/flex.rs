//! Importing flex scanners: an error that can be shown, or a rule file that has none.

#![no_main]

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::{RuleFile, Sources, flex};
use automata_fuzz::{LIMITS, check_problems};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let import = flex::import("scanner.l", bytes.to_vec(), LIMITS);
    check_problems(&import.problems, &import.scanner);
    assert_eq!(import.rules.is_none(), import.problems.iter().any(Problem::is_error));
    if let Some(rules) = import.rules {
        let (file, mut problems) = (SourceFile::new("rules.l", rules), Vec::new());
        RuleFile::parse(Sources::new(&file), &mut problems);
        assert!(!problems.iter().any(Problem::is_error), "{problems:?} in\n{}", file.text);
    }
});
