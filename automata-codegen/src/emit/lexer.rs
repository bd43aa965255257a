//! The runtime's `Lex` for the user's enum: from the recognizer's tokens to items.
//!
//! Callbacks are pasted in here, so every name that this code binds begins with `__`.

use automata_core::TokenId;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::{GenericParam, Generics, Lifetime, LifetimeParam};

use super::{ReaderParts, free_to_bind, number, recognizer, token_number};
use crate::automaton::Automaton;
use crate::plan::Plan;
use crate::spec::{Action, Effect, ModeChange, ModeId, Spec};

/// The Rust side of a lexer: its enum, and the user's types and code.
#[derive(Clone)]
pub struct TokenType {
    /// The path of the `automata` crate.
    pub runtime: TokenStream,
    /// Of the enum, and so of the enum of modes.
    pub visibility: TokenStream,
    /// Of the enum.
    pub name: Ident,
    /// Of the enum. Its first lifetime is the input's.
    pub generics: Generics,
    /// The type of errors, unless it is the runtime's.
    pub error: Option<TokenStream>,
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
    /// An expression that gives the token to stand for an error, from `__lexer`.
    pub fallback: Option<TokenStream>,
    /// Present if the enum is to have a `reader`.
    pub reader: Option<ReaderParts>,
}

impl TokenType {
    /// A public enum with no generics, variants or further modes yet.
    pub fn new(name: Ident) -> Self {
        Self {
            runtime: quote!(::automata),
            visibility: quote!(pub),
            name,
            generics: Generics::default(),
            error: None,
            extras: None,
            variants: Vec::new(),
            modes: vec![format_ident!("Initial")],
            depth: None,
            callbacks: Vec::new(),
            fallback: None,
            reader: None,
        }
    }

    /// The lifetime of the input.
    pub fn lifetime(&self) -> Lifetime {
        let declared = self.generics.lifetimes().next().map(|param| param.lifetime.clone());
        declared.unwrap_or_else(|| Lifetime::new("'s", Span::call_site()))
    }

    /// The generics of the enum, with the lifetime of the input even if it has none.
    pub(super) fn generics_with_lifetime(&self) -> Generics {
        let mut generics = self.generics.clone();
        if generics.lifetimes().next().is_none() {
            generics.params.insert(0, GenericParam::Lifetime(LifetimeParam::new(self.lifetime())));
        }
        generics
    }

    /// The type of errors.
    pub fn error(&self) -> TokenStream {
        self.error.clone().unwrap_or_else(|| quote!(__automata::Error))
    }
}

