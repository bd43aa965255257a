//! The enum and the user's types, whatever expressions they hold.
//!
//! Without its feature `full`, syn reads few expressions. So those in types are hidden from it in a
//! call of a macro, and brought out again afterwards.

use automata_core::Alphabet;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parse;
use syn::punctuated::Punctuated;
use syn::{Data, DeriveInput, Token, Type, TypeParamBound, WherePredicate};

use super::tokens::{ends_in, is_punct, refilled, replace_tokens};

const HIDDEN: &str = "__automata_hidden";

/// The item that a derive is on. The defaults of its generics and its discriminants are not fit to
/// be written out.
pub fn parse_enum(tokens: TokenStream) -> syn::Result<DeriveInput> {
    let mut input: DeriveInput = parse_hiding(tokens)?;
    for parameter in input.generics.type_params_mut() {
        restore_bounds(&mut parameter.bounds);
    }
    for predicate in input.generics.where_clause.iter_mut().flat_map(|all| &mut all.predicates) {
        if let WherePredicate::Type(predicate) = predicate {
            restore_type(&mut predicate.bounded_ty);
            restore_bounds(&mut predicate.bounds);
        }
    }
    if let Data::Enum(data) = &mut input.data {
        let fields = data.variants.iter_mut().flat_map(|variant| &mut variant.fields);
        fields.for_each(|field| restore_type(&mut field.ty));
    }
    Ok(input)
}

/// What the input is made of, if `source` is `str` or `[u8]`.
pub fn alphabet_of(source: &Type) -> Option<Alphabet> {
    let is_primitive = |ty: &Type, name: &str| {
        let path = ungrouped(ty).to_token_stream().to_string().replace(' ', "");
        let path = path.trim_start_matches("::");
        ["", "core::primitive::", "std::primitive::"]
            .iter()
            .any(|module| path.strip_prefix(module) == Some(name))
    };
    match ungrouped(source) {
        Type::Slice(slice) => is_primitive(&slice.elem, "u8").then_some(Alphabet::Bytes),
        text => is_primitive(text, "str").then_some(Alphabet::Chars),
    }
}

/// `ty` without parentheses round it, or the invisible brackets of a `macro_rules!`.
pub fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(parenthesized) => ungrouped(&parenthesized.elem),
        _ => ty,
    }
}

/// `tokens` in a form to write out, if they are a type.
pub(super) fn parse_type(tokens: TokenStream) -> Option<TokenStream> {
    let mut ty = parse_hiding(tokens).ok()?;
    restore_type(&mut ty);
    Some(ty.into_token_stream())
}

fn parse_hiding<T: Parse>(tokens: TokenStream) -> syn::Result<T> {
    let tokens = free_input_lifetime(&tokens, false).unwrap_or(tokens);
    syn::parse2(hide(&tokens, true).unwrap_or(tokens))
}

fn restore_type(ty: &mut Type) {
    if let Some(tokens) = restore(&ty.to_token_stream()) {
        *ty = Type::Verbatim(tokens);
    }
}

fn restore_bounds(bounds: &mut Punctuated<TypeParamBound, Token![+]>) {
    for bound in bounds {
        if let Some(tokens) = restore(&bound.to_token_stream()) {
            *bound = TypeParamBound::Verbatim(tokens);
        }
    }
}

/// Hides array types, and blocks that are generic arguments. The last block of an item is its body.
fn hide(tokens: &TokenStream, is_outermost: bool) -> Option<TokenStream> {
    replace_tokens(tokens, |before, token, after| {
        let TokenTree::Group(group) = token else { return None };
        if ends_in(before, &['#', '!']) {
            return None;
        }
        let holds_expression = match group.delimiter() {
            Delimiter::Bracket => group.stream().into_iter().any(|token| is_punct(&token, ';')),
            Delimiter::Brace => {
                ends_in(before, &['<', ',', '=']) && !(is_outermost && after.is_empty())
            }
            Delimiter::Parenthesis | Delimiter::None => false,
        };
        let inside = if holds_expression {
            let hidden = Ident::new(HIDDEN, group.span());
            quote!(#hidden!(#group))
        } else {
            hide(&group.stream(), false)?
        };
        Some(refilled(group, inside))
    })
}

fn restore(tokens: &TokenStream) -> Option<TokenStream> {
    replace_tokens(tokens, |_, token, _| {
        let TokenTree::Group(group) = token else { return None };
        match &group.stream().into_iter().collect::<Vec<_>>()[..] {
            [TokenTree::Ident(name), _, TokenTree::Group(hidden)] if name == HIDDEN => {
                hidden.stream().into_iter().next()
            }
            _ => Some(refilled(group, restore(&group.stream())?)),
        }
    })
}

/// Renames the `'s` of `for<'s>`: generated code gives the input that lifetime, and Rust lets no
/// lifetime shadow another.
fn free_input_lifetime(tokens: &TokenStream, mut is_bound: bool) -> Option<TokenStream> {
    replace_tokens(tokens, |before, token, _| match token {
        TokenTree::Ident(name) if name == "s" && ends_in(before, &['\'']) => {
            is_bound |= is_in_binder(before);
            is_bound.then(|| Ident::new("__s", name.span()).into())
        }
        TokenTree::Group(group) if !ends_in(before, &['#']) => {
            Some(refilled(group, free_input_lifetime(&group.stream(), is_bound)?))
        }
        _ => None,
    })
}

/// Whether the token after `before` is inside the brackets of `for<…>`.
pub(super) fn is_in_binder(before: &[TokenTree]) -> bool {
    let bracket = before.iter().rposition(|token| is_punct(token, '<') || is_punct(token, '>'));
    matches!(&before[..bracket.map_or(0, |at| at + 1)], [.., TokenTree::Ident(word), open] if word == "for" && is_punct(open, '<'))
}
