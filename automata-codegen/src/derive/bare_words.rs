//! A word such as `ignore_case` after a pattern: a callback if there is a function of that name, and
//! else an option that is not spelt so. Only the compiler can tell which.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::rule_options::EXAMPLES;
use crate::emit::TokenType;
use crate::rust_syntax::parse;

/// Words that are no option of a rule, each with what to write.
const LIKELY_SLIPS: &[(&str, &str)] = &[
    ("skip", r#"#[lexer(skip "…")]` on the enum, or the callback `|_| automata::Skip"#),
    ("more", r#"#[lexer(more "…")]"#),
    ("eof", "#[eof]"),
    ("fallback", "#[fallback]"),
    ("ignore_case", "ignore(case)"),
    ("ignorecase", "ignore(case)"),
    ("case_insensitive", "ignore(case)"),
    ("ascii_case", "ignore(ascii_case)"),
    ("ignore_ascii_case", "ignore(ascii_case)"),
    ("shadowed", "allow(shadowed)"),
    ("allow_shadowed", "allow(shadowed)"),
    ("allow_empty", "allow(empty)"),
    ("pop_mode", "pop"),
];

/// If `callback` may be meant as an option, it becomes an expression that is the function of its
/// name, or else a stand-in whose use is the error that says what to write.
///
/// An import succeeds if the name is found in any namespace, and the module sees to that. It hides
/// the stand-in only if it has also found a value.
pub(super) fn guard(callback: &mut TokenStream, token: &mut TokenType) {
    let Some(word) = parse::<Ident>(callback) else { return };
    let mut slips = LIKELY_SLIPS.iter().chain(EXAMPLES);
    let Some((name, example)) = slips.find(|(name, _)| word == name) else { return };
    let message = format!("`{word}` is neither a whole option of a rule, nor a function in scope");
    let label = format!("write `{example}`");
    let stand_in = format_ident!("__callback_{}", token.items.len());
    token.items.push(quote! {
        mod #stand_in {
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            pub trait Exists {}
            pub fn function<L, R>(_: &mut L) -> R where for<'l> (): Exists {
                ::core::unreachable!()
            }
        }
    });
    // With our span, the import is read as in our edition, whatever the user's.
    let span = Span::call_site().located_at(word.span());
    let word = Ident::new(name, span);
    *callback = quote_spanned! {span=> {
        use #stand_in::function as __function;
        { mod #word {} use #word as __function; __function }
    }};
}
