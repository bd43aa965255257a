//! Automaton files, grammar files and the symbols syntax.

use automata_core::SyntaxError;
use automata_core::toolkit::{Equations, Form, Fsa, Regex, Syntax};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

const AWKWARD: &[&str] = &[
    "a",
    "coin",
    "<coin>",
    "<epsilon>",
    "epsilon",
    "@",
    "<",
    ">",
    "|",
    "*",
    ".",
    "(",
    "->",
    "-->",
    "→",
    "[",
    "[]",
    "[ε]",
    "∅",
    r"[\x20]",
    r"[\n]",
    "[a-z]",
    "[^a]",
    "[>.<a-z]",
    "<a.b>",
    "<<x>>",
    "><",
    ">.",
    "s1",
    "q1",
    "Q1",
    r"\u{41}",
    "<States>",
    r"<\u{5b}Start]>",
    "a\u{7}b",
];

fn grammar(productions: &str) -> Result<Fsa, SyntaxError> {
    Fsa::parse_grammar(&grammar_file(productions), &limits())
}

fn grammar_file(productions: &str) -> String {
    format!("[Start]\nS\n[Terminals]\na\nb\n[Productions]\n{}", productions.replace("; ", "\n"))
}

#[track_caller]
fn assert_error(error: SyntaxError, text: &str, message: &str, place: Option<&str>) {
    assert!(error.message.contains(message), "{}", error.message);
    assert_eq!(error.range.map(|range| &text[range]), place);
}

fn assert_reads_back(fsa: &Fsa) {
    let (file, grammar) = (fsa.to_string(), fsa.to_grammar());
    let regex = Equations::new(fsa).solve(&limits()).unwrap().to_string();
    assert_eq!(
        [&file, &grammar, &regex].map(|text| Form::of(text)),
        [Form::Automaton, Form::Grammar, Form::Regex]
    );
    let original = language_of(fsa);
    assert_same(&language_of(&Fsa::parse(&file, &limits()).unwrap()), &original);
    assert_same(&language_of(&Fsa::parse_grammar(&grammar, &limits()).unwrap()), &original);
    assert_same(&language(&regex), &original);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn what_is_written_reads_back(fsa in automata(AWKWARD)) {
        assert_reads_back(&fsa);
        assert_reads_back(&language_of(&fsa).to_fsa());
    }

    #[test]
    fn no_text_makes_a_reader_panic(pieces in vec(select(&[
        "<States>\n", "</States>\n", "<Transitions>\n", "</Transitions>\n", "[Start]\n", "[Productions]\n", "S", "é", " ",
        "\n", "\r", "-->", "→", "<", ">", "[", "]", "(", ")", "|", ".", "*", "ε", "∅", r"\u{", "}", "\u{FEFF}", "\u{2003}",
    ][..]), 0..14)) {
        let text = pieces.concat();
        let regex = Regex::parse(&text, Syntax::Symbols, &limits());
        for error in [Fsa::parse(&text, &limits()).err(), Fsa::parse_grammar(&text, &limits()).err(), regex.err()] {
            prop_assert!(error.and_then(|error| error.range).is_none_or(|range| text.get(range).is_some()));
        }
    }
}

#[test]
fn every_awkward_symbol_and_state_name_reads_back() {
    for name in AWKWARD {
        for transitions in [
            format!("s {name} t\nt long t"),
            format!("s {name} t"),
            format!("s a {name}\n{name} b t"),
        ] {
            assert_reads_back(
                &Fsa::parse(&automaton_file("s", "t", &transitions), &limits()).unwrap(),
            );
        }
    }
}

#[test]
fn automaton_files_are_read_as_people_write_them() {
    let file = "\u{FEFF}<Transitions>\r\nE,A coin <expression>  \n\n</Transitions>\r\n<FinalState>\nE,A\n</FinalState>\n\
                <StartState>\r\nE,A\r\n</StartState>\n<Transitions>\n<expression>\t<push> <state>\n<state> <epsilon> E,A\n\
                </Transitions>\n<States>\n<state>\n</States>";
    assert_same(&language_of(&Fsa::parse(file, &limits()).unwrap()), &language("(<coin>.<push>)*"));
}

