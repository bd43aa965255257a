//! The runtime's `Lex` for the user's enum: from the matcher's outcomes to items.
//!
//! Callbacks are pasted in here, so every name that this code binds begins with `__`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::writer::Writer;
use super::{TokenType, as_generated, free_to_bind, matcher, number, plain_tokens};
use crate::automaton::Automaton;
use crate::plan::Plan;
use crate::spec::{ModeId, Spec};

/// All that a lexer adds to its enum: the enum of modes, `Lex`, and the functions that start it.
pub fn lexer(spec: &Spec, automaton: &Automaton, token: &TokenType) -> TokenStream {
    let writer = Writer::new(spec, automaton, token);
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

impl Writer<'_> {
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
