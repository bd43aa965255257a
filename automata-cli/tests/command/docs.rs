//! The examples of the manual.
//!
//! A fence such as `lex file=units.l` is a file for the commands after it, `rust from=PATH` is a
//! copy of a file of this repository, and `console` is commands with what they print.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::support::Folder;

pub(crate) fn in_repository(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap()
}

/// What a shell prints for `line`, on both streams.
fn shell(folder: &Folder, line: &str) -> String {
    let binaries = Path::new(env!("CARGO_BIN_EXE_automata")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    command.args(["-c", &format!("exec 2>&1; {line}")]).env("PATH", path);
    String::from_utf8(command.current_dir(folder.path("")).output().unwrap().stdout).unwrap()
}

/// Checks the examples of a page, which must have some.
pub(crate) fn check_page(page: &str) {
    let mut folder = Folder::new();
    let mut checked = 0;
    for block in in_repository(page).split("\n```").skip(1).step_by(2) {
        let (info, text) = block.split_once('\n').unwrap();
        if let Some((_, name)) = info.split_once(" file=") {
            folder = folder.with(name, format!("{text}\n"));
        } else if let Some((_, path)) = info.split_once(" from=") {
            assert_eq!(text, in_repository(path).trim_end(), "{page} has an old copy of {path}");
            checked += 1;
        } else if info == "console" {
            for exchange in format!("\n{text}").split("\n$ ").skip(1) {
                let (line, expected) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let printed = shell(&folder, line);
                let (printed, expected) = (printed.trim_end(), expected.trim_end());
                assert!(
                    printed == expected,
                    "{page}: `{line}` prints\n{printed}\nand not\n{expected}"
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 0, "{page} has no examples");
}

#[test]
fn rule_files() {
    check_page("docs/rule-files.md");
}

#[test]
fn build_scripts() {
    check_page("docs/build-scripts.md");
}

#[test]
fn command() {
    check_page("docs/command.md");
}

#[test]
fn from_flex() {
    check_page("docs/from-flex.md");
}

#[test]
fn from_lrlex() {
    check_page("docs/from-lrlex.md");
}