#[test]
fn mistakes_in_automaton_files_are_placed() {
    let mistakes = [
        (automaton_file("", "s", "s a s"), "no start state", None),
        (automaton_file("s\nt", "s", ""), "second start state", Some("t")),
        (automaton_file("s", "s", "s a"), "three words", Some("s a")),
        (automaton_file("s", "s", "s [z-a] s"), "not a class", Some("[z-a]")),
        (
            "<States>\ns\n<StartState>\ns\n</StartState>".to_owned(),
            "never closed",
            Some("<States>"),
        ),
        ("<Transitions>\ns a s".to_owned(), "never closed", Some("<Transitions>")),
        ("s a s".to_owned(), "expected `<States>`", Some("s a s")),
    ];
    for (text, message, place) in mistakes {
        assert_error(Fsa::parse(&text, &limits()).unwrap_err(), &text, message, place);
    }
}

#[test]
fn grammars_may_be_right_linear_or_left_linear() {
    let grammars = [
        ("S --> a b S; S --> <epsilon>", "(ab)*"),
        ("S -> S a b; S —> b", "b(ab)*"),
        ("S → <T> b; <T> → <T> a; <T> → ε", "a*b"),
        ("S->T; T --> a <T> | b b | [x-z]", "a*(bb|[x-z])"),
        ("S --> a end; end --> b; end -->", "ab?"),
        ("S --> a S", r"[^\s\S]"),
    ];
    for (productions, regex) in grammars {
        assert_same(&language_of(&grammar(productions).unwrap()), &language(regex));
    }
    let spaced = "[ Start ]\r\n<digit>\r\n[ Terminals ]\ndigit\n[ Productions ]\n<digit> --> digit <digit>\n<digit> --> digit";
    assert_same(
        &language_of(&Fsa::parse_grammar(spaced, &limits()).unwrap()),
        &language("<digit>.<digit>*"),
    );
}

#[test]
fn a_grammar_that_is_not_regular_names_the_production() {
    let mistakes = [
        ("S --> a; S --> a S b", "`S --> a S b` has a nonterminal that is neither", "S --> a S b"),
        ("S --> S S", "more than one nonterminal", "S --> S S"),
        (
            "S --> a S; S --> S b",
            "`S --> S b` is left-linear, but `S --> a S` is right-linear",
            "S --> S b",
        ),
        ("a S --> b", "one nonterminal on its left", "a S --> b"),
        ("S --> aS", "declared neither", "aS"),
        ("S a", "needs an arrow", "S a"),
        ("T --> a", "start symbol `S`", "S"),
    ];
    for (productions, message, place) in mistakes {
        assert_error(
            grammar(productions).unwrap_err(),
            &grammar_file(productions),
            message,
            Some(place),
        );
    }
}

#[test]
fn the_star_binds_tightest_and_the_choice_loosest() {
    let symbols = |text| Regex::parse(text, Syntax::Symbols, &limits()).unwrap().to_string();
    assert_eq!(symbols("a.b|c"), "ab|c");
    assert_eq!(symbols("a | b . c*"), "a|bc*");
    assert_eq!(symbols("if.(<@>|ε|<epsilon>).∅.<*>"), "<if>.(<epsilon>|<epsilon>|<epsilon>).∅.<*>");
}

#[test]
fn mistakes_in_the_symbols_syntax_are_placed() {
    let mistakes = [
        ("a..b", "expected a symbol", "."),
        ("a|", "the regex ends", ""),
        ("(a.b", "never closed", "("),
        ("a)", "closes nothing", ")"),
        ("<a><b>", "expected `.`", "<b>"),
        ("<letter.<digit>", "must end with `>`", "<letter"),
    ];
    for (text, message, place) in mistakes {
        assert_error(
            Regex::parse(text, Syntax::Symbols, &limits()).unwrap_err(),
            text,
            message,
            Some(place),
        );
    }
}
