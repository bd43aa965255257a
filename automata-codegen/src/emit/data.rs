//! Tables, as constant expressions.

use automata_core::CollectVec;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::number;
use crate::plan::{ClassMap, FirstBytes, KeywordTable, RunId, Runs, Table};

/// Defines `CLASSES`.
pub(super) fn class_map(class_map: &ClassMap) -> TokenStream {
    let packed = Literal::byte_string(&class_map.packed());
    quote!(const CLASSES: &ClassMap<'static> = &ClassMap::unpack(#packed);)
}

/// Defines a table over `CLASSES`, whose runs are in `RUNS`.
pub(super) fn table(name: &Ident, table: &Table) -> TokenStream {
    let runs = if table.run_of.is_some() { quote!(RUNS) } else { quote!(&[]) };
    let packed = Literal::byte_string(&table.packed());
    quote!(const #name: &Table<'static> = &Table::unpack(CLASSES, #runs, #packed);)
}

pub(super) fn run_name(run: RunId) -> Ident {
    format_ident!("RUN_{}", run.index())
}

/// Defines each run, and `RUNS`.
pub(super) fn runs(runs: &Runs) -> TokenStream {
    let names = (0..runs.sets().len()).map(RunId::new).map(run_name).collect_vec();
    let ranges = runs.sets().iter().map(|set| {
        let ranges = set.ranges().into_iter().map(|range| range.map(Literal::byte_character));
        ranges.map(|[first, last]| quote!([#first, #last],)).collect::<TokenStream>()
    });
    quote! {
        #(const #names: &Run = &Run::new(&[#ranges]);)*
        const RUNS: &[&Run] = &[#(#names),*];
    }
}

pub(super) fn keywords(name: &Ident, table: &KeywordTable) -> TokenStream {
    let (words, folds) = (number(table.words), table.folds);
    let seeds = table.seeds.map(Literal::u64_unsuffixed);
    let (displacements, slots) =
        (Literal::byte_string(&table.displacements), Literal::byte_string(&table.slots));
    quote!(const #name: &Keywords<#words, #folds> = &Keywords::new([#(#seeds),*], #displacements, #slots);)
}

pub(super) fn first_bytes(
    name: &Ident,
    FirstBytes { first, second, .. }: &FirstBytes,
) -> TokenStream {
    let bytes = |numbers: &[u16]| {
        let mut bytes = Vec::new();
        numbers.iter().for_each(|number| bytes.extend(number.to_le_bytes()));
        Literal::byte_string(&bytes)
    };
    let first = bytes(first.as_flattened());
    let second =
        second.as_deref().map(bytes).map_or_else(|| quote!(None), |second| quote!(Some(#second)));
    quote!(const #name: &FirstBytes = &FirstBytes::new(#first, ::core::option::Option::#second);)
}
