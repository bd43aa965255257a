//! The body of a `const fn` that says whether a whole input matches.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{allow_lints, data, flow, prelude};
use crate::plan::{ValidatorPlan, Walk};

/// Statements that return the verdict on `input`, a `&[u8]`. The name `__automata` must stand for
/// the runtime.
pub fn validator_body(plan: &ValidatorPlan) -> TokenStream {
    let (allow_lints, prelude) = (allow_lints(), prelude());
    let class_map = data::class_map(&plan.class_map);
    let walk = match &plan.walk {
        Walk::Code(flow) => {
            let code = flow::code(flow, None, &|token| {
                let is_match = token.is_some();
                quote!(return #is_match;)
            });
            quote!(let (mut at, len) = (0, input.len()); #code)
        }
        Walk::Table(table) => {
            let table = data::table(&format_ident!("WHOLE"), table);
            quote!(#table return WHOLE.matches(input);)
        }
    };
    quote!(#allow_lints { #prelude #class_map #walk })
}
