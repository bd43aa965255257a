//! Spelling a [`Plan`](crate::plan::Plan) as Rust.
//!
//! The code holds no `unsafe` and no recursion. It reaches the runtime through one name,
//! `__automata`, which the caller binds to that crate. Where no token of the user's is in scope it
//! imports the primitive types, so that nothing of the user's can stand in for them.

mod data;
mod flow;
mod lexer;
mod naming;
mod reader;
mod recognizer;
mod validator;

use automata_core::TokenId;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

pub use self::lexer::{TokenType, lexer, plain_tokens};
pub use self::naming::naming_lints;
pub use self::reader::ReaderParts;
pub use self::recognizer::recognizer;
pub use self::validator::validator_body;

/// A number without a suffix.
pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// The number that the runtime knows `token` by.
pub fn token_number(token: TokenId) -> Literal {
    number(token.index())
}

/// The imports of code that holds no token of the user's.
fn prelude() -> TokenStream {
    let variables =
        free_to_bind(&["at", "code", "found", "last", "len", "mode", "start", "state", "token"]);
    quote! {
        #variables
        use ::core::primitive::{bool, u8, u32, u64, usize};
        use __automata::__private::{Cells, ClassMap, Cut, Found, Keywords, Openers, Run, Scan, Table, char_width};
    }
}

/// Lets the rest of a block bind `names`. A constant or an imported variant of the user's would
/// turn such a binding into a pattern, so each name is made to stand for a function.
fn free_to_bind(names: &[&str]) -> TokenStream {
    let names = names.iter().map(|name| format_ident!("{name}"));
    quote! {
        #[allow(unused_imports)]
        use ::core::mem::{#(drop as #names),*};
    }
}

/// Silences what is only natural in a state machine that a program wrote.
fn allow_lints() -> TokenStream {
    quote! {
        #[allow(unused, unreachable_code, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
    }
}
