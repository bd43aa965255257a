//! The notation of the classroom, and the warnings for slips in it.

use super::samples;
use crate::support::{Folder, automata};

/// The words that end in `ab`, and a state that nothing leads to.
const NFA: &str = "<StartState>\np\n</StartState>\n<FinalStates>\nr\n</FinalStates>\n\
                   <Transitions>\np a p\np b p\np a q\nq b r\nlost a p\n</Transitions>\n";

#[test]
fn a_slip_keeps_its_reading_and_names_the_flag() {
    for (first, second) in
        [("a*", "ε|aa*"), ("(a | b)", "(b | a)"), ("a∪b", "a|b"), ("(a+b)*", "(a|b)*")]
    {
        let run = automata(&["equiv", first, second]);
        assert!(run.status == 1 && run.stderr.contains("--syntax textbook"), "{run:?}");
        automata(&["equiv", first, second, "--syntax", "textbook"]).printed(0);
        automata(&["equiv", first, second, "--syntax", "regex"]).printed(1);
    }
    automata(&["equiv", "a+b", "ab"]).printed(1);
    assert_eq!(Folder::new().pipe(&["find", "-o", "a | b"], "a b").printed(0), "a \n");
}

#[test]
fn warnings_point_into_the_file() {
    let folder = Folder::new()
        .with("a.regex", "\n(x|<epsilon>).y\n")
        .with("list.fsa", NFA.replace("p b p", "p b,c p"))
        .with("accent.grammar", "S -> e\u{301}S | b");
    for (file, place) in [("a.regex", ":2:4"), ("list.fsa", ":9:3"), ("accent.grammar", ":1:7")] {
        let run = folder.run(&["show", "-f", file]);
        assert!(run.status == 0 && run.stderr.contains(&format!("{file}{place}")), "{run:?}");
    }
}

#[test]
fn a_stored_regex_with_an_arrow_stays_one() {
    Folder::new().pipe(&["trace", "-f", "-", "S->next"], "S->next\n").printed(0);
    let named = ["trace", "--syntax", "regex", "-f", "-", "S -> aS"];
    Folder::new().pipe(&named, "S -> aS|b\n").printed(0);
    Folder::new().pipe(&["equiv", "--syntax", "regex"], "A->b\nA->(b)\n").printed(0);
}

#[test]
fn a_slip_on_every_line_does_not_flood_the_screen() {
    let lines = String::from_iter((0..50).map(|number| format!("p a,{number} r\n")));
    let run = Folder::new().pipe(&["convert", "--to", "fsa"], NFA.replace("p a p\n", &lines));
    assert_eq!(run.stderr.matches("warning: ").count(), 10);
    assert!(run.stderr.contains("40 more warnings"), "{}", run.stderr);
}

#[test]
fn a_textbook_word_may_have_blanks_or_be_a_sign() {
    for word in ["a b", "ε", "λ", ""] {
        automata(&["trace", "--syntax", "textbook", "(ab)*", word]).printed(0);
    }
    assert!(automata(&["trace", "a*", "ε"]).stderr.contains("the empty word is `''`"));
    let two_lines = Folder::new().pipe(&["show", "--syntax", "textbook"], "a\nb\n");
    two_lines.assert_refused(&["here is a second"]);
}

#[test]
fn every_target_reads_back_in_the_syntax_that_was_chosen() {
    let regex = "(a+b)*a + ε";
    for target in ["regex", "fsa", "grammar", "jflap", "jflap-regex", "jflap-grammar"] {
        for stage in ["nfa", "dfa", "minimal"] {
            let convert =
                ["convert", "--syntax", "textbook", regex, "--to", target, "--stage", stage];
            let text = automata(&convert).printed(0);
            Folder::new()
                .pipe(&["equiv", "--syntax", "textbook", regex, "-f", "-"], text)
                .printed(0);
        }
    }
    samples().run(&["convert", "-f", "door.fsa", "--to", "jflap"]).assert_refused(&["`coin`"]);
}

