//! The item that a derive is on, with its variants and fields.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;

use super::names::ANY_BRACKETS;
use super::tokens::{is_punct, listed, stream};
use super::{Attribute, Cursor, Generics, Parse, Type, parse};

/// An enum, or the head of a struct or union.
pub struct Declaration {
    /// In their order.
    pub attributes: Vec<Attribute>,
    /// It may be nothing.
    pub visibility: TokenStream,
    /// Of the type.
    pub name: Ident,
    /// Those of a struct may lack their `where`.
    pub generics: Generics,
    /// `None` unless it is an enum.
    pub variants: Option<Vec<Variant>>,
}

/// A variant, without its discriminant.
#[derive(Clone)]
pub struct Variant {
    /// In their order.
    pub attributes: Vec<Attribute>,
    /// It may be raw.
    pub name: Ident,
    /// The fields as they were written, if it has brackets.
    pub brackets: Option<Group>,
    /// In their order.
    pub fields: Vec<Field>,
}

/// A field of a variant.
#[derive(Clone)]
pub struct Field {
    /// In their order.
    pub attributes: Vec<Attribute>,
    /// `None` in parentheses.
    pub name: Option<Ident>,
    /// Its type.
    pub ty: Type,
}

impl Parse for Declaration {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let (attributes, visibility) = (Attribute::all(cursor), visibility(cursor));
        let (is_enum, name) = (cursor.any_word()? == "enum", cursor.any_word()?);
        let rest = listed(&cursor.until(&[]));
        let (body, head) = rest.split_last()?;
        let generics = Generics::parse(&mut Cursor::new(&stream(head)))?;
        let mut variants = None;
        if is_enum {
            let body = Cursor::new(&body.to_token_stream()).group(&[Delimiter::Brace])?;
            variants = Some(parse(&body.stream())?);
        }
        Some(Self { attributes, visibility, name, generics, variants })
    }
}

/// Takes `pub` or `pub(…)`, if it comes next.
pub fn visibility(cursor: &mut Cursor) -> TokenStream {
    let start = cursor.position();
    if cursor.word("pub") {
        cursor.group(&[Delimiter::Parenthesis]);
    }
    cursor.since(start)
}

impl Parse for Vec<Variant> {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let mut variants = Vec::new();
        while !cursor.is_at_end() {
            let attributes = Attribute::all(cursor);
            // The compiler refuses it, but only later.
            visibility(cursor);
            let (name, brackets) = (cursor.any_word()?, cursor.group(ANY_BRACKETS));
            let fields = brackets.as_ref().map_or(Some(Vec::new()), fields)?;
            variants.push(Variant { attributes, name, brackets, fields });
            skip_to_next(cursor)?;
        }
        Some(variants)
    }
}

fn fields(brackets: &Group) -> Option<Vec<Field>> {
    let (mut cursor, mut fields) = (Cursor::new(&brackets.stream()), Vec::new());
    while !cursor.is_at_end() {
        let (attributes, mut name) = (Attribute::all(&mut cursor), None);
        if brackets.delimiter() == Delimiter::Brace {
            visibility(&mut cursor);
            name = Some(cursor.any_word()?);
            cursor.mark(':').then_some(())?;
        }
        fields.push(Field { attributes, name, ty: Type(cursor.until(&[',', '='])) });
        skip_to_next(&mut cursor)?;
    }
    Some(fields)
}

/// Takes any `= expression`, and the comma after it. In an expression, `<` is a bracket where an
/// operand is due, and in the type after `as`.
fn skip_to_next(cursor: &mut Cursor) -> Option<()> {
    let mut follows_operand = false;
    while !cursor.mark(',') {
        if cursor.word("as") {
            Type::parse(cursor)?;
            follows_operand = true;
        } else if follows_operand && cursor.pair('<', '<') {
            follows_operand = false;
        } else if !follows_operand && cursor.peek_fragment().is_none() && cursor.angle_brackets()? {
            follows_operand = true;
        } else {
            follows_operand = match cursor.next_whole() {
                None => break,
                Some(TokenTree::Ident(word)) => word != "if" && word != "match",
                Some(token @ TokenTree::Punct(_)) => is_punct(&token, '?'),
                Some(TokenTree::Group(_) | TokenTree::Literal(_)) => true,
            };
        }
    }
    Some(())
}
