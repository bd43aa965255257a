//! What patterns mean. The oracle is regex-syntax's reading of an equivalent regex.

use automata_codegen::spec::{ModeId, Spec};
use automata_core::{Construction, Dfa, Pattern, SymbolSet};

use crate::load;

fn spec(definitions: &str, pattern: &str) -> Spec {
    let (rules, problems) = load(&format!("{definitions}\n%%\n{pattern} Token"));
    assert!(!problems.iter().any(|problem| problem.is_error()), "{pattern}: {problems:?}");
    rules.spec
}

fn assert_means(spec: &Spec, pattern: &Pattern, regex: &str) {
    let minimal = |pattern| {
        let dfa = Dfa::from_pattern(pattern, &spec.alphabet, Construction::Thompson, &spec.limits);
        dfa.unwrap().minimize()
    };
    let expected = Pattern::parse(regex, &spec.alphabet, &spec.limits).unwrap();
    assert!(minimal(pattern) == minimal(&expected), "{regex} is not {pattern:?}");
    assert_eq!(pattern.is_lazy(), expected.is_lazy(), "{regex}");
}

fn assert_all_mean(definitions: &str, cases: &[(&str, &str)]) {
    for (pattern, regex) in cases {
        let spec = spec(definitions, pattern);
        assert_means(&spec, &spec.rules[0].pattern, regex);
    }
}

