//! The runtime's `Lex` for the user's enum: from the matcher's outcomes to items.
//!
//! Callbacks are pasted in here, so every name that this code binds begins with `__`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::{Kinds, ReaderParts, as_generated, free_to_bind, matcher, number, plain_tokens};
use crate::automaton::Automaton;
use crate::plan::Plan;
use crate::rust_syntax::{Generics, Lifetime, Parameter};
use crate::spec::{ModeId, Spec};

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

/// All that a lexer adds to its enum: the enum of modes, `Lex`, and the functions that start it.
pub fn lexer(spec: &Spec, automaton: &Automaton, token: &TokenType) -> TokenStream {
    let actions = automaton.outcomes.iter().map(|outcome| &outcome.action);
    let changes_mode = actions
        .chain(spec.at_end.iter().map(|(_, action)| action))
        .any(|action| action.change.is_some());
    let has_modes = token.modes.len() > 1 || token.depth.is_some() || changes_mode;
    let mode_type = has_modes.then(|| {
        format_ident!("{}Mode", token.name, span = Span::call_site().located_at(token.name.span()))
    });
    let writer = Writer { spec, automaton, token, mode_type };

    let TokenType { runtime, items, .. } = token;
    let mode_enum = writer.mode_enum();
    let matcher = matcher(spec, automaton, &Plan::new(spec, automaton, token.reader.is_some()));
    let (mode_impl, lex_impl, constructors) =
        (writer.mode_impl(), writer.lex_impl(), writer.constructors());
    let reader = token.reader.as_ref().map(|parts| writer.reader(parts));
    let kind_enum = token.kinds.as_ref().map(|kinds| kinds.enumeration(token));
    let kinds = token.kinds.as_ref().map(|kinds| writer.kinds(kinds));
    let parameters = free_to_bind(&["source", "extras"]);
    quote! {
        #mode_enum
        #kind_enum

        const _: () = {
            use #runtime as __automata;

            #(#items)*
            #mode_impl
            #lex_impl
            const _: () = { #parameters #constructors };
            #reader
            #kinds
            #matcher
        };
    }
}

pub(super) struct Writer<'w> {
    pub(super) spec: &'w Spec,
    pub(super) automaton: &'w Automaton,
    pub(super) token: &'w TokenType,
    mode_type: Option<Ident>,
}

