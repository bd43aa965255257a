//! The derive of `automata-logos`. Use it through that crate.
//!
//! It is a front end of `automata-codegen`: it reads logos's attributes into a `Spec`, and writes
//! `Logos` round the recognizer that the generator makes of that.

#![forbid(unsafe_code)]

mod callback;
#[cfg(feature = "debug")]
mod debug;
mod definitions;
mod dialect;
mod emit;
mod enum_options;
mod expand;
mod generics;
mod patterns;
mod priorities;
mod rule_options;
mod rules;
mod stops;

use crate::expand::expand;

/// Makes a lexer from the attributes of an enum.
///
/// | On the enum: `#[logos(…)]` | |
/// |---|---|
/// | `skip "…"`, `skip("…", …)` | text to drop; the second form takes what a rule takes |
/// | `subpattern name = "…"` | used as `(?&name)` |
/// | `error = T`, `error(T, callback)` | the type of errors, and what makes one where nothing matches |
/// | `extras = T` | the user's state |
/// | `utf8 = false`, `source = [u8]` | the input is bytes |
/// | `lifetime = 'a`, `lifetime = none` | which lifetime of the enum is the input's |
/// | `type T = Concrete` | what a type parameter stands for |
/// | `crate = path` | where this crate is, if not at `::logos` |
/// | `export_dir = "graphs"` | with the feature `debug`, where to draw the automaton |
/// | `limit(states = n)` | raises a limit: `states`, `nesting` or `pattern_size` |
///
/// | On a variant: `#[token("literal", …)]`, `#[regex("pattern", …)]` | |
/// |---|---|
/// | a closure or a path, `callback = …` | gives the field's value, an error, or a skip |
/// | `priority = n` | decides between equally long matches |
/// | `ignore(case)`, `ignore(ascii_case)` | letters match in either case |
///
/// `allow_greedy = …` is accepted, and has no effect.
#[proc_macro_derive(Logos, attributes(logos, token, regex, error, extras, end))]
pub fn derive_logos(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into()).into()
}

#[cfg(test)]
mod tests;
