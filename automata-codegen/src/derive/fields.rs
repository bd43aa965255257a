//! Named fields, which are filled from the groups of the same names.

use automata_core::CollectVec;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::callbacks::{self, Target, span_of};
use super::lending;
use crate::attributes::Report;
use crate::automaton::{can_lack, group_names};
use crate::emit::TokenType;
use crate::problem::Problem;
use crate::rust_syntax::{Field, Type};
use crate::spec::Rule;

/// The fields that one rule fills from its groups.
pub(super) struct GroupFields<'v> {
    variant: &'v Ident,
    fields: &'v [Field],
}

impl<'v> GroupFields<'v> {
    /// Those of `target`, if any. A lone field is filled as an unnamed one is if there is a
    /// callback, or if it is a slice and has no group.
    pub(super) fn of(
        target: &Target<'v>,
        rule: &Rule,
        has_callback: bool,
        token: &TokenType,
    ) -> Option<Self> {
        match *target {
            Target::Fields(variant, fields) => Some(Self { variant, fields }),
            Target::Field(variant, field) if field.name.is_some() && !has_callback => {
                let may_be_slice = field.ty.is_macro()
                    || field.ty.is_reference()
                    || lending::borrows(&field.ty.0, token) && !is_option(&field.ty);
                let has_group = group_names(&rule.pattern).contains(&name_of(field).as_str());
                (has_group || !may_be_slice)
                    .then(|| Self { variant, fields: std::slice::from_ref(field) })
            }
            _ => None,
        }
    }

    /// Reports each field that the groups of `rule` cannot fill.
    pub(super) fn check(&self, rule: &Rule, report: &mut Report) {
        let groups = group_names(&rule.pattern);
        let names = self.fields.iter().map(name_of).collect_vec();
        let spare = groups
            .iter()
            .copied()
            .filter(|group| names.iter().all(|name| name != group))
            .collect_vec();
        for (field, name) in self.fields.iter().zip(&names) {
            if !groups.contains(&name.as_str()) {
                let message = format!(
                    "this pattern has no group for the field `{name}` of `{}`",
                    self.variant
                );
                let problem = Problem::error(rule.place.clone(), message);
                let help =
                    format!("put `(?<{name}>…)` round the part of the pattern that it holds");
                report.add(match spare[..] {
                    [] => problem.help(help),
                    _ => {
                        problem.note(format!("no field takes `{}`", spare.join("`, `"))).help(help)
                    }
                });
            } else if can_lack(&rule.pattern, name) && !is_option(&field.ty) {
                report.error(
                    &field.ty,
                    format!("the group `{name}` may be absent from a match of `{}`", self.variant),
                    "make the field an `Option`, or make every match pass through the group",
                );
            }
        }
    }

    /// The verdict on a match of `rule`. The groups are found once, and before any `callback` can
    /// move the lexer on.
    pub(super) fn code(
        &self,
        rule: &Rule,
        callback: Option<&TokenStream>,
        token: &TokenType,
    ) -> TokenStream {
        let groups = group_names(&rule.pattern);
        let (mut numbers, mut texts, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for (index, field @ Field { name, ty, .. }) in self.fields.iter().enumerate() {
            // A rule that lacks the group is faulty, and never matches.
            let number = groups.iter().position(|&group| group == name_of(field)).unwrap_or(0);
            let text = format_ident!("__group_{index}");
            numbers.push(Literal::usize_unsuffixed(number));
            values.push(quote_spanned! {span_of(ty)=>
                #name: <#ty as __automata::__private::FromGroup<_, _>>::from_group(#text)?
            });
            texts.push(text);
        }
        let variant = self.variant;
        let refused = callback.map_or_else(|| callbacks::refused(token), |_| quote!(__refused));
        let mut verdict = quote! {
            __automata::__private::unless_refused(#refused, || {
                ::core::option::Option::Some(Self::#variant { #(#values),* })
            })
        };
        if let Some(callback) = callback {
            verdict = callbacks::call_then(callback, &Target::Skip, token, &verdict);
        }
        quote!({
            let [#(#texts),*] = __automata::__private::groups(__lexer, [#(#numbers),*]);
            #verdict
        })
    }
}

fn name_of(field: &Field) -> String {
    field.name.to_token_stream().to_string().trim_start_matches("r#").to_owned()
}

fn is_option(ty: &Type) -> bool {
    ty.path().is_some_and(|path| path.name() == "Option")
}
