//! Standalone lexers as files. The package `automata-oracle` tests their tokens on random rules.

use std::fs;
use std::path::Path;
use std::process::Command;

use automata_codegen::rule_file::Output;
use automata_codegen::spec::Backend;

const IDENTIFIERS: &str = include_str!("identifiers.l");
const EVERYTHING: &str = include_str!("everything.l");
const BYTES: &str = include_str!("bytes.l");
const NAMES: &str = include_str!("names.l");

/// Each leaves out something that most lexers have.
const BARE: [&str; 5] = [
    "%%\n<<EOF>> End\n",
    "%%\n.|\\n skip\n",
    "%%\na A\n<<EOF>> End\n",
    "%x EMPTY\n%%\na A begin(EMPTY)\n",
    "%%\na+/a*b A\n",
];

/// Its token and its mode are named like variables of the driver.
const LOWER_CASE: &str = "%x mode\n%%\na token push(mode)\n";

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

#[test]
fn snapshots() {
    insta::assert_snapshot!("everything", generate(EVERYTHING, "Token", Backend::Match));
    insta::assert_snapshot!("bytes_table", generate(BYTES, "Token", Backend::Table));
}

#[test]
fn the_manual_shows_what_is_generated() {
    let page = include_str!("../../../../docs/standalone.md").replace("\r\n", "\n");
    let [code, tables] = BACKENDS.map(|backend| generate(IDENTIFIERS, "Token", backend));
    let (_, recognizer) = tables.split_once("const FIRST: usize = 1;\n\n").unwrap();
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
        fs::write(folder.path().join("lexer.rs"), generate(EVERYTHING, "Token", backend)).unwrap();
        succeed(compiler("rustc", edition, folder.path()).args(["--crate-type=lib", "lexer.rs"]));
    }
}

#[test]
fn it_needs_no_std_passes_clippy_and_has_no_part_that_is_unused() {
    let mut library =
        "//! Lexers.\n#![no_std]\n#![forbid(unsafe_code)]\n#![deny(missing_docs, clippy::pedantic)]\n".to_owned();
    let all_rules = [IDENTIFIERS, EVERYTHING, BYTES, NAMES, LOWER_CASE].into_iter().chain(BARE);
    for (index, (rules, backend)) in
        all_rules.flat_map(|it| BACKENDS.map(|backend| (it, backend))).enumerate()
    {
        let name = ["Token", "Error", "Lexer", "Result", "Mode"][index % 5];
        let lexer = generate(rules, name, backend).replace("dead_code, ", "");
        library += &format!("/// A lexer.\npub mod lexer_{index} {{\n{lexer}}}\n");
    }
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
fn a_program_uses_them_as_modules_and_by_include() {
    for backend in BACKENDS {
        run(&[
            ("user.rs", include_str!("user.rs")),
            ("bytes.rs", &generate(BYTES, "Token", backend)),
            ("everything.rs", &generate(EVERYTHING, "Token", backend)),
            ("identifiers.rs", &generate(IDENTIFIERS, "Token", backend)),
            ("names.rs", &generate(NAMES, "Option", backend)),
        ]);
    }
}

#[test]
fn steps_grow_in_proportion_to_the_input() {
    let counted = "pub static STEPS: std::sync::Mutex<usize> = std::sync::Mutex::new(0);
        fn step(state: usize, c: char) -> usize { *STEPS.lock().unwrap() += 1; plain_step(state, c) }
        fn plain_step(";
    let main = r#"fn main() {
        for piece in ["/* ", "ab", "x"] {
            *lexer_of_token::STEPS.lock().unwrap() = 0;
            let input = piece.repeat(6000 / piece.len());
            assert!(Token::lexer(&input).all(|item| item.is_ok()));
            println!("{}", lexer_of_token::STEPS.lock().unwrap());
        }
    }"#;
    let plain = "%%\n\"/*\"[^!]*! Comment\na[ab]*! Long\n(xxx)+! Threes\n. One\n";
    for rules in [plain, &format!("{plain}a/b Cut\n")] {
        let lexer = generate(rules, "Token", Backend::Match).replace("fn step(", counted);
        let printed = run(&[("main.rs", &(lexer + main))]);
        let steps: Vec<usize> = printed.lines().map(|line| line.parse().unwrap()).collect();
        // To read to the end from every opener would take millions.
        assert!(matches!(steps[..], [..120_000, ..120_000, ..120_000]), "{steps:?}");
    }
}
