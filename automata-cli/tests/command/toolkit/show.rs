use serde_json::Value;

use super::samples;
use crate::support::{Folder, automata};

fn states(folder: &Folder, args: &[&str]) -> Vec<Value> {
    let json = folder.run(&[&["show", "--format", "json"], args].concat()).printed(0);
    serde_json::from_str::<Value>(&json).unwrap()["states"].as_array().unwrap().clone()
}

#[test]
fn each_stage_has_its_number_of_states() {
    let folder = samples().with("name.regex", "<letter>.(<letter>|<digit>)*\n");
    for (stage, count) in
        [("nfa", 10), ("epsilon-free", 4), ("positions", 4), ("dfa", 4), ("minimal", 2)]
    {
        assert_eq!(
            states(&folder, &["-f", "name.regex", "--stage", stage]).len(),
            count,
            "{stage}"
        );
        assert_eq!(
            states(&folder, &["-f", "name.regex", "--stage", stage, "--complete"]).len(),
            count + 1
        );
    }
    for minimizer in ["hopcroft", "moore", "table-filling"] {
        assert_eq!(states(&folder, &["--minimizer", minimizer, "(a|b|c)*s(d|g|f)*t|m"]).len(), 4);
    }
    assert_eq!(states(&folder, &["a|b", "--stage", "nfa"]).len(), 6);
    assert_eq!(states(&folder, &["--", "-"]).len(), 2);
    assert_eq!(states(&folder, &[""]).len(), 1);
    assert_eq!(states(&folder, &[r"[^\s\S]"]).len(), 0);
    assert_eq!(states(&folder, &[r"[^\s\S]", "--complete"]).len(), 1);
    assert_eq!(states(&folder, &["(?s).*", "--complete"]).len(), 1);
}

#[test]
fn every_stage_of_every_form_comes_in_every_format() {
    let folder = samples().with("looks.regex", r"(?m)^\b\w+$|[^\s\S]");
    for file in ["door.fsa", "rules.l", "looks.regex"] {
        for (stage, format) in
            [("nfa", "dot"), ("epsilon-free", "mermaid"), ("dfa", "table"), ("minimal", "svg")]
        {
            let run = folder.run(&[
                "show",
                "-f",
                file,
                "--stage",
                stage,
                "--format",
                format,
                "--complete",
                "--steps",
            ]);
            assert!(run.status == 0 && run.stdout.contains('∅'), "{file} {stage}: {run:?}");
        }
    }
}

#[test]
fn a_rule_file_has_modes_and_tokens() {
    let states = states(&samples(), &["-f", "rules.l"]);
    assert_eq!([&states[0]["modes"][0], &states[1]["modes"][0]], ["Initial", "COMMENT"]);
    for token in ["If", "Number", "skip push(COMMENT)"] {
        assert!(states.iter().any(|state| state["token"] == token), "{token}");
    }
}

#[test]
fn edges_carry_classes() {
    let states = states(&Folder::new(), &[r"[a-z]\p{L}"]);
    assert_eq!(
        [&states[0]["edges"][0]["label"], &states[1]["edges"][0]["label"]],
        ["[a-z]", r"\p{L}"]
    );
}

#[test]
fn names_stay_text_in_every_format() {
    let name = "\"];<b>&\\*/\u{1b}";
    let file = format!(
        "<StartState>\n{name}\n</StartState>\n<Transitions>\n{name} [\"<\\n] t\n</Transitions>"
    );
    let folder = Folder::new().with("a.fsa", file);
    let show = |format| {
        folder.run(&["show", "-f", "a.fsa", "--stage", "nfa", "--format", format]).printed(0)
    };
    let expected = [
        ("dot", r#"[label="\"];<b>&amp;\\*/\\u{1b}"]"#, r#"[label="[\\n\"<]"]"#),
        ("svg", r">&quot;];&lt;b&gt;&amp;\*/\u{1b}<", r">[\n&quot;&lt;]<"),
        (
            "mermaid",
            r##"(("#34;]#59;#60;b#62;#38;#92;#42;#47;#92;u#123;1b#125;"))"##,
            r#"|"[#92;n#34;#60;]"|"#,
        ),
        ("table", r#""];<b>&\*/\u{1b}  t"#, r#"[\n"<]"#),
    ];
    for (format, state, label) in expected {
        let text = show(format);
        assert!(text.contains(state) && text.contains(label) && !text.contains('\u{1b}'), "{text}");
    }
    assert_eq!(states(&folder, &["-f", "a.fsa", "--stage", "nfa"])[0]["name"], name);
}

#[test]
fn mistakes_are_shown_in_place() {
    automata(&["show", "ab(c"]).assert_refused(&["<regex>:1:3", "unclosed group"]);
    automata(&["show"]).assert_refused(&["<stdin> is empty"]);
    let folder = samples()
        .with("bad.regex", "\n\n<a>.|<b>\n")
        .with("two.regex", "a\nb\n")
        .with("empty.regex", "\n")
        .with("bad.grammar", "[Start]\nS\n[Productions]\nS --> a S b\n")
        .with("bad.fsa", "<Transitions>\na b c\n</Transitions>\n");
    let show = |file| folder.run(&["show", "-f", file]);
    show("bad.regex").assert_refused(&["bad.regex:3:5", "expected a symbol"]);
    show("two.regex").assert_refused(&["two.regex:2:1", "one line"]);
    show("empty.regex").assert_refused(&["empty.regex is empty"]);
    show("bad.grammar").assert_refused(&["bad.grammar:4:1", "not regular", "`S --> a S b`"]);
    show("bad.fsa").assert_refused(&["bad.fsa", "no start state"]);
    show("missing.fsa").assert_refused(&["missing.fsa"]);
    folder
        .run(&["show", "-f", "door.fsa", "--stage", "positions"])
        .assert_refused(&["only a regex has positions"]);
}

#[test]
fn what_is_too_large_is_refused_naming_the_limit() {
    let nested = "(".repeat(100_000) + "<a>" + &")".repeat(100_000);
    let folder = Folder::new().with("nested", nested);
    for syntax in ["regex", "symbols"] {
        folder.run(&["show", "-f", "nested", "--syntax", syntax]).assert_refused(&[
            "nested:1:",
            "`nesting`",
            "--limit nesting=",
        ]);
    }
    automata(&["show", "((a{1000}){1000}){1000}"]).assert_refused(&["`pattern_size`"]);
    automata(&["show", "[ab]*a[ab]{40}", "--limit", "states=500"])
        .assert_refused(&["`states` is 500"]);
    automata(&["show", "a{4000}", "--minimizer", "table-filling"])
        .assert_refused(&["table filling", "`states`"]);
    automata(&["show", "(a?){25}", "--stage", "positions", "--format", "svg"])
        .assert_refused(&["325 arrows", "`max-drawn`"]);
    for format in ["dot", "mermaid", "svg"] {
        automata(&["show", "a{2000}", "--format", format])
            .assert_refused(&["2001 states", "`max-drawn`"]);
    }
    assert!(
        automata(&["show", "a{2000}", "--format", "dot", "--max-drawn", "2001"])
            .printed(0)
            .contains("s2000")
    );
}
