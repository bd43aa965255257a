//! Regexes, grammars and automata as students type them.

use automata_core::toolkit::{ChosenAlphabet, Form, Fsa, Language, Regex, Syntax, Warning, Word};
use automata_core::{Label, Nfa};
use proptest::prelude::*;

use crate::support::*;

fn textbook(text: &str) -> Language {
    Language::of_regex(&Regex::parse(text, Syntax::Textbook, &limits()).unwrap(), &limits())
        .unwrap()
}

fn with_headings(productions: &str) -> String {
    format!("[Start]\nS\n[Productions]\n{productions}\n")
}

/// One of `warnings` must be at `place` in `text`, and say `words`.
#[track_caller]
fn assert_warned(warnings: &[Warning], text: &str, place: &str, words: &str) {
    let fits = |it: &Warning| {
        &text[it.range.clone()] == place && format!("{} {}", it.message, it.help).contains(words)
    };
    assert!(warnings.iter().any(fits), "{text}\n{warnings:#?}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_blackboard_regex_means_what_its_translation_does(
        text in regexes(&["a", "b", "c", "ab", "()"], &["*", "+"]),
        signs in 0..3usize,
    ) {
        let (choice, empty, joint) = [("+", "ε", ""), (" ∪ ", "λ", "·"), (" | ", " ε ", " . ")][signs];
        let typed = text.replace('+', "⁺").replace('|', choice).replace("()", empty);
        let language = textbook(&typed.replace("ab", &format!("a{joint}b")));
        let oracle = Oracle::new(&text, true);
        for word in words(4) {
            prop_assert_eq!(language.contains(&Word::of_chars(&word)), oracle.accepts(&word), "{}", word);
        }
    }

    #[test]
    fn the_textbook_syntax_reads_back(text in regexes(PLAIN, GREEDY)) {
        assert_same(&textbook(&regex(&text).to_textbook()?), &language(&text));
    }

    #[test]
    fn merging_loops_changes_no_word(text in regexes(&["a", "a?", "a*", "b", "()", "a{2}"], GREEDY)) {
        let (language, oracle) = (language(&text), Oracle::new(&text, true));
        for word in words(3).into_iter().chain((4..12).map(|count| "a".repeat(count))) {
            prop_assert_eq!(language.contains(&Word::of_chars(&word)), oracle.accepts(&word), "{}", word);
        }
    }

    #[test]
    fn an_accepting_path_follows_edges_and_spells_the_word(text in regexes(PLAIN, GREEDY)) {
        let nfa = Nfa::thompson(&[regex(&text).pattern()], &limits())?;
        let oracle = Oracle::new(&text, true);
        for word in words(3) {
            let symbols = Word::of_chars(&word).symbols().to_vec();
            let path = nfa.accepting_path(&symbols, &limits())?;
            prop_assert_eq!(path.is_some(), oracle.accepts(&word));
            let Some((mut state, moves)) = path else { continue };
            let mut rest = symbols.iter();
            prop_assert_eq!(state, nfa.entries()[0]);
            for step in moves {
                prop_assert!(nfa.edges(state).iter().any(|edge| edge.label == step.label && edge.to == step.to));
                if let Label::Symbols(set) = &step.label {
                    prop_assert!(set.contains(*rest.next().unwrap()));
                }
                prop_assert_eq!(step.read, symbols.len() - rest.len());
                state = step.to;
            }
            prop_assert!(rest.len() == 0 && nfa.accepts(state).is_some());
        }
    }
}

#[test]
fn rows_of_optional_parts_take_work_in_proportion() {
    // The limit on states bounds the work too, and sets of all later copies would exceed it.
    let mut limits = limits();
    limits.set(automata_core::Limit::States, 2100);
    for text in ["(a?){2000}".to_owned(), "(a|){2000}".to_owned(), "a?".repeat(2000)] {
        assert_eq!(live(Language::of_regex(&regex(&text), &limits).unwrap().dfa()), 2001);
    }
}

#[test]
fn mistakes_on_the_blackboard_are_placed() {
    assert_same(&textbook("∅* + a∅"), &language("()"));
    for (text, message, offset) in [
        ("a+", "one or more `a` is `aa*`", 2),
        ("a()", "the empty word is `ε`", 2),
        ("(a+b", "never closed", 0),
    ] {
        let error = Regex::parse(text, Syntax::Textbook, &limits()).unwrap_err();
        assert!(error.message.contains(message), "{error}");
        assert_eq!(error.range.unwrap().start, offset);
    }
}

