//! Regexes in the notations of tools that do not read regex-syntax's.

use std::ops::RangeInclusive;

use regex_syntax::hir::{Class, Hir, HirKind, Repetition};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use crate::rules::Rule;

/// The tools agree on `( | ) * + ?`, and differ in how they write a set of characters.
pub type WriteClass = fn(&[RangeInclusive<char>]) -> String;

pub fn pattern(rule: &Rule, class: WriteClass) -> String {
    let hir = regex_syntax::parse(&rule.regex());
    write(&hir.unwrap_or_else(|error| panic!("{}: {error}", rule.name)), class)
}

fn write(hir: &Hir, class: WriteClass) -> String {
    let each = |parts: &[Hir]| parts.iter().map(|part| write(part, class)).collect::<Vec<_>>();
    match hir.kind() {
        HirKind::Literal(literal) => {
            String::from_utf8_lossy(&literal.0).chars().map(|c| class(&[c..=c])).collect()
        }
        HirKind::Class(set) => class(&ranges(set)),
        HirKind::Capture(group) => write(&group.sub, class),
        HirKind::Concat(parts) => each(parts).concat(),
        HirKind::Alternation(parts) => format!("({})", each(parts).join("|")),
        HirKind::Repetition(Repetition { min, max, sub, .. }) => {
            let (part, min) = (format!("({})", write(sub, class)), *min as usize);
            match *max {
                None if min == 0 => part + "*",
                None => part.repeat(min) + "+",
                Some(max) => part.repeat(min) + &format!("{part}?").repeat(max as usize - min),
            }
        }
        HirKind::Empty | HirKind::Look(_) => panic!("not every peer can say `{hir}`"),
    }
}

fn ranges(class: &Class) -> Vec<RangeInclusive<char>> {
    match class {
        Class::Unicode(set) => set.iter().map(|range| range.start()..=range.end()).collect(),
        Class::Bytes(set) => set.iter().map(|r| r.start().into()..=r.end().into()).collect(),
    }
}

/// For lexgen.
pub fn characters(ranges: &[RangeInclusive<char>]) -> String {
    let range = |range: &RangeInclusive<char>| match (range.start(), range.end()) {
        (first, last) if first == last => format!("{first:?} "),
        (first, last) => format!("{first:?}-{last:?} "),
    };
    format!("[{}]", ranges.iter().map(range).collect::<String>())
}

/// For re2c and flex: the bytes of the characters in UTF-8.
pub fn bytes(ranges: &[RangeInclusive<char>]) -> String {
    let range = |range: &Utf8Range| format!(r"\x{:02x}-\x{:02x}", range.start, range.end);
    let (mut ascii, mut choices) = (String::new(), Vec::<String>::new());
    for sequence in ranges.iter().flat_map(|r| Utf8Sequences::new(*r.start(), *r.end())) {
        match sequence {
            Utf8Sequence::One(byte) => ascii += &range(&byte),
            _ => choices.push(sequence.into_iter().map(|r| format!("[{}]", range(r))).collect()),
        }
    }
    if !ascii.is_empty() {
        choices.push(format!("[{ascii}]"));
    }
    format!("({})", choices.join("|"))
}
