//! What the importer writes and warns of. The command's tests compare its tokens with flex's.

use automata_codegen::rule_file::import::{self, Import, Target};

use crate::{listed, load};

fn convert(file: impl AsRef<[u8]>, target: Target) -> Import {
    import::import("scanner.l", file.as_ref().to_vec(), target, &[])
}

/// The lines of the rule file that are no comments, with blanks squeezed, and the problems.
fn import(scanner: impl AsRef<[u8]>) -> (Vec<String>, Vec<String>) {
    let import = convert(scanner, Target::Rules);
    assert!(import.output.iter().flat_map(|rules| load(rules).1).all(|it| !it.is_error()));
    let lines = import.output.iter().flat_map(|rules| rules.lines());
    let lines = lines.filter(|line| !line.is_empty() && !line.trim_start().starts_with('/'));
    let squeeze = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    (lines.map(squeeze).collect(), listed(&import.source.text, &import.problems))
}

const FUNCTIONS: &str = "
static int lines, kind;
static void count(void) { for (char *p = yytext; *p; p++) if (*p == 10) lines++; }
static void enter(void) { BEGIN(S); }
static void indirectly(void) { count(); enter(); }
static void fail(void) { puts(\"no\"); exit(1); }";

/// The action that `code` becomes, and the warning about it.
fn action(code: &str) -> (String, String) {
    let header = "%option nodefault\n%x S\n #define GIVE(t) return t\n%%";
    let (lines, mut problems) = import(format!("{header}\nab {code}\n%%{FUNCTIONS}"));
    problems.retain(|problem| !problem.contains("from outside the rules"));
    (lines[3].strip_prefix("ab ").unwrap_or(&lines[3]).to_owned(), problems.concat())
}

#[test]
fn actions_that_carry_over() {
    for (code, expected) in [
        ("", "skip"),
        ("{ /* } */ ; }", "skip"),
        ("return IF;", "IF"),
        ("{\n  return (yy::parser::token::IF); // }\n}", "IF"),
        ("{ // in C:\\\n return B;\n return A; }", "A"),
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
        ("ECHO;", "skip"),
        (r#"{ puts("} return B; */"); return A; }"#, "A"),
        (r#"%{ puts("%}"); return A; %}"#, "A"),
        ("return A; BEGIN(S);", "A"),
        ("GIVE(A);", "A"),
        ("{ count(); yylval.n = atoi(yytext); return A; }", "A"),
        ("{ if (lines) { kind = 1; return A; } else return A; }", "A"),
        ("{ while (lines--) { if (kind) break; } return A; }", "A"),
        ("{ switch (kind) { case 1: lines++; break; default: ; } return A; }", "A"),
        ("{ if (YY_START == S) return B; return A; }", "A"),
        ("{\n#if 0\nreturn B;\n#endif\nreturn A; }", "A"),
        ("return yy::parser::make_PLUS(place);", "PLUS"),
        ("yymore();", "more()"),
        ("{ yyless(1); return A; }", r#""a"/"b" A"#),
        ("{ yyless(yyleng - 1); return A; }", r#""a"/"b" A"#),
        ("{ yyless(yyleng); return A; }", "A"),
        ("{ yyless(0); BEGIN(S); }", r#"""/ab skip begin(S) allow(empty)"#),
    ] {
        assert_eq!(action(code), (expected.to_owned(), String::new()), "{code}");
    }
}

#[test]
fn actions_that_do_not() {
    for (code, expected, warning) in [
        ("REJECT;", "skip", "`REJECT`"),
        ("{ yymore(); return A; }", "A", "`yymore`"),
        ("{ yyless(kind); return A; }", "A", "`yyless`"),
        ("{ yyless(3); return A; }", "A", "`yyless`"),
        ("{ yyless(0); return A; }", "A", "for ever"),
        ("{ yyless(0); BEGIN(INITIAL); }", "skip begin(INITIAL)", "for ever"),
        ("{ if (lines) yyless(1); return A; }", "A", "a conditional `yyless`"),
        ("{ unput('x'); return A; }", "A", "`unput`"),
        (r#"yy_scan_bytes("b", 1);"#, "skip", "`yy_scan_bytes`"),
        ("{ enter(); return A; }", "A", "the call of `enter`"),
        ("{ indirectly(); return A; }", "A", "the call of `indirectly`"),
        ("{ if (lines) fail(); return A; }", "A", "`exit`"),
        ("{ FROM_A_HEADER(S); return A; }", "A", "`FROM_A_HEADER`"),
        ("{ if (lines) break; return A; }", "A", "a conditional `return`"),
        ("{ if (lines) goto other; return A; }", "A", "`goto`"),
        ("return kind;", "Computed", "a computed `return`"),
        ("{ int own = A; return own; }", "Computed", "a computed `return`"),
        ("{ if (yyleng < 5) return A; return ERR; }", "A", "a conditional `return`"),
        ("if (lines) return LEX_ERROR;", "skip", "a conditional `return`"),
        ("return lines ? BadToken : A;", "A", "a computed `return`"),
        ("{ yytext = buffer; return A; }", "A", "the assignment to `yytext`"),
        ("if (x) return A;", "A", "a conditional `return`"),
        ("{ if (x) { return A; } return B; }", "B", "a conditional `return`"),
        ("{\n#ifdef X\nreturn A;\n#endif\n}", "A", "a conditional `return`"),
        ("if (x) BEGIN(S);", "skip", "a conditional or computed `BEGIN`"),
        ("BEGIN(saved);", "skip", "a conditional or computed `BEGIN`"),
        ("return x ? A : B;", "A", "a computed `return`"),
        ("return lookup(yytext);", "lookup", "a computed `return`"),
        ("yyterminate();", "End", "stopping before the end"),
        ("return 0;", "End", "stopping before the end"),
        ("return 0x00;", "End", "stopping before the end"),
        ("return 0L;", "End", "stopping before the end"),
        ("return NULL;", "End", "stopping before the end"),
        ("return false;", "End", "stopping before the end"),
    ] {
        let (action, problem) = action(code);
        assert_eq!(action, expected, "{code}");
        assert!(problem.starts_with("5:4 ") && problem.contains(warning), "{code}: {problem}");
    }
}

#[test]
fn code_is_kept_as_comments() {
    let scanner = "%top{\nint a;\n}\n%{\nint b;\n%}\n%%\n int c;\n.|\\n d(\"*/\");\n%%\nint e;\n";
    let import = convert(scanner, Target::Rules);
    let rules = import.output.unwrap();
    for code in ["int a;", "int b;", "int c;", "d(\"*/\");", "int e;"] {
        assert!(rules.contains(&format!("\n// {code}\n")), "{rules}");
    }
    let problems = listed(scanner, &import.problems);
    assert_eq!(problems, ["9:6 cannot carry over `d` (not defined in this file)"]);
    let summary =
        ["the C of 1 action and 4 blocks is kept as comments", "1 of 1 rule needs a look"];
    assert_eq!(import.summary, summary);
}

#[test]
fn code_outside_the_actions_counts() {
    let doubts = |head: &str, prologue: &str, tail: &str| {
        let scanner =
            format!("%x S\n%{{\n{head}\n%}}\n%%\n {prologue}\n<*>.|\\n return A;\n%%\n{tail}");
        let import = convert(&scanner, Target::Rules);
        assert_eq!(import.is_exact, import.problems.is_empty());
        listed(&scanner, &import.problems).concat()
    };
    for (head, prologue, tail, expected) in [
        (
            "#define YY_USER_ACTION column += yyleng;",
            "int depth = 0;",
            "int yywrap() { return 1; }",
            "",
        ),
        ("", "", "int main() { yyin = stdin; while (yylex()); }", ""),
        (
            "#define YY_USER_ACTION if (off) break;",
            "",
            "",
            "3:1 cannot carry over `YY_USER_ACTION`",
        ),
        ("static void __attribute__((unused)) yyunput(int c, char *p);", "", "", ""),
        ("#if A\n#define YY_USER_INIT n = 0", "", "#endif", ""),
        (
            "",
            "",
            "int f() {\n#if A\nif (a) {\n#else\nif (b) {\n#endif\nBEGIN(S); } }",
            "9:5 cannot",
        ),
        ("#define YY_USER_ACTION unput(1);", "", "", "3:1 cannot carry over `YY_USER_ACTION`"),
        ("#define YY_USER_INIT BEGIN(S)", "", "", "3:1 cannot carry over `YY_USER_INIT`"),
        ("#define YY_BREAK", "", "", "3:1 cannot carry over `YY_BREAK`"),
        ("#define YY_INPUT(a, b, c) b = get(a)", "", "", "3:1 cannot carry over `YY_INPUT`"),
        ("", "BEGIN(S);", "", "6:2 cannot carry over the code before the first rule"),
        ("", "/* first */ if (queued) return B;", "", "6:2 cannot carry over the code before"),
        ("", "", "int yywrap() { return next_file == 0; }", "9:5 cannot carry over `yywrap`"),
        ("", "", "int yywrap() { return 0x0; }", "9:5 cannot carry over `yywrap`"),
        ("", "", "void from_parser(void) { BEGIN(S); }", "9:6 cannot carry over `from_parser`"),
    ] {
        let found = doubts(head, prologue, tail);
        assert!(
            found.starts_with(expected) && found.is_empty() == expected.is_empty(),
            "{head}{prologue}{tail}: {found}"
        );
    }
}

#[test]
fn what_flex_does_unlike_its_rules_is_warned_of() {
    for (scanner, expected) in [
        ("%option caseless\n%%\n[[:^upper:]]+ ;", "3:1 flex leaves out `[:^upper:]`"),
        ("%%\n[b]{+}[^a-z] ;", "2:1 flex forgets the `^`"),
        ("%option posix-compat\n%%\nab{2} ;", "1:9 cannot carry over the option"),
        ("%%\n.+ return *yytext;", "2:4 cannot carry over returning the byte 0"),
        (" enum { A, B };\n%%\na return A;", "3:3 cannot carry over `return A`"),
        ("%%\na*/b ;", "2:6 cannot carry over an empty match"),
        ("%%\n^a ;\nb\\nc yyless(2);", "3:6 cannot carry over `yyless` before a rule with `^`"),
        ("%%\na yymore();\nbc yyless(1);", "3:4 cannot carry over counting from the start"),
        ("%x S\n%%\n<S><<EOF>> BEGIN(0);\n<<EOF>> return A;", "3:12 cannot carry over scanning on"),
    ] {
        let problems = import(scanner).1;
        assert!(
            problems.len() == 1 && problems[0].starts_with(expected),
            "{scanner}: {problems:?}"
        );
    }
}

#[test]
fn text_is_gathered_only_where_the_scanner_copies_it() {
    let rules = |piece: &str| {
        import(format!(
            "%option nodefault\n%x S\n%%\nq BEGIN(S);\n<S>a+ {piece}\n<S>q BEGIN(0); return A;"
        ))
    };
    let closer = "<S>q A begin(INITIAL)";
    let gathered = ["q more() begin(S)", "<S>a+ more()", closer, "<S><<EOF>> skip"];
    assert_eq!(rules("strcat(buffer, yytext);").0[3..], gathered);
    assert_eq!(rules("puts(yytext);").0[3..], ["q skip begin(S)", "<S>a+ skip", closer]);
    let problems = rules("strcat(buffer, yytext);\n<S>b return ERROR;").1;
    assert_eq!(problems, ["6:6 cannot carry over a `return` amid gathered text"]);
}

#[test]
fn code_that_is_too_intricate_is_not_trusted() {
    let doubling: String = (0..60).map(|n| format!(" #define M{n} M{0} M{0}\n", n + 1)).collect();
    let nested = format!("%%\na x = {}1{};", "f(".repeat(5_000), ")".repeat(5_000));
    for scanner in [format!("{doubling}%%\na M0;"), nested] {
        assert!(import(scanner).1[0].contains("so many macros, `#if`s or brackets"));
    }
}

#[test]
fn a_redefined_yyterminate_gives_a_last_token() {
    let (lines, problems) = import(" #define yyterminate() return END\n%%\n.|\\n ;");
    assert_eq!((lines.last().unwrap().as_str(), problems.len()), ("<INITIAL><<EOF>> END", 0));
}

#[test]
fn other_tools_are_refused_by_name() {
    for (file, tool) in [
        ("int lex() {\n/*!re2c\n  [0-9]+ { return 1; }\n*/\n}", "2:1 this is a file for re2c"),
        ("import a.B;\n%%\n%class Lexer\n%%\n\"a\" { return A; }", "3:1 this is a file for JFlex"),
        ("%%\n%%\n<YYINITIAL> \"a\" { return A; }", "3:1 this is a file for JFlex"),
        ("{ open P }\nrule token = parse\n| 'a' { A }", "2:1 this is a file for ocamllex"),
    ] {
        let (lines, problems) = import(file);
        assert!(lines.is_empty() && problems[0].starts_with(tool), "{problems:?}");
    }
    assert_eq!(import("/* Not for re2c: flex. */\n%%\n%type return A;\n%%\n").0[2], "%type A");
}

#[test]
fn lrlex_tokens_get_names() {
    let (lines, problems) =
        import("%%\n[0-9]+ \"INT\"\n\\+= '+='\na-b \"a-b\"\nskip \"skip\"\n[ ]+ ;");
    let expected = [
        "%%",
        "[0-9]+ INT",
        r#""+=" PlusEquals"#,
        r#""a-b" a_b"#,
        r#""skip" SKIP"#,
        r#"" "+ skip"#,
    ];
    assert_eq!((lines, problems.len()), (expected.map(String::from).to_vec(), 0));
}

#[test]
fn a_long_run_of_idle_assertions_is_dropped() {
    let (lines, problems) = import(format!("%%\n{}a 'A'", "^".repeat(5_000)));
    assert_eq!((lines, problems.len()), (vec!["%%".to_owned(), r#""a" A"#.to_owned()], 0));
}

#[test]
fn what_lrlex_does_otherwise_is_reported() {
    for (rule, expected) in [
        (r"\b\W 'A'", "3:1 cannot carry over an assertion at the start"),
        ("(a*)* 'A'", "3:1 cannot carry over the order"),
        ("a( 'A'", "3:1 unclosed group"),
        ("<S>a 'A'", "3:1 there is no start state called `S`"),
        ("a A\nc 'C'", "3:1 expected this rule of lrlex to end"),
    ] {
        let problems = import(format!("%%\nb 'B'\n{rule}")).1;
        assert!(problems[0].starts_with(expected), "{rule}: {problems:?}");
    }
}

#[test]
fn the_derive_keeps_each_action_beside_its_variant() {
    let scanner = "%%\nif return IF;\n[a-z]+ { n++;\n  return WORD; }\n";
    let text = convert(scanner, Target::Derive).output.unwrap();
    assert!(
        text.contains("    // return IF;\n    #[token(\"if\", priority = 3)]\n    IF,\n"),
        "{text}"
    );
    assert!(
        text.contains("    // { n++;\n    // return WORD; }\n    #[regex(br\"[a-z]+\""),
        "{text}"
    );
}

#[test]
fn what_the_derive_cannot_say_is_an_error() {
    let import = convert("%%\nb B\na/b(?!c) A", Target::Derive);
    let problems = listed(&import.source.text, &import.problems);
    assert!(import.output.is_none() && problems[0].starts_with("3:1 the derive cannot say"));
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
    assert_eq!(problems.len(), 0);
    let summary = convert("%%\n. return A;", Target::Rules).summary;
    assert_eq!(summary, ["text that flex echoes is skipped", "0 of 1 rule need a look"]);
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
        ("%%\na n++; /* x\nb return B;", "2:8 this comment is never closed"),
        ("%%\na n++; /*/", "2:8 this comment is never closed"),
        ("%%\n int n; /* x\nb return B;", "2:9 this comment is never closed"),
        ("%%\n((a{1000}){1000}){1000}", "2:1 the pattern is too large"),
    ] {
        let (lines, problems) = import(scanner);
        assert!(lines.is_empty() && problems[0].starts_with(expected), "{scanner}: {problems:?}");
    }
}
