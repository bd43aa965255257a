//! The `match` back end: a [`Flow`] as labelled blocks and loops.
//!
//! The code reads `input` up to `len` and moves `at`. No piece of it falls through.

use automata_core::{ByNeighbour, CollectVec, Distinct, StateId, TokenId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::{data, number, token_number};
use crate::plan::{Arm, ByteSet, FirstBytes, Flow, Jump, Nesting, Node, Reading, Step, reshape};
use crate::rust_syntax::Lifetime;

/// Each range of a `match` costs a branch, and a table of arms costs one load.
const MOST_RANGES_COMPARED: usize = 3;

/// The code of `flow`. `stop` spells the end of a scan, with its token if it has one. A token to
/// fall back to is kept in `last`, with its end.
pub(super) fn code(
    flow: &Flow,
    first_bytes: Option<&FirstBytes>,
    stop: &dyn Fn(Option<TokenId>) -> TokenStream,
) -> TokenStream {
    let mut writer =
        Writer { flow, first_bytes, stop, tables: Distinct::default(), items: TokenStream::new() };
    let entry = writer.state(Nesting::ENTRY);
    let (numbers, states): (Vec<_>, Vec<_>) =
        flow.nesting.dispatched().map(|state| (number(state.index()), writer.state(state))).unzip();
    let items = writer.items;
    let Some((last, others)) = states.split_last() else {
        return quote!(#items #entry);
    };
    // Clippy objects to a block that is nothing but a `break`.
    let first = match flow.start {
        ByNeighbour::Any(start) if first_bytes.is_none() && is_dispatched_at_once(flow, start) => {
            let start = number(start.index());
            quote!(#start)
        }
        _ => quote!('dispatch: { #entry }),
    };
    quote! {
        #items
        let mut state: u32 = #first;
        loop {
            state = 'dispatch: {
                match state {
                    #(#numbers => { #others })*
                    _ => { #last }
                }
            };
        }
    }
}

fn is_dispatched_at_once(Flow { nodes, nesting, .. }: &Flow, start: StateId) -> bool {
    !nodes[start.index()].is_leaf() && matches!(nesting.jump(Nesting::ENTRY, start), Jump::Dispatch)
}

/// Tries `FIRST_BYTES` on the first byte. `join` spells the jump to one of their loops.
pub(super) fn shortcut(
    first_bytes: &FirstBytes,
    join: impl FnMut(StateId) -> TokenStream,
) -> TokenStream {
    let code = |index| Literal::u16_unsuffixed(FirstBytes::code(index));
    let (highest_token, codes) =
        (code(first_bytes.loops.len()), (0..first_bytes.loops.len()).map(code));
    let joins = first_bytes.loops.iter().copied().map(join).collect_vec();
    let settled = match joins.split_last() {
        None => quote!(break 'found code;),
        Some((last, others)) => quote! {
            if code <= #highest_token {
                break 'found code;
            }
            #(if code == #codes { #others })*
            #last
        },
    };
    quote! {
        if let ::core::option::Option::Some(code) = FIRST_BYTES.code(input, at) {
            at += 1;
            #settled
        }
    }
}

struct Writer<'f> {
    flow: &'f Flow,
    first_bytes: Option<&'f FirstBytes>,
    stop: &'f dyn Fn(Option<TokenId>) -> TokenStream,
    /// The tables of arms that `items` defines.
    tables: Distinct<Vec<ByteSet>>,
    items: TokenStream,
}

fn label(kind: &str, state: StateId) -> Lifetime {
    Lifetime::new(&format!("{kind}_{}", state.index()))
}

impl Writer<'_> {
    fn state(&mut self, state: StateId) -> TokenStream {
        let Flow { nodes, nesting, .. } = self.flow;
        let mut code = if state == Nesting::ENTRY {
            self.entry()
        } else {
            self.node(state, &nodes[state.index()])
        };
        for &follower in nesting.followers(state) {
            let (label, then) = (label("to", follower), self.state(follower));
            code = quote!(#label: { #code } #then);
        }
        if nesting.is_loop(state) {
            let label = label("in", state);
            code = quote!(#label: loop { #code });
        }
        code
    }

    fn entry(&mut self) -> TokenStream {
        let mut targets = self.flow.start.values().to_vec();
        let at_edge = self.flow.start.beside(None);
        let ByNeighbour::Each(by_class) = &self.flow.start else {
            let shortcut = self
                .first_bytes
                .map(|first_bytes| shortcut(first_bytes, |state| self.go(Nesting::ENTRY, state)));
            let start = self.go(Nesting::ENTRY, at_edge);
            return quote!(#shortcut #start);
        };
        reshape::keep_distinct(&mut targets);
        let mut arms = TokenStream::new();
        for target in targets.into_iter().filter(|&target| target != at_edge) {
            let classes =
                (0..by_class.len()).filter(|&class| by_class[class] == target).map(number);
            let code = self.go(Nesting::ENTRY, target);
            arms.extend(quote!(#(#classes)|* => { #code }));
        }
        let otherwise = self.go(Nesting::ENTRY, at_edge);
        quote!(match CLASSES.before(input, at) { #arms _ => { #otherwise } })
    }

    fn node(&mut self, state: StateId, node: &Node) -> TokenStream {
        let mut code = TokenStream::new();
        if let Some(run) = node.run.map(data::run_name) {
            let skip = if node.run_is_short { quote!(skip_few) } else { quote!(skip) };
            code.extend(quote!(at = #run.#skip(input, at);));
        }
        if !node.arms.is_empty() {
            let (tested, patterns) = self.test(&node.arms);
            let bodies = node.arms.iter().map(|arm| self.reading(state, &arm.reading));
            code.extend(
                quote!(if at < len { match #tested { #(#patterns => { #bodies })* _ => {} } }),
            );
        }
        code.extend((self.stop)(node.otherwise));
        code
    }

    /// What to match on, and the pattern of each arm.
    fn test(&mut self, arms: &[Arm]) -> (TokenStream, Vec<TokenStream>) {
        let sets = arms.iter().map(|arm| arm.bytes).collect_vec();
        let ranges: Vec<Vec<[u8; 2]>> = sets.iter().map(ByteSet::ranges).collect_vec();
        let wide_ranges = ranges.iter().flatten().filter(|[first, last]| first != last).count();
        let splits_an_arm = sets
            .iter()
            .zip(&ranges)
            .any(|(set, ranges)| ranges.len() > 1 && set.len() > ranges.len());
        // A table has no spare number for "no arm" if every byte has its own.
        if sets.len() > 0xFF || wide_ranges <= MOST_RANGES_COMPARED && !splits_an_arm {
            return (
                quote!(input[at]),
                ranges.iter().map(|ranges| byte_pattern(ranges)).collect_vec(),
            );
        }
        let table = self.table_of_arms(sets);
        let patterns = (1..=arms.len()).map(number).map(|arm| quote!(#arm));
        (quote!(#table[input[at] as usize]), patterns.collect_vec())
    }

    /// A table that gives each byte the number of its set, from 1, or else 0.
    fn table_of_arms(&mut self, sets: Vec<ByteSet>) -> Ident {
        let known = self.tables.values().len();
        let name = format_ident!("ARMS_{}", self.tables.number(sets.clone()));
        if self.tables.values().len() > known {
            let mut arms = [0; 256];
            for (set, arm) in sets.iter().zip(1..=0xFF) {
                set.bytes().for_each(|byte| arms[usize::from(byte)] = arm);
            }
            let arms = Literal::byte_string(&arms);
            self.items.extend(quote!(const #name: &[u8; 256] = #arms;));
        }
        name
    }

    fn reading(&mut self, from: StateId, reading: &Reading) -> TokenStream {
        let char_width = quote!(char_width(input[at]));
        match reading {
            Reading::Byte(step) => self.step(from, *step, &quote!(1)),
            Reading::Char(step) => self.step(from, *step, &char_width),
            Reading::Class(steps) => {
                let arms = steps.iter().map(|(classes, step)| {
                    let classes = classes.iter().map(|class| number(class.index()));
                    let code = self.step(from, *step, &char_width);
                    quote!(#(#classes)|* => { #code })
                });
                quote!(match CLASSES.wide(input, at) { #(#arms)* _ => {} })
            }
        }
    }

    fn step(&mut self, from: StateId, step: Step, width: &TokenStream) -> TokenStream {
        match step {
            Step::Stop(token) => (self.stop)(token),
            Step::Take { mark, to } => {
                let mark = mark.map(token_number).map(|token| quote!(last = (#token, at);));
                let then = self.go(from, to);
                quote!(#mark at += #width; #then)
            }
        }
    }

    fn go(&mut self, from: StateId, to: StateId) -> TokenStream {
        let node = &self.flow.nodes[to.index()];
        if node.is_leaf() {
            return (self.stop)(node.otherwise);
        }
        let (block, body, number) = (label("to", to), label("in", to), number(to.index()));
        match self.flow.nesting.jump(from, to) {
            Jump::Inline => self.state(to),
            Jump::Break => quote!(break #block;),
            Jump::Continue => quote!(continue #body;),
            Jump::Dispatch => quote!(break 'dispatch #number;),
        }
    }
}

fn byte_pattern(ranges: &[[u8; 2]]) -> TokenStream {
    let ranges = ranges.iter().map(|&range| match range.map(Literal::byte_character) {
        [only, _] if range[0] == range[1] => quote!(#only),
        [first, last] => quote!(#first..=#last),
    });
    quote!(#(#ranges)|*)
}
