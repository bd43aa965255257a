//! The rules of the variants, and of `skip`.

use automata_codegen::attributes::{Argument, PatternReader, Report, Text};
use automata_codegen::spec::{Action, CallbackId, Effect, ModeId, Priority, Rule, Spec, VariantId};
use automata_core::Pattern;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Fields, Meta, Variant};

use crate::callback::Callback;
use crate::patterns::{fold_ascii_case, make_greedy};
use crate::rule_options::{RuleOptions, arguments_of};

/// The Rust side of the rules.
#[derive(Default)]
pub(crate) struct Actions {
    /// By `VariantId`: the variants that some rule emits with no field and no callback.
    pub(crate) variants: Vec<Ident>,
    /// By `CallbackId`: expressions that give a `Verdict` from `__lexer`.
    pub(crate) callbacks: Vec<TokenStream>,
    /// The same for callbacks that only skip. They are compiled, and the recognizer does their work.
    pub(crate) never_called: Vec<TokenStream>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Literal,
    Regex,
}

/// What a rule is a rule of.
#[derive(Clone, Copy)]
enum Target<'v> {
    Skip,
    Unit(&'v Ident),
    Field(&'v Ident),
}

pub(crate) struct RuleReader<'r> {
    pub(crate) spec: Spec,
    pub(crate) actions: Actions,
    pub(crate) patterns: PatternReader<'r>,
    pub(crate) report: &'r mut Report,
}

impl RuleReader<'_> {
    pub(crate) fn read_skip(&mut self, arguments: &[Argument]) {
        self.read_rule(Kind::Regex, arguments, Target::Skip);
    }

    pub(crate) fn read_variant(&mut self, variant: &Variant) {
        let target = match &variant.fields {
            Fields::Unit => Some(Target::Unit(&variant.ident)),
            Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                Some(Target::Field(&variant.ident))
            }
            _ => None,
        };
        for attribute in &variant.attrs {
            let kind = match attribute.path().get_ident() {
                Some(name) if name == "token" => Kind::Literal,
                Some(name) if name == "regex" => Kind::Regex,
                Some(name) if name == "error" && matches!(attribute.meta, Meta::Path(_)) => {
                    self.report.error(
                        name,
                        "no variant stands for errors",
                        "remove `#[error]`: an error is an `Err` item",
                    );
                    continue;
                }
                _ => continue,
            };
            let Some(target) = target else {
                let message = format!("`{}` must have one unnamed field, or none", variant.ident);
                return self.report.error(
                    &variant.fields,
                    message,
                    "a tuple or a struct can hold several values",
                );
            };
            self.read_attribute(kind, attribute, target);
        }
    }

    fn read_attribute(&mut self, kind: Kind, attribute: &Attribute, target: Target<'_>) {
        let example =
            if kind == Kind::Literal { r#"#[token("let")]"# } else { r#"#[regex("[a-z]+")]"# };
        match arguments_of(attribute, example, self.report).as_deref() {
            Some([]) => self.report.error(
                &attribute.meta,
                "this rule has no pattern",
                format!("write `{example}`"),
            ),
            Some(arguments) => self.read_rule(kind, arguments, target),
            None => {}
        }
    }

    /// There is at least one of `arguments`.
    fn read_rule(&mut self, kind: Kind, arguments: &[Argument], target: Target<'_>) {
        let Some(text) = Text::of_argument(&arguments[0], self.report) else { return };
        let known_problems = self.report.problems.len();
        let mut options = RuleOptions::read(&arguments[1..], self.report);
        // Logos takes this flag on a `skip`, and does nothing with it.
        options.ignore_case &= !matches!(target, Target::Skip);
        // A faulty rule stays for its callback to be checked, and raises no further problem.
        let (pattern, default_priority) = self
            .read_pattern(kind, &text, &options)
            .filter(|_| self.report.problems.len() == known_problems)
            .unwrap_or((Pattern::nothing(), 0));
        let rule = Rule {
            name: match target {
                Target::Skip => format!("skip {}", arguments[0].to_token_stream()),
                Target::Unit(variant) | Target::Field(variant) => variant.to_string(),
            },
            place: text.place,
            pattern,
            followed_by: None,
            priority: Priority::Given(options.priority.unwrap_or(default_priority)),
            modes: vec![ModeId::INITIAL],
            action: Action { effect: self.effect(options.callback.as_ref(), target), change: None },
            allow_shadowed: true,
        };
        self.spec.rules.push(rule);
    }

    /// The pattern, and its default priority.
    fn read_pattern(
        &mut self,
        kind: Kind,
        text: &Text,
        options: &RuleOptions,
    ) -> Option<(Pattern, usize)> {
        let mut read = match kind {
            Kind::Literal => self.patterns.literal(text, options.ignore_case, self.report)?,
            Kind::Regex => self.patterns.regex(text, options.ignore_case, self.report)?,
        };
        let priority =
            if kind == Kind::Literal { 2 * text.bytes.len() } else { read.default_priority() };
        make_greedy(&mut read.pattern);
        if options.ignore_ascii_case {
            fold_ascii_case(&mut read.pattern);
        }
        Some((read.pattern, priority))
    }

    fn effect(&mut self, callback: Option<&Callback>, target: Target<'_>) -> Effect {
        let code = match (callback, target) {
            (None, Target::Skip) => return Effect::Skip,
            (None, Target::Unit(variant)) => return Effect::Emit(self.variant_id(variant)),
            (None, Target::Field(variant)) => {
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
        Target::Field(variant) => quote!(Self::#variant),
    };
    quote_spanned!(span=> __logos::__private::verdict(#make, #call))
}
