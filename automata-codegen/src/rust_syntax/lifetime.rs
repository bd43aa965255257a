//! Lifetimes.

use std::fmt;

use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};

use super::tokens::{ends_in, refilled, replace_tokens};
use super::{Cursor, Parse};

/// A lifetime or a label.
#[derive(Clone)]
pub struct Lifetime {
    apostrophe: Span,
    /// What follows the apostrophe.
    pub name: Ident,
}

impl Lifetime {
    /// A generated one. `name` has no apostrophe.
    pub fn new(name: &str) -> Self {
        Self { apostrophe: Span::call_site(), name: Ident::new(name, Span::call_site()) }
    }

    /// Makes it count as generated code, which is still shown in the same place.
    pub fn mark_as_generated(&mut self) {
        self.apostrophe = Span::call_site().located_at(self.name.span());
        self.name.set_span(self.apostrophe);
    }

    /// Whether `tokens` hold it.
    pub(crate) fn is_in(&self, tokens: &TokenStream) -> bool {
        self.renamed_in(tokens, &self.name).is_some()
    }

    /// `tokens` with it called `name`, if they hold it.
    pub(crate) fn renamed_in(&self, tokens: &TokenStream, name: &Ident) -> Option<TokenStream> {
        replace_tokens(tokens, &mut |before, token, _| match token {
            TokenTree::Ident(word) if *word == self.name && ends_in(before, &['\'']) => {
                Some(name.clone().into())
            }
            TokenTree::Group(group) => {
                Some(refilled(group, self.renamed_in(&group.stream(), name)?))
            }
            _ => None,
        })
    }
}

impl Parse for Lifetime {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let apostrophe = cursor.peek()?.span();
        cursor.mark('\'').then_some(())?;
        Some(Self { apostrophe, name: cursor.any_word()? })
    }
}

impl PartialEq for Lifetime {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Display for Lifetime {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "'{}", self.name)
    }
}

impl ToTokens for Lifetime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut apostrophe = Punct::new('\'', Spacing::Joint);
        apostrophe.set_span(self.apostrophe);
        tokens.append(TokenTree::from(apostrophe));
        self.name.to_tokens(tokens);
    }
}
