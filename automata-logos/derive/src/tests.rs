//! What the derive refuses, and how it says so.

use crate::expand;

/// Asserts that `source` has exactly one error for each of `parts`, which holds that part.
#[track_caller]
fn refuses(source: &str, parts: &[&str]) {
    says(source, "compile_error", parts);
}

/// Asserts that `source` compiles, with exactly one warning for each of `parts`.
#[track_caller]
fn warns(source: &str, parts: &[&str]) {
    refuses(source, &[]);
    says(source, "deprecated", parts);
}

#[track_caller]
fn says(source: &str, marker: &str, parts: &[&str]) {
    let code = expand(source.parse().expect("the test is Rust")).to_string();
    let errors: Vec<&str> = code.split(marker).skip(1).collect();
    assert_eq!(errors.len(), parts.len(), "{errors:#?}");
    for (error, part) in errors.iter().zip(parts) {
        assert!(error.contains(part), "{part:?} is not in {error}");
    }
}

#[test]
fn faulty_rules() {
    refuses(
        r#"enum T { #[token("a")] A, #[regex("[ab]")] B }"#,
        &["`B` ties with `A`", "`A` ties with `B`"],
    );
    refuses(r#"enum T { #[regex("(")] A, #[regex("[")] B }"#, &["unclosed group", "unclosed"]);
    refuses(r#"enum T { #[regex(r"(?-u)\xFF")] A }"#, &["#[logos(utf8 = false)]"]);
    refuses(r#"#[logos(utf8 = true)] enum T { #[regex(b"\xFF")] A }"#, &["#[logos(utf8 = false)]"]);
    refuses(r#"enum T { #[regex("a(?=b)")] A }"#, &["reads `remainder()`"]);
    refuses(r#"enum T { #[regex("(?&a)")] A }"#, &["unknown subpattern `a`"]);
    refuses(
        "enum T { #[token] A, #[token()] B, #[token(1)] C }",
        &["needs arguments", "no pattern", "string literal"],
    );
}

#[test]
fn a_hidden_rule_raises_no_warning() {
    warns(r#"enum T { #[token("a")] A, #[regex("a|b", priority = 9)] B }"#, &[]);
}

#[test]
fn an_empty_match_is_warned_of() {
    warns(r#"enum T { #[regex("a*")] A }"#, &["`A` matches the empty text"]);
}

#[test]
fn a_tie_names_the_winner_in_logos_0_13() {
    let won = |name| format!("in logos 0.13, which counted a class as 1 and not 2, `{name}` won");
    refuses(r#"enum T { #[token("a")] A, #[regex("[a-z]+")] B }"#, &[&won("A"), "ties"]);
    refuses(r#"enum T { #[regex("[a]")] A, #[regex("a|b")] B }"#, &[&won("B"), "ties"]);
    refuses(
        r#"enum T { #[regex("(?i)a1")] A, #[regex("(?i:[ab])a?[12]")] B }"#,
        &[&won("A"), "ties"],
    );
    says(r#"enum T { #[regex("[ab]")] A, #[regex("[ac]")] B }"#, "0.13", &[]);
}

#[test]
fn an_older_enum_is_warned_of_a_winner_that_changed_after_logos_0_13() {
    let source = |options: &str, a: &str, b: &str| {
        format!(
            r#"#[logos({options})] enum T {{ #[regex("ab.?"{a})] A, #[regex("[a-z]{{3}}"{b})] B }}"#
        )
    };
    warns(&source("source = str", "", ""), &["`A` loses to `B` since logos 0.14"]);
    warns(&source("source = str", ", priority = 1", ", priority = 2"), &[]);
    warns(&source("utf8 = true", "", ""), &[]);
}

#[test]
fn faulty_options() {
    refuses(r#"enum T { #[token("a", priorty = 1)] A }"#, &["did you mean `priority`?"]);
    refuses(r#"enum T { #[token("a", f, callback = g)] A }"#, &["`callback` is given twice"]);
    refuses(r#"enum T { #[token("a", ignore(size))] A }"#, &["`ignore` is not written like this"]);
    refuses(
        "#[logos(source = Rope, error())] enum T {}",
        &["source = [u8]", "error(MyError, callback)"],
    );
    refuses("#[logos(extras = A)] #[logos(extras = B)] enum T {}", &["`extras` is given twice"]);
}

#[test]
fn faulty_enums() {
    refuses("struct T;", &["only for an enum"]);
    refuses(
        r#"enum T { #[error] E, #[token("a")] A(u8, u8) }"#,
        &["remove `#[error]`", "one unnamed field"],
    );
    refuses("enum T<'a, 'b> {}", &["lifetime = 'a"]);
    refuses("#[logos(lifetime = 'b)] enum T<'a> {}", &["unknown lifetime `'b`"]);
    refuses(
        "#[logos(type V = u8)] enum T<U, const N: u8> {}",
        &["no type parameter `V`", "type U =", "const parameters"],
    );
}

#[test]
fn what_is_too_large() {
    let rule = |options: &str, regex: &str| {
        format!("#[logos({options})] enum T {{ #[regex({regex:?})] A }}")
    };
    refuses(
        &rule("limit(states = 500)", "[ab]*a[ab]{40}"),
        &["in `A`, the automaton is too large"],
    );
    refuses(&rule("", "((a{1000}){1000}){1000}"), &["#[logos(limit(pattern_size = …))]"]);
    refuses(&rule("", &("(".repeat(100_000) + "a" + &")".repeat(100_000))), &["`nesting`"]);
    refuses(
        &rule("source = [u8]", &("([^a]|b".repeat(40) + &")+".repeat(40))),
        &["`pattern_size`"],
    );
    refuses(&rule(r#"subpattern a = "x(?&a)""#, "(?&a)"), &["contains itself"]);

    let doubling = (1..60).map(|n| format!(r#"subpattern a{n} = "(?&a{0})(?&a{0})","#, n - 1));
    let options = doubling.collect::<String>() + r#"subpattern a0 = "x""#;
    refuses(&rule(&options, "(?&a59)"), &["`pattern_size`"]);
}
