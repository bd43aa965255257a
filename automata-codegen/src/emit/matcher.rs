//! The runtime's `Matcher`, which finds matches and knows nothing of the user's types.

use std::cell::Cell;

use automata_core::TokenId;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{data, flow, free_to_bind, number, parts, prelude, token_number};
use crate::automaton::Automaton;
use crate::plan::{Flow, Plan, Quick, Walk};
use crate::rust_syntax::Lifetime;
use crate::spec::{ModeId, Spec};

/// Defines the type `__Matcher`. The name `__automata` must stand for the runtime.
pub fn matcher(spec: &Spec, automaton: &Automaton, plan: &Plan) -> TokenStream {
    let (prelude, input) = (prelude(), free_to_bind(&["input"]));
    let class_map = data::class_map(&plan.careful.class_map);
    let table = data::table(&format_ident!("WHOLE"), &plan.careful.table);
    let (runs, words) = (data::runs(&plan.runs), number(plan.careful.failure_words));
    let (first_bytes_items, first_bytes) = first_bytes(&plan.quick_ways);
    let (quick, parts) = (quick(plan, spec.modes.len()), parts::methods(spec, automaton));
    let gathers = spec.gathers().then(|| {
        quote!(
            #[inline(always)]
            fn gathers(&self) -> bool {
                true
            }
        )
    });
    quote! {
        #[doc(hidden)]
        pub struct __Matcher;

        const _: () = {
            #prelude
            #input
            #class_map
            #table
            #runs
            #first_bytes_items

            impl __automata::__private::Compiled for __Matcher {
                type Room = [u64; #words];
                type Matcher = Self;
                const MATCHER: Self = Self;
            }

            impl __automata::__private::Matcher for __Matcher {
                #[inline(always)]
                fn table(&self) -> &Table<'_> {
                    WHOLE
                }

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn quick(&self, input: &[u8], mut at: usize, mode: usize) -> Match {
                    let len = input.len();
                    #quick
                }

                #first_bytes
                #parts
                #gathers
            }
        };
    }
}

