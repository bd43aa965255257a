//! What `macro_rules!` hands on: fragments such as `$factor`, each in invisible brackets.
//!
//! The compiler honours those brackets only in a group that a proc macro leaves whole. Where we take
//! a group apart, as the arguments of an attribute, they must be made visible.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

use super::tokens::{in_fragment, listed};
use super::{Lifetime, Lit, Path, parse};

/// `tokens` as a stream in which each fragment stays one operand.
pub fn joined(tokens: &[TokenTree]) -> TokenStream {
    let visible = |(index, token): (usize, &TokenTree)| match in_fragment(token) {
        Some(fragment) if tokens.len() > 1 && can_come_apart(&fragment, &tokens[index + 1..]) => {
            let mut group = Group::new(Delimiter::Parenthesis, fragment);
            // As generated code, so that no lint finds them needless.
            group.set_span(Span::call_site().located_at(token.span()));
            group.into()
        }
        _ => token.clone(),
    };
    tokens.iter().enumerate().map(visible).collect()
}

/// Paths, lifetimes, blocks and literals cannot, and they stand where parentheses are not allowed.
fn can_come_apart(fragment: &TokenStream, after: &[TokenTree]) -> bool {
    if let [only] = &listed(fragment)[..] {
        return in_fragment(only).is_some_and(|fragment| can_come_apart(&fragment, after));
    }
    if parse::<Lit>(fragment).is_some() {
        // A negative number, whose sign binds more loosely than a method call.
        return matches!(after, [TokenTree::Punct(dot), ..] if dot.as_char() == '.' && dot.spacing() == Spacing::Alone);
    }
    parse::<Path>(fragment).is_none() && parse::<Lifetime>(fragment).is_none()
}
