//! Standalone lexers as files. The package `automata-oracle` tests their tokens on random rules.

use std::fs;
use std::path::Path;
use std::process::Command;

use automata_codegen::rule_file::Output;
use automata_codegen::spec::Backend;

const IDENTIFIERS: &str = include_str!("identifiers.l");
const EVERYTHING: &str = include_str!("everything.l");
const LONG_TOKENS: &str = include_str!("long_tokens.l");
const BYTES: &str = include_str!("bytes.l");
const NAMES: &str = include_str!("names.l");

const CLASSES: &str = r"HEX [0-9A-Fa-f]
%%
#{HEX}+                              Colour
[\p{XID_Start}_]\p{XID_Continue}*    Name
@\p{N}                               Count
!(?r:[\p{Greek}&&\p{Ll}])            Small
";

/// The lints under whose `forbid` a lexer compiles.
const STRICT: &str = "unsafe_code, missing_docs, unused, nonstandard_style, rust_2018_idioms, \
    unused_results, unused_qualifications, trivial_casts, trivial_numeric_casts, let_underscore, \
    missing_debug_implementations, single_use_lifetimes, clippy::all, clippy::pedantic";

/// Each leaves out something that most lexers have, or has just one part that most lack.
const BARE: &[&str] = &[
    "%%\n<<EOF>> End\n",
    "%%\n.|\\n skip\n",
    "%%\na A\n<<EOF>> End\n",
    "%x Empty\n%%\na A begin(Empty)\n",
    "%%\na A push(INITIAL)\n",
    "%%\na A pop\n",
    "%%\na A until(b)\n",
    "%option bytes\n%%\n(?<n>a+) A up_to((?r:(?-u)\\b)\\k<n>(?r:(?-u)\\b))\n",
    "%%\na A not_followed_by(bc)\n",
    "%%\na more()\nb B\n",
    "%%\na/b+ A\n",
    // Its tokens are named like items that it has no need of.
    "%%\na Finder\nb Scan\nc Dfa\n",
    "%option depth=2\n%%\n^a$ A\n",
    "%%\na A\na+b B\n",
    "%option bytes\n%%\na A\na+b B\n",
    "%%\na+/a*b A\n",
    "%option kinds\n%%\na A\n",
    "%option kinds\n%%\na skip\n",
];

/// Its token and its mode are named like variables of the driver.
const LOWER_CASE: &str = "%x mode\n%%\na token push(mode)\nb MORE\n";

const BACKENDS: [Backend; 2] = [Backend::Match, Backend::Table];

fn generate(rules: &str, name: &str, backend: Backend) -> String {
    let (mut file, problems) = crate::load(rules);
    file.spec.backend = backend;
    let automaton = file.automaton(&mut problems.clone());
    let automaton = automaton.unwrap_or_else(|| panic!("{:?}", crate::listed(rules, &problems)));
    file.to_rust(&automaton, &Output { name: name.parse().unwrap(), standalone: true })
}

#[track_caller]
fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn compiler(program: &str, edition: &str, folder: &Path) -> Command {
    let mut command = Command::new(program);
    command.current_dir(folder).args(["--edition", edition, "-Dwarnings"]);
    command
}

/// What the program prints whose `main.rs` is the first of `files`.
fn run(files: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    succeed(compiler("rustc", "2024", folder.path()).args([files[0].0, "-o", "program"]));
    succeed(&mut Command::new(folder.path().join("program")))
}

/// The lexer, with only the first line of each module that it copies from the engine.
fn own_part(rules: &str, backend: Backend) -> String {
    let lexer = generate(rules, "Token", backend);
    let (own, modules) = lexer.split_at(lexer.find("\n    mod ").unwrap());
    let heads = modules.lines().filter(|line| line.starts_with("    mod "));
    heads.fold(own.to_owned(), |text, head| text + "\n" + head + " … }")
}

#[test]
fn snapshots() {
    insta::assert_snapshot!("everything", own_part(EVERYTHING, Backend::Match));
    insta::assert_snapshot!("bytes_table", own_part(BYTES, Backend::Table));
}

