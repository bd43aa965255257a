//! The body of a `const fn` that says whether a whole input matches.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{data, flow, number, prelude};
use crate::plan::{ClassMap, Schedule, Shifts, ValidatorPlan, Walk};

/// Statements that return the verdict on `input`, a `&[u8]`. The name `__automata` must stand for
/// the runtime.
pub fn validator_body(plan: &ValidatorPlan) -> TokenStream {
    let prelude = prelude();
    let body = match plan {
        ValidatorPlan::Shifts(shifts) => by_shifts(shifts),
        ValidatorPlan::Walk(class_map, walk) => by_walk(class_map, walk),
    };
    quote!({ #prelude let (mut at, len) = (0, input.len()); #body })
}

fn by_walk(class_map: &ClassMap, walk: &Walk) -> TokenStream {
    let mut code = data::class_map(class_map);
    code.extend(match walk {
        Walk::Code(flow) => flow::code(flow, None, &|token| {
            let is_match = token.is_some();
            quote!(return #is_match;)
        }),
        Walk::Table(table) => {
            let table = data::table(&format_ident!("WHOLE"), table);
            quote!(#table return WHOLE.matches(input);)
        }
    });
    code
}

/// A shift uses only the low six bits of its count, so the state is not masked between steps.
fn by_shifts(Shifts { tables, schedule }: &Shifts) -> TokenStream {
    let array = |words: &[u64]| {
        let words = words.iter().copied().map(Literal::u64_unsuffixed);
        quote!([#(#words),*])
    };
    let (words, start) = (tables.iter().map(|words| array(words)), number(Shifts::START));
    let (precheck, goes_on, table, mask) = match schedule {
        Schedule::Constant(mask) => {
            (quote!(), quote!(at < len && state & 63 != 0), quote!(0), quote!(#mask))
        }
        Schedule::ByOffset { tables, masks } => {
            let shortest = number(masks.iter().position(|&mask| mask != 0).unwrap_or(0));
            let (longest, tables, masks) =
                (number(tables.len()), tables.iter().copied().map(number), array(masks));
            let precheck = quote! {
                const TABLE_OF: &[usize] = &[#(#tables),*];
                const MASKS: &[u64] = &#masks;
                let #shortest..=#longest = len else { return false };
            };
            (precheck, quote!(at < len), quote!(TABLE_OF[at]), quote!(MASKS[len]))
        }
    };
    quote! {
        const WORDS: &[[u64; 256]] = &[#(#words),*];
        #precheck
        let mut state: u64 = #start;
        while #goes_on {
            state = WORDS[#table][input[at] as usize] >> (state & 63);
            at += 1;
        }
        return #mask >> (state & 63) & 1 == 1;
    }
}
