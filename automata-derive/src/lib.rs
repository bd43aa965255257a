//! The macros of `automata`. Use them through that crate.

#![forbid(unsafe_code)]

use proc_macro::TokenStream;

/// Makes a lexer from the attributes of an enum.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, fallback))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    automata_codegen::derive::expand(input.into()).into()
}

/// Makes `const fn`s that say whether a whole input matches a regex.
#[proc_macro]
pub fn validator(input: TokenStream) -> TokenStream {
    automata_codegen::validator::expand(input.into()).into()
}
