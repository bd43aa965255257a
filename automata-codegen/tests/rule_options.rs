//! What the derive makes of the options of rules: the text of each message, and what is let pass.

use automata_codegen::attributes::{Report, parse_enum};
use automata_codegen::automaton::Automaton;
use automata_codegen::derive;
use automata_codegen::problem::Problem;
use automata_codegen::spec::Spec;
use automata_core::{Construction, Dfa, Pattern};

fn read(options: &str, variants: &str) -> (Spec, Vec<Problem>) {
    let source = format!("#[lexer({options})] enum Token {{ {variants} }}");
    let mut report = Report::default();
    let (spec, _) = derive::read(&parse_enum(source.parse().unwrap()).unwrap(), &mut report);
    Automaton::new(&spec, &mut report.problems);
    (spec, report.problems)
}

/// Each problem on a line: its severity, message, notes and help.
fn shown(options: &str, variants: &str) -> String {
    let show = |Problem { severity, message, notes, help, .. }: Problem| {
        let parts: Vec<String> = [message].into_iter().chain(notes).chain(help).collect();
        format!("{severity:?}: {}\n", parts.join(" | "))
    };
    read(options, variants).1.into_iter().map(show).collect()
}

/// Each case is the options of the enum, and its variants.
fn transcript(cases: &[(&str, &str)]) -> String {
    let entry = |(options, variants): &(&str, &str)| {
        let problems = shown(options, variants);
        assert_eq!(problems.lines().count(), 1, "{variants}: {problems}");
        format!("{}\n{problems}\n", format!("{options} {variants}").trim())
    };
    cases.iter().map(entry).collect()
}

#[track_caller]
fn assert_sound(cases: &[(&str, &str)]) {
    for (options, variants) in cases {
        assert_eq!(shown(options, variants), "", "{options} {variants}");
    }
}

