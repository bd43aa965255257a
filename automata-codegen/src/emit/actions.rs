//! From the outcome of a match, `__outcome`, to an item. This code serves lexers and readers.

use automata_core::TokenId;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::writer::Writer;
use super::{number, token_number};
use crate::spec::{Action, Effect, ModeChange};

/// Runs `then` with `__plain`, if `__outcome` is the number of one of `variants`.
///
/// They have a `match` of their own, which compiles to no branch as long as its arms share one
/// way in and one way out. An `opaque` on each side keeps it so.
pub fn plain_tokens(variants: &[Ident], then: &TokenStream) -> Option<TokenStream> {
    let (last, others) = variants.split_last()?;
    let (count, numbers) = (number(variants.len()), (0..others.len()).map(number));
    let token = if others.is_empty() {
        quote!(Self::#last)
    } else {
        quote!(match __automata::__private::opaque_below(__outcome, #count) { #(#numbers => Self::#others,)* _ => Self::#last })
    };
    Some(quote! {
        if __outcome < #count {
            let __plain = ::core::option::Option::Some(::core::result::Result::Ok(#token));
            let _ = __automata::__private::opaque(0);
            #then
        }
    })
}

impl Writer<'_> {
    /// The verdict on an `__outcome` that is not plain. It runs `end` if the input is used up.
    /// Each verdict passes through the function `each`, if there is one.
    pub(super) fn other_outcomes(
        &self,
        end: &TokenStream,
        each: Option<&TokenStream>,
    ) -> TokenStream {
        let through = |verdict: TokenStream| match each {
            Some(each) => quote!({ let __verdict = #verdict; #each(__lexer, __verdict) }),
            None => verdict,
        };
        let mut arms = TokenStream::new();
        let outcomes = &self.automaton.outcomes;
        for (token, outcome) in outcomes.iter().enumerate().skip(self.token.variants.len()) {
            let token = token_number(TokenId::new(token));
            let verdict = through(self.verdict(outcome.action, outcome.can_be_empty));
            arms.extend(quote!(#token => #verdict,));
        }
        let gathers = self.spec.gathers();
        let unclosed = self.failure(&quote!(__automata::Error::Unclosed));
        if gathers || outcomes.iter().any(|outcome| outcome.closer.is_some()) {
            let unclosed = through(unclosed.clone());
            arms.extend(quote!(__automata::__private::Match::UNCLOSED => #unclosed,));
        }
        let at_end = through(self.at_end(gathers.then_some(unclosed), end));
        let no_match = through(self.failure(&quote!(__automata::Error::NoMatch)));
        let verdict = quote! {
            match __outcome {
                #arms
                __automata::__private::Match::END => #at_end,
                _ => #no_match,
            }
        };
        match self.token.bind_error_callback() {
            Some(binding) => quote!({ #binding #verdict }),
            None => verdict,
        }
    }

    /// `unclosed` is the verdict on gathered text that no rule for the end takes.
    fn at_end(&self, unclosed: Option<TokenStream>, end: &TokenStream) -> TokenStream {
        let mut arms = TokenStream::new();
        for &(mode, action) in &self.spec.at_end {
            let (mode, verdict) = (number(mode.index()), self.verdict(action, false));
            arms.extend(quote!(::core::option::Option::Some(#mode) => #verdict,));
        }
        if let Some(unclosed) = unclosed {
            arms.extend(
                quote!(_ if __automata::__private::Acting::has_text(__lexer) => #unclosed,),
            );
        }
        if arms.is_empty() {
            return end.clone();
        }
        quote!(match __automata::__private::Acting::first_end(__lexer) { #arms _ => #end })
    }

    fn verdict(&self, Action { effect, change }: Action, can_be_empty: bool) -> TokenStream {
        let effect = self.effect(effect);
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
        let mut failure = self.failure(&quote!(__cause));
        if can_be_empty {
            failure = quote!({ __automata::__private::Acting::widen_if_empty(__lexer); #failure });
        }
        quote! {
            match #attempt {
                ::core::result::Result::Ok(()) => #effect,
                ::core::result::Result::Err(__cause) => #failure,
            }
        }
    }

    fn effect(&self, effect: Effect) -> TokenStream {
        let gather = quote!(__automata::__private::Acting::gather);
        match effect {
            Effect::Skip => quote!(::core::option::Option::None),
            Effect::Emit(variant) => {
                let variant = &self.token.variants[variant.index()];
                quote!(::core::option::Option::Some(::core::result::Result::Ok(Self::#variant)))
            }
            Effect::Call(callback) => self.token.callbacks[callback.index()].clone(),
            Effect::More(None) => quote!({ #gather(__lexer, true); ::core::option::Option::None }),
            // First, so that the callback peeks at what will really come next.
            Effect::More(Some(callback)) => {
                let verdict = &self.token.callbacks[callback.index()];
                quote!({
                    #gather(__lexer, true);
                    let __verdict = #verdict;
                    #gather(__lexer, ::core::option::Option::is_none(&__verdict));
                    __verdict
                })
            }
        }
    }

    /// The verdict that is the user's error for one of the runtime's.
    fn failure(&self, cause: &TokenStream) -> TokenStream {
        let error = self.token.make_error(cause);
        let verdict = quote!(::core::option::Option::Some(::core::result::Result::Err(#error)));
        if self.token.kinds.is_none() || self.token.error.is_none() {
            return verdict;
        }
        quote!({ __automata::__private::Acting::note_cause(__lexer, #cause); #verdict })
    }
}