#[test]
fn the_manual_shows_what_is_generated() {
    let page = include_str!("../../../../docs/standalone.md").replace("\r\n", "\n");
    let [code, tables] = BACKENDS.map(|backend| generate(IDENTIFIERS, "Token", backend));
    let (_, recognizer) = tables.split_at(tables.find("    /// The state after").unwrap());
    let (recognizer, _) = recognizer.split_once("\n    /// What a match does that").unwrap();
    for block in [IDENTIFIERS, &code, recognizer] {
        assert!(page.contains(&format!("\n{block}```")), "docs/standalone.md should show\n{block}");
    }
}

#[test]
fn a_file_compiles_by_itself() {
    let folder = tempfile::tempdir().unwrap();
    // A bare `rustc` takes the oldest edition.
    let editions = |backend| ["2015", "2018", "2024"].map(|edition| (backend, edition));
    for (backend, edition) in BACKENDS.into_iter().flat_map(editions) {
        let lexers = generate(EVERYTHING, "Token", backend)
            + &generate(LONG_TOKENS, "Long", backend)
            + &generate(BYTES, "Byte", backend);
        fs::write(folder.path().join("lexer.rs"), lexers).unwrap();
        let arguments = ["--crate-type=lib", "--emit=metadata", "lexer.rs"];
        succeed(compiler("rustc", edition, folder.path()).args(arguments));
    }
}

/// Checks `library` with clippy, or else with rustc.
fn lint(library: &str) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lexers.rs"), library).unwrap();
    let has_clippy =
        Command::new("clippy-driver").arg("-V").output().is_ok_and(|it| it.status.success());
    if !has_clippy {
        eprintln!("clippy is not installed, so only rustc's lints are checked");
    }
    let mut command =
        compiler(if has_clippy { "clippy-driver" } else { "rustc" }, "2021", folder.path());
    succeed(command.args(["--crate-type=lib", "--emit=metadata", "lexers.rs"]));
}

#[test]
fn it_needs_no_std_and_no_allow_whether_it_is_exported_or_unused() {
    let mut library = format!("//! Lexers.\n#![no_std]\n#![forbid({STRICT})]\n");
    let long = format!("%%\n{} Long\n", "ab".repeat(30));
    for (index, rules) in
        [IDENTIFIERS, BYTES, CLASSES, LONG_TOKENS, &long].iter().chain(BARE).enumerate()
    {
        let name = ["Token", "Error", "Lexer", "Result", "Mode"][index % 5];
        let lexer = |backend| generate(rules, name, backend);
        library += &format!("mod unused_{index} {{\n{}}}\n", lexer(BACKENDS[index % 2]));
        if !BARE.contains(rules) {
            library += "/// A lexer.\n#[deny(unreachable_pub)]\n";
            library +=
                &format!("pub mod exported_{index} {{\n{}}}\n", lexer(BACKENDS[1 - index % 2]));
        }
    }
    assert!(!library.contains("allow("));
    lint(&library);
}

#[test]
fn only_names_need_an_allow() {
    let mut library = "//! Lexers.\n#![deny(missing_docs, clippy::pedantic)]\n".to_owned();
    let alike = "%%\na LeftParen\nb LeftBrace\nc LeftAngle\n";
    for (index, rules) in [EVERYTHING, NAMES, LOWER_CASE, alike].into_iter().enumerate() {
        let [code, tables] = BACKENDS.map(|backend| generate(rules, "Token", backend));
        library += &format!("/// A lexer.\npub mod exported_{index} {{\n{tables}}}\n");
        library += &format!("mod unused_{index} {{\n{code}}}\n");
    }
    lint(&library);
}

#[test]
fn predicates_are_named_after_what_they_hold() {
    let lexer = generate(CLASSES, "Token", Backend::Match);
    let functions = lexer.lines().filter_map(|line| line.trim().strip_prefix("fn is_"));
    let names: Vec<_> = functions.map(|rest| rest.split_once('(').unwrap().0).collect();
    assert_eq!(names, ["hex", "xid_start", "xid_continue", "number", "some_greek"]);
}

