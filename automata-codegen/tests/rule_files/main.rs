//! The front end for rule files, the flex importer, and the handling of files.

mod files;
mod import;
mod mistakes;
mod patterns;
mod size;
mod standalone;

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::{RuleFile, Sources};

/// The rule file, and all that reading it and building its automaton find wrong.
fn load(text: &str) -> (RuleFile, Vec<Problem>) {
    let mut problems = Vec::new();
    let rules = RuleFile::parse(Sources::new(&SourceFile::new("test.l", text)), &mut problems);
    rules.automaton(&mut problems);
    (rules, problems)
}

/// Each problem as `line:column message`.
fn listed(text: &str, problems: &[Problem]) -> Vec<String> {
    let list = |problem: &Problem| {
        let before = &text[..problem.place.range.as_ref().map_or(0, |range| range.start)];
        let (line, last) = before.split('\n').enumerate().last().unwrap();
        format!("{}:{} {}", line + 1, last.chars().count() + 1, problem.message)
    };
    problems.iter().map(list).collect()
}
