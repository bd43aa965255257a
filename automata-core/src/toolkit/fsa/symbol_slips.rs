//! Words in automaton and grammar files that are one symbol, but were probably meant otherwise.

use std::collections::HashSet;

use super::lines::Piece;
use crate::toolkit::Warning;
use crate::toolkit::names::{is_class, is_epsilon, spells_epsilon, without_brackets};

/// A warning at the first use of each doubtful one of `symbols`.
pub(super) fn slips(symbols: &[Piece<'_>]) -> Vec<Warning> {
    let characters = HashSet::from_iter(symbols.iter().filter_map(|it| only_character(it.text)));
    let mut seen = HashSet::new();
    let distinct = symbols.iter().filter(|symbol| seen.insert(symbol.text));
    let slip = |symbol: &Piece<'_>| {
        let message = format!("`{}` is read as one ordinary symbol", symbol.text);
        Some(symbol.warning(message, advice(symbol.text, &characters)?))
    };
    distinct.filter_map(slip).collect()
}

pub(super) fn only_character(text: &str) -> Option<char> {
    text.chars().next().filter(|first| first.len_utf8() == text.len())
}

/// `characters` are the symbols of the same file that are one character.
fn advice(symbol: &str, characters: &HashSet<char>) -> Option<String> {
    if spells_epsilon(symbol) && !is_epsilon(symbol) || is_odd_one_out(symbol, characters) {
        return Some("the empty word is `ε` or `<epsilon>`".to_owned());
    }
    if symbol == "∅" {
        return Some(
            "where there is no way on, write nothing; for the character, write `[∅]`".to_owned(),
        );
    }
    if only_character(symbol).is_some() || is_class(symbol) || without_brackets(symbol) != symbol {
        return None;
    }
    let is_letter = |it: char| characters.contains(&it) || is_usual_letter(it);
    let meant = if let [first, '-', last] = Vec::from_iter(symbol.chars())[..] {
        format!("for a range, write `[{first}-{last}]`")
    } else if ['"', '\'']
        .iter()
        .any(|&quote| symbol.len() > 2 && symbol.starts_with(quote) && symbol.ends_with(quote))
    {
        "a symbol needs no quotes".to_owned()
    } else if symbol.contains('*') && symbol.contains(char::is_alphanumeric) {
        "a loop needs a state, or a nonterminal, of its own".to_owned()
    } else if is_list(symbol) {
        "for a list of symbols, write one line for each".to_owned()
    } else if symbol.chars().all(|it| it.is_alphanumeric() && is_letter(it)) {
        "symbols in a row need a transition each, or in a grammar blanks between them".to_owned()
    } else {
        return None;
    };
    Some(format!("{meant}; for one symbol, write `<{symbol}>`"))
}

/// Whether exercises take it for a symbol.
pub(super) fn is_usual_letter(character: char) -> bool {
    matches!(character, 'a'..='c' | '0' | '1')
}

/// Whether `symbol` is what a keyboard without `ε` offers for it, among the usual letters.
fn is_odd_one_out(symbol: &str, characters: &HashSet<char>) -> bool {
    matches!(symbol, "e" | "E" | "^" | "_")
        && characters.len() > 2
        && characters.iter().filter(|&&it| !is_usual_letter(it) && it != 'ε').count() == 1
}

/// `a,b`, `{a,b}`, `0|1` or `a+b`, and the `a,` of `a, b`.
fn is_list(symbol: &str) -> bool {
    let is_member =
        |member: &str| only_character(member).is_some() || member.ends_with(char::is_alphanumeric);
    let members = symbol.split([',', ';', '|', '+', '∪']);
    symbol.ends_with(',') && is_member(&symbol[..symbol.len() - 1])
        || members.clone().count() > 1
            && members.map(|it| it.trim_matches(['{', '}'])).all(is_member)
}
