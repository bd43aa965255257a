//! Which declarations some code needs, judged by their names.

use std::collections::BTreeSet;

use super::layout::filter;

/// A name in code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Mention<'t> {
    pub(super) name: &'t str,
    pub(super) after: After,
    /// Whether it could be that of a function.
    is_call: bool,
}

/// What a name comes after.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum After {
    Nothing,
    Path,
    Dot,
}

/// Imports, the user's own names and the names that functions are given do not count.
pub(super) fn mentions(text: &str) -> impl Iterator<Item = Mention<'_>> {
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

pub(super) fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|it: char| !it.is_alphanumeric() && it != '_').filter(|word| !word.is_empty())
}

/// `files` without those declarations that `may_go` and that nothing names, starting from `roots`.
/// Names are not resolved, so a namesake can keep one needlessly, but none goes that is needed.
pub(super) fn reachable<'t>(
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
