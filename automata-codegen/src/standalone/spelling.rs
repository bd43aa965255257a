//! Symbols, lists and names as Rust text.

use std::fmt::{Display, Write};
use std::hash::Hash;

use automata_core::{Alphabet, Distinct, StateId, Symbol, SymbolSet};

/// Leaves room for the deepest indentation within 100 columns.
pub(super) const WIDTH: usize = 76;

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

/// `items`, each with `separator` after it, in as few lines as hold them.
pub(super) fn list(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let (mut text, mut line_start) = (String::new(), 0);
    for item in items {
        let start = text.len();
        _ = write!(text, "{}{item}{separator}", if start == 0 { "" } else { " " });
        if start > 0 && text.len() - line_start > WIDTH {
            text.replace_range(start..=start, "\n");
            line_start = start + 1;
        }
    }
    text
}

/// The pattern that has these alternatives.
pub(super) fn any_of(alternatives: impl IntoIterator<Item = impl Display>) -> String {
    let mut pattern = list(alternatives, " |");
    pattern.truncate(pattern.len().saturating_sub(" |".len()));
    pattern
}

/// The pattern that matches `states`, which ascend.
pub(super) fn any_state(states: &[StateId]) -> String {
    let name = |state: &StateId| number(state.index());
    any_of(states.chunk_by(|a, b| a.index() + 1 == b.index()).map(|run| match run {
        [first, _, .., last] => format!("{}..={}", name(first), name(last)),
        _ => any_of(run.iter().map(name)),
    }))
}

/// With underscores where clippy asks for them.
pub(super) fn number(value: usize) -> String {
    let mut digits = value.to_string();
    if value >= 100_000 {
        (1..=digits.len() - 3).rev().step_by(3).for_each(|at| digits.insert(at, '_'));
    }
    digits
}

pub(super) fn optional(value: Option<String>) -> String {
    value.map_or("None".to_owned(), |value| format!("Some({value})"))
}

/// The static array `name` of `rows`, each of which ends in a comma or a comment.
pub(super) fn array(name: &str, element: &str, rows: impl IntoIterator<Item = String>) -> String {
    let (mut text, mut count) = (String::new(), 0);
    for row in rows {
        text += &indented(&row);
        count += 1;
    }
    format!("static {name}: [{element}; {}] = [\n{text}];\n", number(count))
}

/// Each line of `text` one level deeper, and with a line break.
pub(super) fn indented(text: &str) -> String {
    let mut deeper = String::new();
    for line in text.lines() {
        deeper.extend([if line.is_empty() { "" } else { "    " }, line, "\n"]);
    }
    deeper
}

pub(super) fn symbol_type(alphabet: &Alphabet) -> &'static str {
    if *alphabet == Alphabet::Bytes { "u8" } else { "char" }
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

/// The values of each key, with the keys in the order in which they first come.
pub(super) fn grouped<K: Eq + Hash, V>(pairs: impl Iterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let (mut keys, mut groups) = (Distinct::default(), Vec::new());
    for (key, value) in pairs {
        let number = keys.number(key);
        groups.resize_with(keys.values().len(), Vec::new);
        groups[number].push(value);
    }
    keys.into_values().into_iter().zip(groups).collect()
}

/// `arms` are whole lines. With none, it is just `otherwise`.
pub(super) fn match_on(subject: &str, arms: &str, otherwise: &str) -> String {
    match arms {
        "" => otherwise.to_owned(),
        _ => format!("match {subject} {{\n{}    _ => {otherwise},\n}}", indented(arms)),
    }
}
