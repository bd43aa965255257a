//! Small questions about tokens.

use automata_core::CollectVec;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

/// `tokens`, in a form that can be matched against.
pub fn listed(tokens: &TokenStream) -> Vec<TokenTree> {
    tokens.clone().into_iter().collect_vec()
}

/// The reverse of [`listed`].
pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// Whether `token` is this mark.
pub fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// Whether the last of `tokens` is one of these marks.
pub fn ends_in(tokens: &[TokenTree], marks: &[char]) -> bool {
    matches!(tokens.last(), Some(TokenTree::Punct(punct)) if marks.contains(&punct.as_char()))
}

/// The tokens in `token`, if it is a [fragment](super::fragments).
pub(crate) fn in_fragment(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(group.stream()),
        _ => None,
    }
}

/// The brackets of `group`, round other tokens.
pub fn refilled(group: &Group, inside: TokenStream) -> TokenTree {
    let mut other = Group::new(group.delimiter(), inside);
    other.set_span(group.span());
    other.into()
}

/// All of `tokens` with this `span`.
pub(crate) fn with_span(tokens: &TokenStream, span: Span) -> TokenStream {
    let mut tokens = listed(tokens);
    for token in &mut tokens {
        if let TokenTree::Group(group) = token {
            *token = refilled(group, with_span(&group.stream(), span));
        }
        token.set_span(span);
    }
    stream(&tokens)
}

type Replace<'r> = dyn FnMut(&[TokenTree], &TokenTree, &[TokenTree]) -> Option<TokenTree> + 'r;

/// Replaces each token for which `replace(before, token, after)` gives another. If there is no such
/// token, it gives `None`, so that the caller can leave the group round `tokens` whole.
pub(crate) fn replace_tokens(
    tokens: &TokenStream,
    replace: &mut Replace<'_>,
) -> Option<TokenStream> {
    let mut tokens = listed(tokens);
    let mut has_changed = false;
    for at in 0..tokens.len() {
        if let Some(other) = replace(&tokens[..at], &tokens[at], &tokens[at + 1..]) {
            (tokens[at], has_changed) = (other, true);
        }
    }
    has_changed.then(|| stream(&tokens))
}