/// The pattern that matches the indexes of `modes`.
fn any_of(modes: &[ModeId]) -> TokenStream {
    let indexes = modes.iter().map(|mode| number(mode.index()));
    quote!(#(#indexes)|*)
}

/// Picks the quick way by `mode`. The way of most modes comes last, and needs no list of them.
fn quick(plan: &Plan, mode_count: usize) -> TokenStream {
    let mut arms = Vec::new();
    for quick in &plan.quick_ways {
        let modes = [&quick.family.modes[..], &quick.family.followers].concat();
        arms.push((modes, QuickWriter::new(plan, quick).body()));
    }
    let served: usize = arms.iter().map(|(modes, _)| modes.len()).sum();
    let largest = (0..arms.len()).max_by_key(|&arm| arms[arm].0.len());
    let otherwise = match largest.filter(|_| served == mode_count) {
        Some(largest) => arms.remove(largest).1,
        None => quote!(if at < len { WHOLE.quick(input, at, mode) } else { Match::end(len) }),
    };
    if arms.is_empty() {
        return otherwise;
    }
    let (modes, bodies): (Vec<_>, Vec<_>) =
        arms.into_iter().map(|(modes, body)| (any_of(&modes), body)).unzip();
    quote!(match mode { #(#modes => { #bodies })* _ => { #otherwise } })
}

fn first_bytes_name(quick: &Quick) -> Ident {
    format_ident!("FIRST_BYTES_{}", quick.family.modes[0].index())
}

/// The tables, and the method that picks one by mode.
fn first_bytes(quick_ways: &[Quick]) -> (TokenStream, TokenStream) {
    let (mut items, mut arms) = (TokenStream::new(), TokenStream::new());
    for quick in quick_ways {
        if let Some(first_bytes) = &quick.first_bytes {
            let (name, modes) = (first_bytes_name(quick), any_of(&quick.family.modes));
            items.extend(data::first_bytes(&name, first_bytes));
            arms.extend(quote!(#modes => ::core::option::Option::Some(#name),));
        }
    }
    let method = quote! {
        #[inline(always)]
        fn first_bytes(&self, mode: usize) -> ::core::option::Option<&FirstBytes> {
            match mode { #arms _ => ::core::option::Option::None }
        }
    };
    (items, method)
}

/// Writes one quick way. It has no loop over skipped matches: the optimiser would move the
/// constants of every run before that loop, where each call would pay for all of them.
struct QuickWriter<'p> {
    plan: &'p Plan,
    quick: &'p Quick,
    /// Whether the code so far can find a match, and whether it can get stuck.
    can_find: Cell<bool>,
    can_stick: Cell<bool>,
}

fn host_label(host: TokenId) -> Lifetime {
    Lifetime::new(&format!("look_up_{}", host.index()))
}

impl<'p> QuickWriter<'p> {
    fn new(plan: &'p Plan, quick: &'p Quick) -> Self {
        let can_find = Cell::new(quick.first_bytes.is_some() || !quick.keywords.is_empty());
        Self { plan, quick, can_find, can_stick: Cell::new(false) }
    }

    fn body(&self) -> TokenStream {
        let mut items = TokenStream::new();
        if self.quick.first_bytes.is_some() {
            let name = first_bytes_name(self.quick);
            items.extend(quote!(const FIRST_BYTES: &FirstBytes = #name;));
        }
        let mut scan = match &self.quick.walk {
            Walk::Code(flow) => self.by_code(flow),
            Walk::Table(table) => {
                items.extend(data::table(&format_ident!("QUICK"), table));
                let settle = self.settle(&quote!(found.outcome));
                let first_bytes = self.quick.first_bytes.as_ref();
                let shortcut = first_bytes.map(|bytes| flow::shortcut(bytes, |_| quote!()));
                quote!(#shortcut let found = QUICK.quick(input, at, 0); at = found.end; #settle)
            }
        };
        for table in &self.quick.keywords {
            let name: Ident = format_ident!("KEYWORDS_{}", table.host.index());
            let (label, host) = (host_label(table.host), token_number(table.host));
            items.extend(data::keywords(&name, table));
            scan = quote!(#label: { #scan } break 'found #name.find(input, start, at, #host););
        }
        let detour = self.detour();
        scan = quote!(if at >= len { return Match::end(len); } #detour #scan);
        if self.can_find.get() {
            scan = quote!(let outcome: u32 = 'found: { #scan }; Match { outcome, start, end: at });
        }
        let blanks =
            self.quick.blanks.map(data::run_name).map(|run| quote!(at = #run.skip_few(input, at);));
        quote!(#items #blanks let start = at; #scan)
    }

    /// Takes a mode that only follows this way off it, where the two differ.
    fn detour(&self) -> Option<TokenStream> {
        let family = &self.quick.family;
        let leader = number(family.modes[0].index());
        (!family.followers.is_empty()).then(|| {
            quote! {
                if mode != #leader && !WHOLE.starts_agree(input, at, [mode, #leader]) {
                    return WHOLE.quick(input, at, mode);
                }
            }
        })
    }

    fn by_code(&self, flow: &Flow) -> TokenStream {
        let stop = |token: Option<TokenId>| {
            self.can_stick.set(self.can_stick.get() || token.is_none());
            token.map_or_else(|| quote!(break 'stuck;), |token| self.accept(token))
        };
        let code = flow::code(flow, self.quick.first_bytes.as_ref(), &stop);
        if !self.can_stick.get() {
            return code;
        } else if !flow.falls_back() {
            return quote!('stuck: { #code } return Match::stuck(start, at););
        }
        let settle = self.settle(&quote!(last.0));
        quote! {
            let mut last = (Match::NO_MATCH, at);
            'stuck: { #code }
            if last.0 == Match::NO_MATCH {
                return Match::stuck(start, at);
            } else if at - last.1 > Match::FAR {
                return Match::unsure(start);
            }
            at = last.1;
            #settle
        }
    }

    /// Ends a scan with a token that is known here.
    fn accept(&self, token: TokenId) -> TokenStream {
        if token == self.plan.unsure {
            quote!(return Match::unsure(start);)
        } else if self.quick.keywords.iter().any(|table| table.host == token) {
            let label = host_label(token);
            quote!(break #label;)
        } else {
            self.can_find.set(true);
            let token = token_number(token);
            quote!(break 'found #token;)
        }
    }

    /// Ends a scan with a token that is known at run time.
    fn settle(&self, token: &TokenStream) -> TokenStream {
        self.can_find.set(true);
        let special = self.quick.keywords.iter().map(|table| table.host).chain([self.plan.unsure]);
        let (numbers, ends): (Vec<_>, Vec<_>) =
            special.map(|token| (token_number(token), self.accept(token))).unzip();
        quote! {
            match #token {
                #(#numbers => { #ends })*
                outcome => break 'found outcome,
            }
        }
    }
}
