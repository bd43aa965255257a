//! Tables, as constant expressions.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, TokenStreamExt, format_ident, quote};

use super::number;
use crate::plan::{
    Cells, ClassMap, KeywordTable, Openers, Patches, RunId, Runs, Table, WideClasses,
};

impl ToTokens for Cells {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (width, bytes) = (number(self.width), Literal::byte_string(&self.bytes));
        tokens.append_all(quote!(Cells::new(#width, #bytes)));
    }
}

/// Defines `CLASSES`.
pub(super) fn class_map(ClassMap { count, bytes, wide }: &ClassMap) -> TokenStream {
    let count = number(*count);
    let map = match wide {
        WideClasses::Absent => quote!(of_bytes(#count, #bytes)),
        WideClasses::Same(class) => {
            let class = number(*class);
            quote!(of_ascii(#count, #bytes, #class))
        }
        WideClasses::Trie(levels) => quote!(of_chars(#count, #bytes, [#(#levels),*])),
    };
    quote!(const CLASSES: &ClassMap<'static> = &ClassMap::#map;)
}

/// Defines a table over `CLASSES`, whose runs are in `RUNS`.
pub(super) fn table(name: &Ident, table: &Table) -> TokenStream {
    let Table { starts, rows, accepts, .. } = table;
    let mut value = quote!(Table::new(CLASSES, #starts, #rows, #accepts));
    if table.looks_behind {
        value.extend(quote!(.looking_behind()));
    }
    if let Some((first, conditionals)) = &table.conditionals {
        let first = number(*first);
        value.extend(quote!(.looking_ahead(#first, #conditionals)));
    }
    if let Some(Patches { full_rows, starts, records }) = &table.patches {
        let full_rows = number(*full_rows);
        value.extend(quote!(.with_patches(#full_rows, #starts, #records)));
    }
    if let Some(run_of) = &table.run_of {
        value.extend(quote!(.with_runs(#run_of, RUNS)));
    }
    quote!(const #name: &Table<'static> = &#value;)
}

pub(super) fn run_name(run: RunId) -> Ident {
    format_ident!("RUN_{}", run.index())
}

/// Defines each run, and `RUNS`.
pub(super) fn runs(runs: &Runs) -> TokenStream {
    let names: Vec<Ident> = (0..runs.sets().len()).map(RunId::new).map(run_name).collect();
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

pub(super) fn openers(name: &Ident, Openers { first, second, .. }: &Openers) -> TokenStream {
    let bytes = |numbers: &[u16]| {
        Literal::byte_string(
            &numbers.iter().flat_map(|number| number.to_le_bytes()).collect::<Vec<u8>>(),
        )
    };
    let first = bytes(first.as_flattened());
    let second =
        second.as_deref().map(bytes).map_or_else(|| quote!(None), |second| quote!(Some(#second)));
    quote!(const #name: &Openers = &Openers::new(#first, ::core::option::Option::#second);)
}