#[test]
fn closers_that_are_refused() {
    let messages = transcript(&[
        ("", r#"#[token("<", until = ">*")] A"#),
        ("", r#"#[token("<", up_to = "(?m)$")] A"#),
        ("", r#"#[regex("r(?<n>#*)", until = r"\k<n>")] A"#),
        ("", r#"#[regex("r(?<n>#)?", until = r"\k<n>")] A"#),
        ("", r#"#[regex("(?<n>#+)", until = r"\k<n>-\k<n>")] A"#),
        ("", r#"#[regex("(?<n>#+)", until = r"-\k<n>{2}")] A"#),
        ("", r#"#[regex("(?<n>#+)", until = r"-|\k<n>")] A"#),
        ("", r#"#[regex("(?<n>#+)", nested = r"-\k<n>")] A"#),
        ("", r##"#[regex("#+", until = r"-\k<n>")] A"##),
        ("", r#"#[regex("(?<tag>#+)", until = r"-\k<tga>")] A"#),
        ("", r#"#[regex("<(?<n>[a-z]+)", until = r"\w*\k<n>")] A"#),
        ("", r#"#[token("a", up_to = "[ab]*c")] A"#),
        ("", r#"#[token("a", until = "(b*)*?c")] A"#),
        ("", r#"#[token("(", nested = r"\)", followed_by = "a")] A"#),
        ("", r#"#[token("(", until = "a", up_to = "b")] A"#),
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn closers_that_are_sound() {
    assert_sound(&[
        ("", r#"#[regex("(?<q>['`])", until = r"\k<q>")] A"#),
        ("", r#"#[regex("<<(?<tag>[A-Z]+)", until = r"\n[ \t]*(?:\k<tag>\b)")] A"#),
        ("", r#"#[regex("<(?<n>[a-z]+)", until = r"[a-z]{2}\k<n>")] A"#),
        ("", r#"#[token("a", up_to = "c[ab]*")] A"#),
        ("", r#"#[token("%>", up_to = r"\s*<%\s*end")] A"#),
        ("", r#"#[token("a", up_to = r"\n|\z")] A"#),
        (r#"subpattern end = "-+>""#, r#"#[token("<!--", until = "(?&end)")] A"#),
    ]);
}

#[test]
fn context_that_is_refused() {
    let messages = transcript(&[
        ("", r#"#[token("a", preceded_by = "bc")] A"#),
        ("bytes", r#"#[token("a", not_preceded_by = "é")] A"#),
        ("", r#"#[token("a", not_followed_by = " *b")] A"#),
        ("", r#"#[token("a", not_followed_by = "bc", followed_by = "b")] A"#),
        ("", r#"#[regex("a.*?;", not_followed_by = "bc")] A"#),
        ("", r#"#[regex(r"(a)\1")] A"#),
        ("", r#"#[regex(r"(?<n>a)\k<n>")] A"#),
        ("", r#"#[regex(r"(?P<n>a)(?P=n)")] A"#),
        ("", r#"#[regex("(?<=a)b")] A"#),
        ("", r#"#[regex(r"\z")] A"#),
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn a_guarded_rule_hides_and_ties_only_where_it_can_hold() {
    let pair = |first: &str, second: &str| {
        shown("", &format!(r#"#[token("a", {first})] A, #[token("a", {second})] B"#))
    };
    let first = r#"not_followed_by = "bc", priority = 9"#;
    assert_eq!(pair(first, ""), "");
    assert_eq!(pair(first, r#"not_followed_by = "bcd""#), "");
    assert!(pair(first, r#"not_followed_by = "b[cd]""#).contains("`B` can never win"));
    assert!(pair("priority = 9", r#"not_followed_by = "bc""#).contains("`B` can never win"));
    assert!(pair(r#"not_followed_by = "bc""#, "").contains("`B` ties with `A`"));
    // One of the two texts always follows.
    assert_eq!(pair(r#"not_followed_by = "bc""#, r#"not_followed_by = r"b?\z|[^b]|b[^c]""#), "");
    let three = format!(r#"#[token("a", {first})] A, #[token("a")] B, #[token("a")] C"#);
    assert!(shown("", &three).contains("`C` ties with `B`"));
}

#[test]
fn empty_matches_that_are_refused() {
    let messages = transcript(&[
        ("", r#"#[regex("a*", allow(empty))] A"#),
        ("modes(M)", r#"#[regex("a*", mode(*), begin = M)] A"#),
        ("", r#"#[regex("a*", allow(empty), push = Initial)] A"#),
        (
            "modes(M)",
            r#"#[token("", allow(empty), begin = M)] A, #[token("", allow(empty), mode = M, begin = Initial)] B"#,
        ),
        (
            "modes(M)",
            r#"#[token("", followed_by = "[ab]", allow(empty), push = M)] A, #[token("", followed_by = "[bc]", allow(empty), mode = M, pop)] B"#,
        ),
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn empty_matches_that_come_to_an_end() {
    let enter = r#"#[token("", followed_by = "[0-9]", allow(empty), push = M)] Enter"#;
    let leave = r#"#[token("", allow(empty), mode = M, pop)] Leave"#;
    assert_sound(&[
        // Before a digit, the longer match wins.
        ("modes(M)", &format!(r#"{enter}, {leave}, #[regex("[0-9]+", mode = M)] Number"#)),
        // Each pop uses up a push that read a character.
        ("modes(M)", &format!(r#"#[token("(", mode(*), push = M)] Open, {leave}"#)),
        ("", r#"#[token("", until = ";", allow(empty), begin = Initial)] Statement"#),
    ]);
}

#[test]
fn other_mistakes_and_warnings() {
    let messages = transcript(&[
        ("", r#"#[regex("[a-z]+", followed_by = r" *\(")] Call, #[token("while")] While"#),
        ("modes(M)", r#"#[token("a", push = M)] A"#),
        ("modes(M)", r#"#[eof(mode(*))] A, #[eof(mode = M)] B"#),
        ("", r#"#[eof(pop)] A"#),
        ("", r#"#[token("a", allow(all))] A"#),
        ("ignore(accents)", r#"#[token("a")] A"#),
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn the_remedies_for_a_lost_keyword_work() {
    let call = r#""[a-z]+", followed_by = r" *\(""#;
    let again = r#"#[token("if", followed_by = r" *\(")]"#;
    assert_sound(&[
        ("", &format!(r#"#[regex({call})] Call, #[token("if")] {again} If"#)),
        ("", &format!(r#"#[regex({call}, allow(shadowed))] Call, #[token("if")] If"#)),
        ("", &format!(r#"#[regex({call})] Call, #[token("IF")] If"#)),
    ]);
}

#[test]
fn ascii_case_folds_before_negation_and_no_other_letters() {
    for (regex, meaning) in [
        ("ské", "[sS][kK]é"),
        ("[^k]", "[^kK]"),
        ("[ſ\u{212A}]", "[ſ\u{212A}]"),
        ("[Y-b]", "[Y-byzAB]"),
        ("[a-z--K]", "[a-jl-zA-JL-Z]"),
        ("[[:^upper:]]", "[^a-zA-Z]"),
        (r"\P{Lu}", r"[^\p{Lu}a-z]"),
        (r"\p{gc!=Lu}", r"[^\p{Lu}a-z]"),
        ("a(?-i:b)c((?-i)d|e)f", "[aA]b[cC](d|e)[fF]"),
        ("(?i:é)", "[éÉ]"),
    ] {
        let (spec, problems) = read("ignore(ascii_case)", &format!("#[regex({regex:?})] A"));
        assert_eq!(problems, []);
        let minimal = |pattern: &Pattern| {
            let dfa =
                Dfa::from_pattern(pattern, &spec.alphabet, Construction::Thompson, &spec.limits);
            dfa.unwrap().minimize()
        };
        let meaning = Pattern::parse(meaning, &spec.alphabet, &spec.limits).unwrap();
        assert!(minimal(&spec.rules[0].pattern) == minimal(&meaning), "{regex}");
    }
}
