//! Small questions about tokens.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::Lifetime;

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

/// Replaces each token for which `replace(before, token, after)` gives another. If there is no such
/// token, it gives `None`, so that the caller can leave the group round `tokens` whole.
pub(crate) fn replace_tokens(
    tokens: &TokenStream,
    mut replace: impl FnMut(&[TokenTree], &TokenTree, &[TokenTree]) -> Option<TokenTree>,
) -> Option<TokenStream> {
    let mut tokens: Vec<TokenTree> = tokens.clone().into_iter().collect();
    let mut has_changed = false;
    for at in 0..tokens.len() {
        if let Some(other) = replace(&tokens[..at], &tokens[at], &tokens[at + 1..]) {
            (tokens[at], has_changed) = (other, true);
        }
    }
    has_changed.then(|| tokens.into_iter().collect())
}

/// Whether `tokens` hold `lifetime`.
pub(crate) fn names_lifetime(tokens: &TokenStream, lifetime: &Lifetime) -> bool {
    with_lifetime(tokens, lifetime, &lifetime.ident).is_some()
}

/// `tokens` with `lifetime` called `name`, if they hold it.
pub(crate) fn with_lifetime(
    tokens: &TokenStream,
    lifetime: &Lifetime,
    name: &Ident,
) -> Option<TokenStream> {
    replace_tokens(tokens, |before, token, _| match token {
        TokenTree::Ident(word) if *word == lifetime.ident && ends_in(before, &['\'']) => {
            Some(name.clone().into())
        }
        TokenTree::Group(group) => {
            Some(refilled(group, with_lifetime(&group.stream(), lifetime, name)?))
        }
        _ => None,
    })
}
