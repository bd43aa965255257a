//! The methods of a matcher that find the parts of a match: its cut and its groups.

use automata_core::{Alphabet, TokenId};
use automata_engine::cut::Distance;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{number, token_number};
use crate::automaton::{Automaton, Cut, Groups, Outcome, Program};
use crate::spec::{Effect, Spec};

/// Only those that some rule needs.
pub(super) fn methods(spec: &Spec, automaton: &Automaton) -> TokenStream {
    let is_text = spec.alphabet == Alphabet::Chars;
    let cuts = arms(automaton, &|outcome| Some(cut(outcome.cut.as_ref()?, is_text)));
    let repeats = arms(automaton, &repeated);
    let mut methods = TokenStream::new();
    if !cuts.is_empty() {
        methods.extend(quote! {
            #[inline]
            fn cut(&self, input: &[u8], found: Match) -> usize {
                match found.outcome { #cuts _ => found.end }
            }
        });
    }
    if !repeats.is_empty() {
        methods.extend(quote! {
            fn repeated(&self, input: &[u8], found: Match) -> ::core::ops::Range<usize> {
                match found.outcome { #repeats _ => 0..0 }
            }
        });
    }
    let groups = arms(automaton, &groups);
    if !groups.is_empty() {
        methods.extend(quote! {
            #[inline(always)]
            fn keeps_match(&self) -> bool {
                true
            }

            fn groups(
                &self,
                input: &[u8],
                found: Match,
                __read: &mut dyn ::core::ops::FnMut(&[&::core::primitive::str], __automata::__private::Spans<'_>),
            ) {
                match found.outcome { #groups _ => {} }
            }
        });
    }
    methods
}

/// An arm of a `match` on outcomes, for each that has a `value`.
pub(super) fn arms(
    automaton: &Automaton,
    value: &dyn Fn(&Outcome) -> Option<TokenStream>,
) -> TokenStream {
    let arms = automaton.outcomes.iter().enumerate().filter_map(|(token, outcome)| {
        let (token, value) = (token_number(TokenId::new(token)), value(outcome)?);
        Some(quote!(#token => #value,))
    });
    arms.collect()
}

fn cut(cut: &Cut, is_text: bool) -> TokenStream {
    let (side, symbols) = match *cut {
        Cut::Search(ref program) => return run(program, &quote!(cut), &|cut| cut),
        Cut::Fixed(Distance::FromStart(symbols)) => (quote!(FromStart), number(symbols)),
        Cut::Fixed(Distance::FromEnd(symbols)) => (quote!(FromEnd), number(symbols)),
    };
    quote!(Distance::#side(#symbols).locate(input, found.start..found.end, #is_text))
}

fn repeated(outcome: &Outcome) -> Option<TokenStream> {
    let (groups, closer) = (outcome.groups.as_ref()?, outcome.closer.as_ref()?);
    let group = number(groups.number(&closer.repetition.as_ref()?.group)?);
    Some(run(&groups.program, &quote!(spans), &|spans| quote!(#spans.get(#group).unwrap_or(0..0))))
}

/// Only the user's code can ask for them.
fn groups(outcome: &Outcome) -> Option<TokenStream> {
    let has_code = matches!(outcome.action.effect, Effect::Call(_) | Effect::More(Some(_)));
    let Groups { names, program } = outcome.groups.as_ref().filter(|_| has_code)?;
    Some(run(program, &quote!(spans), &|spans| quote!(__read(&[#(#names),*], #spans))))
}

/// Calls `method` of `program` on `found`. `then` uses the result, which borrows the scratch.
fn run(
    program: &Program,
    method: &TokenStream,
    then: &dyn Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let result = then(
        quote!(PROGRAM.#method(input, found.start..found.end, &mut [0; PROGRAM.scratch_words()])),
    );
    let packed = Literal::byte_string(&program.packed);
    quote!({
        const PROGRAM: &Program<'static> = &Program::new(#packed);
        #result
    })
}
