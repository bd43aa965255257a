//! `Logos` for the user's enum: from the matcher's outcomes to items.
//!
//! Callbacks are pasted in here, so every name that this code binds begins with `__`.

use automata_codegen::automaton::Automaton;
use automata_codegen::emit::{matcher, number, plain_tokens};
use automata_codegen::plan::{Cells, Plan};
use automata_codegen::spec::{Effect, Spec};
use automata_core::Alphabet;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use crate::enum_options::EnumOptions;
use crate::generics::Header;
use crate::rules::Actions;
use crate::stops::{Stop, stops};

pub(crate) struct Writer<'w> {
    pub(crate) spec: &'w Spec,
    pub(crate) automaton: &'w Automaton,
    pub(crate) options: &'w EnumOptions,
    pub(crate) header: Header,
    pub(crate) actions: Actions,
}

impl Writer<'_> {
    pub(crate) fn lexer(&self) -> TokenStream {
        let plan = Plan::new(self.spec, self.automaton, false);
        let runtime = &self.options.settings.runtime;
        let (logos_impl, stops) = (self.logos_impl(), stops_item(&plan));
        let matcher = matcher(self.spec, self.automaton, &plan);
        quote! {
            const _: () = {
                use #runtime as __logos;
                use __logos::__private::engine as __automata;

                #logos_impl
                #stops
                #matcher
            };
        }
    }

    fn logos_impl(&self) -> TokenStream {
        let Header { parameters, lifetime, token } = &self.header;
        let EnumOptions { error, extras, .. } = self.options;
        let source = match self.spec.alphabet {
            Alphabet::Bytes => quote!([::core::primitive::u8]),
            _ => quote!(::core::primitive::str),
        };
        let (lex, step) = (self.lex_body(), self.step_body());
        let item = quote! {
            ::core::option::Option<::core::result::Result<Self, <Self as __logos::Logos<#lifetime>>::Error>>
        };
        let flow = quote!(::core::ops::ControlFlow<#item>);
        quote! {
            #[automatically_derived]
            impl<#(#parameters),*> __logos::Logos<#lifetime> for #token {
                type Extras = #extras;
                type Source = #source;
                type Error = #error;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn lex(__lexer: &mut __logos::Lexer<#lifetime, Self>) -> #item {
                    #lex
                }

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn __step(__lexer: &mut __logos::Lexer<#lifetime, Self>) -> #flow {
                    // Under logos, callbacks find the trait in scope.
                    use __logos::Logos;

                    // The compiler looks for no unused variable in the methods of a derived
                    // implementation, so the callbacks stand in those of another.
                    trait __Callbacks<#lifetime>: Logos<#lifetime> {
                        fn __act(__lexer: &mut __logos::Lexer<#lifetime, Self>) -> #flow;
                    }
                    impl<#(#parameters),*> __Callbacks<#lifetime> for #token {
                        #[cfg_attr(not(debug_assertions), inline(always))]
                        fn __act(__lexer: &mut __logos::Lexer<#lifetime, Self>) -> #flow {
                            #step
                        }
                    }
                    <Self as __Callbacks<#lifetime>>::__act(__lexer)
                }
            }
        }
    }

    fn lex_body(&self) -> TokenStream {
        let variants = &self.actions.variants;
        let (count, plain) =
            (number(variants.len()), plain_tokens(variants, &quote!(return __plain;)));
        quote! {
            let __outcome = __logos::__private::advance_by_byte(__lexer, __Matcher, #count);
            #plain
            __automata::__private::next_item(__lexer)
        }
    }

    fn step_body(&self) -> TokenStream {
        let Actions { variants, callbacks, never_called } = &self.actions;
        let lifetime = &self.header.lifetime;
        let give = quote!(::core::ops::ControlFlow::Break);
        let plain = plain_tokens(variants, &quote!(return #give(__plain);));
        let outcomes = self.automaton.outcomes.iter().enumerate();
        let arms = outcomes.filter_map(|(token, outcome)| {
            let token = number(token);
            match outcome.action.effect {
                Effect::Emit(_) => None,
                Effect::Skip | Effect::More(_) => {
                    Some(quote!(#token => __logos::FilterResult::Skip,))
                }
                Effect::Call(callback) => {
                    let verdict = &callbacks[callback.index()];
                    Some(quote!(#token => #verdict,))
                }
            }
        });
        let default_error = self.default_error();
        quote! {
            #(if false { let _ = #never_called; })*
            let __outcome = __logos::__private::advance(__lexer, __Matcher, &__STOPS);
            #plain
            let __verdict: __logos::__private::Verdict<Self, <Self as Logos<#lifetime>>::Error> = match __outcome {
                #(#arms)*
                __automata::__private::Match::END => return #give(::core::option::Option::None),
                _ => __logos::FilterResult::Error(::core::option::Option::None),
            };
            #give(::core::option::Option::Some(match __verdict {
                __logos::FilterResult::Emit(__token) => ::core::result::Result::Ok(__token),
                __logos::FilterResult::Error(__error) => {
                    ::core::result::Result::Err(__error.unwrap_or_else(#default_error))
                }
                __logos::FilterResult::Skip => {
                    __logos::__private::drop_match(__lexer);
                    return ::core::ops::ControlFlow::Continue(());
                }
            }))
        }
    }

    /// The function that makes the error where nothing matches, or a callback gives none.
    fn default_error(&self) -> TokenStream {
        let Some(callback) = &self.options.error_callback else {
            return quote!(::core::default::Default::default);
        };
        let call = callback.call();
        quote_spanned!(callback.span()=> || ::core::convert::Into::into(#call))
    }
}

/// Defines `__STOPS`.
fn stops_item(plan: &Plan) -> TokenStream {
    let (stops, Cells { width, bytes }) = stops(&plan.careful);
    let bytes = Literal::byte_string(&bytes);
    let stops = stops.iter().map(
        |Stop { waits, first_bytes }| quote!(Stop { waits: #waits, first_bytes: #first_bytes }),
    );
    quote! {
        static __STOPS: __logos::__private::Stops = {
            use __automata::__private::Cells;
            use __logos::__private::{Stop, Stops};
            Stops { by_state: Cells::new(#width, #bytes), distinct: &[#(#stops),*] }
        };
    }
}
