//! Copies of Rust files, less what a lexer does not need.

mod layout;
mod reach;

use std::collections::BTreeSet;

use self::layout::{filter, tidy};
use self::reach::{After, mentions, reachable, words};
use super::spelling::indented;

/// The files of `source/` as one text. `has` decides each `cfg(without = "part")`. Of the private
/// functions, constants and aliases at the top level, only those stay that `generated` can reach.
pub(super) fn own_source(files: &[&str], has: impl Fn(&str) -> bool, generated: &[&str]) -> String {
    let text = files.join("\n").replace("pub(super) ", "");
    let lines = text.lines().filter(|line| !line.starts_with("//!") && !line.starts_with("#!"));
    let is_wanted = |line: &&str| match line.trim_start().split('"').collect::<Vec<_>>()[..] {
        ["#[cfg(not(without = ", part, _] => has(part),
        ["#[cfg(without = ", part, _] => !has(part),
        _ => !line.starts_with("use ") && !line.starts_with("mod "),
    };
    let mut lines = filter(&Vec::from_iter(lines), |opening| opening.iter().all(is_wanted));
    lines.retain(|line| !line.trim_start().starts_with("#[cfg("));
    let is_private_item =
        |head: &str| ["fn ", "const ", "type "].iter().any(|it| head.starts_with(it));
    let roots = generated.iter().flat_map(|text| mentions(text)).collect();
    tidy(&reachable(&[lines], roots, is_private_item)[0])
}

/// What `code` reaches of the engine, by paths and methods, as modules.
pub(super) fn engine(code: &[&str]) -> String {
    let texts = automata_engine::texts::MODULES;
    let files = texts.map(|(_, text)| text.lines().collect());
    // The lexer imports nothing, so it has a path to each item that it names.
    let roots = code
        .iter()
        .flat_map(|text| mentions(text))
        .filter(|mention| mention.after != After::Nothing);
    let files = reachable(&files, roots.collect(), |_| true);

    let mut modules = String::new();
    for ((name, _), lines) in texts.iter().zip(files) {
        let used: BTreeSet<_> =
            lines.iter().flat_map(|line| mentions(line)).map(|it| it.name).collect();
        if !used.is_empty() {
            let lines: Vec<_> = lines.iter().filter_map(|line| as_guest(line, &used)).collect();
            modules += &format!("\nmod {name} {{\n{}}}\n", indented(&tidy(&lines)));
        }
    }
    modules
}

/// A line of the engine as a private module has it, in which only `used` is worth importing.
fn as_guest(line: &str, used: &BTreeSet<&str>) -> Option<String> {
    if let Some(import) = line.strip_prefix("use ") {
        let (path, names) = import.rsplit_once("::")?;
        // Edition 2015 cannot import from `core`.
        let path = if path == "core::ops" { "super" } else { path };
        return match words(names).filter(|name| used.contains(name)).collect::<Vec<_>>()[..] {
            [] => None,
            [name] => Some(format!("use {path}::{name};")),
            ref names => Some(format!("use {path}::{{{}}};", names.join(", "))),
        };
    }
    let code = line.trim_start();
    let line = if code.starts_with("pub ") {
        line.replacen("pub", "pub(super)", 1)
    } else {
        line.to_owned()
    };
    (!code.starts_with("#[inline")).then_some(line)
}
