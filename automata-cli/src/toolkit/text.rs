//! Small pieces of text for people to read.

use automata_core::{Alphabet, Label, Symbol, SymbolSet};

/// `text` with escapes for the characters that would steer a terminal, or that XML forbids.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{FFFE}' | '\u{FFFF}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// `{a,b,c}`. A member with a comma of its own is in quotes, unless it is a set itself.
pub(crate) fn braced(members: impl IntoIterator<Item = impl ToString>) -> String {
    let members = members.into_iter().map(|member| {
        let name = member.to_string();
        let is_set = name.starts_with('{') && name.ends_with('}');
        if name.contains(',') && !is_set { format!("\"{name}\"") } else { name }
    });
    format!("{{{}}}", Vec::from_iter(members).join(","))
}

/// `1 state`, `2 states`
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Where the first accent is that is stored apart from its letter, as in the form NFD.
pub(super) fn loose_accent(text: &str) -> Option<usize> {
    let accents = text.match_indices(|it| matches!(it, '\u{300}'..='\u{36F}'));
    accents.map(|(at, _)| at).find(|&at| text[..at].ends_with(|it: char| it.is_ascii_alphabetic()))
}

/// `label`, cut after so many characters.
pub(crate) fn shortened(label: &str, longest: usize) -> String {
    match label.char_indices().nth(longest) {
        Some((cut, _)) => format!("{}…", &label[..cut]),
        None => label.to_owned(),
    }
}

/// `symbol` as the label of an edge has it.
pub(crate) fn symbol_text(symbol: Symbol, alphabet: &Alphabet) -> String {
    alphabet.describe(&Label::Symbols(SymbolSet::single(symbol)))
}
