use super::samples;
use crate::support::automata;

#[test]
fn the_status_is_the_verdict() {
    let cases: [(&[&str], i32); 10] = [
        (&["(a*b)*", "a"], 1),
        (&["(a*|b)c", "c"], 0),
        (&["a*", ""], 0),
        (&["a b", "a b"], 0),
        (&[r"a\b.$", "a-"], 0),
        (&[r"a\b.", "ab"], 1),
        (&["--", "-[0-9]", "-1"], 0),
        (
            &[
                "--syntax",
                "symbols",
                "<letter>.(<letter>|<digit>)*",
                "<letter><letter><digit><letter>",
            ],
            0,
        ),
        (&["--syntax", "symbols", "begin.stmt*.end", "begin stmt end"], 0),
        (&["--syntax", "symbols", "begin.stmt*.end", "begin other end"], 1),
    ];
    for (args, status) in cases {
        for stage in ["nfa", "epsilon-free", "positions", "dfa", "minimal"] {
            let text = automata(&[&["trace", "--stage", stage], args].concat()).printed(status);
            assert!(
                text.lines().last().unwrap().starts_with(["accepted", "rejected"][status as usize]),
                "{text}"
            );
        }
    }
}

#[test]
fn words_that_only_cr_parts_are_warned_of() {
    let run = samples().pipe(&["trace", "a"], "a\ra\r");
    assert!(run.status == 1 && run.stderr.contains("CR alone"), "{run:?}");
}

#[test]
fn words_are_read_line_by_line() {
    let text = samples()
        .pipe(&["trace", "-f", "door.grammar"], "\u{FEFF}coin push\r\n\n<coin>\n")
        .printed(1);
    let verdicts = Vec::from_iter(text.lines().filter(|line| line.contains("ed: ")));
    assert_eq!(
        verdicts,
        ["accepted: <coin><push>", r#"accepted: """#, "rejected: <coin> ends in no final state"]
    );
    samples().pipe(&["trace", "a"], b"\xE9\n").assert_refused(&["<stdin>:1:1", "not UTF-8"]);
}

#[test]
fn a_lexer_shows_where_it_fell_back_and_which_rule_won() {
    let text = samples().run(&["trace", "-f", "rules.l", "1..f({é}}?"]).printed(1);
    let events = Vec::from_iter(
        text.lines()
            .map(str::trim)
            .filter(|line| !line.contains("-->") && !line.starts_with("at ")),
    );
    let expected = [
        "falls back from 2 to 1, where the last match ended",
        r#"Number "1" at 0..1, by the rule on line 5: [0-9]+("."[0-9]+)?"#,
        r#"Range ".." at 1..3, by the rule on line 8: "..""#,
        "gives back the trailing context, 4..5",
        r#"Call "f" at 3..4, by the rule on line 6: [a-z]+/"(""#,
        r#"Open "(" at 4..5, by the rule on line 9: "(""#,
        r#"skip push(COMMENT) "{" at 5..6, by the rule on line 10: "{""#,
        r#"skip "é" at 6..8, by the rule on line 12: ."#,
        r#"skip pop "}" at 8..9, by the rule on line 11: "}""#,
        r#"skip pop "}" at 9..10, by the rule on line 11: "}""#,
        "error: the mode stack is empty or full",
        r#"error "?" at 10..11: no rule matches"#,
        r#"rejected: "1..f({é}}?" has 2 errors"#,
    ];
    assert_eq!(events, expected);
}
