//! The answers are those of the commands, and of the textbook.

use serde_json::{Value, json};

use super::{Server, selection, source};
use crate::support::{Folder, automata};
use crate::toolkit::{DOOR, RULES};

fn server() -> Server {
    Server::new(&Folder::new(), &["--timeout", "100"])
}

fn walk(server: &Server, selection: Value, kind: &str, input: &str) -> Value {
    server.ask("walk", &json!({ "selection": selection, "kind": kind, "input": input }))["answer"]
        .take()
}

/// `field` of each item of `list`.
fn each(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item.pointer(field).unwrap().clone()).collect()
}

#[test]
fn pictures_and_files_are_those_of_the_commands() {
    let (server, regex) = (server(), "(a|b)*ab");
    for stage in ["nfa", "epsilon-free", "positions", "dfa", "minimal"] {
        let shown = automata(&["show", regex, "--stage", stage, "--format", "svg"]).stdout;
        assert_eq!(
            server.ask("stage", &selection(regex, stage))["answer"]["drawing"]["svg"],
            shown
        );
    }
    for (stage, format) in
        [("nfa", "jflap"), ("dfa", "fsa"), ("minimal", "grammar"), ("minimal", "regex")]
    {
        let saved =
            server.ask("save", &json!({ "selection": selection(regex, stage), "format": format }));
        assert_eq!(
            saved["answer"]["text"],
            automata(&["convert", regex, "--stage", stage, "--to", format]).stdout
        );
    }
    let rust = Folder::new().pipe(&["generate"], RULES).stdout;
    assert_eq!(server.ask("stage", &selection(RULES, "rust"))["answer"]["rust"], rust);
}

#[test]
fn a_state_stands_for_those_of_the_stage_before() {
    let mut by_followpos = selection("(a|b)*ab", "dfa");
    by_followpos["construction"] = "followpos".into();
    let server = server();
    let view = server.ask("stage", &by_followpos)["answer"].take();
    assert_eq!(view["before"]["title"], "Positions: 5 states");
    // Positions count from 1, and ids from 0.
    assert_eq!(
        each(&view["drawing"]["states"], "/members"),
        json!([[0, 1, 2], [0, 1, 2, 3], [0, 1, 2, 4]])
    );

    let frames = walk(&server, by_followpos, "subsets", "")["frames"].take();
    assert_eq!(
        each(&frames, "/lit/edges"),
        json!([[], [[0, 1]], [[0, 0]], [[1, 1]], [[1, 2]], [[2, 1]], [[2, 0]]])
    );
    assert_eq!(
        frames[1]["caption"],
        "From A = {1,2,3}, a is read at {1,3}, whose followpos is {1,2,3,4}: the new state B."
    );
}

#[test]
fn the_rounds_end_in_the_states_of_the_minimal_dfa() {
    let edges = "A 0 B,A 1 F,B 0 G,B 1 C,C 0 A,C 1 C,D 0 C,D 1 G,E 0 H,E 1 F,F 0 C,F 1 G,G 0 G,G 1 E,H 0 G,H 1 C";
    let file = format!(
        "<StartState>\nA\n</StartState>\n<FinalStates>\nC\n</FinalStates>\n<Transitions>\n{}\n</Transitions>",
        edges.replace(',', "\n")
    );
    let server = server();
    let frames = walk(&server, selection(&file, "minimal"), "rounds", "")["frames"].take();
    let blocks = each(&frames, "/blocks");
    let sizes = blocks.as_array().unwrap().iter().map(|blocks| blocks.as_array().unwrap().len());
    assert_eq!(Vec::from_iter(sizes), [2, 4, 5]);
    let view = server.ask("stage", &selection(&file, "minimal"))["answer"].take();
    assert_eq!(
        view["tables"][1]["rows"].as_array().unwrap().last().unwrap(),
        &json!(["2", "{A,E} {B,H} {F} {G} {C}"])
    );
    let states = &view["drawing"]["states"];
    assert_eq!(blocks[2], each(states, "/members"));
    assert!(
        states[0]["description"].as_str().unwrap().starts_with("q1 stands for {A,E}, is a start")
    );
}

#[test]
fn every_stage_gives_the_verdict_of_trace() {
    let server = server();
    for (regex, input) in
        [("(a*b)*", "a"), ("(a*b)*", "aab"), ("(a*|b)c", "c"), (r"\ba\b", "a"), (r"[^\s\S]", "")]
    {
        let is_accepted = automata(&["trace", regex, input]).status == 0;
        for stage in ["tree", "nfa", "epsilon-free", "positions", "dfa", "minimal"] {
            let run = walk(&server, selection(regex, stage), "input", input);
            assert_eq!(run["isAccepted"], is_accepted, "{regex} {input} {stage}");
        }
    }
    let path = walk(&server, selection(DOOR, "nfa"), "path", "coin  <push>")["frames"].take();
    assert_eq!(each(&path, "/lit/states"), json!([[0], [1], [0]]));
    assert_eq!(each(&path, "/read"), json!([null, [0, 4], [7, 11]]));
}

