//! `\k<name>` in a closer, which regex-syntax does not know.
//!
//! It is hidden from the parser as a Unicode property that cannot exist. That is as long, so every
//! fault keeps its place.

use regex_syntax::ast::{Ast, CaptureName, Group, GroupKind, Literal, LiteralKind};

use crate::spec::Closer;

const MASK: &str = r"\p{<";

/// `regex` with each `\k<name>` hidden, and those names.
pub(crate) fn mask(regex: &str) -> (String, Vec<&str>) {
    let (mut masked, mut names) = (String::new(), Vec::new());
    while let Some(first) = regex[masked.len()..].chars().next() {
        let rest = &regex[masked.len()..];
        match name_at(rest) {
            Some(name) => {
                masked.extend([MASK, &"<".repeat(name.len() - 1), "}"]);
                names.push(name);
            }
            None => masked.extend(rest.chars().take(if first == '\\' { 2 } else { 1 })),
        }
    }
    (masked, names)
}

/// The name in the `\k<name>` that `text` begins with.
pub(crate) fn name_at(text: &str) -> Option<&str> {
    let rest = text.strip_prefix(r"\k<")?;
    let is_in_name = |next: char| next.is_alphanumeric() || "_.[]".contains(next);
    let (name, after) = rest.split_at(rest.find(|next| !is_in_name(next))?);
    (!name.is_empty() && after.starts_with('>')).then_some(name)
}

/// Puts a closer's placeholder for each mask in `node`, which was parsed from `regex`.
pub(super) fn unmask(node: &mut Ast, regex: &str) {
    match node {
        Ast::ClassUnicode(class) if regex[class.span.start.offset..].starts_with(MASK) => {
            let span = class.span;
            let name = CaptureName { span, name: Closer::PLACEHOLDER.to_owned(), index: 1 };
            // Round an empty group, regex-syntax would drop a repetition.
            let body = Ast::literal(Literal { span, kind: LiteralKind::Verbatim, c: '0' });
            let kind = GroupKind::CaptureName { starts_with_p: false, name };
            *node = Ast::group(Group { span, kind, ast: Box::new(body) });
        }
        Ast::Group(group) => unmask(&mut group.ast, regex),
        Ast::Repetition(repetition) => unmask(&mut repetition.ast, regex),
        Ast::Concat(concat) => concat.asts.iter_mut().for_each(|part| unmask(part, regex)),
        Ast::Alternation(choice) => choice.asts.iter_mut().for_each(|part| unmask(part, regex)),
        _ => {}
    }
}
