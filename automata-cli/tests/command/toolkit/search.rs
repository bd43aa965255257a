//! `find` and `replace`.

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
