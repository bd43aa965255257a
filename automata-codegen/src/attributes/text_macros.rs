//! `concat!` and `stringify!`, which the compiler does not expand before it calls a proc macro.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Lit, LitStr, Macro};

use super::tokens::is_punct;

/// The string literal that `tokens` stand for if they call one of these macros, and else `tokens`.
pub(super) fn expanded(tokens: TokenStream) -> TokenStream {
    let Ok(call) = syn::parse2::<Macro>(tokens.clone()) else { return tokens };
    let span = call.delimiter.span().join();
    text_of_call(&call).map_or(tokens, |text| LitStr::new(&text, span).into_token_stream())
}

fn text_of_call(call: &Macro) -> Option<String> {
    let path: Vec<String> = call.path.segments.iter().map(|part| part.ident.to_string()).collect();
    let name = match &path[..] {
        [name] => name,
        [library, name] if library == "core" || library == "std" => name,
        _ => return None,
    };
    match name.as_str() {
        "stringify" => Some(call.tokens.to_string()),
        "concat" => {
            let tokens: Vec<_> = call.tokens.clone().into_iter().collect();
            let parts = tokens.split(|token| is_punct(token, ','));
            let parts = parts.filter(|part| !part.is_empty());
            parts.map(|part| text_of_part(part.iter().cloned().collect())).collect()
        }
        _ => None,
    }
}

fn text_of_part(part: TokenStream) -> Option<String> {
    match syn::parse2(expanded(part)).ok()? {
        Lit::Str(text) => Some(text.value()),
        Lit::Char(character) => Some(character.value().into()),
        Lit::Int(number) => Some(number.base10_digits().to_owned()),
        Lit::Float(number) => {
            Some(number.to_string().strip_suffix(number.suffix())?.replace('_', ""))
        }
        Lit::Bool(truth) => Some(truth.value.to_string()),
        _ => None,
    }
}
