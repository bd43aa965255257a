//! `equiv` and `convert`.

use super::{DOOR, DOOR_GRAMMAR, samples};
use crate::support::{Folder, automata};

#[test]
fn the_witness_is_credited_to_the_side_that_was_given_first() {
    let folder = samples().with("pair.txt", "a*\r\n\r\na+ \r\n").with("plus.regex", "a+");
    let only = |side| format!("not equivalent: only the {side} accepts \"\", the empty word ε\n");
    let cases: [(&[&str], _); 7] = [
        (&["a*", "a+"], "first"),
        (&["-f", "plus.regex", "a*"], "second"),
        (&["a*", "-f", "plus.regex"], "first"),
        (&["plus.regex", "a*"], "second"),
        (&["-f", "pair.txt"], "first"),
        (&["pair.txt"], "first"),
        (&["--", "-", "-?"], "second"),
    ];
    for (args, side) in cases {
        assert_eq!(folder.run(&[&["equiv"], args].concat()).printed(1), only(side), "{args:?}");
    }
    assert_eq!(folder.run(&["equiv", "--subset", "a+", "a*"]).printed(0), "included\n");
    assert_eq!(
        folder.run(&["equiv", "--subset", "a|bb", "a*"]).printed(1),
        "not included: only the first accepts \"bb\"\n"
    );
    folder.run(&["equiv", "-f", "door.fsa"]).assert_refused(&["expected a second"]);
    folder.run(&["equiv", "-f", "rules.l", "a"]).assert_refused(&["rule file"]);
}

#[test]
fn sixty_five_thousand_states_are_compared() {
    assert_eq!(
        automata(&["equiv", "(a|b)*a(a|b){15}", "(b*a)+[ab]{7}[ab]{8}"]).printed(0),
        "equivalent\n"
    );
}

#[test]
fn every_conversion_reads_back() {
    let regexes =
        [r"-?[0-9]+(\.\d+)?", "<a>", r"ε|∅| |\n", "", r"[^\s\S]", r"^\bx$", "%%", r"\[Start\]"];
    for regex in regexes {
        let folder = Folder::new();
        let mut text = folder.run(&["convert", "--to", "grammar", "--", regex]).printed(0);
        for target in ["fsa", "regex", "regex"] {
            assert_eq!(
                folder.pipe(&["equiv", "-f", "-", "--", regex], &text).printed(0),
                "equivalent\n",
                "{text}"
            );
            text = folder.pipe(&["convert", "-f", "-", "--to", target], &text).printed(0);
        }
    }
}

#[test]
fn files_may_be_saved_in_any_way() {
    for text in [DOOR, DOOR_GRAMMAR, "(<coin>.<push>)*\n"] {
        let utf16 =
            Vec::from_iter(format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes));
        let untidy = format!("\u{FEFF}\r\n{}", text.replace('\n', " \t\r\n\r\n"));
        for saved in [utf16, untidy.into(), text.trim_end().into()] {
            let run =
                Folder::new().with("file", saved).run(&["convert", "-f", "file", "--to", "regex"]);
            assert_eq!(run.printed(0), "(<coin>.<push>)*\n");
        }
    }
    Folder::new()
        .with("file", b"caf\xE9")
        .run(&["convert", "-f", "file", "--to", "fsa"])
        .assert_refused(&["file:1:4", "not UTF-8"]);
}

#[test]
fn an_enormous_regex_is_refused() {
    automata(&["convert", "(a|b)*a(a|b){8}", "--to", "regex"])
        .assert_refused(&["too large", "`pattern_size`"]);
}

#[test]
fn with_no_argument_the_subject_is_on_standard_input() {
    let run = Folder::new().pipe(&["convert", "--to", "regex"], DOOR);
    assert_eq!(run.printed(0), "(<coin>.<push>)*\n");
    assert_eq!(Folder::new().pipe(&["show"], "a|b\n"), automata(&["show", "a|b"]));
}

#[test]
fn a_misspelt_path_is_not_compared_in_silence() {
    let run = samples().run(&["equiv", "door.grammar", "dor.fsa"]);
    assert_eq!(run.stderr, "warning: there is no file `dor.fsa`, so it is read as a regex\n");
}

#[test]
fn bare_names_are_files_if_both_exist() {
    let folder = Folder::new().with("left", DOOR).with("right", DOOR_GRAMMAR);
    assert_eq!(folder.run(&["equiv", "left", "right"]).printed(0), "equivalent\n");
    let run = folder.run(&["equiv", "left", "lef[t]"]);
    let warning = "warning: `left` is read as a regex; write `./left` for the file\n";
    assert_eq!((run.status, run.stderr.as_str()), (0, warning));
}
