//! `find` and `replace`.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use crate::support::Folder;

#[test]
fn matches_have_their_places() {
    let folder = Folder::new().with("a.txt", "\u{FEFF}ab é\r\nabb").with("b.txt", "none");
    assert_eq!(
        folder.run(&["find", "^a|é\\s*|b*", "a.txt"]).printed(0),
        "1:1 3..4 \"a\"\n1:2 4..5 \"b\"\n1:4 6..10 \"é\\r\\n\"\n2:2 11..13 \"bb\"\n"
    );
    assert_eq!(folder.run(&["find", "-o", "a|ab+", "a.txt"]).printed(0), "ab\nabb\n");
    assert_eq!(folder.run(&["find", "-c", "b", "a.txt", "b.txt"]).printed(0), "a.txt:3\nb.txt:0\n");
    assert_eq!(folder.run(&["find", "x*", "b.txt"]).printed(1), "");
    let json = r#"{"start":1,"end":3,"line":1,"column":2,"text":"\"\n"}"#;
    assert_eq!(folder.pipe(&["find", "--json", "\"\\n"], "a\"\n").printed(0).trim_end(), json);
}

#[test]
fn keywords_and_files_may_be_given_in_several_ways() {
    let folder = Folder::new().with("text", "ushers");
    let forms: [&[&str]; 5] = [
        &["-k", "he", "she", "his", "hers"],
        &["-k", "he", "she", "his", "hers", "text"],
        &["-k", "he", "-k", "she", "-k", "his", "-k", "hers", "text"],
        &["-k", "he", "she", "his", "hers", "--", "text"],
        &["text", "-k", "he", "she", "his", "hers"],
    ];
    for args in forms {
        let stdin = if args.contains(&"text") { "" } else { "ushers" };
        let found = folder.pipe(&[&["find"], args].concat(), stdin).printed(0);
        assert_eq!(found, "1:2 1..4 \"she\"\n1:3 2..4 \"he\"\n1:3 2..6 \"hers\"\n");
    }
    assert_eq!(
        folder.pipe(&["find", "-k", "b", "a\nbc"], "xa\nbc").printed(0),
        "2:1 3..4 \"b\"\n1:2 1..5 \"a\\nbc\"\n"
    );
    assert!(
        folder.pipe(&["find", "--steps", "-k", "sessel"], "").printed(1).contains("0 0 1 1 2 0")
    );
    folder.run(&["find", "-k", ""]).assert_refused(&["empty"]);
}

#[test]
fn text_that_is_not_utf8_is_refused() {
    let folder = Folder::new()
        .with("latin1", b"a\nb\xE9a")
        .with("utf16", b"\xFF\xFEa\0")
        .with("bare", b"a\0b\0");
    for (file, cause) in [("latin1", "latin1:2:2"), ("utf16", "UTF-16"), ("bare", "UTF-16")] {
        folder.run(&["find", "a", file]).assert_refused(&[cause]);
        folder.run(&["replace", "-i", "a", "b", file]).assert_refused(&[cause]);
    }
    assert_eq!(std::fs::read(folder.path("latin1")).unwrap(), b"a\nb\xE9a");
}

#[test]
fn replacing_changes_only_the_matches() {
    let folder = Folder::new().with("a.txt", "\u{FEFF}ab\r\nabb").with("ab.regex", "a|ab+\n");
    assert_eq!(folder.run(&["replace", "a|ab+", "$0", "a.txt"]).printed(0), "\u{FEFF}$0\r\n$0");
    assert_eq!(folder.pipe(&["replace", "x", "y"], "abc").printed(1), "abc");
    folder.run(&["replace", "-i", "x", "y"]).assert_refused(&["standard input"]);

    folder
        .run(&["replace", "--in-place", "-f", "ab.regex", "", "missing", "a.txt"])
        .assert_refused(&["missing"]);
    assert_eq!(folder.read("a.txt"), "\u{FEFF}\r\n");
}

#[test]
fn a_missing_file_is_not_taken_for_a_keyword_in_silence() {
    let run = Folder::new().pipe(&["find", "-k", "he", "missing.txt"], "he");
    assert!(run.status == 0 && run.stderr.contains("there is no file `missing.txt`"), "{run:?}");
    Folder::new().pipe(&["find", "-k", "he", "3.14", "/*"], "he").printed(0);
    Folder::new().pipe(&["find", "-k", "he", "a.txt", "--", "-"], "he").printed(0);
}

