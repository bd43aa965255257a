//! Types. What is inside their brackets is left for the compiler to check.

use proc_macro2::{Delimiter, TokenStream};
use quote::ToTokens;

use super::names::ANY_BRACKETS;
use super::{Cursor, Lifetime, Lit, MacroCall, Parse, Path, parse};

const PARENTHESES: &[Delimiter] = &[Delimiter::Parenthesis];

/// A type, as it was written.
#[derive(Clone)]
pub struct Type(pub TokenStream);

impl Type {
    /// Without any parentheses round it, or the invisible brackets of a fragment.
    pub fn ungrouped(&self) -> Self {
        let mut cursor = Cursor::new(&self.0);
        let inside = match cursor.peek_fragment() {
            Some(fragment) => cursor.next_whole().and(Some(fragment)),
            None => cursor.group(PARENTHESES).map(|group| group.stream()),
        };
        match inside.as_ref().and_then(parse::<Self>) {
            Some(inner) if cursor.is_at_end() => inner.ungrouped(),
            _ => self.clone(),
        }
    }

    /// Its path, if that is all that it is.
    pub fn path(&self) -> Option<Path> {
        parse(&self.ungrouped().0)
    }

    /// Whether it is the call of a macro, and so might be any type.
    pub fn is_macro(&self) -> bool {
        parse::<MacroCall>(&self.ungrouped().0).is_some()
    }

    /// Whether it is `&T` or `&mut T`.
    pub fn is_reference(&self) -> bool {
        Cursor::new(&self.ungrouped().0).mark('&')
    }

    /// The `T` of `&T`.
    pub fn referent(&self) -> Option<Self> {
        let mut cursor = Cursor::new(&self.ungrouped().0);
        cursor.mark('&').then_some(())?;
        cursor.read::<Lifetime>();
        cursor.read().filter(|_| cursor.is_at_end())
    }

    /// The `T` of `[T]`.
    pub fn element(&self) -> Option<Self> {
        let mut cursor = Cursor::new(&self.ungrouped().0);
        let inside = cursor.group(&[Delimiter::Bracket])?.stream();
        parse(&inside).filter(|_| cursor.is_at_end())
    }
}

impl Parse for Type {
    /// A type is a row of prefixes, and a core. After `->` or `+`, another such row follows.
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let (start, mut has_bounds) = (cursor.position(), false);
        loop {
            if cursor.peek_fragment().is_some_and(|inside| parse::<Self>(&inside).is_some()) {
                cursor.next_whole();
                if cursor.is_at_pair(':', ':') {
                    Path::parse(cursor)?;
                }
            } else if cursor.word("dyn") || cursor.word("impl") {
                has_bounds = true;
                continue;
            } else if prefix(cursor)? || core(cursor, has_bounds)? && cursor.pair('-', '>') {
                continue;
            }
            if !(has_bounds && cursor.mark('+')) || cursor.is_at_end() {
                return Some(Self(cursor.since(start)));
            }
        }
    }
}

/// Takes a prefix, if one comes next. Returns `None` for half of one.
fn prefix(cursor: &mut Cursor) -> Option<bool> {
    if cursor.mark('&') {
        cursor.read::<Lifetime>();
        cursor.word("mut");
    } else if cursor.mark('*') {
        (cursor.word("const") || cursor.word("mut")).then_some(())?;
    } else if cursor.word("for") {
        cursor.angle_brackets()?.then_some(())?;
    } else if cursor.word("extern") {
        cursor.read::<Lit>();
    } else {
        return Some(cursor.word("unsafe"));
    }
    Some(true)
}

/// Takes the core of a type, or a bound. Tells whether it ends in the parameters of a function.
fn core(cursor: &mut Cursor, is_bound: bool) -> Option<bool> {
    if cursor.word("fn") {
        return cursor.group(PARENTHESES).and(Some(true));
    }
    if cursor.mark('!')
        || cursor.word("_")
        || cursor.group(&[Delimiter::Parenthesis, Delimiter::Bracket]).is_some()
        || is_bound && cursor.read::<Lifetime>().is_some()
    {
        return Some(false);
    }
    if cursor.angle_brackets()? && !cursor.is_at_pair(':', ':') {
        return None;
    }
    Path::parse(cursor)?;
    if !cursor.is_at_pair('!', '=') && cursor.mark('!') {
        return cursor.group(ANY_BRACKETS).and(Some(false));
    }
    Some(is_bound && cursor.group(PARENTHESES).is_some())
}

impl ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}
