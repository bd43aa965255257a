//! `lex`.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::support::Folder;

const WORDS: &str = "%%\n\\p{L}+ Word\n[ \\r\\n]+ skip\n\\\"[^\"]*\\\" Quoted\n";

fn lex(rules: &str, input: impl AsRef<[u8]>) -> (i32, String) {
    let run = Folder::new().with("rules.l", rules).pipe(&["lex", "rules.l"], input);
    (run.status, run.stdout.trim_end().replace('\n', " | "))
}

fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn json_has_offsets_in_bytes_and_columns_in_characters() {
    let folder = Folder::new().with("rules.l", WORDS);
    let run = folder.pipe(&["lex", "--json", "rules.l", "-"], "é \"\t\r\né\"\0");
    let expected = [
        json!({"token": "Word", "start": 0, "end": 2, "line": 1, "column": 1, "text": "é"}),
        json!({"token": "Quoted", "start": 3, "end": 10, "line": 1, "column": 3, "text": "\"\t\r\né\""}),
        json!({"token": null, "start": 10, "end": 11, "line": 2, "column": 3, "text": "\0"}),
    ];
    assert_eq!((run.status, json_lines(&run.stdout)), (1, expected.into()));
}

#[test]
fn json_shows_the_groups_of_a_rule() {
    let rules = "%%\n@ more()\n(?<key>\\p{L}+)(=(?<value>[0-9]+))?/\" \"*; Pair\n[ ;] skip\n";
    let input = " ".repeat(200_000) + "@é=12 ;k;";
    let run = Folder::new().with("rules.l", rules).pipe(&["lex", "--json", "rules.l"], input);
    let group = |start: u64, end: u64, text| json!({"start": 200_000 + start, "end": 200_000 + end, "text": text});
    let groups: Vec<_> =
        json_lines(&run.stdout).iter().map(|line| line["groups"].clone()).collect();
    let expected = [
        json!({"key": group(1, 3, "é"), "value": group(4, 6, "12")}),
        json!({"key": group(8, 9, "k"), "value": null}),
    ];
    assert_eq!((run.status, groups), (0, expected.into()));
}

#[test]
fn a_head_with_many_states_is_cut_from_its_tail() {
    let rules = "%%\n[ab]*a[ab]{12}/c{1,2} A\nc C\n";
    assert_eq!(
        lex(rules, "cabbbbbbbbbbbbc").1,
        r#"1:1 C "c" | 1:2 A "abbbbbbbbbbbb" | 1:15 C "c""#
    );
}

#[test]
fn each_token_is_one_line() {
    assert_eq!(lex(WORDS, ""), (0, String::new()));
    assert_eq!(
        lex(WORDS, "\"\n\x1b\u{2028}'\""),
        (0, r#"1:1 Quoted "\"\n\u{1b}\u{2028}'\"""#.into())
    );
}

#[test]
fn bytes_are_lexed_as_bytes() {
    let expected = r#"1:1 Pair "é" | 1:3 Pair "\xFFa""#;
    assert_eq!(lex("%option bytes\n%%\n.. Pair", b"\xC3\xA9\xFFa"), (0, expected.into()));
}

#[test]
fn the_mode_stack_has_a_bottom_and_may_have_a_top() {
    let rules = "%option depth=1\n%x IN\n%%\n<*>\\( skip push(IN)\n<*>\\) Close pop";
    let expected = r#"1:2 <error> "(" | 1:3 Close ")" | 1:4 <error> ")""#;
    assert_eq!(lex(rules, "(())"), (1, expected.into()));
}

#[test]
fn several_files_are_named_and_a_missing_one_stops_nothing() {
    let folder = Folder::new().with("rules.l", WORDS).with("a", "x").with("b", "?");
    let run = folder.run(&["lex", "rules.l", "a", "missing", "b"]);
    assert_eq!((run.status, run.stdout.as_str()), (2, "a:1:1 Word \"x\"\nb:1:1 <error> \"?\"\n"));
    assert_eq!(run.stderr.matches("cannot read missing").count(), 1);
    assert_eq!(folder.run(&["lex", "rules.l", "b", "a"]).status, 1);
    assert_eq!(folder.pipe(&["lex", "-", "a"], WORDS).status, 0);
    assert_eq!(folder.pipe(&["lex", "-"], WORDS).status, 2);
}

#[test]
fn five_thousand_keywords_beat_the_rule_for_names() {
    let keywords: String = (0..5000).map(|n| format!("k{:x}x K{n}\n", n * 7919)).collect();
    let expected = r#"1:1 K1 "k1eefx" | 1:8 Name "k1eef""#;
    let rules = format!("%%\n{keywords}[a-z0-9]+ Name\n\" \" skip");
    assert_eq!(lex(&rules, "k1eefx k1eef"), (0, expected.into()));
}

#[test]
fn invalid_utf8_gives_errors_at_its_offsets() {
    let folder = Folder::new().with("rules.l", WORDS);
    let run = folder.pipe(&["lex", "--json", "rules.l"], b"gr\xF6\xDFe \"a\xFF\xE2\x82");
    let items = json_lines(&run.stdout);
    let brief = |item: &Value| format!("{} {}..{}", item["token"], item["start"], item["end"]);
    let expected = r#""Word" 0..2,null 2..3,null 3..4,"Word" 4..5,null 6..8,null 8..9,null 9..11"#;
    assert_eq!(items.iter().map(brief).collect::<Vec<_>>().join(","), expected);
    assert_eq!((&items[6]["text"], &items[6]["hex"]), (&json!("\u{FFFD}"), &json!("e282")));
    assert_eq!(
        (run.status, run.stderr.matches("<stdin>:1:3: the text is not UTF-8").count()),
        (1, 1)
    );
}

#[test]
fn other_encodings_are_named() {
    let folder = Folder::new().with("rules.l", "%%\n.+ Line");
    for (text, name) in [(&b"\xEF\xBB\xBFab"[..], "byte-order mark"), (b"a\0b\0", "UTF-16")] {
        let run = folder.pipe(&["lex", "rules.l"], text);
        assert!(run.stderr.contains(name) && run.stdout.starts_with("1:1 Line"), "{run:?}");
    }
}

#[test]
fn tokens_do_not_depend_on_where_reads_end() {
    let line = format!("größe \"{}\"\r\n", "é".repeat(20_000));
    let (status, printed) = lex(WORDS, line.repeat(9));
    let tokens = |n| format!("{n}:1 Word \"größe\" | {n}:7 Quoted {:?}", line[8..].trim_end());
    assert!(status == 0 && printed == (1..=9).map(tokens).collect::<Vec<_>>().join(" | "));
}

/// Tokens come before the input ends, and the command ends when nobody reads them.
#[test]
fn it_streams_until_the_pipe_closes() {
    let folder = Folder::new().with("rules.l", WORDS);
    let mut child = folder.command(&["lex", "rules.l"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let chunk = "word ".repeat(10_000);
    let feeder =
        std::thread::spawn(move || (0..200).any(|_| stdin.write_all(chunk.as_bytes()).is_err()));
    let first = BufReader::new(stdout).lines().next().unwrap().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((first.as_str(), output.status.code()), ("1:1 Word \"word\"", Some(0)));
    assert!(output.stderr.is_empty() && feeder.join().unwrap());
}
