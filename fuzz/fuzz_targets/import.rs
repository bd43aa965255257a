//! Importing flex and lrlex files: an error that can be shown, or an output that can be used.

#![no_main]

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::import::{Target, import};
use automata_codegen::rule_file::{RuleFile, Sources};
use automata_fuzz::{LIMITS, check_problems};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(bytes.to_vec());
    // With a header, even a broken file is read as lrlex's.
    if !bytes.starts_with(b"%grmtools") {
        check([b"%grmtools{}\n", bytes].concat());
    }
});

fn check(bytes: Vec<u8>) {
    for target in [Target::Rules, Target::Derive] {
        let import = import("lexer.l", bytes.clone(), target, LIMITS);
        check_problems(&import.problems, &import.source);
        assert_eq!(import.output.is_none(), import.problems.iter().any(Problem::is_error));
        let Some(output) = import.output else { return };
        if target == Target::Derive {
            assert!(syn::parse_file(&output).is_ok(), "{output}");
            return;
        }
        let (file, mut problems) = (SourceFile::new("rules.l", output), Vec::new());
        RuleFile::parse(Sources::new(&file), &mut problems);
        assert!(!problems.iter().any(Problem::is_error), "{problems:?} in\n{}", file.text);
    }
}
