//! Spelling a [`Plan`](crate::plan::Plan) as Rust.
//!
//! The code holds no `unsafe` and no recursion. It reaches the runtime through one name,
//! `__automata`, which the caller binds to that crate. Where no token of the user's is in scope it
//! imports the primitive types, so that nothing of the user's can stand in for them.
//!
//! A `forbid` would overrule an `allow`, so it holds only one that cannot be avoided. Most lints
//! pass over the output of a macro. `unreachable_code` does not, so there is none.

mod actions;
mod data;
mod flow;
mod kinds;
mod lexer;
mod matcher;
mod parts;
mod reader;
mod token_type;
mod validator;
mod writer;

use automata_core::TokenId;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};

pub use self::actions::plain_tokens;
pub use self::lexer::lexer;
pub use self::matcher::matcher;
pub use self::token_type::{Kinds, ReaderParts, TokenType};
pub use self::validator::validator_body;
use crate::rust_syntax::tokens::with_span;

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
        free_to_bind(&["at", "code", "found", "last", "len", "mode", "outcome", "start", "state"]);
    quote! {
        #variables
        use ::core::primitive::{bool, u8, u32, u64, usize};
        use __automata::__private::{
            ClassMap, Distance, FirstBytes, Keywords, Match, Program, Run, Table, char_width,
        };
    }
}

/// Lets the rest of a block bind `names`. A constant or an imported variant of the user's would
/// turn such a binding into a pattern, so each name is made to stand for a function.
fn free_to_bind(names: &[&str]) -> TokenStream {
    let names = names.iter().map(|name| format_ident!("{name}"));
    quote!(use ::core::mem::{#(drop as #names),*};)
}

/// `tokens` as if the macro that is running had written them.
pub fn as_generated(tokens: TokenStream) -> TokenStream {
    with_span(&tokens, Span::call_site())
}