#[test]
fn modes_share_what_is_equal() {
    let size = |modes: usize, backend| {
        let names: Vec<_> = (0..modes).map(|mode| format!("M{mode}")).collect();
        let rules = format!("%s {}\n%%\n\"<\"[ab]*a[ab]{{6}} K\n", names.join(" "));
        generate(&rules, "Token", backend).len()
    };
    for backend in BACKENDS {
        assert!(size(100, backend) <= 2 * size(1, backend));
    }
}

#[test]
fn a_program_uses_them_as_modules_and_by_include() {
    for backend in BACKENDS {
        run(&[
            ("user.rs", include_str!("user.rs")),
            ("bytes.rs", &generate(BYTES, "Token", backend)),
            ("everything.rs", &generate(EVERYTHING, "Token", backend)),
            ("identifiers.rs", &generate(IDENTIFIERS, "Token", backend)),
            ("long_tokens.rs", &generate(LONG_TOKENS, "Token", backend)),
            ("names.rs", &generate(NAMES, "Option", backend)),
        ]);
    }
}

/// The calls of `step` that the lexer of `rules` makes on each of `inputs`, and its errors there.
fn steps_and_errors(rules: &str, inputs: &[String]) -> Vec<(usize, usize)> {
    let counted = "pub static STEPS: std::sync::Mutex<usize> = std::sync::Mutex::new(0);
        fn step(state: usize, c: char) -> usize { *STEPS.lock().unwrap() += 1; plain_step(state, c) }
        fn plain_step(";
    let main = r#"fn main() {
        for input in include_str!("inputs").split('\0') {
            *lexer_of_token::STEPS.lock().unwrap() = 0;
            let errors = Token::lexer(input).filter(Result::is_err).count();
            println!("{} {errors}", lexer_of_token::STEPS.lock().unwrap());
        }
    }"#;
    let lexer = generate(rules, "Token", Backend::Match).replacen("fn step(", counted, 1);
    let printed = run(&[("main.rs", &(lexer + main)), ("inputs", &inputs.join("\0"))]);
    let pairs = printed.lines().map(|line| line.split_once(' ').unwrap());
    pairs.map(|(steps, errors)| (steps.parse().unwrap(), errors.parse().unwrap())).collect()
}

#[test]
fn steps_grow_in_proportion_to_the_input() {
    let inputs = ["/* ", "ab", "x"].map(|piece| piece.repeat(6000 / piece.len()));
    let plain = "%%\n\"/*\"[^!]*! Comment\na[ab]*! Long\n(xxx)+! Threes\n. One\n";
    for rules in [plain, &format!("{plain}a/b Cut\n")] {
        let steps = steps_and_errors(rules, &inputs);
        // To read to the end from every opener would take millions.
        assert!(matches!(steps[..], [(..120_000, 0), (..120_000, 0), (..120_000, 0)]), "{steps:?}");
    }
}

#[test]
fn so_they_do_in_the_search_for_a_closer() {
    let rules = "%%\n\"/*\" Comment nested(\"*/\")\nr(?<n>#*)\\\" Raw until(\\\"\\k<n>)\n\
                 \"<\" Tag until(a[ab]*!|\">\")\n";
    let near_miss = format!("\"{}", "#".repeat(999));
    let inputs = [
        "/*".repeat(3000),
        format!("r{}\"{}", "#".repeat(1000), near_miss.repeat(5)),
        format!("<{}>", "ab".repeat(3000)),
    ];
    let steps = steps_and_errors(rules, &inputs);
    assert!(matches!(steps[..], [(..120_000, 1), (..120_000, 1), (..120_000, 0)]), "{steps:?}");
}

#[test]
fn kinds_display_as_their_text_or_in_words() {
    let rules = "%option kinds\n%%\n\"+=\" ADD\n#.* LINE_COMMENT\n\\\" Quote\n' Text until(')\n";
    let main = r#"fn main() {
        TokenKind::ALL.iter().for_each(|kind| print!("{kind};"));
        print!("{:?}", Token::lexer("+=").next().unwrap().unwrap().kind());
    }"#;
    let program = generate(rules, "Token", Backend::Match) + main;
    assert_eq!(run(&[("main.rs", &program)]), "`+=`;line comment;`\"`;text;ADD");
}
