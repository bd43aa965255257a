//! What `stream` adds to an enum: the runtime's `Act` and `Stream`, and `reader`.

use proc_macro2::TokenStream;
use quote::quote;

use super::parts::arms;
use super::writer::Writer;
use super::{ReaderParts, TokenType, free_to_bind, plain_tokens};
use crate::automaton::Outcome;
use crate::rust_syntax::Generics;
use crate::spec::Effect;

impl TokenType {
    fn generics_without_lifetime(&self) -> Generics {
        let mut generics = self.generics.clone();
        generics.parameters.retain(|parameter| parameter.lifetime() != Some(&self.lifetime));
        generics
    }
}

impl Writer<'_> {
    pub(super) fn reader(&self, parts: &ReaderParts) -> TokenStream {
        let (act, stream) = (self.act_impl(parts), self.stream_impl(parts));
        quote! {
            __automata::__private::needs_alloc!();

            const _: () = {
                use __automata::Matched as _;

                #act
                #stream
            };
        }
    }

    fn act_impl(&self, parts: &ReaderParts) -> TokenStream {
        let lifetime = self.token.lifetime();
        let generics = self.token.generics_with_lifetime();
        let (parameters, bounds) = generics.for_impl();
        let token = self.token.own_type();
        let view = quote!(__automata::__private::View<#lifetime, '_, Self>);

        let plain = plain_tokens(
            &self.token.variants,
            &quote!(return __automata::__private::set_error_aside(__lexer, __plain);),
        );
        let each = quote!(__automata::__private::set_error_aside);
        let others = self.other_outcomes(&quote!(::core::option::Option::None), Some(&each));
        let fallback = self.token.fallback.as_ref().map(|fallback| {
            quote! {
                fn fallback(__lexer: &#view) -> ::core::option::Option<Self> {
                    ::core::option::Option::Some(#fallback)
                }
            }
        });
        let may_borrow = self.may_borrow(parts);
        quote! {
            #[automatically_derived]
            impl #parameters __automata::__private::Act<#lifetime> for #token #bounds {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn token(
                    __lexer: &mut #view,
                    __outcome: ::core::primitive::u32,
                ) -> ::core::option::Option<Self> {
                    #plain
                    #others
                }

                #[inline]
                fn may_borrow(__outcome: ::core::primitive::u32) -> ::core::primitive::bool {
                    #may_borrow
                }

                #fallback
            }
        }
    }

    /// `true` costs nothing for a token that is never skipped.
    fn may_borrow(&self, parts: &ReaderParts) -> TokenStream {
        if !self.token.borrows_input() {
            return quote!(false);
        }
        let arms = arms(self.automaton, &|outcome| match outcome.action.effect {
            Effect::Skip | Effect::More(None) => Some(quote!(false)),
            Effect::Emit(_) => None,
            Effect::Call(callback) | Effect::More(Some(callback)) => {
                let owning = parts.owning_callbacks.iter().find(|(id, _)| *id == callback);
                owning.map(|(_, gives_token)| gives_token.clone())
            }
        });
        quote!(match __outcome { #arms _ => true })
    }

    /// Whether nothing can ask for the text of `outcome`. An error's `#[fallback]` may.
    fn drops_text(&self, outcome: &Outcome) -> bool {
        outcome.is_plain_skip()
            || outcome.action.effect == Effect::Skip
                && outcome.cut.is_none()
                && !self.token.errors_use_text
    }

    fn stream_impl(&self, parts: &ReaderParts) -> TokenStream {
        let generics = self.token.generics_without_lifetime();
        let (parameters, bounds) = generics.for_impl();
        let (token, lent) = (self.token.with_lifetime("static"), self.token.with_lifetime("__t"));
        let (detach, constructors) = (self.detach(parts), self.reader_constructors());
        let arguments = free_to_bind(&["input", "extras"]);
        let cuts = arms(self.automaton, &|outcome| outcome.cut_looks_ahead().then(|| quote!(true)));
        let skips = arms(self.automaton, &|outcome| outcome.is_plain_skip().then(|| quote!(true)));
        let dropped =
            arms(self.automaton, &|outcome| self.drops_text(outcome).then(|| quote!(true)));
        let owned = (!self.token.borrows_input())
            .then(|| quote!(impl #parameters __automata::__private::Owned for #token #bounds {}));
        quote! {
            #[automatically_derived]
            impl #parameters __automata::Stream for #token #bounds {
                type Token<'__t> = #lent;

                #[inline]
                fn detach<'__t>(
                    __token: <Self as __automata::Stream>::Token<'_>,
                ) -> ::core::option::Option<<Self as __automata::Stream>::Token<'__t>> {
                    ::core::option::Option::Some(#detach)
                }

                fn cut_looks_ahead(__outcome: ::core::primitive::u32) -> ::core::primitive::bool {
                    match __outcome { #cuts _ => false }
                }

                #[inline]
                fn is_plain_skip(__outcome: ::core::primitive::u32) -> ::core::primitive::bool {
                    match __outcome { #skips _ => false }
                }

                fn drops_text(__outcome: ::core::primitive::u32) -> ::core::primitive::bool {
                    match __outcome { #dropped _ => false }
                }
            }

            #owned

            const _: () = {
                #arguments
                impl #parameters #token #bounds { #constructors }
            };
        }
    }

    fn detach(&self, parts: &ReaderParts) -> TokenStream {
        let TokenType { name, variants, .. } = self.token;
        if !self.token.borrows_input() {
            return quote!(__token);
        }
        let units = variants.iter().map(|variant| quote!(#name::#variant));
        let owning = parts.owning_variants.iter();
        let owning = owning.map(|(variant, field)| quote!(#name::#variant { #field: __value }));
        let arms = units.chain(owning).map(|token| quote!(#token => #token,));
        // A `return` would make what follows unreachable, when there is no other arm.
        quote!(match __token { #(#arms)* _ => ::core::option::Option::None? })
    }

    /// `Token::reader` and its twin, which need no import.
    fn reader_constructors(&self) -> TokenStream {
        let (visibility, extras) = (&self.token.visibility, self.extras_type());
        quote! {
            /// A reader of the tokens of `input`, which needs no buffer of its own.
            #[must_use]
            #visibility fn reader<__R: __automata::__private::Read>(input: __R) -> __automata::__private::Reader<Self, __R>
            where
                for<'__t> #extras: ::core::default::Default,
            {
                __automata::__private::Reader::new(input, ::core::default::Default::default())
            }

            /// A reader of the tokens of `input`, with these `extras`.
            #[must_use]
            #visibility fn reader_with_extras<__R: __automata::__private::Read>(
                input: __R,
                extras: #extras,
            ) -> __automata::__private::Reader<Self, __R> {
                __automata::__private::Reader::new(input, extras)
            }
        }
    }
}
