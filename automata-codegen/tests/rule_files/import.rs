//! What the importer writes and warns of. The command's tests compare its tokens with flex's.

use automata_codegen::rule_file::flex;

use crate::{listed, load};

/// The lines of the rule file that are no comments, with blanks squeezed, and the problems.
fn import(scanner: impl AsRef<[u8]>) -> (Vec<String>, Vec<String>) {
    let import = flex::import("scanner.l", scanner.as_ref().to_vec(), &[]);
    assert!(import.rules.iter().flat_map(|rules| load(rules).1).all(|it| !it.is_error()));
    let lines = import.rules.iter().flat_map(|rules| rules.lines());
    let lines = lines.filter(|line| !line.is_empty() && !line.trim_start().starts_with('/'));
    let squeeze = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    (lines.map(squeeze).collect(), listed(&import.scanner.text, &import.problems))
}

/// The action that `code` becomes, and the warning about it.
fn action(code: &str) -> (String, String) {
    let header = "%option nodefault\n%x S\n #define GIVE(t) return t\n%%";
    let (lines, problems) = import(format!("{header}\nab {code}\n"));
    (lines[3].strip_prefix("ab ").unwrap().to_owned(), problems[1..].concat())
}

#[test]
fn actions_that_carry_over() {
    for (code, expected) in [
        ("", "skip"),
        ("{ /* } */ ; }", "skip"),
        ("return IF;", "IF"),
        ("{\n  return (yy::parser::token::IF); // }\n}", "IF"),
        ("return '+';", "Plus"),
        (r"return '\n';", "Newline"),
        ("return '}';", "CloseBrace"),
        ("return (unsigned char) yytext[0];", "Char"),
        ("return 257;", "Token257"),
        ("return skip;", "SKIP"),
        ("BEGIN S;", "skip begin(S)"),
        ("%{ BEGIN(0);\n return A; %}", "A begin(INITIAL)"),
        ("yy_push_state(S, yyscanner); break;", "skip push(S)"),
        ("{ yy_pop_state(); return A; }", "A pop"),
        ("yy_pop_state(); yy_push_state(S);", "skip begin(S)"),
    ] {
        assert_eq!(action(code), (expected.to_owned(), String::new()), "{code}");
    }
}

#[test]
fn actions_that_do_not() {
    for (code, expected, warning) in [
        ("ECHO;", "skip", "kept only as a comment"),
        (r#"{ puts("} return B; */"); return A; }"#, "A", "kept only as a comment"),
        ("return A; BEGIN(S);", "A", "kept only as a comment"),
        ("REJECT;", "skip", "`REJECT`"),
        ("yymore();", "skip", "`yymore`"),
        ("{ yyless(1); return A; }", "A", "`yyless`"),
        ("if (x) return A;", "A", "a conditional `return`"),
        ("{ if (x) { return A; } return B; }", "B", "a conditional `return`"),
        ("{\n#ifdef X\nreturn A;\n#endif\n}", "A", "a conditional `return`"),
        ("if (x) BEGIN(S);", "skip", "a conditional or computed `BEGIN`"),
        ("BEGIN(saved);", "skip", "a conditional or computed `BEGIN`"),
        ("return x ? A : B;", "A", "a computed `return`"),
        ("return lookup(yytext);", "lookup", "a computed `return`"),
        ("GIVE(A);", "A", "the macro `GIVE`"),
        ("yyterminate();", "End", "stopping before the end"),
    ] {
        let (action, problem) = action(code);
        assert_eq!(action, expected, "{code}");
        assert!(problem.starts_with("5:4 ") && problem.contains(warning), "{code}: {problem}");
    }
}

#[test]
fn code_is_kept_as_comments() {
    let scanner = "%top{\nint a;\n}\n%{\nint b;\n%}\n%%\n int c;\n.|\\n d(\"*/\");\n%%\nint e;\n";
    let import = flex::import("scanner.l", scanner.into(), &[]);
    let rules = import.rules.unwrap();
    for code in ["int a;", "int b;", "int c;", "d(\"*/\");", "int e;"] {
        assert!(rules.contains(&format!("\n// {code}\n")), "{rules}");
    }
    let problems = listed(scanner, &import.problems);
    let lines: Vec<_> = problems.iter().map(|it| it.split(':').next().unwrap()).collect();
    assert_eq!(lines, ["2", "5", "8", "9", "11"]);
}

#[test]
fn invented_names_keep_clear_of_the_scanners() {
    let (lines, _) = import("%option nodefault\n%%\n[+-] return *yytext;\nplus return Plus;");
    let split = [r#""+" Plus_ allow(shadowed)"#, r#""-" Minus allow(shadowed)"#];
    assert_eq!(lines[2..], [split[0], split[1], "plus Plus"]);
}

#[test]
fn high_bytes_stay_bytes() {
    let rule = |pattern: &[u8]| import([b"%%\n", pattern].concat()).0.swap_remove(2);
    assert_eq!(rule("é+[é]\"é\"".as_bytes()), r#"\xC3\xA9+[\xC3\xA9]"é" skip"#);
    assert_eq!(rule(b"\xE9+\"\xE9\"\\351"), r#"\xE9+"\xE9"\xE9 skip"#);
    assert_eq!(import(b"%%\n.|\\n|\xE9").1, ["2:6 the file is not UTF-8"]);
    assert_eq!(rule(br"\p{2}\u{2}\x4\d"), r"p{2}u{2}\x04d skip");
}

#[test]
fn the_default_rule_is_added_only_where_it_can_match() {
    let (lines, problems) = import("%%\n. return A;");
    assert_eq!(lines.last().unwrap(), r"<*>.|\n skip");
    assert_eq!(problems, ["1:1 flex echoes the text that these rules do not match"]);
    let (lines, problems) = import("%%\n.|\\n return A;");
    assert_eq!((lines.last().unwrap().as_str(), problems.len()), (r".|\n A", 0));
}

#[test]
fn dangerous_trailing_context_is_warned_of() {
    let is_dangerous = |rules: &str| {
        import(format!("%option nodefault\n%%\n{rules}")).1.concat().contains("dangerous trailing")
    };
    assert!(["zx*/xy*", "a+/(a|b)", "b |\na+/a"].map(is_dangerous) == [true; 3]);
    assert!(["zx*/y+", "a+/ab", "ab/b+", "a+$"].map(is_dangerous) == [false; 4]);
}

#[test]
fn mistakes_point_into_the_scanner() {
    for (scanner, expected) in [
        ("int main() {}", "1:1 expected a `%%` line"),
        ("%{\nint a;\n%}\n%%\n{D} return A;", "5:1 there is no definition called `D`"),
        ("%{\n\n%}\nD [z-a]\n%%\n{D}", "4:3 the range `z-a` is reversed"),
        ("D (a\nE (b\n%%\n{E}", "2:3 this group is never closed"),
        ("A {B}\\$\nB {A}\\$\n%%\n{A}", "2:3 `A` is defined in terms of itself"),
        ("%x S\n%s S\n%%", "2:4 there already is a mode `S`"),
        ("%%\n<S>a", "2:4 there is no mode called `S`"),
        ("%%\na { if (x) {\n}\n", "2:3 a brace of this action is never closed"),
        ("%%\n((a{1000}){1000}){1000}", "2:1 the pattern is too large"),
    ] {
        let (lines, problems) = import(scanner);
        assert!(lines.is_empty() && problems[0].starts_with(expected), "{scanner}: {problems:?}");
    }
}
