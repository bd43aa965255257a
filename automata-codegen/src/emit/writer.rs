//! What the implementations for one enum are written from, and the types that they all name.

use automata_core::Alphabet;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::{TokenType, number};
use crate::automaton::Automaton;
use crate::spec::{ModeId, Spec};

pub(super) struct Writer<'w> {
    pub(super) spec: &'w Spec,
    pub(super) automaton: &'w Automaton,
    pub(super) token: &'w TokenType,
    /// The name of the enum of modes, if there is one.
    pub(super) mode_type: Option<Ident>,
}

impl<'w> Writer<'w> {
    pub(super) fn new(spec: &'w Spec, automaton: &'w Automaton, token: &'w TokenType) -> Self {
        let actions = automaton.outcomes.iter().map(|outcome| &outcome.action);
        let changes_mode = actions
            .chain(spec.at_end.iter().map(|(_, action)| action))
            .any(|action| action.change.is_some());
        let has_modes = token.modes.len() > 1 || token.depth.is_some() || changes_mode;
        let mode_type = has_modes.then(|| {
            format_ident!(
                "{}Mode",
                token.name,
                span = Span::call_site().located_at(token.name.span())
            )
        });
        Self { spec, automaton, token, mode_type }
    }

    pub(super) fn source_type(&self) -> TokenStream {
        if self.spec.alphabet == Alphabet::Bytes {
            quote!([::core::primitive::u8])
        } else {
            quote!(::core::primitive::str)
        }
    }

    pub(super) fn extras_type(&self) -> TokenStream {
        self.token.extras.clone().unwrap_or_else(|| quote!(()))
    }

    pub(super) fn mode(&self, mode: ModeId) -> TokenStream {
        let (mode_type, name) = (&self.mode_type, &self.token.modes[mode.index()]);
        quote!(#mode_type::#name)
    }

    /// The type of a mode, and the runtime's name for that of the stack.
    pub(super) fn mode_and_stack(&self) -> (TokenStream, TokenStream) {
        match (&self.mode_type, self.token.depth.map(number)) {
            (None, _) => (quote!(()), quote!(NoModes)),
            (Some(mode), None) => (quote!(#mode), quote!(growing_stack!(#mode))),
            (Some(mode), Some(depth)) => (quote!(#mode), quote!(FixedStack<#mode, #depth>)),
        }
    }
}
