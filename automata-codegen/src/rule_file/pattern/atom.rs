//! Reading escapes, quoted text and bracketed classes.

use super::dialect::Dialect;
use crate::rule_file::cursor::{Cursor, Parsed, Word};

/// A character or a byte of a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::rule_file) enum Unit {
    /// Over bytes, this is its UTF-8 encoding.
    Char(char),
    /// `\xE9` or `\351`: over bytes one byte, and over text the character of that number.
    Code(u8),
}

impl Unit {
    pub(super) fn to_char(self) -> char {
        match self {
            Self::Char(character) => character,
            Self::Code(code) => code.into(),
        }
    }

    /// Reads a character or an escape, unless the line ends here.
    pub(in crate::rule_file) fn read(
        cursor: &mut Cursor<'_>,
        dialect: Dialect,
    ) -> Parsed<Option<Self>> {
        let start = *cursor;
        match cursor.next_in_line() {
            Some('\\') => escape(cursor, dialect)
                .map(Some)
                .map_err(|message| cursor.since(start).error(message).into()),
            next => Ok(next.map(Self::Char)),
        }
    }
}

fn escape(cursor: &mut Cursor<'_>, dialect: Dialect) -> Result<Unit, &'static str> {
    if let Some(code) = number(cursor, 8, 3) {
        return u8::try_from(code).map(Unit::Code).map_err(|_| r"octal escapes end at `\377`");
    }
    if dialect == Dialect::RuleFile && cursor.eat("u{") {
        let character = number(cursor, 16, 6).filter(|_| cursor.eat("}")).and_then(char::from_u32);
        return character.map(Unit::Char).ok_or(r"expected a Unicode character, as in `\u{20AC}`");
    }
    Ok(Unit::Char(match cursor.next_in_line().ok_or("a backslash cannot end a line")? {
        'x' => {
            let code = number(cursor, 16, 2).ok_or(r"expected hexadecimal digits, as in `\x1B`")?;
            return Ok(Unit::Code(code as u8));
        }
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0C',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0B',
        other => other,
    }))
}

fn number(cursor: &mut Cursor<'_>, radix: u32, most_digits: usize) -> Option<u32> {
    let mut room = 0..most_digits;
    let digits = cursor.take_while(|next| next.is_digit(radix) && room.next().is_some());
    u32::from_str_radix(digits.text, radix).ok()
}

/// Reads `"…"`.
pub(super) fn quoted(cursor: &mut Cursor<'_>, dialect: Dialect) -> Parsed<Vec<Unit>> {
    let start = *cursor;
    cursor.advance(1);
    let mut units = Vec::new();
    while !cursor.eat("\"") {
        let Some(unit) = Unit::read(cursor, dialect)? else {
            let problem = cursor.since(start).error("this quoted text is never closed");
            return Err(problem
                .help(r#"close it with `"`, or write `\"` for the character"#)
                .into());
        };
        units.push(unit);
    }
    Ok(units)
}

/// `[…]`, or a lone `\p{…}`.
#[derive(Clone, Debug)]
pub(in crate::rule_file) struct Class<'t> {
    pub(super) negated: bool,
    pub(super) members: Vec<(Member, Word<'t>)>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Member {
    Range(Unit, Unit),
    /// `[:alpha:]` or `[:^alpha:]`.
    Posix,
    /// `\p{…}` or `\P{…}`.
    Property,
}

impl<'t> Class<'t> {
    pub(super) fn begins(cursor: &Cursor<'_>, dialect: Dialect) -> bool {
        cursor.at("[") || at_property(cursor, dialect)
    }

    pub(super) fn read(cursor: &mut Cursor<'t>, dialect: Dialect) -> Parsed<Self> {
        let start = *cursor;
        let bracketed = cursor.eat("[");
        let mut class = Self { negated: cursor.eat("^"), members: Vec::new() };
        // A `]` that comes first is a member.
        while class.members.is_empty() || (bracketed && !cursor.eat("]")) {
            let member_start = *cursor;
            let Some(member) = member(cursor, dialect)? else {
                let problem = cursor.since(start).error("this class is never closed");
                return Err(problem.help(r"close it with `]`, or write `\[` for a bracket").into());
            };
            class.members.push((member, cursor.since(member_start)));
        }
        Ok(class)
    }
}

fn at_property(cursor: &Cursor<'_>, dialect: Dialect) -> bool {
    dialect == Dialect::RuleFile && (cursor.at(r"\p{") || cursor.at(r"\P{"))
}

fn member(cursor: &mut Cursor<'_>, dialect: Dialect) -> Parsed<Option<Member>> {
    let start = *cursor;
    if at_property(cursor, dialect) {
        cursor.take_while(|next| !matches!(next, '}' | '\n'));
        if !cursor.eat("}") {
            return Err(cursor.since(start).error("this property is never closed with `}`").into());
        }
        return Ok(Some(Member::Property));
    }
    if cursor.eat("[:") {
        cursor.eat("^");
        if !cursor.take_name().text.is_empty() && cursor.eat(":]") {
            return Ok(Some(Member::Posix));
        }
        *cursor = start;
    }
    let Some(first) = Unit::read(cursor, dialect)? else { return Ok(None) };
    if cursor.at("-]") || !cursor.eat("-") {
        return Ok(Some(Member::Range(first, first)));
    }
    if at_property(cursor, dialect) {
        return Err(cursor.since(start).error("a range cannot end in a property").into());
    }
    Ok(Unit::read(cursor, dialect)?.map(|last| Member::Range(first, last)))
}
