//! Literals and their values. Their spelling has passed a lexer of Rust.

use std::str::Chars;

use automata_core::CollectVec;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

use super::{Cursor, Parse};

/// A literal, `true` or `false`. A number may have a sign.
pub struct Lit {
    tokens: TokenStream,
    /// A suffix has no part in it.
    pub value: LitValue,
}

/// What a [`Lit`] stands for.
#[derive(Debug, PartialEq)]
pub enum LitValue {
    /// Of a string.
    Text(String),
    /// Of a byte string.
    Bytes(Vec<u8>),
    /// Of a character.
    Char(char),
    /// In decimal digits, after any sign.
    Integer(String),
    /// As it is written, without underscores.
    Float(String),
    /// `true` or `false`.
    Bool(bool),
    /// Of a byte or a C string, which no option takes, or of a literal that the compiler refuses.
    Other,
}

impl Lit {
    /// Its value, if it is a string.
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            LitValue::Text(text) => Some(text),
            _ => None,
        }
    }
}

impl Parse for Lit {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let start = cursor.position();
        let value = if cursor.word("true") {
            LitValue::Bool(true)
        } else if cursor.word("false") {
            LitValue::Bool(false)
        } else {
            let sign = if cursor.mark('-') { "-" } else { "" };
            let literal = cursor.next_if(&|token| matches!(token, TokenTree::Literal(_)))?;
            let spelling = format!("{sign}{literal}");
            // A macro can also make one token of a sign and a number.
            match spelling.strip_prefix('-') {
                Some(digits) => number("-", digits)?,
                None => number("", &spelling).or(quoted(&spelling)).unwrap_or(LitValue::Other),
            }
        };
        Some(Self { tokens: cursor.since(start), value })
    }
}

impl ToTokens for Lit {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

fn number(sign: &str, spelling: &str) -> Option<LitValue> {
    let spelling = spelling.replace('_', "");
    let (radix, rest) = match spelling.as_bytes() {
        [b'0', b'x', ..] => (16, &spelling[2..]),
        [b'0', b'o', ..] => (8, &spelling[2..]),
        [b'0', b'b', ..] => (2, &spelling[2..]),
        [b'0'..=b'9', ..] => (10, &spelling[..]),
        _ => return None,
    };
    let is_of_float = |symbol| radix == 10 && ".eE+-".contains(symbol);
    let is_of_suffix = |symbol: char| !symbol.is_digit(radix) && !is_of_float(symbol);
    let digits = &rest[..rest.chars().position(is_of_suffix).unwrap_or(rest.len())];
    Some(match u128::from_str_radix(digits, radix) {
        Ok(value) => LitValue::Integer(format!("{sign}{value}")),
        Err(_) if digits.chars().any(is_of_float) => LitValue::Float(format!("{sign}{digits}")),
        Err(_) => LitValue::Other,
    })
}

fn quoted(spelling: &str) -> Option<LitValue> {
    let quote = if spelling.starts_with('\'') { '\'' } else { '"' };
    let (prefix, rest) = spelling.split_once(quote)?;
    let (inside, _) = rest.rsplit_once(quote)?;
    let bytes = |text: &str| LitValue::Bytes(text.chars().map(|symbol| symbol as u8).collect_vec());
    match prefix.trim_end_matches('#') {
        "" if quote == '\'' => Some(LitValue::Char(unescaped(inside)?.chars().next()?)),
        "" => Some(LitValue::Text(unescaped(inside)?)),
        "r" => Some(LitValue::Text(inside.to_owned())),
        "b" => Some(bytes(&unescaped(inside)?)),
        "br" => Some(bytes(inside)),
        _ => None,
    }
}

/// `\xFF` gives the character of that number.
fn unescaped(inside: &str) -> Option<String> {
    let (mut text, mut rest) = (String::new(), inside.chars());
    while let Some(symbol) = rest.next() {
        if symbol != '\\' {
            text.push(symbol);
        } else if rest.as_str().starts_with('\n') {
            while let [b' ' | b'\t' | b'\n' | b'\r', ..] = rest.as_str().as_bytes() {
                rest.next();
            }
        } else {
            text.push(escape(&mut rest)?);
        }
    }
    Some(text)
}

/// Takes what follows a backslash.
fn escape(rest: &mut Chars<'_>) -> Option<char> {
    let (digits, after) = match rest.next()? {
        'n' => return Some('\n'),
        'r' => return Some('\r'),
        't' => return Some('\t'),
        '0' => return Some('\0'),
        mark @ ('\\' | '\'' | '"') => return Some(mark),
        'x' => rest.as_str().split_at_checked(2)?,
        'u' => rest.as_str().strip_prefix('{')?.split_once('}')?,
        _ => return None,
    };
    *rest = after.chars();
    char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?)
}
