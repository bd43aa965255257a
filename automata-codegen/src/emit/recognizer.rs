//! The runtime's `Recognizer`, which finds matches and knows nothing of the user's types.

use automata_core::TokenId;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

use super::{allow_lints, data, flow, free_to_bind, number, prelude, token_number};
use crate::plan::{Flow, PackedCut, Plan, Quick, Walk};

/// Defines the type `__Recognizer`. The name `__automata` must stand for the runtime.
pub fn recognizer(plan: &Plan) -> TokenStream {
    let (allow_lints, prelude, input) = (allow_lints(), prelude(), free_to_bind(&["input"]));
    let class_map = data::class_map(&plan.careful.class_map);
    let table = data::table(&format_ident!("WHOLE"), &plan.careful.table);
    let runs = data::runs(&plan.runs);
    let words = number(plan.careful.failure_words);
    let cut = cut(&plan.careful.cuts);

    let (openers_items, openers) = openers(&plan.modes);

    let bodies =
        plan.modes.iter().enumerate().map(|(mode, quick)| QuickWriter { plan, mode, quick }.body());
    let modes = (0..plan.modes.len()).map(number).map(|mode| quote!(#mode));
    let patterns = modes.take(plan.modes.len() - 1).chain([quote!(_)]);
    quote! {
        #[doc(hidden)]
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        #[allow(unreachable_pub, unnameable_types)]
        pub struct __Recognizer;

        #allow_lints
        const _: () = {
            #prelude
            #input
            #class_map
            #table
            #runs
            #openers_items

            impl __automata::__private::Recognizer for __Recognizer {
                type Words = [u64; #words];
                const TABLE: &'static Table<'static> = WHOLE;

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn quick(input: &[u8], mut at: usize, mode: usize) -> Found {
                    let len = input.len();
                    match mode { #(#patterns => { #bodies })* }
                }

                #openers
                #cut
            }
        };
    }
}

fn openers_name(mode: usize) -> Ident {
    format_ident!("OPENERS_{mode}")
}

/// The tables, and the function that picks one by mode.
fn openers(modes: &[Quick]) -> (TokenStream, TokenStream) {
    let (mut items, mut arms) = (TokenStream::new(), TokenStream::new());
    for (mode, quick) in modes.iter().enumerate() {
        if let Some(openers) = &quick.openers {
            let (name, mode) = (openers_name(mode), number(mode));
            items.extend(data::openers(&name, openers));
            arms.extend(quote!(#mode => ::core::option::Option::Some(#name),));
        }
    }
    let function = quote! {
        #[inline(always)]
        fn openers(mode: usize) -> ::core::option::Option<&'static Openers> {
            match mode { #arms _ => ::core::option::Option::None }
        }
    };
    (items, function)
}

fn cut(cuts: &[(TokenId, PackedCut)]) -> Option<TokenStream> {
    let arms = cuts.iter().map(|(token, cut)| {
        let token = token_number(*token);
        match cut {
            PackedCut::TailLength(length) => {
                let length = number(*length);
                quote!(#token => Cut::by_tail_length(WHOLE, input, found.end, #length),)
            }
            PackedCut::Search(table) => {
                let scratch = number(2 * table.numbers.len());
                let table = data::table(&format_ident!("PARTS"), table);
                quote!(#token => {
                    #table
                    Cut::by_search(PARTS, input, found.start, found.end, &mut [0; #scratch])
                })
            }
        }
    });
    (!cuts.is_empty()).then(|| {
        quote! {
            #[inline]
            fn cut(input: &[u8], found: Found) -> usize {
                match found.token { #(#arms)* _ => found.end }
            }
        }
    })
}

/// Writes the quick way of one mode.
struct QuickWriter<'p> {
    plan: &'p Plan,
    mode: usize,
    quick: &'p Quick,
}

fn host_label(host: TokenId) -> Lifetime {
    Lifetime::new(&format!("'look_up_{}", host.index()), Span::call_site())
}

impl QuickWriter<'_> {
    fn body(&self) -> TokenStream {
        let mut items = TokenStream::new();
        if self.quick.openers.is_some() {
            let name = openers_name(self.mode);
            items.extend(quote!(const OPENERS: &Openers = #name;));
        }
        let mut scan = match &self.quick.walk {
            Walk::Code(flow) => self.by_code(flow),
            Walk::Table(table) => {
                items.extend(data::table(&format_ident!("QUICK"), table));
                let settle = self.settle(&quote!(found.token));
                let opening =
                    self.quick.openers.as_ref().map(|openers| flow::opening(openers, |_| quote!()));
                quote!(#opening let found = Scan::quick(QUICK, input, at, 0); at = found.end; #settle)
            }
        };
        for table in &self.quick.keywords {
            let name: Ident = format_ident!("KEYWORDS_{}", table.host.index());
            let (label, host) = (host_label(table.host), token_number(table.host));
            items.extend(data::keywords(&name, table));
            scan = quote!(#label: { #scan } break 'found #name.find(input, start, at, #host););
        }
        let blanks =
            self.quick.blanks.map(data::run_name).map(|run| quote!(at = #run.skip_few(input, at);));
        quote! {
            #items
            'next_match: loop {
                #blanks
                if at >= len {
                    return Found::end(len);
                }
                let start = at;
                let token: u32 = 'found: { #scan };
                return Found { token, start, end: at };
            }
        }
    }

    fn by_code(&self, flow: &Flow) -> TokenStream {
        let stop = |token: Option<TokenId>| {
            token.map_or_else(|| quote!(break 'stuck;), |token| self.accept(token))
        };
        let code = flow::code(flow, self.quick.openers.as_ref(), &stop);
        if !flow.falls_back() {
            return quote!('stuck: { #code } return Found::stuck(start, at););
        }
        let settle = self.settle(&quote!(last.0));
        quote! {
            let mut last = (Found::NO_MATCH, at);
            'stuck: { #code }
            if last.0 == Found::NO_MATCH {
                return Found::stuck(start, at);
            } else if at - last.1 > Found::FAR {
                return Found::unsure(start);
            }
            at = last.1;
            #settle
        }
    }

    /// Ends a scan with a token that is known here.
    fn accept(&self, token: TokenId) -> TokenStream {
        if Some(token) == self.plan.skip {
            quote!(continue 'next_match;)
        } else if token == self.plan.unsure {
            quote!(return Found::unsure(start);)
        } else if self.quick.keywords.iter().any(|table| table.host == token) {
            let label = host_label(token);
            quote!(break #label;)
        } else {
            let token = token_number(token);
            quote!(break 'found #token;)
        }
    }

    /// Ends a scan with a token that is known at run time.
    fn settle(&self, token: &TokenStream) -> TokenStream {
        let hosts = self.quick.keywords.iter().map(|table| table.host);
        let special = hosts.chain(self.plan.skip).chain([self.plan.unsure]);
        let (numbers, ends): (Vec<_>, Vec<_>) =
            special.map(|token| (token_number(token), self.accept(token))).unzip();
        quote! {
            match #token {
                #(#numbers => { #ends })*
                token => break 'found token,
            }
        }
    }
}
