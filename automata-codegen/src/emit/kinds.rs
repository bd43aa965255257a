//! What `kinds` adds to an enum: the enum of kinds, `kind` and `tokenize`.

use automata_core::CollectVec;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::writer::Writer;
use super::{Kinds, TokenType, as_generated, free_to_bind, number, plain_tokens};
use crate::automaton::Outcome;
use crate::plan::Cells;
use crate::rust_syntax::{Lifetime, ParameterName};
use crate::spec::Effect;

/// The words of a `KindSet` whose type does not say.
const DEFAULT_WORDS: usize = 4;

impl Kinds {
    /// What a kind displays as if it is always this `text`.
    pub fn quoted(text: &[u8]) -> String {
        let mut quoted = "`".to_owned();
        for chunk in text.utf8_chunks() {
            for symbol in chunk.valid().chars() {
                match symbol.is_control() {
                    true => quoted.extend(symbol.escape_default()),
                    false => quoted.push(symbol),
                }
            }
            quoted += &chunk.invalid().escape_ascii().to_string();
        }
        quoted + "`"
    }

    /// `LineComment` or `LINE_COMMENT` as `line comment`.
    pub fn in_words(name: &str) -> String {
        let letters = name.trim_start_matches("r#").chars().collect_vec();
        let mut words = String::new();
        for (index, &letter) in letters.iter().enumerate() {
            let follows_lower = index > 0 && letters[index - 1].is_lowercase();
            let precedes_lower = letters.get(index + 1).is_some_and(|next| next.is_lowercase());
            if letter == '_' || letter.is_uppercase() && (follows_lower || precedes_lower) {
                words.push(' ');
            }
            words.extend(letter.to_lowercase().filter(|&letter| letter != '_'));
        }
        words.split_whitespace().collect_vec().join(" ")
    }
}

impl TokenType {
    fn kind_type(&self) -> Ident {
        format_ident!("{}Kind", self.name, span = Span::call_site().located_at(self.name.span()))
    }
}

impl Kinds {
    pub(super) fn enumeration(&self, token: &TokenType) -> TokenStream {
        let (TokenType { visibility, name, .. }, kind_type) = (token, token.kind_type());
        let doc = format!(" The variants of `{name}`, without their fields.");
        let docs = self.variants.iter().map(|(variant, _)| format!(" A `{name}::{variant}`."));
        let variants = self.variants.iter().map(|(it, _)| as_generated(it.to_token_stream()));
        quote! {
            #[doc = #doc]
            #[derive(
                ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
                ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord,
                ::core::hash::Hash,
            )]
            #visibility enum #kind_type { #(#[doc = #docs] #variants,)* }
        }
    }
}