impl Writer<'_> {
    pub(super) fn source_type(&self) -> TokenStream {
        if self.spec.alphabet == automata_core::Alphabet::Bytes {
            quote!([::core::primitive::u8])
        } else {
            quote!(::core::primitive::str)
        }
    }

    pub(super) fn extras_type(&self) -> TokenStream {
        self.token.extras.clone().unwrap_or_else(|| quote!(()))
    }

    fn mode_enum(&self) -> Option<TokenStream> {
        let TokenType { visibility, name, modes, .. } = self.token;
        let mode_type = self.mode_type.as_ref()?;
        let doc = format!(" The modes of the lexer of `{name}`.");
        let docs = modes.iter().map(|mode| format!(" The mode `{mode}`."));
        let modes = modes.iter().map(|mode| as_generated(mode.to_token_stream()));
        Some(quote! {
            #[doc = #doc]
            #[derive(
                ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
                ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
            )]
            #visibility enum #mode_type { #(#[doc = #docs] #modes,)* }
        })
    }

    fn mode_impl(&self) -> Option<TokenStream> {
        let (mode_type, initial) = (self.mode_type.as_ref()?, self.mode(ModeId::INITIAL));
        Some(quote! {
            #[automatically_derived]
            impl __automata::__private::Mode for #mode_type {
                const INITIAL: Self = #initial;

                #[inline]
                fn index(self) -> ::core::primitive::usize {
                    self as ::core::primitive::usize
                }
            }
        })
    }

    pub(super) fn mode(&self, mode: ModeId) -> TokenStream {
        let (mode_type, name) = (&self.mode_type, &self.token.modes[mode.index()]);
        quote!(#mode_type::#name)
    }

    /// The type of a mode, and the runtime's name for that of the stack.
    pub(super) fn mode_and_stack(&self) -> (TokenStream, TokenStream) {
        match (&self.mode_type, self.token.depth.map(number)) {
            (None, _) => (quote!(()), quote!(NoModes)),
            (Some(mode), None) => (quote!(#mode), quote!(growing_stack!(#mode))),
            (Some(mode), Some(depth)) => (quote!(#mode), quote!(FixedStack<#mode, #depth>)),
        }
    }

    fn lex_impl(&self) -> TokenStream {
        let lifetime = &self.token.lifetime;
        let with_lifetime = self.token.generics_with_lifetime();
        let (parameters, bounds) = with_lifetime.for_impl();
        let token = self.token.own_type();

        let (source, error, extras) = (self.source_type(), self.token.error(), self.extras_type());
        let (mode, stack) = self.mode_and_stack();
        let (lex, step) = (self.lex_body(), self.step_body());
        let (callback, error_for) =
            (self.token.bind_error_callback(), self.token.make_error(&quote!(__cause)));
        let item = quote!(::core::option::Option<::core::result::Result<Self, #error>>);
        quote! {
            #[automatically_derived]
            impl #parameters __automata::Lex<#lifetime> for #token #bounds {
                type Source = #source;
                type Error = #error;
                type Extras = #extras;
                type Mode = #mode;
                type Stack = __automata::__private::#stack;
                type Recognizer = __Matcher;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn lex(__lexer: &mut __automata::Lexer<#lifetime, Self>) -> #item {
                    #lex
                }

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn step(
                    __lexer: &mut __automata::Lexer<#lifetime, Self>,
                ) -> ::core::ops::ControlFlow<#item> {
                    #step
                }

                #[inline]
                fn error_for(
                    __lexer: &mut __automata::Lexer<#lifetime, Self>,
                    __cause: __automata::Error,
                ) -> ::core::option::Option<#error> {
                    #callback
                    ::core::option::Option::Some(#error_for)
                }
            }
        }
    }

    fn lex_body(&self) -> TokenStream {
        let count = number(self.token.variants.len());
        let plain = plain_tokens(&self.token.variants, &quote!(return __plain;));
        quote! {
            let __outcome = __automata::__private::advance_by_byte(__lexer, #count);
            #plain
            __automata::__private::next_item(__lexer)
        }
    }

    fn step_body(&self) -> TokenStream {
        let (error, give) = (self.token.error(), quote!(::core::ops::ControlFlow::Break));
        let plain = plain_tokens(&self.token.variants, &quote!(return #give(__plain);));
        let verdict =
            self.other_outcomes(&quote!(return #give(::core::option::Option::None)), None);
        let item = match &self.token.fallback {
            Some(fallback) => {
                quote!(::core::result::Result::Ok(__item.unwrap_or_else(|_| #fallback)))
            }
            None => quote!(__item),
        };
        let after_callback = (!self.token.callbacks.is_empty()).then(|| {
            quote! {
                _ if __automata::__private::has_peeked(__lexer) => {
                    #give(__automata::__private::take_peeked(__lexer))
                }
            }
        });
        quote! {
            let __outcome = __automata::__private::advance(__lexer);
            #plain
            let __verdict: __automata::__private::Verdict<Self, #error> = #verdict;
            match __verdict {
                ::core::option::Option::Some(__item) => #give(::core::option::Option::Some(#item)),
                #after_callback
                ::core::option::Option::None => ::core::ops::ControlFlow::Continue(()),
            }
        }
    }

    /// `Token::lexer` and its twin, which need no import.
    fn constructors(&self) -> TokenStream {
        let TokenType { generics, lifetime, visibility, .. } = self.token;
        let ((parameters, bounds), token) = (generics.for_impl(), self.token.own_type());
        let own_lifetime = (!self.token.borrows_input()).then(|| quote!(<#lifetime>));
        let (source, extras) = (self.source_type(), self.extras_type());
        let lex = quote!(<Self as __automata::Lex<#lifetime>>);
        quote! {
            #[allow(clippy::same_name_method)]
            impl #parameters #token #bounds {
                /// A lexer at the start of `source`.
                #[inline]
                #[must_use]
                #visibility fn lexer #own_lifetime(source: &#lifetime #source) -> __automata::Lexer<#lifetime, Self>
                where
                    #lex::Extras: ::core::default::Default,
                {
                    #lex::lexer(source)
                }

                /// A lexer at the start of `source`, with these `extras`.
                #[inline]
                #[must_use]
                #visibility fn lexer_with_extras #own_lifetime(
                    source: &#lifetime #source,
                    extras: #extras,
                ) -> __automata::Lexer<#lifetime, Self> {
                    #lex::lexer_with_extras(source, extras)
                }
            }
        }
    }
}
