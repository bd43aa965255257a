use std::fs;
use std::path::Path;
use std::process::Command;

/// The exit status, and all that is printed.
fn run(name: &str, text: &str) -> (Option<i32>, String) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    fs::write(folder.join(name), text).unwrap();
    let mut program = Command::new(env!("CARGO_BIN_EXE_languages"));
    let output = program.arg(name).current_dir(folder).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_extension_picks_the_lexer() {
    assert_eq!(run("a.lua", "--x"), (Some(0), "0..3\tComment \"--x\"\n".into()));
    assert_eq!(run("a.rs", "/*"), (Some(1), "0..2\terror: this is never closed: \"/*\"\n".into()));
    let refusal = "a.c: the name must end in .rs, .py, .lua, .sql or .jinja\n";
    assert_eq!(run("a.c", ""), (Some(2), refusal.into()));
}
