//! What borrows from the input, which a reader must know to reuse its buffer.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::callbacks::{self, Target};
use crate::attributes::Report;
use crate::emit::{ReaderParts, TokenType};
use crate::rust_syntax::tokens::{ends_in, listed};
use crate::spec::CallbackId;

/// The parts of a reader with no callbacks yet, unless the enum cannot have one.
pub(super) fn reader_parts(token: &TokenType, report: &mut Report) -> Option<ReaderParts> {
    let mut parts = Some(ReaderParts::default());
    for (option, ty) in [("error", &token.error), ("extras", &token.extras)] {
        if let Some(ty) = ty.as_ref().filter(|ty| borrows(ty, token)) {
            let message = format!("with `stream`, `{option}` cannot borrow from the input");
            report.error(ty, message, "a reader reuses its buffer; use a type that owns its text");
            parts = None;
        }
    }
    parts
}

/// Records whether the item that `callback` makes can borrow.
pub(super) fn note_callback(
    id: CallbackId,
    callback: &TokenStream,
    target: &Target<'_>,
    token: &mut TokenType,
) {
    if token.reader.is_none() || borrows(&target.field_type(), token) {
        return;
    }
    let gives_token = callbacks::gives_token(callback, target, token);
    let Some(parts) = &mut token.reader else { return };
    parts.owning_callbacks.push((id, gives_token));
    if let Target::Field(variant, field) = *target
        && parts.owning_variants.iter().all(|(known, _)| known != variant)
    {
        let member = field.name.as_ref().map_or_else(|| quote!(0), ToTokens::to_token_stream);
        parts.owning_variants.push((variant.clone(), member));
    }
}

/// Whether the type `ty` names the lifetime of the input.
pub(super) fn borrows(ty: &TokenStream, token: &TokenType) -> bool {
    if !token.borrows_input() {
        return false;
    }
    let tokens = listed(ty);
    tokens.iter().enumerate().any(|(at, tree)| match tree {
        TokenTree::Group(group) => borrows(&group.stream(), token),
        TokenTree::Ident(name) => {
            name == "Self" || *name == token.lifetime.name && ends_in(&tokens[..at], &['\''])
        }
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}
