//! Each mistake gets one problem, at its place.

use automata_codegen::files::{SourceFile, Style, render};

use crate::{listed, load};

fn problems(text: &str) -> Vec<String> {
    listed(text, &load(text).1)
}

fn assert_each_has(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let found = problems(text);
        assert!(found.len() == 1 && found[0].starts_with(expected), "{text:.80?}: {found:?}");
    }
}

#[test]
fn in_patterns() {
    assert_each_has(&[
        ("%%\na\"bc T", "2:2 this quoted text is never closed"),
        ("%%\na[bc T", "2:2 this class is never closed"),
        ("%%\na(b c) T", "2:2 this group is never closed"),
        ("%%\nab) T", "2:3 this `)` closes no group"),
        ("%%\né[z-a] T", "2:3 the range `z-a` is reversed"),
        ("%%\na{3,2} T", "2:2 the counts of this repetition are reversed"),
        ("%%\n{ T", "2:1 expected `{NAME}` or a count"),
        ("%%\n*a T", "2:1 `*` has nothing before it"),
        ("%%\na| T", "2:2 expected a pattern after `|`"),
        ("%%\n() T", "2:2 expected a pattern before `)`"),
        ("%%\n^ T", "2:1 expected a pattern after `^`"),
        ("%%\n$ T", "2:1 expected a pattern before `$`"),
        ("%%\n/ T", "2:1 expected a pattern before `/`"),
        ("%%\na/b/c T", "2:4 a rule can have only one trailing context"),
        ("%%\n(a/b) T", "2:3 trailing context cannot be inside a group"),
        ("%%\n[[:alfa:]] T", "2:2 there is no class called `alfa`"),
        ("%%\n\\p{Elvish} T", "2:1 Unicode property not found"),
        ("%%\n\\u{D800} T", "2:1 expected a Unicode character"),
        ("%%\n\\400 T", "2:1 octal escapes end at"),
        ("%%\n(?q:a) T", "2:1 unknown kind of group"),
        ("%%\n(?i:(?r:ab[z-a])) T", "2:12 invalid character class range"),
        ("%%\na(?!bc) T", "2:2 `(?!…)` takes a class"),
        ("%%\n\"ab\"{-}[a] T", "2:5 `{-}` needs a class on each side"),
        ("%option bytes\n%%\n[^é] T", "3:3 over bytes, a negated class"),
    ]);
}

#[test]
fn in_definitions_and_options() {
    assert_each_has(&[
        ("", "1:1 expected a `%%` line"),
        ("[a-z]+ Word\n", "1:1 expected a `%%` line"),
        ("%%\n", "1:3 there are no rules"),
        ("%%\n{DIGIT} T", "2:1 there is no definition called `DIGIT`"),
        ("D [z-a]\n%%\n{D} T\n{D}x U", "1:4 the range"),
        ("D (a\n%%\n{D} T", "1:3 this group is never closed"),
        ("D {E}\n%%\na T", "1:3 there is no definition called `E`"),
        ("D a\nD b\n%%\n{D} T", "2:1 `D` is defined twice"),
        ("D\n%%\n{D} T", "1:1 `D` has no pattern"),
        ("D a b\n%%\n{D} T", "1:5 expected the end of the definition"),
        ("A a{B}\nB {A}\n%%\n{A} T\n{B} U", "2:3 `A` is defined in terms of itself"),
        ("A {A}\n%%\na T", "1:3 `A` is defined in terms of itself"),
        ("%option byte\n%%\na T", "1:9 there is no option called `byte`"),
        ("%option bytes=no\n%%\na T", "1:15 `bytes` takes no value"),
        ("%option nesting=5000\n%%\na T", "1:17 `nesting` must be a number from 1 to 1000"),
        ("%x A A\n%%\na T", "1:6 there already is a mode `A`"),
        ("%{\nint x;\n%}\n%%\na T", "1:1 a rule file holds no code"),
    ]);
}

