//! Writes random rule sets, as calls of the test's macro `rule_set!`.
//!
//! `RULE_SETS` and `RULE_SEED` in the environment choose how many, and which.

mod regex;
mod rule_set;

use std::path::Path;
use std::{env, fs};

fn setting(name: &str, default: u64) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).map_or(default, |value| value.parse().expect("a setting is a number"))
}

fn main() {
    let (first, count) = (setting("RULE_SEED", 0), setting("RULE_SETS", 40));
    let sets: String = (first..first + count).map(rule_set::random).collect();
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&folder).join("rule_sets.rs"), sets).expect("OUT_DIR is writable");
}
