//! The large sets of characters that have a well-known name.

use std::sync::LazyLock;

use automata_core::{Alphabet, Limits, Pattern, SymbolSet};

#[rustfmt::skip]
const NAMED: [(&str, &str); 30] = [
    ("word character", r"\w"), ("decimal digit", r"\d"), ("white space", r"\s"),
    ("xid start", r"\p{XID_Start}"), ("xid continue", r"\p{XID_Continue}"),
    ("id start", r"\p{ID_Start}"), ("id continue", r"\p{ID_Continue}"),
    ("alphabetic", r"\p{Alphabetic}"), ("lowercase", r"\p{Lowercase}"), ("uppercase", r"\p{Uppercase}"),
    ("letter", r"\p{L}"), ("lowercase letter", r"\p{Ll}"), ("uppercase letter", r"\p{Lu}"),
    ("mark", r"\p{M}"), ("nonspacing mark", r"\p{Mn}"), ("spacing mark", r"\p{Mc}"),
    ("number", r"\p{N}"), ("letter number", r"\p{Nl}"), ("punctuation", r"\p{P}"),
    ("symbol", r"\p{S}"), ("math symbol", r"\p{Sm}"), ("currency symbol", r"\p{Sc}"),
    ("control or unassigned", r"\p{C}"), ("emoji", r"\p{Emoji}"), ("latin", r"\p{Latin}"),
    ("greek", r"\p{Greek}"), ("cyrillic", r"\p{Cyrillic}"), ("arabic", r"\p{Arabic}"),
    ("han", r"\p{Han}"), ("hangul", r"\p{Hangul}"),
];

/// The name, the regex and the characters of each.
pub(super) fn all() -> &'static [(&'static str, &'static str, SymbolSet)] {
    static ALL: LazyLock<[(&str, &str, SymbolSet); NAMED.len()]> = LazyLock::new(|| {
        NAMED.map(|(name, regex)| {
            match Pattern::parse(regex, &Alphabet::Chars, &Limits::default()) {
                Ok(Pattern::Symbols(symbols)) => (name, regex, symbols),
                _ => unreachable!("{regex} is a class"),
            }
        })
    });
    &*ALL
}

/// A name and a comment for `symbols`: the smallest known set that holds them, or else their ends.
pub(super) fn describe(symbols: &SymbolSet) -> (String, String) {
    let holders = all().iter().filter(|(.., known)| symbols.difference(known).is_empty());
    if let Some((name, regex, _)) = holders.min_by_key(|(.., known)| known.len()) {
        return (format!("some {name}"), format!("A part of {regex}"));
    }
    let first = symbols.ranges().next().map_or(0, |range| range.start().index());
    let last = symbols.ranges().last().map_or(0, |range| range.end().index());
    let name = format!("some of u{first:04x} to u{last:04x}");
    (name, format!("A part of the range from U+{first:04X} to U+{last:04X}"))
}
