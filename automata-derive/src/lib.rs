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

/// What `include_lexer!` expands to.
#[proc_macro]
pub fn include_generated(input: TokenStream) -> TokenStream {
    automata_codegen::include::expand(input.into()).into()
}

/// Marks an item as written by a program, so that the lints of the crate round it pass it over as
/// they do the output of a derive. An `allow` would clash with that crate's `forbid`.
#[proc_macro_attribute]
pub fn generated(_: TokenStream, item: TokenStream) -> TokenStream {
    automata_codegen::emit::as_generated(item.into()).into()
}