#[test]
fn a_regex_in_another_syntax_is_warned_of() {
    let slips = [
        (Syntax::Regex, "ε|aa*", "ε", "--syntax textbook"),
        (Syntax::Regex, "(λ|[ab])c", "λ", "the empty word"),
        (Syntax::Regex, "(a | b)", " | ", "--syntax textbook"),
        (Syntax::Regex, "(0 + 1)*", "+", "not a choice"),
        (Syntax::Regex, "a∪b", "∪", "a choice"),
        (Syntax::Regex, "a·b⁺", "·", "a concatenation"),
        (Syntax::Regex, "a|∅", "∅", "the empty language"),
        (Syntax::Regex, "(x|<epsilon>).y", "<epsilon>", "--syntax symbols"),
        (Syntax::Regex, "<letter>.<digit>*", "<letter>", "--syntax symbols"),
        (Syntax::Regex, "A -> a | b", "->", "a grammar"),
        (Syntax::Regex, "S->a|b", "->", "begin that with `S -> `"),
        (Syntax::Symbols, "(a+b)*", "a+b", "the only operators"),
        (Syntax::Symbols, "a|eps", "eps", "the empty word"),
        (Syntax::Textbook, "ab?", "?", "(a+ε)"),
        (Syntax::Textbook, "[ab]*", "[", "a choice"),
        (Syntax::Textbook, "a^+b", "^", "a⁺"),
    ];
    for (syntax, text, place, words) in slips {
        assert_warned(syntax.slip(text).as_slice(), text, place, words);
    }
}

#[test]
fn ordinary_regexes_raise_no_alarm() {
    let regexes = [
        "a+b",
        "(a|b)+",
        "a b",
        "( |x| )",
        "( and | or )",
        " +",
        "[ε∪]",
        "λόγος|έπος",
        "<b>.*</b>",
        "<[a-z]+>.",
        r"\w+ \| \w+",
        "(?x) a | b",
        "(?<epsilon>a)",
        "p->next",
        "S->next",
        "S->next|S->prev",
        "A->A",
        r"\w+ -> \w+",
        "x => y",
        "[α-ω]+|ε",
    ];
    for text in regexes {
        assert_eq!((Syntax::Regex.slip(text), Form::of(text)), (None, Form::Regex), "{text}");
    }
}

#[test]
fn grammars_need_no_blanks_and_no_headings() {
    let grammars = [
        ("S -> aS | b", "a*b"),
        ("S->abS|c", "(ab)*c"),
        ("S → Sa | b", "ba*"),
        ("S -> 0S | 1A\nA -> 0 | λ", "0*10?"),
        ("S => aS\n  | b", "a*b"),
        ("# even\nS -> aS' | eps\nS' -> aS", "(aa)*"),
        ("S -> [0-9]S | [0-9]", "[0-9]+"),
        ("S -> coin push S | ε", "(<coin>.<push>)*"),
    ];
    for (text, regex) in grammars {
        assert_eq!(Form::of(text), Form::Grammar, "{text}");
        let (fsa, warnings) = Fsa::parse_grammar_with_warnings(text, &limits()).unwrap();
        assert_same(&language_of(&fsa), &language(regex));
        assert_eq!(warnings, []);
    }
}

/// Each language is the one that release 0.1.0 reads.
#[test]
fn blanks_alone_part_the_symbols_under_headings() {
    let grammars = [
        ("S -> Set | b", "<Set>|<b>", None),
        ("S -> SELECT S | Stop", "<SELECT>*.<Stop>", None),
        ("S -> isSet S | end", "<isSet>*.<end>", None),
        ("S -> || S | end", "<||>*.<end>", None),
        ("S -> aS | b", "<aS>|<b>", Some(("aS", "write `a S`"))),
        ("S -> Sa | b", "<Sa>|<b>", Some(("Sa", "write `S a`"))),
        ("S -> aSb | ε", "<aSb>|ε", Some(("aSb", "write `a S b`"))),
        ("S -> SS | a", "<SS>|<a>", Some(("SS", "write `S S`"))),
        ("S -> dB | b", "<dB>|<b>", Some(("dB", "write `d B`"))),
        ("S -> 0S|1", "<0S|1>", Some(("0S|1", "write `0 S | 1`"))),
        ("S -> on|off", "<on|off>", Some(("on|off", "write `on | off`"))),
        ("S -> x |y", "<x>.<|y>", Some(("|y", "write `| y`"))),
        ("S -> a S | λ", "<a>*.<λ>", Some(("λ", "the empty word"))),
        ("S -> a B | b", "<a>.<B>|<b>", Some(("B", "has no production"))),
        ("S -> a|b\n[Terminals]\n<a|b>", "<a|b>", None),
        ("S -> a | b\n[NonTerminals]\n|", "<a>|<b>", None),
        ("S -> x A⟶B\nA⟶B -> y", "<x>.<y>", None),
    ];
    for (productions, regex, slip) in grammars {
        let text = with_headings(productions);
        let (fsa, warnings) = Fsa::parse_grammar_with_warnings(&text, &limits()).unwrap();
        assert_same(&language_of(&fsa), &language(regex));
        if let Some((place, words)) = slip {
            assert_warned(&warnings, &text, place, words);
        }
    }
}