#[test]
fn in_rules() {
    assert_each_has(&[
        ("%%\na", "2:1 this rule has no action"),
        ("%%\na |", "2:3 `|` means the action of the next rule"),
        ("%%\na return A;", "2:3 expected an action"),
        ("%%\na push(INITIAL)", "2:3 expected a token's name or `skip`"),
        ("%%\na b T", "2:5 expected a change of mode"),
        ("%%\na T pop pop", "2:9 a rule can change the mode only once"),
        ("%%\na T push(B)", "2:10 there is no mode called `B`"),
        ("%%\n<B>{\na T\nb U\n}", "2:2 there is no mode called `B`"),
        ("%%\n<= T", "2:2 expected the name of a mode"),
        ("%%\n<*>{\na T", "2:4 this scope is never closed"),
        ("%%\na T²", "2:3 `T²` is not a name in Rust"),
        ("%%\na\u{a0}T", "2:1 this rule has no action"),
        ("%%\na T\n/* open", "3:1 this comment is never closed"),
    ]);
}

#[test]
fn warnings_leave_the_rules_usable() {
    let cases = [
        ("%%\na* T", "2:1 `T` matches the empty text"),
        ("%%\n[a-z]+ Name\nif If", "3:1 `If` can never win: it is hidden by `Name`"),
        ("%x X\n%%\n<<EOF>> A\n<X><<EOF>> B\nx C push(X)", "4:4 this rule can never win"),
        ("%%\n\\d+ T", "2:1 as in lex, `\\d` is the letter `d`"),
        ("%%\na.*?b T", "2:4 as in lex, this `?` means optional"),
        ("%%\n(?i:[_-c]) T", "2:6 as in lex, this range does not ignore case"),
        ("%option noyywrap\n%%\na T", "1:9 `noyywrap` is an option of flex"),
        ("%%\na T\n%%\nint main() {}\n%%", "4:1 what follows the second `%%` is ignored"),
    ];
    assert_each_has(&cases);
    assert!(cases.iter().all(|case| !load(case.0).1[0].is_error()));
    assert_eq!(load("%%\n[a-z]+ Name\nif If allow(shadowed)\n%%\n// the end").1, []);
}

#[test]
fn all_come_in_one_run() {
    let found = problems("D [\n%option x\n%%\n( A\n{E} B push(M)\nc\n");
    let places: Vec<_> = found.iter().map(|problem| problem.split(' ').next().unwrap()).collect();
    assert_eq!(places, ["1:3", "2:9", "4:1", "5:1", "5:12", "6:1"]);
}

#[test]
fn a_flood_of_problems_is_counted() {
    let flood = format!("%%\n{} A\n{}", r"\d".repeat(50), "{X} B\n".repeat(130));
    let file = [SourceFile::new("test.l", flood)];
    let report = render(&load(&file[0].text).1, &file, Style::Plain);
    assert!(report.ends_with("note: 70 more problems are not shown\n\n"), "{report}");
}

#[test]
fn limits_name_the_rule() {
    let chain = |levels, uses: usize| -> String {
        let level = |n| format!("D{} {}\n", n + 1, format!("{{D{n}}}").repeat(uses));
        format!("D0 a\n{}%%\n{{D{levels}}} T", (0..levels).map(level).collect::<String>())
    };
    let too_large = "the pattern is too large once it is written out: the limit `pattern_size`";
    let too_deep = "the pattern nests too deeply: the limit `nesting`";
    assert_each_has(&[
        ("%%\n((a{1000}){1000}){1000} T", &format!("2:1 {too_large}")),
        ("%%\na{99999999999999999999} T", &format!("2:1 {too_large}")),
        (&chain(60, 2), &format!("63:1 {too_large}")),
        (&chain(5000, 1), &format!("5003:1 {too_deep}")),
        (
            &format!("%%\n{}a{} T", "(".repeat(100_000), ")".repeat(100_000)),
            "2:1 the pattern nests",
        ),
        (
            &format!("%%\n(?r:{}a{}) T", "(".repeat(9_000), ")".repeat(9_000)),
            "2:1 the pattern nests",
        ),
        (&format!("%%\na{} T", "+".repeat(100_000)), &format!("2:1 {too_deep}")),
        ("%option states=100\n%%\nx X\n[ab]*a[ab]{9} T", "4:1 in `T`, the automaton is too large"),
    ]);
}

#[test]
fn a_limit_can_be_raised() {
    let rule = format!("%%\n{}a{} T", "(".repeat(260), ")".repeat(260));
    assert_eq!(problems(&rule).len(), 1);
    assert_eq!(load(&format!("%option nesting=260\n{rule}")).1, []);
}

