//! What a front end tells the emitters about the user's Rust.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::rust_syntax::{Generics, Lifetime, Parameter};
use crate::spec::CallbackId;

/// The Rust side of a lexer: its enum, and the user's types and code.
#[derive(Clone)]
pub struct TokenType {
    /// The path of the `automata` crate.
    pub runtime: TokenStream,
    /// Of the enum, and so of the enum of modes.
    pub visibility: TokenStream,
    /// Of the enum.
    pub name: Ident,
    /// Of an implementation for the enum. They hold `lifetime` only if `arguments` do.
    pub generics: Generics,
    /// What stands for each generic parameter of the enum.
    pub arguments: Vec<TokenStream>,
    /// That of the input.
    pub lifetime: Lifetime,
    /// The type of errors, unless it is the runtime's.
    pub error: Option<TokenStream>,
    /// An expression that gives each error from `__lexer`, unless they come from their causes.
    pub error_callback: Option<TokenStream>,
    /// The type of the user's state, if any.
    pub extras: Option<TokenStream>,
    /// By `VariantId`: the variants that have no field.
    pub variants: Vec<Ident>,
    /// By `ModeId`.
    pub modes: Vec<Ident>,
    /// The size of the mode stack, if it is fixed.
    pub depth: Option<usize>,
    /// By `CallbackId`: expressions that give a `Verdict` from `__lexer`.
    pub callbacks: Vec<TokenStream>,
    /// Items that the callbacks name.
    pub items: Vec<TokenStream>,
    /// An expression that gives the token to stand for an error, from `__lexer`.
    pub fallback: Option<TokenStream>,
    /// Whether anything that is made of an error can hold its text.
    pub errors_use_text: bool,
    /// Present if the enum is to have a `reader`.
    pub reader: Option<ReaderParts>,
    /// Present if the enum is to have kinds.
    pub kinds: Option<Kinds>,
}

/// The kinds of an enum. A kind is known by its place in `variants`.
#[derive(Clone, Default)]
pub struct Kinds {
    /// All the variants of the enum, each with what it displays as.
    pub variants: Vec<(Ident, String)>,
    /// The callbacks of variants, with their kind and whether they always give it.
    pub callbacks: Vec<(CallbackId, usize, bool)>,
    /// Whether some callback might keep state, or look beyond its match.
    pub has_nonlocal_callback: bool,
}

/// What does not borrow from the input, in an enum that has a lifetime.
#[derive(Clone, Default)]
pub struct ReaderParts {
    /// The callbacks whose variant borrows nothing, each with an expression that tells whether
    /// it can give another token, which might.
    pub owning_callbacks: Vec<(CallbackId, TokenStream)>,
    /// Those of their variants that have a field, each with its name or number.
    pub owning_variants: Vec<(Ident, TokenStream)>,
}

impl TokenType {
    /// A public enum with no generics, variants or further modes yet.
    pub fn new(name: Ident) -> Self {
        Self {
            runtime: quote!(::automata),
            visibility: quote!(pub),
            name,
            generics: Generics::default(),
            arguments: Vec::new(),
            lifetime: Lifetime::new("s"),
            error: None,
            error_callback: None,
            extras: None,
            variants: Vec::new(),
            modes: vec![format_ident!("Initial")],
            depth: None,
            callbacks: Vec::new(),
            items: Vec::new(),
            fallback: None,
            errors_use_text: false,
            reader: None,
            kinds: None,
        }
    }

    /// The lifetime of the input.
    pub fn lifetime(&self) -> Lifetime {
        self.lifetime.clone()
    }

    /// Whether the type of the enum names the lifetime of the input.
    pub fn borrows_input(&self) -> bool {
        self.generics.declares(&self.lifetime)
    }

    /// The type of the enum.
    pub fn own_type(&self) -> TokenStream {
        let Self { name, arguments, .. } = self;
        if arguments.is_empty() { quote!(#name) } else { quote!(#name<#(#arguments),*>) }
    }

    /// The same, if its input lives for the lifetime called `name`.
    pub(super) fn with_lifetime(&self, name: &str) -> TokenStream {
        let (own, name) = (self.own_type(), Ident::new(name, Span::call_site()));
        self.lifetime.renamed_in(&own, &name).unwrap_or(own)
    }

    /// The generics of the enum, with the lifetime of the input even if it has none.
    pub(super) fn generics_with_lifetime(&self) -> Generics {
        let mut generics = self.generics.clone();
        if !self.borrows_input() {
            generics.parameters.insert(0, Parameter::of_lifetime(&self.lifetime));
        }
        generics
    }

    /// The type of errors.
    pub fn error(&self) -> TokenStream {
        self.error.clone().unwrap_or_else(|| quote!(__automata::Error))
    }

    /// The user's error for `cause`, an error of the runtime's. It may use `__lexer`, and
    /// `__error_of`, which is bound where outcomes are acted on.
    pub fn make_error(&self, cause: &TokenStream) -> TokenStream {
        if self.error_callback.is_some() {
            return quote!({ let _ = #cause; __error_of(__lexer) });
        }
        let error = self.error();
        quote!(<#error as __automata::__private::FromError>::from_error(#cause))
    }

    /// Binds `__error_of`, so that the callback for errors is written only once.
    pub(super) fn bind_error_callback(&self) -> Option<TokenStream> {
        let (callback, error) = (self.error_callback.as_ref()?, self.error());
        Some(quote! {
            let __error_of = __automata::__private::callback_of(__lexer, |__lexer| -> #error { #callback });
        })
    }
}
