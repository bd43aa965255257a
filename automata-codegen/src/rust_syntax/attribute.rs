//! Attributes.

use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::ToTokens;

use super::names::ANY_BRACKETS;
use super::{Cursor, Parse};

/// `#[…]`. As tokens, it is what stands between the brackets.
#[derive(Clone)]
pub struct Attribute {
    /// With the `#` and the brackets.
    pub whole: TokenStream,
    inside: TokenStream,
    /// `None` for a longer path.
    pub name: Option<Ident>,
    /// What follows the name.
    pub form: Form,
}

/// What follows the name of an [`Attribute`].
#[derive(Clone)]
pub enum Form {
    /// Nothing.
    Bare,
    /// These tokens, in brackets.
    List(TokenStream),
    /// `= …`, or more of a path.
    Other,
}

impl Attribute {
    /// Takes those that come next.
    pub fn all(cursor: &mut Cursor) -> Vec<Self> {
        let mut attributes = Vec::new();
        while let Some(attribute) = cursor.read() {
            attributes.push(attribute);
        }
        attributes
    }

    /// Whether it has this name.
    pub fn is(&self, name: &str) -> bool {
        self.name.as_ref().is_some_and(|own| own == name)
    }
}

impl Parse for Attribute {
    fn parse(outer: &mut Cursor) -> Option<Self> {
        let start = outer.position();
        outer.mark('#').then_some(())?;
        let mut cursor = Cursor::new(&outer.group(&[Delimiter::Bracket])?.stream());
        let name = cursor.any_word().filter(|_| !cursor.is_at_pair(':', ':'));
        let form = match cursor.group(ANY_BRACKETS) {
            Some(list) => Form::List(list.stream()),
            None if cursor.is_at_end() => Form::Bare,
            None => Form::Other,
        };
        cursor.until(&[]);
        Some(Self { whole: outer.since(start), inside: cursor.since(0), name, form })
    }
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.inside.to_tokens(tokens);
    }
}
