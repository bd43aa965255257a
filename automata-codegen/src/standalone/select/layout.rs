//! Cutting Rust by lines, since tokens hold no comments. rustfmt's layout shows where an *element*
//! ends: an item, a field, a variant, a statement or an arm.

use crate::standalone::spelling::WIDTH;

/// `lines` without each element whose opening fails `keep`. That is its first line of code, with
/// the blank lines, comments and attributes before it.
pub(super) fn filter<'t>(mut lines: &[&'t str], keep: impl Fn(&[&'t str]) -> bool) -> Vec<&'t str> {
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
pub(super) fn tidy(lines: &[impl AsRef<str>]) -> String {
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