#[test]
fn line_anchors_are_warned_of_and_lines_work_as_in_sed() {
    let folder = Folder::new();
    let run = folder.pipe(&["replace", "(?m)$", ";"], "a\nb\n");
    assert!(run.stdout == "a;\nb;\n;" && run.stderr.contains("--lines"), "{run:?}");
    assert_eq!(folder.pipe(&["replace", "$", ";"], "a\n").printed(0), "a\n;");
    assert_eq!(
        folder.pipe(&["replace", "--lines", "$", ";"], "a\r\n\nb").printed(0),
        "a;\r\n;\nb;"
    );
    assert_eq!(
        folder.pipe(&["find", "--lines", r"^b\s*"], "a\nb \r\n").printed(0),
        "2:1 2..4 \"b \"\n"
    );

    let run = folder.pipe(&["replace", r"(?m)[ \t]+$", ""], "a \r\n");
    assert!(run.status == 1 && run.stderr.contains("CR LF"), "{run:?}");
    let example = r"(?mR)[ \t]+$";
    assert!(folder.run(&["help", "replace"]).printed(0).contains(example));
    assert_eq!(folder.pipe(&["replace", example, ""], "a \r\nb\t\n").printed(0), "a\r\nb\n");
}

#[test]
fn groups_are_those_of_the_longest_match() {
    let cases = [
        (r"(\w+)=(?<value>\w+)", "${value}_$1$$", "a=b é=1", "b_a$ 1_é$"),
        ("(a|ab)(c)?", "[$1,$2]", "abc ab", "[ab,c] [ab,]"),
        ("<(.+?)>", "$1", "<a><b>", "ab"),
        (r"\B(a)", "_$1", "a ba", "a b_a"),
    ];
    for (regex, replacement, text, expected) in cases {
        let run = Folder::new().pipe(&["replace", "--groups", regex, replacement], text);
        assert_eq!(run.printed(0), expected);
    }
    assert_eq!(Folder::new().pipe(&["replace", "(a)(b)", "$2"], "ab").printed(0), "$2");
    for unknown in ["$2", "$1a"] {
        Folder::new()
            .run(&["replace", "--groups", "(a)", unknown])
            .assert_refused(&[&unknown[1..]]);
    }
}

/// A regex that can match a line feed makes the command hold the file, which is the obvious way.
#[test]
fn blocks_give_what_the_whole_file_gives() {
    let lines = (0..14_000).map(|number| format!("é{} ab{}\n", number % 7, " ".repeat(number % 3)));
    let text = format!("\u{FEFF}{}last", String::from_iter(lines));
    let folder = Folder::new().with("a.txt", &text);
    for regex in [r"^é|(?m) *$|t\z", r"(?m)^|(?-u:\b)a*"] {
        let held = format!(r"{regex}|@\n");
        for (command, rest) in [("find", &["a.txt"][..]), ("replace", &["-", "a.txt"])] {
            let [cut, whole] =
                [regex, &held].map(|it| folder.run(&[&[command, it], rest].concat()).printed(0));
            assert!(cut == whole, "{command} {regex}");
        }
    }
    folder.run(&["replace", "-i", "last", "end", "a.txt"]).printed(0);
    assert!(folder.read("a.txt") == text.replace("last", "end"));
}

#[test]
fn a_late_fault_leaves_the_file_as_it_was() {
    let bytes = [&b"ab\n".repeat(50_000)[..], b"a\xFF\n"].concat();
    let folder = Folder::new().with("a.txt", &bytes);
    folder.run(&["replace", "-i", "a", "x", "a.txt"]).assert_refused(&["a.txt:50001:2"]);
    assert!(std::fs::read(folder.path("a.txt")).unwrap() == bytes);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn a_line_is_answered_before_the_input_ends() {
    for (args, answer) in [(&["find", "-o", "b+"][..], "bb\n"), (&["replace", "b+", "-"], "a-\n")] {
        let folder = Folder::new();
        let mut child = folder.command(args).spawn().unwrap();
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        stdin.write_all(b"abb\n").unwrap();
        let (sender, receiver) = mpsc::channel();
        std::thread::spawn(move || {
            let mut line = String::new();
            BufReader::new(stdout).read_line(&mut line).unwrap();
            sender.send(line)
        });
        let line = receiver.recv_timeout(Duration::from_secs(60));
        drop(stdin);
        child.wait().unwrap();
        assert_eq!(line.as_deref(), Ok(answer));
    }
}

#[test]
fn a_text_that_hides_matches_is_warned_of() {
    let searches: [&[&str]; 3] =
        [&["find", "café"], &["find", "-k", "café"], &["replace", "é", "e"]];
    for args in searches {
        for (text, cause) in [("cafe\u{301}\n", "an accent apart"), ("a\rcafé\r", "CR alone")] {
            let run = Folder::new().pipe(args, text);
            assert_eq!(run.stderr.matches(cause).count(), 1, "{run:?}");
        }
        Folder::new().pipe(args, "a\rb\r\ncafé\r\n").printed(0);
    }
    assert_eq!(Folder::new().pipe(&["replace", r"\r", ";"], "a\rb\r").printed(0), "a;b;");
    Folder::new().pipe(&["find", "--lines", r"\r"], "a\rb\r").printed(0);
    Folder::new().pipe(&["find", r"é|e\p{M}"], "cafe\u{301}").printed(0);
}
