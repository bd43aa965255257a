//! A few symbols that do for all, when looking for a way to complete a match.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use crate::rules::Case;

/// No assertion tells two characters of one of these apart.
static KINDS: LazyLock<[ClassUnicode; 5]> = LazyLock::new(|| {
    [r"\n", r"\r", r"[[:word:]]", r"[\w--[:word:]]", r"[\W--[\r\n]]"]
        .map(|class| class_of(&super::parse(class, false, Case::Exact)))
});

/// For each class in `hir` and each kind, a symbol, and one that is not banned.
pub(super) fn of(hir: &Hir, banned: Option<&ClassUnicode>, is_bytes: bool) -> Vec<Vec<u8>> {
    let mut classes = vec![ClassUnicode::new([ClassUnicodeRange::new('\0', char::MAX)])];
    collect_classes(hir, is_bytes, &mut classes);
    let mut samples = BTreeSet::new();
    for class in &classes {
        for kind in &*KINDS {
            let mut allowed = class.clone();
            allowed.intersect(kind);
            samples.extend(allowed.iter().next().map(ClassUnicodeRange::start));
            banned.inspect(|banned| allowed.difference(banned));
            samples.extend(allowed.iter().next().map(ClassUnicodeRange::start));
        }
    }
    let encode = |sample: char| match is_bytes {
        true => u8::try_from(sample).ok().map(|byte| vec![byte]),
        false => Some(sample.to_string().into()),
    };
    samples.into_iter().filter_map(encode).collect()
}

fn collect_classes(hir: &Hir, is_bytes: bool, classes: &mut Vec<ClassUnicode>) {
    match hir.kind() {
        HirKind::Literal(literal) if is_bytes => {
            classes.extend(literal.0.iter().map(|&byte| single(byte.into())))
        }
        HirKind::Literal(literal) => {
            classes.extend(str::from_utf8(&literal.0).unwrap().chars().map(single))
        }
        // Its characters are spelt with these bytes.
        HirKind::Class(Class::Unicode(class)) if is_bytes && !class.is_ascii() => {
            classes.push(class.clone());
            classes.extend(('\u{80}'..='\u{F4}').map(single));
        }
        HirKind::Class(_) => classes.push(class_of(hir)),
        kind => kind.subs().iter().for_each(|part| collect_classes(part, is_bytes, classes)),
    }
}

fn single(symbol: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(symbol, symbol)])
}

/// The symbols of a class or of one character. A byte is the character of its number.
pub(super) fn class_of(hir: &Hir) -> ClassUnicode {
    match hir.kind() {
        HirKind::Class(Class::Unicode(class)) => class.clone(),
        HirKind::Class(Class::Bytes(class)) => ClassUnicode::new(
            class
                .iter()
                .map(|range| ClassUnicodeRange::new(range.start().into(), range.end().into())),
        ),
        HirKind::Literal(literal) => single(str::from_utf8(&literal.0).unwrap().parse().unwrap()),
        _ => panic!("`{hir}` is not a class"),
    }
}
