//! Copies of Rust files, less what a lexer does not need.
//!
//! They are cut by lines, since tokens hold no comments. rustfmt's layout shows where an *element*
//! ends: an item, a field, a variant, a statement or an arm.

use std::collections::BTreeSet;

use super::spelling::{WIDTH, indented};

/// The files of `source/` as one text. `has` decides each `cfg(without = "part")`. Of the private
/// functions, constants and aliases at the top level, only those stay that `generated` can reach.
pub(super) fn own_source(files: &[&str], has: impl Fn(&str) -> bool, generated: &str) -> String {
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
    tidy(&reachable(&[lines], mentions(generated).collect(), is_private_item)[0])
}

/// What `code` reaches of the engine, by paths and methods, as modules.
pub(super) fn engine(code: &str) -> String {
    let texts = automata_engine::texts::MODULES;
    let files = texts.map(|(_, text)| text.lines().collect());
    // The lexer imports nothing, so it has a path to each item that it names.
    let roots = mentions(code).filter(|mention| mention.after != After::Nothing);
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

/// A name in code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Mention<'t> {
    name: &'t str,
    after: After,
    /// Whether it could be that of a function.
    is_call: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum After {
    Nothing,
    Path,
    Dot,
}

/// Imports, the user's own names and the names that functions are given do not count.
fn mentions(text: &str) -> impl Iterator<Item = Mention<'_>> {
    let lines = text.lines().filter(|line| !line.starts_with("use "));
    lines.map(|line| line.split_once("//").map_or(line, |(code, _)| code)).flat_map(|code| {
        words(code).filter_map(move |name| {
            let start = name.as_ptr().addr() - code.as_ptr().addr();
            let (before, rest) = (&code[..start], &code[start + name.len()..]);
            let ends = |any: &[&str]| any.iter().any(|it| before.ends_with(it));
            let after = match () {
                () if ends(&["Token::", "Mode::", "super::", "fn "]) => return None,
                () if ends(&["::"]) => After::Path,
                () if ends(&["."]) && !ends(&[".."]) => After::Dot,
                () => After::Nothing,
            };
            let is_passed = ends(&["::", ", "]) && rest.starts_with([')', ',']);
            Some(Mention { name, after, is_call: rest.starts_with('(') || is_passed })
        })
    })
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|it: char| !it.is_alphanumeric() && it != '_').filter(|word| !word.is_empty())
}

/// `files` without those declarations that `may_go` and that nothing names, starting from `roots`.
/// Names are not resolved, so a namesake can keep one needlessly, but none goes that is needed.
fn reachable<'t>(
    files: &[Vec<&'t str>],
    mut roots: BTreeSet<Mention<'t>>,
    may_go: impl Fn(&str) -> bool,
) -> Vec<Vec<&'t str>> {
    loop {
        let names: BTreeSet<_> = roots.iter().map(|it| it.name).collect();
        let is_called = |name, ways: &[After]| {
            ways.iter().any(|&after| roots.contains(&Mention { name, after, is_call: true }))
        };
        let is_needed = |opening: &[&'t str]| {
            let head = opening[opening.len() - 1];
            let code =
                head.trim_start().trim_start_matches("pub(super) ").trim_start_matches("pub ");
            let is_documented = opening.iter().any(|line| line.trim_start().starts_with("///"));
            match words(code).collect::<Vec<_>>()[..] {
                _ if !may_go(head) => true,
                ["fn", name, ..] | ["const", "fn", name, ..] => match head.starts_with(' ') {
                    true => is_called(name, &[After::Path, After::Dot]),
                    false => is_called(name, &[After::Path, After::Nothing]),
                },
                ["const" | "enum" | "struct" | "trait" | "type", name, ..] => names.contains(name),
                ["impl", ..] => subjects(code).all(|name| names.contains(name)),
                [field_or_variant, ..] if is_documented => names.contains(field_or_variant),
                _ => true,
            }
        };
        let kept: Vec<_> = files.iter().map(|lines| filter(lines, is_needed)).collect();
        let known = roots.len();
        roots.extend(kept.iter().flatten().flat_map(|line| mentions(line)));
        if roots.len() == known {
            return kept;
        }
    }
}

/// The type and the trait of the first line of an `impl`.
fn subjects(head: &str) -> impl Iterator<Item = &str> {
    let after_generics = head.strip_prefix("impl ").or_else(|| Some(head.split_once("> ")?.1));
    after_generics.unwrap_or(head).split(" for ").filter_map(|path| words(path).next())
}

/// `lines` without each element whose opening fails `keep`. That is its first line of code, with
/// the blank lines, comments and attributes before it.
fn filter<'t>(mut lines: &[&'t str], keep: impl Fn(&[&'t str]) -> bool) -> Vec<&'t str> {
    let depth = |line: &str| line.len() - line.trim_start().len();
    let starts = |line: &str, any: &[&str]| any.iter().any(|it| line.trim_start().starts_with(it));
    let is_code =
        |line: &&str| !line.is_empty() && (starts(line, &["//!"]) || !starts(line, &["//", "#["]));
    let mut kept = Vec::new();
    while let Some(head) = lines.iter().position(is_code) {
        let (opening, mut rest) = lines.split_at(head + 1);
        if keep(opening) {
            kept.extend(opening);
        } else {
            let goes_on = |line: &str| {
                let is_closing = starts(line, &["}", ")", "]", "{", "where"]);
                depth(line) + usize::from(is_closing) > depth(lines[head])
            };
            let own = rest.iter().take_while(|line| line.is_empty() || goes_on(line)).count();
            rest =
                &rest[rest[..own].iter().rposition(|it| !it.is_empty()).map_or(0, |it| it + 1)..];
        }
        lines = rest;
    }
    kept
}

/// The text of `lines`, without the blank lines and the empty `impl`s that cutting has left, and
/// with each struct expression on one line if it has come to fit.
fn tidy(lines: &[impl AsRef<str>]) -> String {
    let mut kept: Vec<String> = Vec::new();
    for line in lines.iter().map(AsRef::as_ref) {
        match (kept.last().map_or("", String::as_str), line) {
            (last, "") if last.is_empty() || last.ends_with('{') => continue,
            (last, "}") if last.starts_with("impl") && last.ends_with('{') => _ = kept.pop(),
            _ => kept.push(line.to_owned()),
        }
        let is_field = |line: &&String| line.ends_with(',') && !line.contains("=>");
        let fields = kept.iter().rev().skip(1).take_while(is_field).count();
        if let Some(first) = kept.len().checked_sub(fields + 2)
            && line.trim_start().starts_with('}')
            && kept[first].ends_with('{')
            && !kept[first].contains("struct ")
        {
            let rest = kept[first + 1..].iter().map(|line| line.trim_start());
            let joined = rest.fold(kept[first].clone(), |text, line| text + " " + line);
            if fields > 0 && joined.len() <= WIDTH {
                kept.splice(first.., [joined.replace(", }", " }")]);
            }
        }
    }
    kept.join("\n").trim_end().to_owned() + "\n"
}
