//! The names of tokens. Those of the scanner are kept, and the rest keep clear of them.

use std::collections::{BTreeMap, BTreeSet};

use super::action::Value;
use crate::rule_file::deed::Deed;

const MARKS: &str = "!Bang \"Quote #Hash $Dollar %Percent &Ampersand 'Apostrophe (OpenParen \
    )CloseParen *Star +Plus ,Comma -Minus .Dot /Slash :Colon ;Semicolon <Less =Equals >Greater \
    ?Question @At [OpenBracket \\Backslash ]CloseBracket ^Caret _Underscore `Backtick {OpenBrace \
    |Bar }CloseBrace ~Tilde";

pub(super) struct Names<'t> {
    given: BTreeMap<Value<'t>, String>,
    taken: BTreeSet<String>,
}

impl<'t> Names<'t> {
    /// Names for a scanner that returns `values`.
    pub(super) fn new(values: impl Iterator<Item = Value<'t>>) -> Self {
        let kept = values.filter_map(|value| match value {
            Value::Name(name) if !Deed::RESERVED.contains(&name) => Some((value, name.to_owned())),
            _ => None,
        });
        let given: BTreeMap<_, _> = kept.collect();
        Self { taken: given.values().cloned().collect(), given }
    }

    pub(super) fn of(&mut self, value: Value<'t>) -> &str {
        self.given.entry(value).or_insert_with(|| {
            let mut name = invent(value);
            while !self.taken.insert(name.clone()) {
                name.push('_');
            }
            name
        })
    }
}

fn invent(value: Value<'_>) -> String {
    match value {
        Value::Name(reserved) => reserved.to_uppercase(),
        Value::Byte(byte) => of_byte(byte),
        Value::FirstByte => "Char".to_owned(),
        Value::Number(digits, false) => format!("Token{digits}"),
        Value::Number(digits, true) => format!("TokenMinus{digits}"),
        Value::End => "End".to_owned(),
        Value::Computed => "Computed".to_owned(),
    }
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
