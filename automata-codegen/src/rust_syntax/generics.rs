//! Generic parameters, and `where`.

use automata_core::CollectVec;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::{Attribute, Cursor, Lifetime, Parse};

/// The generics of an item, without their defaults.
#[derive(Clone, Default)]
pub struct Generics {
    /// Lifetimes come first.
    pub parameters: Vec<Parameter>,
    /// What follows `where`.
    pub predicates: Vec<Predicate>,
}

/// Such as `T: Copy` or `const N: usize`.
#[derive(Clone)]
pub struct Parameter {
    attributes: TokenStream,
    /// It also tells the kind.
    pub name: ParameterName,
    /// What follows the colon, if there is one: bounds, or the type of a constant.
    pub bounds: TokenStream,
}

/// What a [`Parameter`] declares.
#[derive(Clone)]
#[allow(missing_docs)]
pub enum ParameterName {
    Lifetime(Lifetime),
    Type(Ident),
    Const(Ident),
}

/// `for<'a> subject: bounds`.
#[derive(Clone)]
pub struct Predicate {
    binder: TokenStream,
    /// A type or a lifetime.
    pub subject: TokenStream,
    /// There may be none.
    pub bounds: TokenStream,
}

impl Generics {
    /// The parameters that are lifetimes.
    pub fn lifetimes(&self) -> Vec<&Lifetime> {
        self.parameters.iter().filter_map(Parameter::lifetime).collect_vec()
    }

    /// Whether `lifetime` is one of the parameters.
    pub fn declares(&self, lifetime: &Lifetime) -> bool {
        self.lifetimes().contains(&lifetime)
    }

    /// What follows `impl`, and what precedes its braces. Either may be nothing.
    pub fn for_impl(&self) -> (Option<TokenStream>, Option<TokenStream>) {
        let Self { parameters, predicates } = self;
        (
            if parameters.is_empty() { None } else { Some(quote!(<#(#parameters),*>)) },
            if predicates.is_empty() { None } else { Some(quote!(where #(#predicates),*)) },
        )
    }
}

impl Parse for Generics {
    /// A `where` clause takes all that is left.
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let mut generics = Self::default();
        if cursor.mark('<') {
            while !cursor.mark('>') {
                generics.parameters.push(Parameter::parse(cursor)?);
                cursor.mark(',');
            }
        }
        if cursor.word("where") {
            while !cursor.is_at_end() {
                generics.predicates.push(Predicate::parse(cursor)?);
                cursor.mark(',');
            }
        }
        Some(generics)
    }
}

impl Parameter {
    /// `lifetime`, with no bounds.
    pub fn of_lifetime(lifetime: &Lifetime) -> Self {
        let name = ParameterName::Lifetime(lifetime.clone());
        Self { attributes: TokenStream::new(), name, bounds: TokenStream::new() }
    }

    /// Its name, if it is a lifetime.
    pub fn lifetime(&self) -> Option<&Lifetime> {
        match &self.name {
            ParameterName::Lifetime(lifetime) => Some(lifetime),
            _ => None,
        }
    }
}

impl Parse for Parameter {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let start = cursor.position();
        Attribute::all(cursor);
        let attributes = cursor.since(start);
        let name = match cursor.read() {
            Some(lifetime) => ParameterName::Lifetime(lifetime),
            None if cursor.word("const") => ParameterName::Const(cursor.any_word()?),
            None => ParameterName::Type(cursor.any_word()?),
        };
        cursor.mark(':');
        let bounds = cursor.until(&['=', ',', '>']);
        let _default = cursor.until(&[',', '>']);
        Some(Self { attributes, name, bounds })
    }
}

impl Parse for Predicate {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let start = cursor.position();
        if cursor.peek_fragment().is_none() && cursor.word("for") {
            cursor.angle_brackets()?;
        }
        let (binder, subject) = (cursor.since(start), cursor.until(&[':']));
        cursor.mark(':').then_some(())?;
        Some(Self { binder, subject, bounds: cursor.until(&[',']) })
    }
}

impl ToTokens for ParameterName {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Lifetime(lifetime) => lifetime.to_tokens(tokens),
            Self::Type(name) | Self::Const(name) => name.to_tokens(tokens),
        }
    }
}

impl ToTokens for Parameter {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attributes, name, bounds } = self;
        tokens.extend(match name {
            ParameterName::Const(_) => quote!(#attributes const #name: #bounds),
            _ if bounds.is_empty() => quote!(#attributes #name),
            _ => quote!(#attributes #name: #bounds),
        });
    }
}

impl ToTokens for Predicate {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { binder, subject, bounds } = self;
        tokens.extend(quote!(#binder #subject: #bounds));
    }
}
