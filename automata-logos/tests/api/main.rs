//! The API of logos, used as its users use it. No lint may fire on what the derive writes.

#![deny(warnings, clippy::pedantic, unused_qualifications, unused_lifetimes)]
#![allow(clippy::needless_pass_by_value, clippy::unnecessary_wraps)]

extern crate automata_logos as logos;

mod attributes;
mod callbacks;
mod generics;
mod lexer;
mod macros;
mod matching;
mod older;
mod sources;

use logos::{Logos, Span};

fn items<'s, T: Logos<'s, Extras: Default>>(input: &'s T::Source) -> Vec<Result<T, T::Error>> {
    T::lexer(input).collect()
}

fn spans<'s, T: Logos<'s, Extras: Default>>(
    input: &'s T::Source,
) -> Vec<(Result<T, T::Error>, Span)> {
    T::lexer(input).spanned().collect()
}
