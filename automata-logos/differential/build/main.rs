//! Writes random rule sets, as calls of the test's macros `rule_set!` and `older_rule_set!`.
//!
//! `RULE_SETS` and `RULE_SEED` in the environment choose how many, and which.

mod older;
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
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let write = |file, count: u64, random: fn(u64) -> String| {
        let sets: String = (first..first + count).map(random).collect();
        fs::write(Path::new(&folder).join(file), sets).expect("OUT_DIR is writable");
    };
    write("rule_sets.rs", count, rule_set::random);
    write("older_rule_sets.rs", count.div_ceil(2), older::random);
}