#[test]
fn every_prefix_and_every_deletion_is_survived() {
    let text = "%option depth=3\nD [é[:alpha:]\\p{L}]\n%x A\n%%\n<A,*>{\n^(?ix: {D}{2,3} )/\"b\\x4\"$ |\n\
                (?r:[a]\\b)(?!\\u{e9}) T push(A) /* c */\n}\n<<EOF>> skip\n";
    assert_eq!(load(text).1, []);
    let file = |text: &str| [SourceFile::new("test.l", text)];
    for (at, character) in text.char_indices() {
        for text in [&text[..at], &[&text[..at], &text[at + character.len_utf8()..]].concat()] {
            let text = text.replace(r"\p{L}", "");
            let problems = load(&text).1;
            let style = Style::Plain;
            let report = render(&problems, &file(&text), style);
            assert!(report.matches("--> test.l:").count() >= problems.len(), "{report}");
        }
    }
}

#[test]
fn in_the_options_of_a_rule() {
    assert_each_has(&[
        ("%%\na T until", "2:10 expected `(`"),
        ("%%\na T until()", "2:11 expected a pattern"),
        ("%%\na T until(b c)", "2:13 expected `)`"),
        ("%%\na T untill(b)", "2:5 there is no option called `untill`"),
        ("%%\na T followed_by(b)", "2:5 there is no option called `followed_by`"),
        ("%%\na T until(b) up_to(c)", "2:14 this rule has a closer already"),
        ("%%\na T until(b*)", "2:11 the closer of `T` can be empty"),
        ("%%\na T until(b/c)", "2:12 trailing context cannot be inside `until(…)`"),
        ("%%\na T until(^b)", "2:11 in `until(…)`, `^` is no anchor"),
        ("%%\na T until(b\\k<n>)", "2:11 the opener of `T` has no group `n`"),
        ("%%\n(?<n>a) T until(b\\k<n>?)", "2:17 `\\k<n>` cannot be inside a loop"),
        ("%%\n(?<n>a)\\k<n> T", "2:8 as in lex, `\\k` is the letter `k`"),
        ("%%\n(?<1>a) T", "2:1 expected a group's name"),
        ("%%\n(?<=a)b T", "2:1 a pattern cannot look behind"),
        ("%%\na T preceded_by(bc)", "2:17 `preceded_by` takes one class"),
        ("%%\na T preceded_by(b) preceded_by(c)", "2:20 `preceded_by` is given twice"),
        ("%%\na T not_followed_by(b+)", "2:1 the `not_followed_by` of `T` has no longest"),
        ("%%\na T ignore(accents)", "2:12 expected `case` or `ascii_case`"),
        ("%%\n\"\"/a T allow(empty)", "2:1 `T` has `allow(empty)`, but changes no mode"),
        ("%%\n\"\"/a T allow(empty) begin(INITIAL)", "2:1 `T` begins a circle"),
        ("%%\n<<EOF>> more()", "2:9 `<<EOF>>` has no text"),
        ("%%\n<<EOF>> T until(a)", "2:11 `<<EOF>>` has no text"),
        ("%x M\n%%\na T push(M)", "1:4 the mode `M` has no rules"),
        ("%x M\n%%\na T\n<M>b U push(M)", "1:4 no rule leads to the mode `M`"),
        ("%%\nif If\n[a-z]+/\"(\" Call", "3:1 in \"if(\", `Call` wins over the keyword `If`"),
    ]);
}

#[test]
fn new_spellings_take_nothing_that_was_valid() {
    let (rules, problems) = load("%%\na more\nb until\nc more() until(\";\"|\"{\")\n");
    assert_eq!(problems, []);
    assert_eq!(rules.spec.variants, ["more", "until"]);
}

#[test]
fn code_in_place_of_an_action_gets_the_importer_for_its_language() {
    let help = |action: &str| load(&format!("%%\na {action}")).1.remove(0).help.unwrap();
    for rust in ["Token::A", "{ return Ok(Token::A); }", "=> A,", "|lex| lex.slice().len()"] {
        assert!(help(rust).contains("`automata import --to derive`"), "{rust}");
    }
    for c in ["return A;", "{ yylval = std::stoi(yytext); }"] {
        assert!(help(c).contains("C actions"), "{c}");
    }
}
