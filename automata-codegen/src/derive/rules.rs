//! The rules of the variants, and of `skip`.

use automata_core::{Pattern, Side, SymbolSet};
use quote::ToTokens;
use syn::{Attribute, Fields, Meta, Variant};

use super::callbacks::{self, Target};
use super::lending;
use super::rule_options::RuleOptions;
use crate::attributes::{Argument, PatternReader, Report, Text, arguments_of};
use crate::emit::TokenType;
use crate::problem::Problem;
use crate::spec::{Action, CallbackId, Effect, ModeId, Priority, Rule, Spec, VariantId};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Literal,
    Regex,
}

pub(super) struct RuleReader<'r> {
    pub(super) spec: &'r mut Spec,
    pub(super) token: &'r mut TokenType,
    pub(super) patterns: PatternReader<'r>,
    pub(super) report: &'r mut Report,
}

impl RuleReader<'_> {
    /// Reports each attribute with one of these `names`, which belongs on `proper_place`.
    pub(super) fn refuse_misplaced(
        &mut self,
        attributes: &[Attribute],
        names: &[&str],
        proper_place: &str,
    ) {
        for path in attributes.iter().map(Attribute::path) {
            if let Some(name) = names.iter().find(|name| path.is_ident(name)) {
                self.report.error(
                    path,
                    format!("`#[{name}]` has no meaning here"),
                    format!("put it on {proper_place}"),
                );
            }
        }
    }

    pub(super) fn read_skip(&mut self, arguments: &[Argument]) {
        self.read_rule(Kind::Regex, arguments, &Target::Skip);
    }

    pub(super) fn read_variant(&mut self, variant: &Variant) {
        self.refuse_misplaced(&variant.attrs, &["lexer"], "the enum");
        for field in &variant.fields {
            self.refuse_misplaced(&field.attrs, &["token", "regex", "fallback"], "the variant");
            self.refuse_misplaced(&field.attrs, &["lexer"], "the enum");
        }
        let target = self.target(variant);
        for attribute in &variant.attrs {
            let kind = match attribute.path().get_ident() {
                Some(name) if name == "token" => Some(Kind::Literal),
                Some(name) if name == "regex" => Some(Kind::Regex),
                Some(name) if name == "fallback" => None,
                _ => continue,
            };
            let Some(target) = &target else {
                let message =
                    format!("`{}` must have one field, or no parentheses or braces", variant.ident);
                return self.report.error(
                    &variant.fields,
                    message,
                    "to hold several values, make the field a tuple or a struct",
                );
            };
            match kind {
                Some(kind) => self.read_attribute(kind, attribute, target),
                None => self.read_fallback(attribute, target),
            }
        }
    }

    fn target<'v>(&mut self, variant: &'v Variant) -> Option<Target<'v>> {
        if matches!(variant.fields, Fields::Unit) {
            self.spec.variants.push(variant.ident.to_string());
            self.token.variants.push(variant.ident.clone());
            return Some(Target::Unit(
                &variant.ident,
                VariantId::new(self.spec.variants.len() - 1),
            ));
        }
        let field = variant.fields.iter().next().filter(|_| variant.fields.len() == 1)?;
        Some(Target::Field(&variant.ident, field))
    }

    fn read_fallback(&mut self, attribute: &Attribute, target: &Target<'_>) {
        if !matches!(attribute.meta, Meta::Path(_)) {
            self.report.error(
                &attribute.meta,
                "`#[fallback]` takes no arguments",
                "write `#[fallback]`",
            );
        } else if self.token.fallback.is_some() {
            self.report.error(
                &attribute.meta,
                "there is a `#[fallback]` already",
                "keep it on one variant",
            );
        } else {
            self.token.fallback = callbacks::token_of_slice(target);
        }
    }

    fn read_attribute(&mut self, kind: Kind, attribute: &Attribute, target: &Target<'_>) {
        let example =
            if kind == Kind::Literal { r#"#[token("let")]"# } else { r#"#[regex("[a-z]+")]"# };
        match arguments_of(attribute, example, self.report) {
            Some(arguments) if arguments.is_empty() => {
                self.report.error(
                    &attribute.meta,
                    "this rule has no pattern",
                    format!("write `{example}`"),
                );
            }
            Some(arguments) => self.read_rule(kind, &arguments, target),
            None => {}
        }
    }

    /// There is at least one of `arguments`.
    fn read_rule(&mut self, kind: Kind, arguments: &[Argument], target: &Target<'_>) {
        let Some(text) = Text::of_argument(&arguments[0], self.report) else { return };
        let known_problems = self.report.problems.len();
        let options = RuleOptions::read(&arguments[1..], &self.spec.modes, self.report);
        let mut rule = Rule {
            name: target
                .name()
                .unwrap_or_else(|| format!("skip {}", arguments[0].to_token_stream())),
            place: text.place.clone(),
            pattern: Pattern::nothing(),
            followed_by: None,
            not_followed_by: None,
            closer: None,
            allow_empty: false,
            group_use: crate::spec::GroupUse::Never,
            priority: Priority::Given(0),
            modes: options.modes.clone().unwrap_or_else(|| vec![ModeId::INITIAL]),
            action: Action { effect: self.effect(&options, target), change: options.change },
            allow_shadowed: options.allow_shadowed,
        };
        // A faulty rule stays for its callback to be checked, and raises no further problem.
        if self.read_patterns(kind, &text, &options, &mut rule).is_none()
            || self.report.problems.len() > known_problems
        {
            (rule.modes, rule.allow_shadowed) = (Vec::new(), true);
        }
        self.spec.rules.push(rule);
    }

    fn effect(&mut self, options: &RuleOptions, target: &Target<'_>) -> Effect {
        let code = match (&options.callback, target) {
            (None, Target::Skip) => return Effect::Skip,
            (None, Target::Unit(_, variant)) => return Effect::Emit(*variant),
            (None, Target::Field(..)) => callbacks::emit(callbacks::token_of_slice(target)),
            (Some(callback), _) => callbacks::call(callback, target, self.token),
        };
        self.token.callbacks.push(code);
        let id = CallbackId::new(self.token.callbacks.len() - 1);
        if let Some(callback) = &options.callback {
            lending::note_callback(id, callback, target, self.token);
        }
        Effect::Call(id)
    }

    fn read_patterns(
        &mut self,
        kind: Kind,
        text: &Text,
        options: &RuleOptions,
        rule: &mut Rule,
    ) -> Option<()> {
        let head = match kind {
            Kind::Literal => self.patterns.literal(text, options.ignore_case, self.report),
            Kind::Regex => self.patterns.regex(text, options.ignore_case, self.report),
        };
        let tail = options
            .followed_by
            .as_ref()
            .map(|tail| self.patterns.regex(tail, options.ignore_case, self.report));
        let look = options
            .not_followed_by
            .as_ref()
            .map(|class| self.not_before(class, options.ignore_case));

        let head = head?;
        let mut default = head.default_priority();
        if let Some(tail) = tail {
            let tail = tail?;
            default += tail.default_priority();
            rule.followed_by = Some(tail.pattern);
        }
        rule.pattern = match look {
            Some(look) => Pattern::Concat(vec![head.pattern, look?]),
            None => head.pattern,
        };
        rule.priority = match (options.priority, kind) {
            (Some(given), _) => Priority::Given(given),
            (None, Kind::Literal) => Priority::OfLiteral(default),
            (None, Kind::Regex) => Priority::OfRegex(default),
        };
        Some(())
    }

    fn not_before(&mut self, class: &Text, ignore_case: bool) -> Option<Pattern> {
        let pattern = self.patterns.regex(class, ignore_case, self.report)?.pattern;
        let Some(symbols) = single_class(&pattern) else {
            let problem = Problem::error(
                class.place.clone(),
                "`not_followed_by` takes one class or character",
            );
            self.report.add(problem.help(
                "for example `[0-9_]`; in a lexer of bytes, a class of bytes such as `(?-u:\\w)`",
            ));
            return None;
        };
        Some(Pattern::look(Side::Ahead, symbols.complement(&self.spec.alphabet), true))
    }
}

fn single_class(pattern: &Pattern) -> Option<&SymbolSet> {
    match (pattern, pattern.parts()) {
        (Pattern::Symbols(symbols), _) => Some(symbols),
        (Pattern::Concat(_) | Pattern::Group(_), [only]) => single_class(only),
        _ => None,
    }
}
