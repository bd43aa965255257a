//! The macros, on rules at and beyond the default limits.

use automata_codegen::attributes::{Report, parse_enum};
use automata_codegen::automaton::Automaton;
use automata_codegen::derive;
use automata_codegen::plan::{Plan, Walk};

/// The errors that the macro reports, as the text of its output.
fn expand(attributes: &str, variants: &str) -> String {
    let source = format!("{attributes} enum Token {{ {variants} }}");
    derive::expand(source.parse().unwrap()).to_string()
}

#[track_caller]
fn assert_refused(attributes: &str, regex: &str, limit: &str) {
    let output =
        expand(attributes, &format!("#[token(\"x\")] Innocent, #[regex({regex:?})] Guilty"));
    assert_eq!(output.matches("compile_error").count(), 1);
    assert!(output.contains(&format!("the limit `{limit}`")) && !output.contains("`Innocent`"));
}

#[test]
fn rules_that_explode_are_refused() {
    for construction in ["thompson", "followpos"] {
        let settings = format!("#[lexer(construction = {construction:?})]");
        assert_refused(&settings, "[ab]*a[ab]{40}", "states");
        assert_refused(&settings, "((a{1000}){1000}){1000}", "pattern_size");
    }
    assert_refused("", &["(".repeat(100_000), "a".into(), ")".repeat(100_000)].concat(), "nesting");
}

#[test]
fn subpatterns_that_double_or_nest_without_end_are_refused() {
    let chain = |length: usize, copies: usize| -> String {
        let step = |n: usize| {
            format!("#[lexer(subpattern s{n} = {:?})]", format!("(?&s{})", n + 1).repeat(copies))
        };
        (0..length).map(step).chain([format!("#[lexer(subpattern s{length} = \"a\")]")]).collect()
    };
    assert_refused(&chain(64, 2), "(?&s0)", "pattern_size");
    assert!(expand(&chain(2000, 1), "#[regex(\"(?&s0)\")] Deep").contains("the limit `nesting`"));
}

#[test]
fn the_deepest_nesting_that_can_be_allowed_fits_the_stack_of_rustc() {
    let regex = ["(b|".repeat(330), "a".into(), "c)+".repeat(330)].concat();
    let deep =
        move || expand("#[lexer(limit(nesting = 1000))]", &format!("#[regex({regex:?})] Deep"));
    let output =
        std::thread::Builder::new().stack_size(8 << 20).spawn(deep).unwrap().join().unwrap();
    assert!(output.contains("Matcher"));
}

#[test]
fn five_thousand_keywords_leave_the_automaton() {
    let word = |n: u64| -> String {
        let digits = (n * 2_654_435_761).to_string();
        digits.bytes().map(|digit| char::from(digit - b'0' + b'a')).collect()
    };
    let keywords: String = (1..=5000).map(|n| format!("#[token({:?})] K{n},", word(n))).collect();
    let input = format!("enum Token {{ {keywords} #[regex(\"[a-z]+\")] Name }}");
    let mut report = Report::default();
    let (spec, _) = derive::read(&parse_enum(input.parse().unwrap()).unwrap(), &mut report);
    let automaton = Automaton::new(&spec, &mut report.problems).unwrap();
    let quick = Plan::new(&spec, &automaton, false).quick_ways.remove(0);
    assert_eq!((report.problems.len(), quick.keywords[0].count), (0, 5000));
    assert!(matches!(quick.walk, Walk::Code(flow) if flow.nodes.len() == 3));
}
