//! Sets of characters or bytes in regex syntax, as briefly as possible and without blanks.

use std::fmt::Write;
use std::sync::OnceLock;

use crate::{Alphabet, Limits, Pattern, Symbol, SymbolSet};

/// Classes of many ranges, by which others are described where that is shorter.
const WELL_KNOWN: &[&str] = &[
    r"\w",
    r"\d",
    r"\s",
    r"\p{L}",
    r"\p{Lu}",
    r"\p{Ll}",
    r"\p{N}",
    r"\p{P}",
    r"\p{Alphabetic}",
    r"\p{XID_Start}",
    r"\p{XID_Continue}",
    r"\p{Latin}",
    r"\p{Greek}",
    r"\p{Cyrillic}",
    r"\p{Han}",
];

/// A class of no more ranges is always spelt out.
const FEW_RANGES: usize = 8;

/// Written bare, these would make a regex look like one in another syntax.
const SIGNS: &str = "<εϵλ∅∪∣·⋅∗⁺";

/// Whether `character` shows as itself, and can be told from a blank.
pub(super) fn is_visible(character: char) -> bool {
    character.is_ascii_graphic()
        || !character.is_whitespace() && character.escape_debug().len() == 1
}

/// A regex that matches one symbol of `set`, which holds no names.
pub(super) fn atom(set: &SymbolSet, alphabet: &Alphabet) -> String {
    match set.symbols().next() {
        Some(only) if set.len() == 1 && !only.to_char().is_some_and(|it| SIGNS.contains(it)) => {
            escaped(only, alphabet, r"\.+*?()|[]{}^$-")
        }
        _ => {
            let class = bracketed(set, alphabet);
            let inside = &class[1..class.len() - 1];
            if WELL_KNOWN.contains(&inside) { inside.to_owned() } else { class }
        }
    }
}

/// `set`, which holds no names, as a class in brackets.
pub(super) fn bracketed(set: &SymbolSet, alphabet: &Alphabet) -> String {
    let alphabet = if *alphabet == Alphabet::Bytes { alphabet } else { &Alphabet::Chars };
    let others = set.complement(alphabet);
    if set.is_empty() || others.is_empty() {
        return if set.is_empty() { r"[^\s\S]" } else { r"[\s\S]" }.to_owned();
    }
    let (plain, negated) = (members(set, alphabet), members(&others, alphabet));
    if negated.len() < plain.len() { format!("[^{negated}]") } else { format!("[{plain}]") }
}

fn members(set: &SymbolSet, alphabet: &Alphabet) -> String {
    let mut best = ranges(set, alphabet);
    if *alphabet == Alphabet::Bytes || set.ranges().len() <= FEW_RANGES {
        return best;
    }
    for (name, known) in WELL_KNOWN.iter().zip(well_known_sets()) {
        let (extra, missing) = (set.difference(known), known.difference(set));
        if extra.ranges().len() + missing.ranges().len() < set.ranges().len() / 2 {
            let mut text = format!("{name}{}", ranges(&extra, alphabet));
            if !missing.is_empty() {
                text = format!("{text}--[{}]", ranges(&missing, alphabet));
            }
            best = std::cmp::min_by_key(best, text, String::len);
        }
    }
    best
}

fn well_known_sets() -> &'static [SymbolSet] {
    static SETS: OnceLock<Vec<SymbolSet>> = OnceLock::new();
    let parse = |name: &&str| match Pattern::parse(name, &Alphabet::Chars, &Limits::default()) {
        Ok(Pattern::Symbols(set)) => set,
        _ => unreachable!("`{name}` is a class"),
    };
    SETS.get_or_init(|| WELL_KNOWN.iter().map(parse).collect())
}

fn ranges(set: &SymbolSet, alphabet: &Alphabet) -> String {
    let member = |symbol| escaped(symbol, alphabet, r"\[]^-&~:");
    let mut text = String::new();
    for range in set.ranges() {
        let (first, last) = range.into_inner();
        let _ = match last.index() - first.index() {
            0 => write!(text, "{}", member(first)),
            1 => write!(text, "{}{}", member(first), member(last)),
            _ => write!(text, "{}-{}", member(first), member(last)),
        };
    }
    text
}

fn escaped(symbol: Symbol, alphabet: &Alphabet, special: &str) -> String {
    let character = symbol.to_char().unwrap_or(char::REPLACEMENT_CHARACTER);
    let is_text = character.is_ascii() || *alphabet != Alphabet::Bytes;
    match character {
        '\n' | '\r' | '\t' => character.escape_default().to_string(),
        _ if special.contains(character) => format!(r"\{character}"),
        _ if is_text && is_visible(character) => character.to_string(),
        '\0'..='\u{FF}' => format!(r"\x{:02X}", character as u32),
        _ => format!(r"\x{{{:X}}}", character as u32),
    }
}
