//! The code that runs a callback, or fills a field without one.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::emit::TokenType;
use crate::rust_syntax::{Field, Path, parse};
use crate::spec::VariantId;

/// What a rule is a rule of.
pub(super) enum Target<'v> {
    Skip,
    Unit(&'v Ident, VariantId),
    Field(&'v Ident, &'v Field),
    /// Several, which have names.
    Fields(&'v Ident, &'v [Field]),
}

impl Target<'_> {
    pub(super) fn name(&self) -> Option<String> {
        let (Self::Unit(name, _) | Self::Field(name, _) | Self::Fields(name, _)) = self else {
            return None;
        };
        Some(name.to_string())
    }

    pub(super) fn field_type(&self) -> TokenStream {
        match self {
            Self::Field(_, field) => field.ty.to_token_stream(),
            Self::Skip | Self::Unit(..) | Self::Fields(..) => quote!(()),
        }
    }

    /// The token, with `value` in its field if it has one.
    fn token(&self, value: &TokenStream) -> Option<TokenStream> {
        match self {
            Self::Skip | Self::Fields(..) => None,
            Self::Unit(variant, _) => Some(quote!(Self::#variant)),
            Self::Field(variant, Field { name: Some(field), .. }) => {
                Some(quote!(Self::#variant { #field: #value }))
            }
            Self::Field(variant, _) => Some(quote!(Self::#variant(#value))),
        }
    }
}

/// Where a type error in code about `tokens` is shown. Names resolve as in the rest of our code.
pub(super) fn span_of(tokens: &dyn ToTokens) -> Span {
    let first = tokens.to_token_stream().into_iter().next();
    first.map_or_else(Span::call_site, |token| Span::call_site().located_at(token.span()))
}

/// The token, with the matched text in its field if it has one.
pub(super) fn token_of_slice(target: &Target<'_>) -> Option<TokenStream> {
    let Target::Field(_, Field { ty, .. }) = target else {
        return target.token(&TokenStream::new());
    };
    target.token(&quote_spanned!(span_of(ty)=> <#ty as __automata::__private::HoldsSlice<_>>::from_slice(__lexer.slice())))
}

/// The verdict that emits `token`, or else skips.
pub(super) fn emit(token: Option<TokenStream>) -> TokenStream {
    match token {
        Some(token) => quote!(::core::option::Option::Some(::core::result::Result::Ok(#token))),
        None => quote!(::core::option::Option::None),
    }
}

/// The verdict of `callback`.
pub(super) fn call(callback: &TokenStream, target: &Target<'_>, token: &TokenType) -> TokenStream {
    call_then(callback, target, token, &emit(target.token(&quote!(__value))))
}

/// The same, where `verdict` follows if the callback gives the field, which is then `__value`.
/// It may call `__refused` for an error.
pub(super) fn call_then(
    callback: &TokenStream,
    target: &Target<'_>,
    token: &TokenType,
    verdict: &TokenStream,
) -> TokenStream {
    let value = if matches!(target, Target::Field(..)) { quote!(__value) } else { quote!(()) };
    let (field, error) = (target.field_type(), token.error());
    let (result, refused) = (result_of(callback, &field, token), refused(token));
    quote_spanned! {span_of(callback)=> {
        #result
        __automata::__private::CallbackResult::<Self, #field, #error, _>::verdict(__result, #refused, |#value, __refused| #verdict)
    }}
}

/// The function that gives the error for a match that is refused.
pub(super) fn refused(token: &TokenType) -> TokenStream {
    let error = token.make_error(&quote!(__automata::Error::Refused));
    quote!(|| #error)
}

/// The error that the `callback` of `error(…)` makes.
pub(super) fn call_for_error(callback: &TokenStream, token: &TokenType) -> TokenStream {
    let (call, error) = (invocation(callback, token), token.error());
    quote_spanned! {span_of(callback)=>
        use __automata::__private::InferNothing as _;
        let __result = #call;
        __automata::__private::Expect::<_, #error>::of(&__result).infer();
        <_ as ::core::convert::Into<#error>>::into(__result)
    }
}

/// The expression that calls `callback` on `__lexer`.
fn invocation(callback: &TokenStream, token: &TokenType) -> TokenStream {
    let span = span_of(callback);
    if parse::<Path>(callback).is_none() {
        return quote_spanned!(span=> __automata::__private::call(__lexer, #callback));
    }
    let misfit = if token.reader.is_some() { quote!(StreamMisfit) } else { quote!(Misfit) };
    quote_spanned!(span=> {
        use __automata::__private::#misfit as _;
        __automata::__private::Function::new(#callback, __lexer).call(__lexer)
    })
}

/// Whether the type that `callback` returns can hold a whole token. It is not called.
pub(super) fn gives_token(
    callback: &TokenStream,
    target: &Target<'_>,
    token: &TokenType,
) -> TokenStream {
    let (field, error, lifetime) = (target.field_type(), token.error(), token.lifetime());
    let result = result_of(callback, &field, token);
    quote_spanned! {span_of(callback)=>
        __automata::__private::gives_token(|__lexer: &mut __automata::__private::View<#lifetime, '_, Self>| {
            #result
            __automata::__private::shape_of::<Self, #field, #error, _>(__result)
        })
    }
}

/// The statements that bind `__result` to what `callback` returns.
fn result_of(callback: &TokenStream, field: &TokenStream, token: &TokenType) -> TokenStream {
    let (call, error) = (invocation(callback, token), token.error());
    quote_spanned! {span_of(callback)=>
        use __automata::__private::{InferInside as _, InferNothing as _};
        let __result = #call;
        __automata::__private::Expect::<_, #field>::of(&__result).infer();
        __automata::__private::Expect::<_, #error>::of(&__result).infer_error();
    }
}
