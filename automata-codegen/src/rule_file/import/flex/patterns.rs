//! Spelling flex's patterns so that a rule file reads them as flex does.

use std::collections::{BTreeMap, BTreeSet};

use super::scanner::{Part, Scanner};
use crate::rule_file::cursor::Cursor;
use crate::rule_file::line::Trigger;
use crate::rule_file::pattern::{Dialect, Kind, Source, Token, Unit};

pub(super) struct Patterns<'s> {
    definitions: BTreeMap<&'s str, &'s Source<'s>>,
    /// Whether each character of the file stands for one byte, rather than for its UTF-8.
    is_latin1: bool,
}

impl<'s> Patterns<'s> {
    pub(super) fn new(scanner: &'s Scanner<'s>, is_latin1: bool) -> Self {
        let definitions = scanner.parts.iter().filter_map(|part| match part {
            Part::Definition(name, _, Ok(source)) => Some((name.text, source)),
            _ => None,
        });
        Self { definitions: definitions.collect(), is_latin1 }
    }

    /// `tokens`, and once each those of the definitions that they use, however indirectly.
    pub(super) fn reach(
        &self,
        tokens: impl IntoIterator<Item = &'s Token<'s>>,
    ) -> Vec<&'s Token<'s>> {
        let mut reached: Vec<_> = tokens.into_iter().collect();
        let mut seen = BTreeSet::new();
        let mut next = 0;
        while let Some(token) = reached.get(next) {
            if let Kind::Reference(name) = token.kind
                && seen.insert(name)
            {
                reached.extend(self.definitions.get(name).into_iter().flat_map(|it| &it.tokens));
            }
            next += 1;
        }
        reached
    }

    /// The names of the definitions that the rules of `scanner` use.
    pub(super) fn used(&self, scanner: &'s Scanner<'s>) -> BTreeSet<&'s str> {
        let tokens = scanner.rules().flat_map(|rule| match &rule.trigger {
            Trigger::Pattern(source) => &source.tokens[..],
            Trigger::EndOfInput(_) => &[],
        });
        let names = self.reach(tokens).into_iter().filter_map(|token| match token.kind {
            Kind::Reference(name) => Some(name),
            _ => None,
        });
        names.collect()
    }

    pub(super) fn spell(&self, source: &'s Source<'s>) -> String {
        // Beyond this, the definitions are surely cyclic, which is reported later.
        let mut room_to_inline = 0..64;
        let has_context = source.tokens.iter().any(|token| matches!(token.kind, Kind::Slash));
        let mut waiting: Vec<_> = source.tokens.iter().rev().collect();
        let mut text = String::new();
        while let Some(token) = waiting.pop() {
            match self.unparenthesized(token, has_context && waiting.is_empty()) {
                Some(inner) if room_to_inline.next().is_some() => {
                    waiting.extend(inner.iter().rev())
                }
                _ => self.spell_token(token, &mut text),
            }
        }
        text
    }

    /// The definition that `token` names, if flex puts no parentheses round it and we would: one
    /// that ends in `\$`, and one that ends a trailing context.
    fn unparenthesized(&self, token: &Token<'_>, ends_context: bool) -> Option<&'s [Token<'s>]> {
        let Kind::Reference(name) = token.kind else { return None };
        let tokens = &self.definitions.get(name)?.tokens;
        let differs = match tokens.last()? {
            Token { word, .. } if word.text == r"\$" => tokens.len() > 1,
            Token { kind: Kind::Reference(_), .. } if ends_context => true,
            _ => ends_context && tokens.iter().any(|token| matches!(token.kind, Kind::Or)),
        };
        differs.then_some(tokens)
    }

    /// Flex reads a character of several bytes as just those bytes, even in a class or before a
    /// `+`. It also knows none of the escapes that we add or warn of.
    fn spell_token(&self, token: &Token<'_>, text: &mut String) {
        let keeps_wide = !self.is_latin1 && matches!(token.kind, Kind::Quoted(_));
        let mut cursor = Cursor::new(token.word.text, token.word.source);
        loop {
            let start = cursor;
            let Ok(Some(unit)) = Unit::read(&mut cursor, Dialect::Flex) else { return };
            match unit {
                Unit::Char(letter) if letter.is_ascii_alphabetic() => text.push(letter),
                Unit::Char(' '..='~' | '\t' | '\n') => *text += cursor.since(start).text,
                Unit::Char('\r') => *text += r"\r",
                Unit::Char('\x0B') => *text += r"\v",
                Unit::Char('\x0C') => *text += r"\f",
                Unit::Char(wide) if keeps_wide && wide.is_alphanumeric() => text.push(wide),
                Unit::Char(other) if self.is_latin1 => *text += &escaped(other as u8),
                Unit::Char(other) => text.extend(other.to_string().bytes().map(escaped)),
                Unit::Code(byte) => *text += &escaped(byte),
            }
        }
    }
}

fn escaped(byte: u8) -> String {
    format!(r"\x{byte:02X}")
}