/// All that a lexer adds to its enum: the enum of modes, `Lex`, and the functions that start it.
pub fn lexer(spec: &Spec, automaton: &Automaton, token: &TokenType) -> TokenStream {
    let actions = automaton.outcomes.iter().map(|outcome| &outcome.action);
    let changes_mode = actions
        .chain(spec.at_end.iter().map(|(_, action)| action))
        .any(|action| action.change.is_some());
    let has_modes = token.modes.len() > 1 || token.depth.is_some() || changes_mode;
    let mode_type = has_modes.then(|| format_ident!("{}Mode", token.name));
    let writer = Writer { spec, automaton, token, mode_type };

    let runtime = &token.runtime;
    let mode_enum = writer.mode_enum();
    let recognizer = recognizer(&Plan::new(spec, automaton));
    let (mode_impl, lex_impl, constructors) =
        (writer.mode_impl(), writer.lex_impl(), writer.constructors());
    let reader = token.reader.as_ref().map(|parts| writer.reader(parts));
    let parameters = free_to_bind(&["source", "extras"]);
    quote! {
        #mode_enum

        #[allow(unused_qualifications, single_use_lifetimes, clippy::used_underscore_binding)]
        const _: () = {
            use #runtime as __automata;

            #mode_impl
            #lex_impl
            const _: () = { #parameters #constructors };
            #reader
            #recognizer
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
    fn source_type(&self) -> TokenStream {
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
        Some(quote! {
            #[doc = #doc]
            #[derive(
                ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
                ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
            )]
            #[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]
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

    fn mode(&self, mode: ModeId) -> TokenStream {
        let (mode_type, name) = (&self.mode_type, &self.token.modes[mode.index()]);
        quote!(#mode_type::#name)
    }

    fn lex_impl(&self) -> TokenStream {
        let TokenType { name, generics, depth, .. } = self.token;
        let lifetime = self.token.lifetime();
        let with_lifetime = self.token.generics_with_lifetime();
        let (parameters, _, bounds) = with_lifetime.split_for_impl();
        let (_, arguments, _) = generics.split_for_impl();

        let (source, error, extras) = (self.source_type(), self.token.error(), self.extras_type());
        let (mode, stack) = match (&self.mode_type, depth.map(number)) {
            (None, _) => (quote!(()), quote!(NoModes)),
            (Some(mode), None) => (quote!(#mode), quote!(growing_stack!(#mode))),
            (Some(mode), Some(depth)) => (quote!(#mode), quote!(FixedStack<#mode, #depth>)),
        };
        let body = self.lex_body();
        quote! {
            #[automatically_derived]
            impl #parameters __automata::Lex<#lifetime> for #name #arguments #bounds {
                type Source = #source;
                type Error = #error;
                type Extras = #extras;
                type Mode = #mode;
                type Stack = __automata::__private::#stack;
                type Recognizer = __Recognizer;

                #[cfg_attr(not(debug_assertions), inline(always))]
                #[allow(deprecated, clippy::too_many_lines, clippy::match_same_arms, clippy::useless_conversion)]
                fn lex(
                    __lexer: &mut __automata::Lexer<#lifetime, Self>,
                ) -> ::core::option::Option<::core::result::Result<Self, #error>> {
                    #body
                }
            }
        }
    }

    fn lex_body(&self) -> TokenStream {
        let error = self.token.error();
        let plain = plain_tokens(&self.token.variants);
        let verdict = self.other_tokens(&quote!(__automata::__private::first_end(__lexer)));
        let item = match &self.token.fallback {
            Some(fallback) => {
                quote!(::core::result::Result::Ok(__item.unwrap_or_else(|_| #fallback)))
            }
            None => quote!(__item),
        };
        let count = number(self.token.variants.len());
        // What is in the closure is inlined only where the optimiser finds that it pays.
        quote! {
            let __token = __automata::__private::advance_by_byte(__lexer, #count);
            #plain
            __automata::__private::call(__lexer, |__lexer| loop {
                if __automata::__private::has_peeked(__lexer) {
                    return __automata::__private::take_peeked(__lexer);
                }
                let __token = __automata::__private::advance(__lexer);
                #plain
                let __verdict: __automata::__private::Verdict<Self, #error> = #verdict;
                if let ::core::option::Option::Some(__item) = __verdict {
                    return ::core::option::Option::Some(#item);
                }
            })
        }
    }

    /// The verdict on a `__token` that is not plain. It returns `None` if the input is used up.
    pub(super) fn other_tokens(&self, first_end: &TokenStream) -> TokenStream {
        let outcomes = self.automaton.outcomes.iter().enumerate().skip(self.token.variants.len());
        let (tokens, verdicts): (Vec<_>, Vec<_>) = outcomes
            .map(|(token, outcome)| {
                (token_number(TokenId::new(token)), self.verdict(outcome.action))
            })
            .unzip();
        let at_end = self.at_end(first_end);
        let no_match = failure(&quote!(__automata::Error::NoMatch));
        quote! {
            match __token {
                #(#tokens => #verdicts,)*
                __automata::__private::Found::END => #at_end,
                _ => #no_match,
            }
        }
    }

    fn at_end(&self, first_end: &TokenStream) -> TokenStream {
        let end = quote!(return ::core::option::Option::None);
        if self.spec.at_end.is_empty() {
            return end;
        }
        let arms = self.spec.at_end.iter().map(|&(mode, action)| {
            let (mode, verdict) = (number(mode.index()), self.verdict(action));
            quote!(::core::option::Option::Some(#mode) => #verdict,)
        });
        quote!(match #first_end { #(#arms)* _ => #end })
    }

    fn verdict(&self, Action { effect, change }: Action) -> TokenStream {
        let effect = match effect {
            Effect::Skip | Effect::More(None) => quote!(::core::option::Option::None),
            Effect::Emit(variant) => {
                let variant = &self.token.variants[variant.index()];
                quote!(::core::option::Option::Some(::core::result::Result::Ok(Self::#variant)))
            }
            Effect::Call(callback) | Effect::More(Some(callback)) => {
                self.token.callbacks[callback.index()].clone()
            }
        };
        let attempt = match change {
            None => return effect,
            Some(ModeChange::Begin(mode)) => {
                let mode = self.mode(mode);
                return quote!({ __lexer.begin_mode(#mode); #effect });
            }
            Some(ModeChange::Push(mode)) => {
                let mode = self.mode(mode);
                quote!(__lexer.push_mode(#mode))
            }
            Some(ModeChange::Pop) => quote!(__lexer.pop_mode()),
        };
        let failure = failure(&quote!(__cause));
        quote! {
            match #attempt {
                ::core::result::Result::Ok(()) => #effect,
                ::core::result::Result::Err(__cause) => #failure,
            }
        }
    }

    /// `Token::lexer` and its twin, which need no import.
    fn constructors(&self) -> TokenStream {
        let TokenType { name, generics, visibility, .. } = self.token;
        let (parameters, arguments, bounds) = generics.split_for_impl();
        let lifetime = self.token.lifetime();
        let own_lifetime = generics.lifetimes().next().is_none().then(|| quote!(<#lifetime>));
        let (source, extras) = (self.source_type(), self.extras_type());
        let lex = quote!(<Self as __automata::Lex<#lifetime>>);
        quote! {
            #[allow(dead_code, clippy::same_name_method, clippy::needless_lifetimes, clippy::elidable_lifetime_names)]
            impl #parameters #name #arguments #bounds {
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

/// Returns the one of `variants` that `__token` is the number of, if any.
///
/// They have a `match` of their own, which compiles to no branch as long as its arms share one
/// way in and one way out. An `opaque` on each side keeps it so.
pub fn plain_tokens(variants: &[Ident]) -> Option<TokenStream> {
    let (last, others) = variants.split_last()?;
    let (count, numbers) = (number(variants.len()), (0..others.len()).map(number));
    let token = if others.is_empty() {
        quote!(Self::#last)
    } else {
        quote!(match __automata::__private::opaque(::core::convert::From::from(__token)) { #(#numbers => Self::#others,)* _ => Self::#last })
    };
    Some(quote! {
        if __token < #count {
            let __plain = #token;
            __automata::__private::opaque(0);
            return ::core::option::Option::Some(::core::result::Result::Ok(__plain));
        }
    })
}

/// The verdict that is the user's error for one of the runtime's.
fn failure(cause: &TokenStream) -> TokenStream {
    quote!(::core::option::Option::Some(::core::result::Result::Err(__automata::__private::FromError::from_error(#cause))))
}