impl Writer<'_> {
    /// All but the enum itself.
    pub(super) fn kinds(&self, kinds: &Kinds) -> TokenStream {
        let names = free_to_bind(&["kinds", "source"]);
        let (of_kind, of_token) = (self.kind_impls(kinds), self.token_impls(kinds));
        quote!(const _: () = { #names #of_kind #of_token };)
    }

    fn kind_impls(&self, kinds: &Kinds) -> TokenStream {
        let (visibility, kind_type) = (&self.token.visibility, self.token.kind_type());
        let (variants, labels): (Vec<_>, Vec<_>) = kinds.variants.iter().cloned().unzip();
        let (count, words) = (variants.len(), variants.len().div_ceil(64).max(DEFAULT_WORDS));
        let (length, words) = (number(count), number(words));
        let set = quote!(__automata::KindSet<#kind_type, #words>);
        let all = quote!([#(Self::#variants),*]);
        // A variant of that name would hide it.
        let own_all = variants.iter().all(|variant| variant != "ALL").then(|| {
            quote! {
                /// Every kind, in the order of the variants.
                #visibility const ALL: [Self; #length] = #all;
            }
        });
        let index = |kind| match count {
            0 => quote!({ let _ = #kind; 0 }),
            _ => quote!(#kind as ::core::primitive::usize),
        };
        let (own_index, listed_index) = (index(quote!(self)), index(quote!(kinds[__index])));

        let (source, (mode, stack)) = (self.source_type(), self.mode_and_stack());
        let outcomes = Literal::byte_string(&self.packed_outcomes(kinds));
        let calls_back = kinds.callbacks.iter().filter(|callback| callback.2).count()
            < self.token.callbacks.len();
        let is_local = !kinds.has_nonlocal_callback;
        quote! {
            impl #kind_type {
                #own_all

                /// The set of these `kinds`.
                #[inline]
                #[must_use]
                #visibility const fn set(kinds: &[Self]) -> #set {
                    let (mut __set, mut __index) = (<#set>::EMPTY, 0);
                    while __index < kinds.len() {
                        (__set, __index) = (__set.with_index(#listed_index), __index + 1);
                    }
                    __set
                }
            }

            #[automatically_derived]
            impl ::core::fmt::Display for #kind_type {
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let __labels: &[&::core::primitive::str] = &[#(#labels),*];
                    __f.pad(__labels[__automata::Kind::index(*self)])
                }
            }

            #[automatically_derived]
            impl __automata::Kind for #kind_type {
                const ALL: &'static [Self] = &#all;
                type Source = #source;
                type Set = #set;
                type Mode = #mode;
                type Stack = __automata::__private::#stack;
                type Recognizer = __Matcher;
                const OUTCOMES: &'static [::core::primitive::u8] = #outcomes;
                const CALLS_BACK: ::core::primitive::bool = #calls_back;
                const IS_LOCAL: ::core::primitive::bool = #is_local;

                #[inline]
                fn index(self) -> ::core::primitive::usize {
                    #own_index
                }
            }
        }
    }

    /// The runtime's `Kind::OUTCOMES`.
    fn packed_outcomes(&self, kinds: &Kinds) -> Vec<u8> {
        // The variants without fields are in the same order among all.
        let mut units = self.token.variants.iter().peekable();
        let is_unit = |&kind: &usize| units.next_if(|&it| *it == kinds.variants[kind].0).is_some();
        let of_units = (0..kinds.variants.len()).filter(is_unit).collect_vec();
        let kind_of = |outcome: &Outcome| match outcome.action.effect {
            Effect::Emit(variant) => Some(of_units[variant.index()]),
            Effect::Call(id) => Some(kinds.callbacks.iter().find(|it| it.0 == id)?.1),
            Effect::Skip | Effect::More(_) => None,
        };
        let cells = self.automaton.outcomes.iter().map(|it| kind_of(it).map_or(0, |kind| kind + 1));
        Cells::pack(&[&Cells::new(&cells.collect_vec())])
    }

    fn token_impls(&self, kinds: &Kinds) -> TokenStream {
        let TokenType { generics, lifetime, visibility, .. } = self.token;
        // As ours, so that no lint finds a lifetime used only once.
        let mut generics = generics.clone();
        for parameter in &mut generics.parameters {
            if let ParameterName::Lifetime(lifetime) = &mut parameter.name {
                lifetime.mark_as_generated();
            }
        }
        let (token, kind_type) = (self.token.own_type(), self.token.kind_type());
        let ((parameters, bounds), with_input) =
            (generics.for_impl(), self.token.generics_with_lifetime());
        let (input_parameters, _) = with_input.for_impl();
        let variants = kinds.variants.iter().map(|(variant, _)| variant);
        let (tokenize, error) = (self.tokenize(), self.token.error());
        let units = number(self.token.variants.len());
        let plain = plain_tokens(&self.token.variants, &quote!(return __plain;));
        let cause_of = self.token.error.is_none().then(|| {
            quote! {
                #[inline]
                fn cause_of(__error: &__automata::Error) -> ::core::option::Option<__automata::Error> {
                    ::core::option::Option::Some(*__error)
                }
            }
        });
        quote! {
            impl #parameters #token #bounds {
                /// Its variant, without the fields.
                #[inline]
                #[must_use]
                #visibility const fn kind(&self) -> #kind_type {
                    match *self { #(Self::#variants { .. } => #kind_type::#variants,)* }
                }
            }

            __automata::__private::with_alloc! {
                impl #parameters #token #bounds { #tokenize }
            }

            #[automatically_derived]
            impl #input_parameters __automata::__private::HasKind<#lifetime> for #token #bounds {
                type Kind = #kind_type;

                #[inline]
                fn kind_of(__token: &Self) -> #kind_type {
                    Self::kind(__token)
                }

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn by_byte(
                    __lexer: &mut __automata::Lexer<#lifetime, Self>,
                ) -> ::core::option::Option<::core::result::Result<Self, #error>> {
                    let __outcome = __automata::__private::advance_by_byte(__lexer, #units);
                    #plain
                    ::core::option::Option::None
                }

                #cause_of
            }
        }
    }

    fn tokenize(&self) -> TokenStream {
        let (visibility, kind_type) = (&self.token.visibility, self.token.kind_type());
        let lex_for = |name: &str| {
            let (token, lifetime) = (self.token.with_lifetime(name), Lifetime::new(name));
            quote!(<#token as __automata::Lex<#lifetime>>)
        };
        let (source, any, inferred) = (self.source_type(), lex_for("__s"), lex_for("_"));
        let bound = quote!(where for<'__s> #any::Extras: ::core::default::Default);
        let bound = self.token.extras.is_some().then_some(bound);
        quote! {
            /// The kinds and spans of all the tokens of `source`.
            #[inline]
            #[must_use]
            #visibility fn tokenize(source: &#source) -> __automata::Tokens<#kind_type> #bound {
                __automata::__private::tokenize(source, |source, __run| {
                    __run.drive(#inferred::lexer(source));
                })
            }
        }
    }
}
