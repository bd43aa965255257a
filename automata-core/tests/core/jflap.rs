//! JFLAP's files.

use automata_core::toolkit::{Form, Jflap, Language, Warning};
use proptest::prelude::*;

use crate::support::*;

fn file(kind: &str, content: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><!--Created with JFLAP 7.1.--><structure>&#13;\n\
         <type>{kind}</type>&#13;\n{content}</structure>"
    )
}

/// The states `7`, which is initial, and `3`, which is final.
fn two_states(transitions: &[(u8, &str, u8)]) -> String {
    let transition = |(from, read, to): &(u8, &str, u8)| {
        format!("<transition><from>{from}</from><to>{to}</to><read>{read}</read></transition>")
    };
    r#"<state id="3" name="the end"><final/></state><state id="7" name="q0"><initial/></state>"#
        .to_owned()
        + &String::from_iter(transitions.iter().map(transition))
}

fn grammar(productions: &[(&str, &str)]) -> String {
    let production = |(left, right): &(&str, &str)| {
        format!("<production><left>{left}</left><right>{right}</right></production>")
    };
    file("grammar", &String::from_iter(productions.iter().map(production)))
}

fn read(text: &str) -> (Language, Vec<Warning>) {
    assert_eq!(Form::of(text), Form::Jflap);
    match Jflap::parse(text, &limits()).unwrap() {
        (Jflap::Automaton(fsa), warnings) => (language_of(&fsa), warnings),
        (Jflap::Regex(regex), warnings) => {
            (Language::of_regex(&regex, &limits()).unwrap(), warnings)
        }
    }
}

#[test]
fn each_type_is_read_as_jflap_reads_it() {
    let states = two_states(&[(7, "ab", 3), (3, "", 7), (3, "[x-z]", 3), (3, "&lt;", 3)]);
    let files = [
        (file("fa", &states), "(ab[x-z<]*)+"),
        (file("fa", &format!("<automaton><!--States.-->{states}</automaton>")), "(ab[x-z<]*)+"),
        (file("re", "<expression>(a+b)*c+!</expression>"), "([ab]*c)?"),
        (file("re", "<expression>(λ|a)b</expression>"), "a?b"),
        (grammar(&[("T", "abT"), ("T", "S"), ("S", "")]), "(ab)*"),
        (grammar(&[("S", "Sa"), ("S", "b")]), "ba*"),
    ];
    for (text, regex) in files {
        for text in [text.replace("&#13;\n", ""), text] {
            let (found, warnings) = read(&text);
            assert_same(&found, &language(regex));
            assert_eq!(warnings, []);
        }
    }
}

#[test]
fn a_list_is_three_characters_with_a_warning() {
    let text = file("fa", &two_states(&[(7, "a,b", 3)]));
    let (found, warnings) = read(&text);
    assert_same(&found, &language("a,b"));
    assert_eq!(&text[warnings[0].range.clone()], "<read>a,b</read>");
}

#[test]
fn other_files_are_refused_by_name() {
    let entity = "<?xml version=\"1.0\"?>\n<!DOCTYPE structure [<!ENTITY x SYSTEM \"x.txt\">]>\n\
                  <structure><type>re</type><expression>&x;</expression></structure>";
    let files = [
        (file("pda", ""), "`pda`, a pushdown automaton"),
        (file("turing", ""), "a Turing machine"),
        ("<?xml version=\"1.0\"?><structure type=\"editor\"></structure>".to_owned(), "JFLAP 8"),
        (entity.to_owned(), "<!DOCTYPE"),
        (file("fa", "").replace("</structure>", ""), "ends before"),
        (file("fa", "<state id=\"0\"/>"), "no initial state"),
        (file("fa", &two_states(&[(7, "a", 4)])), "no state has the id `4`"),
        (grammar(&[("S", "aSb")]), "not regular"),
    ];
    for (text, message) in files {
        assert_eq!(Form::of(&text), Form::Jflap);
        let error = Jflap::parse(&text, &limits()).unwrap_err();
        assert!(error.message.contains(message), "{error}");
        assert!(text.get(error.range.unwrap()).is_some());
    }
}

#[test]
fn what_jflap_cannot_hold_is_refused() {
    let fsa = |text| language(text).to_fsa();
    let errors = [
        (fsa("<coin>").to_jflap(), "`coin`"),
        (fsa("[^a]").to_jflap(), "U+0000"),
        (fsa("aB").to_jflap_grammar(), "`B` is a nonterminal"),
        (fsa("a{26}").to_jflap_grammar(), "27 are needed"),
        (regex("a!").to_jflap(), "`!`"),
    ];
    for (written, message) in errors {
        assert!(written.unwrap_err().to_string().contains(message), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn automata_and_grammars_read_back(
        fsa in automata(&["a", "ε", "<", "&", "\"", "[,]", "[", "[ε]", r"[\x20]", r"[\r\n]", "[a-z]"]),
    ) {
        assert_same(&read(&fsa.to_jflap()?).0, &language_of(&fsa));
        assert_same(&read(&fsa.to_jflap_grammar()?).0, &language_of(&fsa));
    }

    #[test]
    fn regexes_read_back(text in regexes(&["a", "[ab]", "&", "x<", "()"], GREEDY)) {
        assert_same(&read(&regex(&text).to_jflap()?).0, &language(&text));
    }
}
