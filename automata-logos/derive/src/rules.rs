//! From the rules as they are written to a `Spec`, and the code of their actions.

use automata_codegen::attributes::{PatternReader, ReadPattern, Report};
use automata_codegen::automaton::without_empty_word;
use automata_codegen::problem::Problem;
use automata_codegen::spec::{
    Action, CallbackId, Effect, ModeId, Priority, Rule, Spec, Syntax, VariantId,
};
use automata_core::{Alphabet, Pattern, SyntaxError};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::callback::Callback;
use crate::definitions::{Definition, Target};
use crate::dialect::{self, Dialect};
use crate::patterns::{fold_ascii_case, make_greedy};
use crate::priorities;

/// The Rust side of the rules.
#[derive(Default)]
pub(crate) struct Actions {
    /// By `VariantId`: the variants that some rule emits with no field and no callback.
    pub(crate) variants: Vec<Ident>,
    /// By `CallbackId`: expressions that give a `Verdict` from `__lexer`.
    pub(crate) callbacks: Vec<TokenStream>,
    /// Expressions that are only compiled, for their errors and warnings: the callbacks that just
    /// skip, whose work the recognizer does, and the variants that are deprecated.
    pub(crate) never_called: Vec<TokenStream>,
}

pub(crate) struct RuleReader<'r, 'p> {
    pub(crate) spec: Spec,
    pub(crate) actions: Actions,
    pub(crate) dialect: Dialect,
    pub(crate) patterns: &'r mut PatternReader<'p>,
    pub(crate) report: &'r mut Report,
}

impl RuleReader<'_, '_> {
    pub(crate) fn read(&mut self, definition: &Definition<'_>) {
        let Definition { name, text, options, target, is_faulty, .. } = definition;
        if let Target::Unit(variant) | Target::Field(variant, _) = target
            && definition.is_deprecated
        {
            // Only a path that seems to be the user's own is warned of.
            self.actions.never_called.push(quote_spanned!(variant.span()=> Self::#variant));
        }
        // A faulty rule stays for its callback to be checked, and raises no further problem.
        let (pattern, default_priority) =
            self.read_pattern(definition).filter(|_| !is_faulty).unwrap_or((Pattern::nothing(), 0));
        let rule = Rule {
            name: name.clone(),
            place: text.place.clone(),
            pattern,
            followed_by: None,
            not_followed_by: None,
            closer: None,
            allow_empty: false,
            group_use: automata_codegen::spec::GroupUse::Never,
            priority: Priority::Given(options.priority.unwrap_or(default_priority)),
            modes: vec![ModeId::INITIAL],
            action: Action {
                effect: self.effect(options.callback.as_ref(), *target),
                change: None,
            },
            allow_shadowed: true,
        };
        self.spec.rules.push(rule);
    }

    /// The pattern, and its default priority.
    fn read_pattern(&mut self, definition: &Definition<'_>) -> Option<(Pattern, usize)> {
        let read = definition.read(self.patterns, self.report)?;
        let priority = priorities::default(definition, &read, self.dialect);
        let pattern = self.as_logos_reads(definition, read).map_err(|error| {
            let mut problem = Problem::error(definition.text.place.clone(), error.message);
            problem.help = error.limit.map(|limit| Syntax::Logos.how_to_raise(limit));
            self.report.add(problem);
        });
        Some((pattern.ok()?, priority))
    }

    fn as_logos_reads(
        &mut self,
        Definition { name, text, options, .. }: &Definition<'_>,
        ReadPattern { mut pattern, hir, .. }: ReadPattern,
    ) -> Result<Pattern, SyntaxError> {
        if self.dialect == Dialect::Older && self.spec.alphabet == Alphabet::Bytes {
            pattern = dialect::over_bytes(&hir, &self.spec.limits)?;
        }
        make_greedy(&mut pattern);
        if options.ignore_ascii_case && text.is_unicode {
            fold_ascii_case(&mut pattern);
        }
        if pattern.is_nullable() {
            pattern = without_empty_word(&pattern, &self.spec.limits)?;
            let warning = Problem::warning(
                text.place.clone(),
                format!("`{name}` matches the empty text"),
            )
            .note("the empty match is ignored, as up to logos 0.15; logos 0.16 refuses the rule")
            .help("write `+` in place of `*`, or leave out a `?`");
            self.report.add(warning);
        }
        Ok(pattern)
    }

    fn effect(&mut self, callback: Option<&Callback>, target: Target<'_>) -> Effect {
        let code = match (callback, target) {
            (None, Target::Skip) => return Effect::Skip,
            (None, Target::Unit(variant)) => return Effect::Emit(self.variant_id(variant)),
            (None, Target::Field(variant, _)) => {
                let span = Span::call_site().located_at(variant.span());
                quote_spanned!(span=> __logos::FilterResult::Emit(Self::#variant(__lexer.slice())))
            }
            (Some(callback), Target::Skip | Target::Unit(_)) if callback.only_skips() => {
                self.actions.never_called.push(verdict(callback, target));
                return Effect::Skip;
            }
            (Some(callback), _) => verdict(callback, target),
        };
        self.actions.callbacks.push(code);
        Effect::Call(CallbackId::new(self.actions.callbacks.len() - 1))
    }

    /// The rules of one variant are read in a row.
    fn variant_id(&mut self, variant: &Ident) -> VariantId {
        if self.actions.variants.last() != Some(variant) {
            self.actions.variants.push(variant.clone());
            self.spec.variants.push(variant.to_string());
        }
        VariantId::new(self.spec.variants.len() - 1)
    }
}

fn verdict(callback: &Callback, target: Target<'_>) -> TokenStream {
    let (span, call) = (callback.span(), callback.call());
    let make = match target {
        Target::Skip => {
            return quote_spanned!(span=> __logos::__private::ReturnedBySkip::<Self>::verdict(#call));
        }
        Target::Unit(variant) => quote!(|()| Self::#variant),
        Target::Field(variant, _) => quote!(Self::#variant),
    };
    quote_spanned!(span=> __logos::__private::verdict(#make, #call))
}
