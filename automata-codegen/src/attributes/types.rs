//! The enum and the user's types, made fit to stand in generated code.

use automata_core::Alphabet;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

use crate::rust_syntax::tokens::{ends_in, is_punct, refilled, replace_tokens};
use crate::rust_syntax::{Declaration, Type, parse};

/// The item that a derive is on, or else an error to write out.
pub fn parse_enum(tokens: TokenStream) -> Result<Declaration, TokenStream> {
    let declaration = parse(&free_input_lifetime(&tokens, false).unwrap_or(tokens));
    declaration.ok_or_else(|| quote!(::core::compile_error!("the derive cannot read this item");))
}

/// `tokens` in a form to write out, if they are a type.
pub(super) fn parse_type(tokens: TokenStream) -> Option<TokenStream> {
    Some(parse::<Type>(&free_input_lifetime(&tokens, false).unwrap_or(tokens))?.0)
}

/// What the input is made of, if `source` is `str` or `[u8]`.
pub fn alphabet_of(source: &Type) -> Option<Alphabet> {
    match source.element() {
        Some(element) => {
            element.path()?.is_standard("::primitive", "u8").then_some(Alphabet::Bytes)
        }
        None => source.path()?.is_standard("::primitive", "str").then_some(Alphabet::Chars),
    }
}

/// Renames the `'s` of `for<'s>`: generated code gives the input that lifetime, and Rust lets no
/// lifetime shadow another.
fn free_input_lifetime(tokens: &TokenStream, mut is_bound: bool) -> Option<TokenStream> {
    replace_tokens(tokens, &mut |before, token, _| match token {
        TokenTree::Ident(name) if name == "s" && ends_in(before, &['\'']) => {
            is_bound |= is_in_binder(before);
            is_bound.then(|| Ident::new("__s", name.span()).into())
        }
        TokenTree::Group(group) if !ends_in(before, &['#']) => {
            Some(refilled(group, free_input_lifetime(&group.stream(), is_bound)?))
        }
        _ => None,
    })
}

/// Whether the token after `before` is inside the brackets of `for<…>`.
pub(super) fn is_in_binder(before: &[TokenTree]) -> bool {
    let bracket = before.iter().rposition(|token| is_punct(token, '<') || is_punct(token, '>'));
    matches!(&before[..bracket.map_or(0, |at| at + 1)], [.., TokenTree::Ident(word), open] if word == "for" && is_punct(open, '<'))
}