#[test]
fn subsets_have_names_that_can_be_read() {
    let folder = Folder::new().with("nfa", NFA);
    let run = folder.run(&["show", "-f", "nfa", "--steps"]);
    assert!(run.stdout.contains("0      {{p},{p,q}} {{p,r}}\n"), "{}", run.stdout);
    assert_eq!(run.stderr, "note: the state `lost` is unreachable, and is left out\n");
    let dfa = folder.run(&["convert", "-f", "nfa", "--stage", "dfa", "--to", "fsa"]).printed(0);
    assert!(dfa.contains("\n{p,q} b {p,r}\n"), "{dfa}");
    folder.pipe(&["equiv", "-f", "-", "[ab]*ab"], dfa).printed(0);

    let commas = folder.pipe(&["trace", "-f", "-", "a"], NFA.replace('q', "E,A")).printed(1);
    assert!(commas.contains(r#"p --a--> {p,"E,A"}"#), "{commas}");
}

#[test]
fn completion_reaches_every_state_and_every_chosen_symbol() {
    let folder = Folder::new().with("nfa", NFA);
    for alphabet in [&[][..], &["--alphabet", "abc"]] {
        let show = [&["show", "-f", "nfa", "--stage", "nfa", "--complete"], alphabet].concat();
        let table = folder.run(&show).printed(0);
        assert!(!table.contains('-') && table.contains(" c\n") != alphabet.is_empty(), "{table}");
    }
    let file =
        automata(&["convert", "a*", "--alphabet", "ab", "--complete", "--to", "fsa"]).printed(0);
    assert!(file.contains("q1 b dead\n"), "{file}");
    automata(&["show", "abc", "--alphabet", "ab"]).assert_refused(&["`c` is not in the alphabet"]);
    automata(&["equiv", "--syntax", "textbook", "--alphabet", "01", "Σ*", "(0+1)*"]).printed(0);
}

#[test]
fn languages_are_combined() {
    let cases: [(&[&str], &str); 9] = [
        (&["intersection", "(aa)*", "(aaa)*"], "(a{6})*"),
        (&["union", "a+", ""], "a*"),
        (&["difference", "a*", "(aa)*"], "a(aa)*"),
        (&["concatenation", "a|b", "c"], "[ab]c"),
        (&["complement", "a*", "--alphabet", "ab"], "a*b[ab]*"),
        (&["complement", "a*"], "(?s).*[^a].*"),
        (&["complement", "(a+b)*a", "--syntax", "textbook"], "([ab]*b)?"),
        (&["reversal", "ab*c"], "cb*a"),
        (&["star", "a*b"], "([ab]*b)?"),
    ];
    for (args, expected) in cases {
        let made = automata(&[&["combine", "--to", "fsa"], args].concat()).printed(0);
        Folder::new().pipe(&["equiv", "-f", "-", expected], made).printed(0);
    }
    let named = samples().run(&["combine", "reversal", "door.fsa"]).printed(0);
    assert_eq!(named, "(<push>.<coin>)*\n");
    automata(&["combine", "reversal", "a", "b"]).assert_refused(&["expected one"]);
}

#[test]
fn the_tree_and_the_keyword_automaton_are_drawn() {
    let tree = automata(&["show", "(a|b)*ab", "--stage", "tree", "--format", "dot"]).printed(0);
    assert_eq!(tree.matches(" -- ").count() + tree.matches(" -> ").count(), 8, "{tree}");
    let keywords =
        automata(&["show", "--format", "dot", "-k", "he", "she", "his", "hers"]).printed(0);
    assert_eq!(keywords.matches("dashed").count(), 4, "{keywords}");
    samples().run(&["show", "-f", "door.fsa", "--stage", "tree"]).assert_refused(&["only a regex"]);
}

#[test]
fn a_row_of_optional_parts_is_within_the_limit_on_work() {
    let table = automata(&["show", "(a?){2000}", "--limit", "states=2100"]).printed(0);
    assert!(table.starts_with("Minimal DFA: 2001 states"));
}
