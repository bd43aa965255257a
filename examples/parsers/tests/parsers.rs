//! Runs all four parsers.

use std::process::Command;

const LALRPOP: &str = env!("CARGO_BIN_EXE_with-lalrpop");
const CHUMSKY: &str = env!("CARGO_BIN_EXE_with-chumsky");
const WINNOW: &str = env!("CARGO_BIN_EXE_with-winnow");
const ROWAN: &str = env!("CARGO_BIN_EXE_with-rowan");

/// What it prints as its result, or as its problem.
fn run(program: &str, arguments: &[&str]) -> Result<String, String> {
    let output = Command::new(program).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap().trim_end().to_owned();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn operations_bind_as_usual() {
    for program in [LALRPOP, CHUMSKY, WINNOW, ROWAN] {
        assert_eq!(run(program, &[]).unwrap(), "((1 - (größe * (2 + x))) - 3)");
        assert_eq!(run(program, &["a/b/c+((d))"]).unwrap(), "(((a / b) / c) + d)");
    }
}

#[test]
fn errors_of_the_lexer_keep_their_place() {
    for program in [LALRPOP, CHUMSKY, WINNOW, ROWAN] {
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
    for program in [CHUMSKY, WINNOW, ROWAN] {
        assert_eq!(run(program, &[&nested(100)]).unwrap(), "1");
        assert_eq!(
            run(program, &[&nested(101)]).unwrap_err(),
            "more than 100 pairs of parentheses"
        );
    }
}

#[test]
fn messages_name_the_kinds() {
    let operators = "an additive operator, a multiplicative operator";
    for (text, expected, found, start, end) in [
        ("ä + )", "an operand or `(`", "`)`", 5, 6),
        ("", "an operand or `(`", "the end", 0, 0),
        ("2 * ", "an operand or `(`", "the end", 4, 4),
        ("(1 * -", "an operand or `(`", "an additive operator", 5, 6),
        ("1 23", &format!("{operators} or the end"), "an operand", 2, 4),
        ("(1 (", &format!("{operators} or `)`"), "`(`", 3, 4),
    ] {
        let message = format!("expected {expected}, found {found} at bytes {start}..{end}");
        for program in [CHUMSKY, WINNOW, ROWAN] {
            assert_eq!(run(program, &[text]).unwrap_err(), message, "{program}");
        }
        let message = format!("{found} found at {start}:{end}, expected {expected}");
        assert_eq!(run(LALRPOP, &[text]).unwrap_err(), message);
    }
}
