//! Small questions about tokens.

use proc_macro2::{Group, TokenStream, TokenTree};

/// Whether `token` is this mark.
pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// Whether the last of `tokens` is one of these marks.
pub fn ends_in(tokens: &[TokenTree], marks: &[char]) -> bool {
    matches!(tokens.last(), Some(TokenTree::Punct(punct)) if marks.contains(&punct.as_char()))
}

/// The brackets of `group`, round other tokens.
pub fn refilled(group: &Group, inside: TokenStream) -> TokenTree {
    let mut other = Group::new(group.delimiter(), inside);
    other.set_span(group.span());
    other.into()
}