#[test]
fn the_syntax_of_lex() {
    assert_all_mean(
        "",
        &[
            (r#""a*"+b"#, r"(a\*)+b"),
            (r#""\"\n ""#, "\"\n "),
            (r#"a""b"#, "ab"),
            ("ab|c*d?e+", "ab|c*d?e+"),
            ("ab{2}c{2,}d{1,3}", "abbcc+d{1,3}"),
            ("ba*?", "ba*"),
            (".", "[^\n]"),
            (r"\a\b\f\n\r\t\v\0\101\x41\x9\>\ ", r"\a\x08\f\n\r\t\v\x00AA\t> "),
            (r"\d\w\8", "dw8"),
            ("a$b^c<d>]#%", r"a\$b\^c<d>\]#%"),
            ("(^a$)", r"\^a\$"),
            ("^a|b", "(?m)^(a|b)"),
            (r#"[]a-c "/^-]"#, r#"[\]a-c "/^\-]"#),
            ("[^]-]", r"[^\]\-]"),
            ("[--/][a[:x]", r"[\--/][a\[:x]"),
            ("[[:alpha:]_][[:^digit:]][[:space:]]", r"[A-Za-z_][^0-9][ \t-\r]"),
            ("[a-z]{-}[aeiou]{+}[0-9]+", "[[a-z--aeiou]0-9]+"),
            ("(?i:a(?-i:b)[c-e][^x])", "[aA]b[c-eC-E][^xX]"),
            ("(?i:[_-c])", "[_-c]"),
            ("(?s:.)(?#why)a", "(?s).a"),
            ("(?x: a /* one */\n  \" \" [ ] \\  b )", "a   b"),
        ],
    );
}

#[test]
fn what_lex_lacks() {
    assert_all_mean(
        "",
        &[
            (r"\p{Greek}+\P{L}[\p{Lu}_][^\p{N}]", r"\p{Greek}+\P{L}[\p{Lu}_][^\p{N}]"),
            (r"\p{Zl}", r"\u{2028}"),
            (r"é+[α-ω]\u{1F600}\xE9", "é+[α-ω]😀é"),
            (r#"(?i:"straße"[а-я])"#, "(?i)straße[а-я]"),
            (r#""/*"(?r:(?s).*?)"*/""#, r"(?s)/\*.*?\*/"),
            (r"(?r:\A\bif\b [)(] \)\z)", r"\A\bif\b [)(] \)\z"),
            (r"(?is:(?r:a.))", "(?is)a."),
            ("a(?![0-9A-Za-z]|_)", r"a(?-u:\b)"),
        ],
    );
}

#[test]
fn over_bytes() {
    assert_all_mean(
        "%option bytes",
        &[
            (r".[^a]\xE9\377", r"(?-u).[^a]\xE9\xFF"),
            (r"é+[aé\xFF]\p{Greek}", r"é+([aé]|(?-u:\xFF))\p{Greek}"),
            (r"(?i:k\xE9)", r"(?-u)[kK]\xE9"),
        ],
    );
}

#[test]
fn definitions_come_in_any_order_and_are_groups() {
    assert_all_mean(
        "PAIR {ONE-OF}c /* why */\nONE-OF a|bb // so\nLINE ^x\nVOWEL [aeiou]",
        &[
            ("{PAIR}+", "((a|bb)c)+"),
            ("(?i:{PAIR}){PAIR}", "(?i:(a|bb)c)(a|bb)c"),
            ("{LINE}y", "(?m)^xy"),
            ("[a-z]{-}{VOWEL}", "[a-z--aeiou]"),
        ],
    );
    assert_all_mean("%option case-insensitive", &[(r#""if"[[:upper:]](?-i:x)"#, "(?i:if[a-z])x")]);
}

#[test]
fn trailing_context() {
    let cases = [
        ("a|b/c|d", "a|b", "c|d"),
        ("a|b$", "a|b", "\n"),
        ("a/b$", "a", "b\n"),
        ("{E}", "e", "\n"),
    ];
    for (pattern, head, tail) in cases {
        let spec = spec("E e$", pattern);
        assert_means(&spec, &spec.rules[0].pattern, head);
        assert_means(&spec, spec.rules[0].followed_by.as_ref().unwrap(), tail);
    }
}

#[test]
fn modes_of_rules() {
    let text = "%s IN\n%x EX\n%%\na A push(IN)\n<*>b A push(EX)\n<EX>{\nc A\n<IN>{\nd A\n}\n}\n<INITIAL>e A";
    let (rules, problems) = load(text);
    assert_eq!(problems, []);
    let indices = |modes: &[ModeId]| modes.iter().map(|mode| mode.index()).collect();
    let modes: Vec<Vec<_>> = rules.spec.rules.iter().map(|rule| indices(&rule.modes)).collect();
    assert_eq!(modes, [vec![0, 1], vec![0, 1, 2], vec![2], vec![1, 2], vec![0]]);
}

#[test]
fn definitions_that_are_classes_are_listed() {
    let (rules, _) = load("DIGIT [0-9]\nNUMBER {DIGIT}+\nMORE {DIGIT}|\":\"\n%%\n{NUMBER} N");
    let up_to = |last: char| SymbolSet::from_ranges(['0'.into()..=last.into()]);
    assert_eq!(rules.classes, [("DIGIT".to_owned(), up_to('9')), ("MORE".to_owned(), up_to(':'))]);
}

#[test]
fn either_way_of_ignoring_case() {
    let cases = [("ké", "[kK]é"), ("[^k]", "[^kK]"), ("(?r:[^k]é)", "[^kK]é"), ("(?-i:k)", "k")];
    assert_all_mean("%option ascii-case-insensitive", &cases);

    let text = "K k\n%%\n{K} A until({K}) ignore(ascii_case)\né B ignore(case)\nx C";
    let spec = load(text).0.spec;
    assert_means(&spec, &spec.rules[0].closer.as_ref().unwrap().pattern, "[kK]");
    for (rule, regex) in spec.rules.iter().zip(["[kK]", "[éÉ]", "x"]) {
        assert_means(&spec, &rule.pattern, regex);
    }
}

#[test]
fn the_context_and_the_closer_of_a_rule() {
    let (rules, problems) = load(concat!(
        "%%\n",
        "a A not_preceded_by([^\\n]) not_followed_by([^\\n])\n",
        "(?<n>b+) B up_to( (\")\"\\k<n>)c+ ) not_followed_by(de?)\n",
    ));
    assert_eq!(problems, []);
    let (spec, [first, second]) = (&rules.spec, &rules.spec.rules[..]) else { panic!() };
    assert_means(spec, &first.pattern, "(?m)^a$");
    assert_means(spec, second.not_followed_by.as_ref().unwrap(), "de?");
    let closer = second.closer.as_ref().unwrap();
    assert_means(spec, &closer.pattern, r"\)");
    assert_means(spec, &closer.repetition.as_ref().unwrap().after, "c+");
}
