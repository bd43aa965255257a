//! Runs the programs of `examples/`. Plain `cargo test` builds them; before running this file
//! alone, run `cargo build --examples`.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// The exit status, standard output and standard error.
fn run(example: &str, arguments: &[&str]) -> (i32, String, String) {
    let test = env::current_exe().unwrap();
    let program = test.ancestors().nth(2).unwrap().join("examples").join(example);
    let output = Command::new(program).args(arguments).current_dir(SCRATCH).output();
    let output = output.expect("the examples should have been built");
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

#[track_caller]
fn prints(example: &str, arguments: &[&str], lines: &[&str]) {
    assert_eq!(run(example, arguments), (0, lines.join("\n") + "\n", String::new()));
}

#[track_caller]
fn refuses(example: &str, argument: &str, message: &str) {
    let (status, _, problems) = run(example, &[argument]);
    assert_eq!((status, problems.trim_end()), (1, message));
}

#[test]
fn tutorial_prints_what_its_page_shows() {
    let page = include_str!("../docs/tutorial.md");
    let exchanges = Vec::from_iter(page.split("$ cargo run -q -- '").skip(1));
    assert!(!exchanges.is_empty());
    for exchange in exchanges {
        let (program, shown) = exchange.split("```").next().unwrap().split_once("'\n").unwrap();
        let (status, results, problems) = run("tutorial", &[program]);
        assert_eq!(status, i32::from(!problems.is_empty()));
        assert_eq!(results + &problems, shown);
    }
    let (_, _, problems) = run("tutorial", &[&format!("print {}", "(".repeat(50_000))]);
    assert!(problems.starts_with("1:107: this is nested too deeply"));
}

fn file<'a>(name: &'a str, contents: &[u8]) -> &'a str {
    fs::write(Path::new(SCRATCH).join(name), contents).unwrap();
    name
}

#[test]
fn json_prints_the_sample() {
    let lines = [
        "1:1\tOpenBrace {",
        "1:2\tString \"größe\"",
        "1:9\tColon :",
        "1:11\tOpenBracket [",
        "1:12\tNumber 1.5e3",
        "1:17\tComma ,",
        "1:19\tBool true",
        "1:23\tCloseBracket ]",
        "1:24\tComma ,",
        "2:2\tString \"note\"",
        "2:8\tColon :",
        "2:10\tNull null",
        "2:14\tCloseBrace }",
    ];
    prints("json", &[], &lines);
}

#[test]
fn json_reads_a_file_with_a_byte_order_mark_and_crlf() {
    let file = file("saved.json", "\u{FEFF}\r\n -0\r\n\"\\u00e9\"".as_bytes());
    prints("json", &[file], &["2:2\tNumber -0", "3:1\tString \"\\u00e9\""]);
}

#[test]
fn json_reports_bad_tokens_and_goes_on() {
    let (status, tokens, problems) = run("json", &[file("bad.json", b"[\n  nul]")]);
    assert_eq!((status, &*tokens), (1, "1:1\tOpenBracket [\n2:6\tCloseBracket ]\n"));
    assert_eq!(problems, "bad.json:2:3: no rule matches this text: \"nul\"\n");
}

#[test]
fn json_names_a_file_that_it_cannot_read() {
    for name in ["missing.json", file("latin1.json", b"\"\xE9\"")] {
        let (status, tokens, problems) = run("json", &[name]);
        assert_eq!((status, &*tokens), (2, ""));
        assert!(problems.starts_with(&format!("cannot read {name}: ")), "{problems}");
    }
}

#[test]
fn calculator() {
    prints("calculator", &[], &["2 * (3 + 4.5) - -1e2 / 8 = 27.5"]);
    prints("calculator", &["8", "- 2 - π / π"], &["8 - 2 - π / π = 5"]);
    refuses("calculator", "1 + x", "1:5: expected a number, found `x`");
    refuses("calculator", "1 2", "1:3: expected an operator, found `2`");
    refuses("calculator", "(1 ", "1:4: expected `)` at the end");
    refuses("calculator", &"(".repeat(10_000), "1:202: nested too deeply");
}

#[test]
fn validators() {
    let lines = [
        "größe_2 is an identifier",
        "2nd is neither",
        "-42 is a number",
        "+.5E-3 is a number",
        "6.02214076e23 is a number",
        "1e is neither",
        "e1 is an identifier",
    ];
    prints("validators", &[], &lines);
    prints("validators", &["_", "."], &["_ is an identifier", ". is neither"]);
}

#[test]
fn python() {
    let lines = [
        r#"[Def, Name("gcd"), Open, Name("a"), Sign(","), Name("b"), Close, Sign(":"), Newline]"#,
        r#"[Indent, If, Name("b"), Sign("=="), Number("0"), Sign(":"), Newline]"#,
        r#"[Indent, Return, Name("a"), Newline]"#,
        r#"[Dedent, Return, Name("gcd"), Open, Name("b"), Sign(","), Name("a"), Sign("-"), Name("b"), Close, Newline]"#,
        "[Dedent]",
    ];
    prints("python", &[], &lines);
    let lines =
        ["[If, Newline]", "[Indent, If, Newline]", "[Indent, If, Newline]", "[Dedent, Dedent]"];
    prints("python", &["if\r\n if\r\n  if"], &lines);
    refuses("python", "a\n    b\n  c", "3:3: no open block has this indentation");
    refuses("python", "a\n\tb", r#"2:1: no rule matches this text: "\t""#);
}

#[test]
fn template() {
    let lines = [
        "Text `Dear `",
        "OpenCode `${`",
        "  Name `title`",
        "  Sign `(`",
        "  OpenQuote `\"`",
        "    Text `Dr `",
        "    OpenCode `${`",
        "      Name `user`",
        "      Sign `.`",
        "      Name `name`",
        "    CloseCode `}`",
        "  CloseQuote `\"`",
        "  Sign `)`",
        "CloseCode `}`",
        "Text `, you owe `",
        "Text `$`",
        "Text `5.`",
    ];
    prints("template", &[], &lines);
    refuses("template", "${a", "1:4: a `${` is still open");
    refuses("template", "${\"}", "1:5: a quote is still open");
    refuses("template", "${?}", r#"1:3: no rule matches this text: "?""#);
}