#[test]
fn grammars_that_cannot_be_meant_are_refused() {
    for (text, message) in [
        ("S -> aSb | ε", "not regular"),
        ("S -> SS | a", "not regular"),
        ("S -> aB | b", "`B` has no production"),
        (&with_headings("S -> aS | b\n[Terminals]\na b"), "as in `a S`"),
    ] {
        let error = Fsa::parse_grammar(text, &limits()).unwrap_err();
        assert!(error.message.contains(message), "{text}: {error}");
    }
}

#[test]
fn slips_in_grammars_are_warned_of() {
    let slips = [
        ("s -> as | b", "as", "write `a s`"),
        ("q0 -> aq1\nq1 -> b", "aq1", "write `a q1`"),
        ("S -> a*b", "*", "the only operator"),
        ("S -> aS | b;", ";", "ends with its line"),
        ("S -> aS | bS | e", "e", "the empty word"),
        ("S -> \"a\" S | b", "\"a\"", "no quotes"),
        ("S -> aS | b\nT -> a", "T", "unreachable"),
    ];
    for (text, place, words) in slips {
        let (_, warnings) = Fsa::parse_grammar_with_warnings(text, &limits()).unwrap();
        assert_warned(&warnings, text, place, words);
    }
}

#[test]
fn slips_in_automata_are_warned_of() {
    let declared = "<States>\nq0 q1 last\n</States>\n";
    let slips = [
        ("", "q1", "q0 a,b q1", "a,b", "one line for each"),
        ("", "q1", "q0 0|1 q1", "0|1", "one line for each"),
        ("", "q1", "q0 a-z q1", "a-z", "`[a-z]`"),
        ("", "q1", "q0 λ q1", "λ", "the empty word"),
        ("", "q1", "q0 eps q1", "eps", "the empty word"),
        ("", "q0, q1", "q0 a q1", "q0,", "no commas"),
        ("", "{q1}", "q0 a q1", "{q1}", "no commas or braces"),
        ("", "Q1", "q0 a q1", "Q1", "did you mean `q1`"),
        ("", "q1", "q0 a q1, q1 b qO", "qO", "did you mean `q0`"),
        (declared, "q1", "q0 a q1, q1 b final, last a q0", "final", "not declared"),
        ("", "q1", "q0 q1 a", "q0 q1 a", "`from symbol to`"),
        ("", "q1", "a q0 q1", "a q0 q1", "`from symbol to`"),
        ("", "q2", "q0 a q1, q2 b q1", "q2", "no word is accepted"),
    ];
    for (states, finals, transitions, place, words) in slips {
        let text = states.to_owned() + &automaton_file("q0", finals, transitions);
        assert_warned(&Fsa::parse_with_warnings(&text, &limits()).unwrap().1, &text, place, words);
    }
}

#[test]
fn ordinary_automata_raise_no_alarm() {
    let automata = [
        ("0", "1", "0 0 0, 0 1 1, 1 0 0"),
        ("q0", "q1", "q0 a q1, q0 b trap, q1 ε q0"),
        ("E,A", "E,A", "E,A coin B, B , E,A, B e B"),
    ];
    for (start, finals, transitions) in automata {
        let text = automaton_file(start, finals, transitions).replace("B \nE,A", "B , E,A");
        assert_eq!(Fsa::parse_with_warnings(&text, &limits()).unwrap().1, [], "{text}");
    }
}

#[test]
fn an_alphabet_may_be_listed_in_several_ways() {
    let any = regex("(?s).");
    for list in ["ab", "a,b", "{a, b}", "a b", "[a-b]"] {
        let chosen = ChosenAlphabet::parse(list, any.alphabet(), &limits()).unwrap();
        assert_eq!(chosen.confine_regex(&any).unwrap().to_string(), "[ab]");
        let error = chosen.confine_regex(&regex("abc")).unwrap_err();
        assert_eq!(error.message, "the symbol `c` is not in the alphabet `[ab]`");
    }
}

#[test]
fn nested_pluses_are_not_written_out_without_end() {
    let nested = |depth| regex(&format!("a{}", "+".repeat(depth))).to_textbook();
    assert_eq!(nested(2).unwrap(), "aa*(aa*)*");
    assert!(nested(60).unwrap_err().to_string().contains("over 500000 parts"));
}
