//! The user's callbacks.

use automata_codegen::rust_syntax::fragments;
use automata_codegen::rust_syntax::tokens::is_punct;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// A closure, or an expression that can be called. There is at least one token.
pub(crate) struct Callback(Vec<TokenTree>);

impl Callback {
    pub(crate) fn new(tokens: TokenStream) -> Option<Self> {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        match &tokens[..] {
            [] => None,
            // The argument of a `macro_rules` macro.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                Self::new(group.stream())
            }
            _ => Some(Self(tokens)),
        }
    }

    /// Where a type error is shown. Names resolve, and lints keep quiet, as in generated code.
    pub(crate) fn span(&self) -> Span {
        Span::call_site().located_at(self.0[0].span())
    }

    /// Whether it is spelt in a way that can mean nothing but "drop the match".
    pub(crate) fn only_skips(&self) -> bool {
        const SPELLINGS: [&str; 3] = ["logos::skip", "::logos::skip", "|_|logos::Skip"];
        SPELLINGS.contains(&self.0.iter().map(ToString::to_string).collect::<String>().as_str())
    }

    /// The expression that calls it on `__lexer`.
    pub(crate) fn call(&self) -> TokenStream {
        let closure = match &self.0[..] {
            // With bars of our own, lints on closures have nothing of the user's to point at.
            [open, TokenTree::Ident(parameter), close, body @ ..]
                if is_bar(open) && is_bar(close) && !is_arrow(body) =>
            {
                let body = without_brackets(body);
                quote_spanned!(self.span()=> |#parameter| { #body })
            }
            tokens @ [first, ..]
                if is_bar(first) || matches!(first, TokenTree::Ident(word) if word == "move") =>
            {
                fragments::joined(tokens)
            }
            // A direct call, so that a function may also take `&Lexer`.
            tokens => {
                let function = fragments::joined(tokens);
                return quote_spanned!(self.span()=> #function(__lexer));
            }
        };
        quote_spanned!(self.span()=> __logos::__private::call(__lexer, #closure))
    }
}

fn is_bar(token: &TokenTree) -> bool {
    is_punct(token, '|')
}

fn is_arrow(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [minus, greater, ..] if is_punct(minus, '-') && is_punct(greater, '>'))
}

/// A body without the braces or parentheses round it, which would be warned of inside our braces.
fn without_brackets(body: &[TokenTree]) -> TokenStream {
    let [TokenTree::Group(group)] = body else { return fragments::joined(body) };
    let holds = |mark| group.stream().into_iter().any(|token| is_punct(&token, mark));
    match group.delimiter() {
        // It may be a tuple. As generated code, the parentheses are not warned of if it is none.
        Delimiter::Parenthesis if holds(',') && !holds(';') => {
            let inside = group.stream();
            quote_spanned!(Span::call_site().located_at(group.span())=> (#inside))
        }
        Delimiter::Parenthesis | Delimiter::Brace => group.stream(),
        Delimiter::Bracket | Delimiter::None => quote!(#group),
    }
}
