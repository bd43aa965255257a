//! Symbols, lists and names as Rust text.

use automata_core::{Alphabet, Symbol, SymbolSet};

/// Leaves room for the deepest indentation within 100 columns.
const WIDTH: usize = 76;

/// Beyond ASCII it is an escape, which no editor can hide, reorder or normalize.
pub(super) fn symbol(symbol: Symbol, alphabet: &Alphabet) -> String {
    match (alphabet, symbol.to_char().unwrap_or(char::MAX)) {
        (Alphabet::Bytes, '"') => "b'\"'".to_owned(),
        (Alphabet::Bytes, byte) => format!("b'{}'", (byte as u8).escape_ascii()),
        (_, ascii @ ..='\x7F') => format!("{ascii:?}"),
        (_, wide) => format!("'{}'", wide.escape_unicode()),
    }
}

/// The alternatives of a pattern that matches `set`.
pub(super) fn alternatives(set: &SymbolSet, alphabet: &Alphabet) -> Vec<String> {
    let mut alternatives = Vec::new();
    for range in set.ranges() {
        let [first, last] = [range.start(), range.end()].map(|&end| symbol(end, alphabet));
        match range.end().index() - range.start().index() {
            0 => alternatives.push(first),
            1 => alternatives.extend([first, last]),
            _ => alternatives.push(format!("{first}..={last}")),
        }
    }
    alternatives
}

/// `items`, each with a comma after it, in as few lines as hold them.
pub(super) fn list(items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            Some(line) if line.len() + item.len() < WIDTH => *line += &format!(" {item},"),
            _ => lines.push(item + ","),
        }
    }
    lines
}

/// The ASCII words of `name` after `prefix`, in snake case.
pub(super) fn snake_case(prefix: &str, name: &str) -> String {
    let (mut snake, mut previous) = (prefix.to_owned(), ' ');
    for letter in name.chars() {
        if letter.is_ascii_alphanumeric() {
            let is_hump = previous.is_ascii_lowercase() && letter.is_ascii_uppercase();
            snake.extend((is_hump || !previous.is_ascii_alphanumeric()).then_some('_'));
            snake.push(letter.to_ascii_lowercase());
        }
        previous = letter;
    }
    snake
}