#[test]
fn places_are_counted_as_a_text_area_counts() {
    let server = server();
    let reply = server.ask("stage", &selection("é😀(a", "minimal"));
    assert_eq!((&reply["answer"], &reply["problems"][0]["span"]), (&Value::Null, &json!([3, 4])));
    let reply = server.ask("stage", &selection("a∪b", "minimal"));
    assert_eq!(reply["problems"][0]["syntax"], "textbook");
    let run = walk(&server, selection(".*", "minimal"), "input", "😀é");
    assert_eq!(each(&run["frames"], "/read"), json!([null, [0, 2], [2, 3]]));
}

#[test]
fn tokens_are_those_of_lex_whether_or_not_keywords_are_folded() {
    let (server, input) = (server(), "if f(1..2.5 {a{b}} iffy ? }");
    let lexed = Folder::new().with("rules.l", RULES).lex_each(&[input.into()]).remove(0);
    let lexed = lexed.into_iter().map(|(name, span)| json!([name, [span.start, span.end]]));
    for fold in [false, true] {
        let mut selection = selection(RULES, "minimal");
        selection["fold"] = fold.into();
        let run = walk(&server, selection, "input", input);
        let tokens = run["tokens"].as_array().unwrap();
        let shown = tokens.iter().filter(|it| it["isError"] == true || !it["tint"].is_null());
        let shown =
            shown.map(|it| json!([(it["isError"] == false).then_some(&it["name"]), it["span"]]));
        assert_eq!(Value::from_iter(shown), Value::from_iter(lexed.clone()));

        let starting_at = |start: usize| tokens.iter().find(|it| it["span"][0] == start).unwrap();
        assert_eq!(starting_at(0)["rule"], "line 4: \"if\"");
        assert_eq!(starting_at(5)["note"], "falls back over \".\"");
        assert_eq!(starting_at(13)["mode"], "COMMENT");
        assert_eq!(run["outcome"], "2 errors");
    }
}

#[test]
fn closers_and_gathered_text_are_told() {
    let rules = "%x Q\n%%\n\"/*\" Comment nested(\"*/\")\n' more() push(Q)\n<Q>[a-z]+ more()\n<Q>' Quoted pop\n";
    let tokens =
        walk(&server(), selection(rules, "minimal"), "input", "/*a*/'bc'/*")["tokens"].take();
    assert_eq!(each(&tokens, "/span"), json!([[0, 5], [5, 6], [6, 8], [5, 9], [9, 11]]));
    assert_eq!(
        each(&tokens, "/note"),
        json!(["runs on over \"a*/\"", "", "", "", "it is never closed"])
    );
}

#[test]
fn a_witness_is_traced_in_both() {
    let server = server();
    let compare = |first, second| {
        server.ask("compare", &json!([source(first), source(second)]))["answer"].take()
    };
    assert_eq!(compare("(a|b)*", "(a*b*)*"), json!({ "witness": null }));
    // The two number their symbols differently.
    let witness = compare("(<push>|<coin>.<push>)*.<coin>", DOOR)["witness"].take();
    assert_eq!(witness["word"], "ε, the empty word");
    let witness = compare("<kick>.<kick>.<kick>|(<coin>.<push>)*", DOOR)["witness"].take();
    assert_eq!(witness["word"], "<kick><kick><kick>");
    assert!(witness["reason"].as_str().unwrap().contains("only the first"));
    let last_caption = |side: usize| {
        witness["frames"][side].as_array().unwrap().last().unwrap()["caption"].to_string()
    };
    assert!(
        last_caption(0).contains("accepted") && last_caption(1).contains("no move on"),
        "{witness}"
    );
}

#[test]
fn a_file_of_two_lines_is_two_texts() {
    let utf16 = Vec::from_iter("\u{FEFF}a*\r\nb*\r\n".encode_utf16().flat_map(u16::to_le_bytes));
    let folder = Folder::new().with("two.txt", &utf16).with("door.fsa", DOOR);
    for (args, texts) in [
        (&["-f", "two.txt"][..], json!(["a*", "b*"])),
        (&["a", "b"], json!(["a", "b"])),
        (&["door.fsa", "(ab"], json!([DOOR, "(ab"])),
        (&[], json!([])),
    ] {
        assert_eq!(Server::new(&folder, args).get("/start").json()["texts"], texts);
    }
    let opened = |bytes: &[u8]| server().post("open", bytes).json();
    assert_eq!(opened(&utf16)["answer"]["texts"], json!(["a*", "b*"]));
    assert_eq!(opened(b"%%\na A\n")["answer"]["texts"], json!(["%%\na A\n"]));
    assert!(opened(b"a\xE9b")["problems"][0]["message"].as_str().unwrap().contains("not UTF-8"));
    assert_eq!(opened(b"\r\n")["problems"][0]["message"], "the file is empty");
}
