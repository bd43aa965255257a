//! Writes a rule set as the source code that each contestant takes.

pub mod c;
mod derive;
pub mod lexgen;
mod notation;

use std::path::PathBuf;
use std::{env, fs};

pub use derive::Derive;

use crate::rules::{self, RuleSet};

/// For build scripts: writes `NAME.rs`, which has a module for each rule set, and `LEXERS`, which
/// lists their functions `tokenize` by the rule set's name.
pub fn lexers(name: &str, module: impl Fn(RuleSet) -> String) {
    let (mut modules, mut list) = (String::new(), String::new());
    for set in rules::all() {
        modules += &format!("mod {} {{\n{}}}\n", set.name, module(set));
        list += &format!("({0:?}, {0}::tokenize), ", set.name);
    }
    let list = format!("pub const LEXERS: &[(&str, common::Tokenize)] = &[{list}];\n");
    generated_file(&format!("{name}.rs"), &(modules + &list));
}

/// For build scripts: writes a file into `OUT_DIR`.
pub fn generated_file(name: &str, text: &str) -> PathBuf {
    let path = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(name);
    fs::write(&path, text).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    path
}
