//! `concat!` and `stringify!`, which the compiler does not expand before it calls a proc macro.

use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;

use crate::rust_syntax::tokens::{is_punct, listed, stream};
use crate::rust_syntax::{Lit, LitValue, MacroCall, parse};

/// The string literal that `tokens` stand for if they call one of these macros, and else `tokens`.
pub(super) fn expanded(tokens: TokenStream) -> TokenStream {
    let Some(call) = parse::<MacroCall>(&tokens) else { return tokens };
    let Some(text) = text_of_call(&call) else { return tokens };
    let mut literal = Literal::string(&text);
    literal.set_span(call.arguments.span());
    literal.into_token_stream()
}

fn text_of_call(MacroCall { path, arguments }: &MacroCall) -> Option<String> {
    if path.is_standard("", "stringify") {
        return Some(arguments.stream().to_string());
    }
    path.is_standard("", "concat").then_some(())?;
    let mut text = String::new();
    for part in listed(&arguments.stream()).split(|token| is_punct(token, ',')) {
        if !part.is_empty() {
            text += &text_of_part(stream(part))?;
        }
    }
    Some(text)
}

fn text_of_part(part: TokenStream) -> Option<String> {
    match parse::<Lit>(&expanded(part))?.value {
        LitValue::Text(text) | LitValue::Integer(text) | LitValue::Float(text) => Some(text),
        LitValue::Char(character) => Some(character.into()),
        LitValue::Bool(truth) => Some(truth.to_string()),
        LitValue::Bytes(_) | LitValue::Other => None,
    }
}
