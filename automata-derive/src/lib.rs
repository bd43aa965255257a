//! The macros of `automata`. Use them through that crate.

#![forbid(unsafe_code)]

use proc_macro::TokenStream;

// Both macros are documented where `automata` exports them, so that their examples can run.
#[allow(missing_docs)]
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, fallback, eof))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    automata_codegen::derive::expand(input.into()).into()
}

#[allow(missing_docs)]
#[proc_macro]
pub fn validator(input: TokenStream) -> TokenStream {
    automata_codegen::validator::expand(input.into()).into()
}
