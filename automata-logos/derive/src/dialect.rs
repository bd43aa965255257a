//! Which logos an enum was written for, and what the releases before 0.16 read otherwise.

use automata_codegen::attributes::{PatternReader, Report, alphabet_of};
use automata_codegen::rust_syntax::Type;
use automata_core::{Alphabet, Limits, Pattern, SymbolSet, SyntaxError};
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Repetition};

use crate::definitions::{Definition, Target};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// That of logos 0.16, and so of every enum that it accepts.
    Current,
    /// That of logos 0.14 and 0.15, which but for its priorities is that of 0.13.
    Older,
}

/// What an enum says of its input.
#[derive(Clone, Copy)]
pub(crate) enum Declared {
    Nothing,
    /// `utf8 = …`, which is new in 0.16.
    Utf8(bool),
    /// `source = …`, which is gone in 0.16.
    Source {
        is_text: bool,
    },
}

/// The dialect of a lexer, and what it reads. `reader` must be one of bytes.
pub(crate) fn detect(
    declared: Declared,
    definitions: &[Definition<'_>],
    reader: &mut PatternReader<'_>,
) -> (Dialect, Alphabet) {
    let (dialect, is_text) = match declared {
        Declared::Utf8(is_text) => (Dialect::Current, is_text),
        Declared::Source { is_text } => (Dialect::Older, is_text),
        Declared::Nothing => {
            // One byte string used to make a lexer of bytes. In 0.16 it may stand in one of text.
            let has_bytes = definitions.iter().any(|rule| !rule.text.is_unicode);
            let is_older = definitions.iter().any(|rule| {
                rule.options.ignore_ascii_case || has_bytes && is_refused_as_text(rule, reader)
            });
            if is_older { (Dialect::Older, !has_bytes) } else { (Dialect::Current, true) }
        }
    };
    (dialect, if is_text { Alphabet::Chars } else { Alphabet::Bytes })
}

/// Whether logos 0.16 refuses `rule` in a lexer of text, where the older releases took it in one
/// of bytes. Other mistakes are reported later.
fn is_refused_as_text(rule: &Definition<'_>, reader: &mut PatternReader<'_>) -> bool {
    let holds_bytes = matches!(rule.target, Target::Field(_, ty) if is_byte_slice(ty));
    holds_bytes && rule.options.callback.is_none()
        || rule
            .read(reader, &mut Report::default())
            .is_some_and(|read| !read.hir.properties().is_utf8() || read.pattern.is_nullable())
}

fn is_byte_slice(ty: &Type) -> bool {
    ty.referent().as_ref().and_then(alphabet_of) == Some(Alphabet::Bytes)
}

/// `hir` in an older lexer of bytes. In the optional rounds of a repetition, a class that holds
/// all characters beyond ASCII takes any one byte beyond ASCII, whether or not that is UTF-8.
pub(crate) fn over_bytes(hir: &Hir, limits: &Limits) -> Result<Pattern, SyntaxError> {
    lower(hir, false, limits)
}

fn lower(hir: &Hir, is_optional: bool, limits: &Limits) -> Result<Pattern, SyntaxError> {
    let all = |parts: &[Hir], is_optional: &dyn Fn(&Hir) -> bool| {
        parts.iter().map(|part| lower(part, is_optional(part), limits)).collect::<Result<_, _>>()
    };
    let pattern = match hir.kind() {
        HirKind::Class(Class::Unicode(class)) if is_optional && is_open_ended(class) => {
            let byte = |character| u8::try_from(character).unwrap_or(u8::MAX).into();
            let ranges = class.iter().map(|range| byte(range.start())..=byte(range.end()));
            Pattern::Symbols(SymbolSet::from_ranges(ranges))
        }
        HirKind::Capture(capture) => return lower(&capture.sub, is_optional, limits),
        HirKind::Alternation(parts) => Pattern::Choice(all(parts, &|_| is_optional)?),
        HirKind::Concat(parts) => {
            Pattern::Concat(all(parts, &|part| is_optional && is_one_range(part))?)
        }
        HirKind::Repetition(Repetition { min, max, sub, .. }) if *min > 0 && can_widen(sub) => {
            Pattern::Concat(vec![
                lower(sub, false, limits)?.repeat(*min, Some(*min)),
                lower(sub, true, limits)?.repeat(0, max.map(|max| max - min)),
            ])
        }
        HirKind::Repetition(Repetition { min, max, sub, .. }) => {
            lower(sub, true, limits)?.repeat(*min, *max)
        }
        _ => Pattern::from_hir(hir, &Alphabet::Bytes)?,
    };
    // At each level, since nested repetitions double in size.
    pattern.check(limits)?;
    Ok(pattern)
}

/// Whether `hir` may take more in an optional round than in a required one.
fn can_widen(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Class(Class::Unicode(class)) => is_open_ended(class),
        HirKind::Repetition(_) => false,
        other => other.subs().iter().any(can_widen),
    }
}

fn is_open_ended(class: &ClassUnicode) -> bool {
    class.ranges().last().is_some_and(|last| last.start().is_ascii() && last.end() == char::MAX)
}

/// Of the classes in a sequence, only these take any byte.
fn is_one_range(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Class(Class::Unicode(class)) => class.ranges().len() == 1,
        HirKind::Capture(capture) => is_one_range(&capture.sub),
        _ => false,
    }
}
