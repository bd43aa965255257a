//! Runs both parsers.

use std::process::Command;

const LALRPOP: &str = env!("CARGO_BIN_EXE_with-lalrpop");
const CHUMSKY: &str = env!("CARGO_BIN_EXE_with-chumsky");

/// What it prints as its result, or as its problem.
fn run(program: &str, arguments: &[&str]) -> Result<String, String> {
    let output = Command::new(program).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap().trim_end().to_owned();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn operations_bind_as_usual() {
    for program in [LALRPOP, CHUMSKY] {
        assert_eq!(run(program, &[]).unwrap(), "((1 - (größe * (2 + x))) - 3)");
        assert_eq!(run(program, &["a/b/c+((d))"]).unwrap(), "(((a / b) / c) + d)");
    }
}

#[test]
fn errors_of_the_lexer_keep_their_place() {
    for program in [LALRPOP, CHUMSKY] {
        assert_eq!(
            run(program, &["ä + ?"]).unwrap_err(),
            "no rule matches this text at bytes 5..6"
        );
    }
}

#[test]
fn errors_of_the_parser_have_the_spans_of_the_lexer() {
    for (program, place) in [(LALRPOP, "`)` found at 5:6"), (CHUMSKY, "at bytes 5..6")] {
        let problem = run(program, &["ä + )"]).unwrap_err();
        assert!(problem.contains(place), "{problem}");
    }
}

#[test]
fn deep_nesting_overflows_no_stack() {
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(run(LALRPOP, &[&nested(10_000)]).unwrap(), "1");
    assert_eq!(run(CHUMSKY, &[&nested(100)]).unwrap(), "1");
    assert_eq!(run(CHUMSKY, &[&nested(101)]).unwrap_err(), "more than 100 pairs of parentheses");
}
