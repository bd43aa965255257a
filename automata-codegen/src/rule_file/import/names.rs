//! The names of tokens. Those of the original are kept, and the rest keep clear of them.

use std::collections::{BTreeMap, BTreeSet};

use crate::rule_file::deed::Deed;
use crate::rule_file::rust::is_word;

const MARKS: &str = "!Bang \"Quote #Hash $Dollar %Percent &Ampersand 'Apostrophe (OpenParen \
    )CloseParen *Star +Plus ,Comma -Minus .Dot /Slash :Colon ;Semicolon <Less =Equals >Greater \
    ?Question @At [OpenBracket \\Backslash ]CloseBracket ^Caret _Underscore `Backtick {OpenBrace \
    |Bar }CloseBrace ~Tilde";

/// What a rule gives.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Value {
    /// Any text: lrlex calls tokens `"+="` too.
    Name(String),
    /// `'+'`
    Byte(u8),
    /// `yytext[0]`
    FirstByte,
    /// As it is written, with its sign.
    Number(String),
    /// 0, which tells the parser that there is no more.
    End,
    /// Something that has no name in it.
    Computed,
}

pub(super) struct Names {
    given: BTreeMap<Value, String>,
    taken: BTreeSet<String>,
}

impl Names {
    /// Names for a lexer that gives `values`.
    pub(super) fn new<'v>(values: impl Iterator<Item = &'v Value>) -> Self {
        let kept = values.filter_map(|value| match value {
            Value::Name(name) if is_usable(name) => Some((value.clone(), name.clone())),
            _ => None,
        });
        let given: BTreeMap<_, _> = kept.collect();
        Self { taken: given.values().cloned().collect(), given }
    }

    pub(super) fn of(&mut self, value: &Value) -> &str {
        self.given.entry(value.clone()).or_insert_with(|| unused(invent(value), &mut self.taken))
    }
}

/// Takes `name`, with as many underscores after it as it needs to be new.
pub(super) fn unused(mut name: String, taken: &mut BTreeSet<String>) -> String {
    while !taken.insert(name.clone()) {
        name.push('_');
    }
    name
}

fn is_usable(name: &str) -> bool {
    let begins_well = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
    begins_well && is_word(name) && !Deed::RESERVED.contains(&name)
}

fn invent(value: &Value) -> String {
    match value {
        Value::Name(name) if Deed::RESERVED.contains(&name.as_str()) => name.to_uppercase(),
        Value::Name(text) => of_text(text),
        Value::Byte(byte) => of_byte(*byte),
        Value::FirstByte => "Char".to_owned(),
        Value::Number(digits) => format!("Token{}", digits.replace('-', "Minus")),
        Value::End => "End".to_owned(),
        Value::Computed => "Computed".to_owned(),
    }
}

/// Spells out what cannot stand in a name, but for `-` and `.` between words.
fn of_text(text: &str) -> String {
    let has_words = text.contains(|it: char| it.is_ascii_alphabetic());
    let spell = |(index, byte): (usize, u8)| match byte {
        b'-' | b'.' if has_words && (1..text.len() - 1).contains(&index) => "_".to_owned(),
        b'0'..=b'9' if index == 0 => of_byte(byte),
        _ if byte.is_ascii_alphanumeric() || byte == b'_' => char::from(byte).to_string(),
        _ => of_byte(byte),
    };
    text.bytes().enumerate().map(spell).collect()
}

fn of_byte(byte: u8) -> String {
    let character = char::from(byte);
    match byte {
        b' ' => "Space".to_owned(),
        b'\t' => "Tab".to_owned(),
        b'\n' => "Newline".to_owned(),
        b'0'..=b'9' => format!("Digit{character}"),
        b'A'..=b'Z' => format!("Upper{character}"),
        b'a'..=b'z' => format!("Lower{}", character.to_ascii_uppercase()),
        _ => (MARKS.split_whitespace().find_map(|mark| mark.strip_prefix(character)))
            .map_or_else(|| format!("Byte{byte:02X}"), str::to_owned),
    }
}
