//! String literals, with the place where they stand.

use std::fmt::Write;

use proc_macro2::TokenStream;
use quote::ToTokens;

use super::{Argument, Report, text_macros};
use crate::problem::Place;
use crate::rust_syntax::{Lit, LitValue, MacroCall, parse};

/// A string or byte string literal.
#[derive(Clone)]
pub struct Text {
    /// Its value.
    pub bytes: Vec<u8>,
    /// Whether it is a string. A byte string is read as under `(?-u)`.
    pub is_unicode: bool,
    /// Its value as the text of a regex, with the high bytes of a byte string escaped.
    pub regex: String,
    /// Where it is. Ranges are of `regex`.
    pub place: Place,
}

impl Text {
    /// The text of `literal`, unless that is of another kind.
    pub fn new(literal: &Lit, report: &mut Report) -> Option<Self> {
        let (bytes, regex, is_unicode) = match &literal.value {
            LitValue::Text(text) => (text.clone().into_bytes(), text.clone(), true),
            LitValue::Bytes(bytes) => {
                (bytes.clone(), escape_bytes(bytes, |byte| !byte.is_ascii()), false)
            }
            _ => return None,
        };
        Some(Self { place: report.place_of_text(literal, regex.clone()), bytes, is_unicode, regex })
    }

    /// The pattern that is the first `argument` of a rule. If it is none, `report` says so.
    pub fn of_argument(argument: &Argument, report: &mut Report) -> Option<Self> {
        Self::of_tokens(
            &argument.to_token_stream(),
            "the pattern comes first, in double quotes",
            report,
        )
    }

    /// The literal that `tokens` are or stand for. If there is none, `report` says so, with `help`.
    pub(crate) fn of_tokens(tokens: &TokenStream, help: &str, report: &mut Report) -> Option<Self> {
        let literal = parse(&text_macros::expanded(tokens.clone()));
        let text = literal.and_then(|literal| Self::new(&literal, report));
        if text.is_none() {
            let help = match parse::<MacroCall>(tokens) {
                Some(_) => {
                    "the only macros that can stand here are `stringify!`, and `concat!` of literals"
                }
                None => help,
            };
            report.error(tokens, "expected a string literal", help);
        }
        text
    }
}

pub(super) fn escape_bytes(bytes: &[u8], is_escaped: fn(u8) -> bool) -> String {
    let mut text = String::new();
    for &byte in bytes {
        let _ = if is_escaped(byte) {
            write!(text, r"\x{byte:02X}")
        } else {
            text.write_char(byte.into())
        };
    }
    text
}
