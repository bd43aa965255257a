//! The rules of the variants, and of `skip` and `more`.

use automata_core::Pattern;
use quote::ToTokens;

use super::callbacks::{self, Target};
use super::fields::GroupFields;
use super::rule_options::RuleOptions;
use super::{bare_words, lending};
use crate::attributes::{Argument, PatternReader, Report, Text, arguments_of};
use crate::emit::TokenType;
use crate::regex::Case;
use crate::rust_syntax::{Attribute, Form, Variant};
use crate::spec::{Action, CallbackId, Effect, GroupUse, ModeId, Priority, Rule, Spec, VariantId};

/// The attributes that belong on a variant.
pub(super) const OF_VARIANTS: &[&str] = &["token", "regex", "fallback", "eof"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Literal,
    Regex,
}

pub(super) struct RuleReader<'r> {
    pub(super) spec: &'r mut Spec,
    pub(super) token: &'r mut TokenType,
    pub(super) patterns: PatternReader<'r>,
    /// For the rules that have no `ignore` of their own.
    pub(super) case: Case,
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
        for attribute in attributes {
            if let Some(name) = names.iter().find(|name| attribute.is(name)) {
                self.report.error(
                    &attribute.name,
                    format!("`#[{name}]` has no meaning here"),
                    format!("put it on {proper_place}"),
                );
            }
        }
    }

    pub(super) fn read_skip(&mut self, arguments: &[Argument]) {
        self.read_rule(Kind::Regex, arguments, &Target::Skip);
    }

    /// A `more` is read as a skip, which then keeps its text.
    pub(super) fn read_more(&mut self, arguments: &[Argument]) {
        let known = self.spec.rules.len();
        self.read_skip(arguments);
        if let Some(rule) = self.spec.rules.get_mut(known) {
            rule.name = format!("more {}", arguments[0].to_token_stream());
            rule.action.effect = match rule.action.effect {
                Effect::Call(callback) => Effect::More(Some(callback)),
                _ => Effect::More(None),
            };
        }
    }

    /// `#[lexer(eof(…))]`. There is at least one of `arguments`.
    pub(super) fn read_silent_end(&mut self, arguments: &[Argument]) {
        self.read_end(&arguments[0], arguments, &Target::Skip);
    }

    pub(super) fn read_variant(&mut self, variant: &Variant) {
        self.read_kind(variant);
        for field in &variant.fields {
            self.refuse_misplaced(&field.attributes, OF_VARIANTS, "the variant");
            self.refuse_misplaced(&field.attributes, &["lexer"], "the enum");
        }
        let target = self.target(variant);
        for attribute in &variant.attributes {
            let Some(&name) = OF_VARIANTS.iter().find(|name| attribute.is(name)) else {
                continue;
            };
            let Some(target) = &target else {
                let message =
                    format!("`{}` must have one field, named fields, or no brackets", variant.name);
                return self.report.error(
                    &variant.brackets, message,
                    "to hold several values, name the fields after groups of the pattern, or use one tuple",
                );
            };
            match name {
                "token" => self.read_attribute(Kind::Literal, attribute, target),
                "regex" => self.read_attribute(Kind::Regex, attribute, target),
                _ if matches!(target, Target::Fields(..)) => self.report.error(
                    attribute,
                    format!("`#[{name}]` has no groups to fill the fields of `{}`", variant.name),
                    "put it on a variant with one field, or none",
                ),
                "eof" => self.read_eof(attribute, target),
                _ => self.read_fallback(attribute, target),
            }
        }
    }

    fn target<'v>(&mut self, variant: &'v Variant) -> Option<Target<'v>> {
        if variant.brackets.is_none() {
            self.spec.variants.push(variant.name.to_string());
            self.token.variants.push(variant.name.clone());
            return Some(Target::Unit(&variant.name, VariantId::new(self.spec.variants.len() - 1)));
        }
        match &variant.fields[..] {
            [field] => Some(Target::Field(&variant.name, field)),
            [first, ..] if first.name.is_some() => {
                Some(Target::Fields(&variant.name, &variant.fields))
            }
            _ => None,
        }
    }

    fn read_fallback(&mut self, attribute: &Attribute, target: &Target<'_>) {
        if !matches!(attribute.form, Form::Bare) {
            self.report.error(attribute, "`#[fallback]` takes no arguments", "write `#[fallback]`");
        } else if self.token.fallback.is_some() {
            self.report.error(
                attribute,
                "there is a `#[fallback]` already",
                "keep it on one variant",
            );
        } else {
            self.token.fallback = callbacks::token_of_slice(target);
            self.token.errors_use_text |= !matches!(target, Target::Unit(..));
        }
    }

    fn read_eof(&mut self, attribute: &Attribute, target: &Target<'_>) {
        let arguments = match attribute.form {
            Form::Bare => Some(Vec::new()),
            _ => arguments_of(attribute, "#[eof(mode = Quoted)]", self.report),
        };
        if let Some(arguments) = arguments {
            self.read_end(attribute, &arguments, target);
        }
    }

    fn read_end(&mut self, place: &dyn ToTokens, arguments: &[Argument], target: &Target<'_>) {
        let mut options = RuleOptions::read_at_end(arguments, &self.spec.modes, self.report);
        options.callback.iter_mut().for_each(|callback| bare_words::guard(callback, self.token));
        let action = Action { effect: self.effect(&options, target), change: None };
        self.note_for_kinds(action.effect, target, options.callback.as_ref(), true);
        for mode in options.modes.unwrap_or_else(|| vec![ModeId::INITIAL]) {
            if self.spec.at_end.iter().any(|&(known, _)| known == mode) {
                let name = &self.spec.modes[mode.index()];
                let message = format!("the mode `{name}` has an `eof` already");
                return self.report.error(place, message, "name each mode in only one `eof`");
            }
            self.spec.at_end.push((mode, action));
        }
    }

    fn read_attribute(&mut self, kind: Kind, attribute: &Attribute, target: &Target<'_>) {
        let example =
            if kind == Kind::Literal { r#"#[token("let")]"# } else { r#"#[regex("[a-z]+")]"# };
        match arguments_of(attribute, example, self.report) {
            Some(arguments) if arguments.is_empty() => {
                self.report.error(
                    attribute,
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
        let mut options = RuleOptions::read(&arguments[1..], &self.spec.modes, self.report);
        options.callback.iter_mut().for_each(|callback| bare_words::guard(callback, self.token));
        let name =
            target.name().unwrap_or_else(|| format!("skip {}", arguments[0].to_token_stream()));
        let action = Action { effect: Effect::Skip, change: options.change };
        let mut rule = Rule {
            allow_empty: options.allow_empty,
            modes: options.modes.clone().unwrap_or_else(|| vec![ModeId::INITIAL]),
            allow_shadowed: options.allow_shadowed,
            ..Rule::new(name, text.place.clone(), Pattern::nothing(), action)
        };
        let is_sound = self.read_patterns(kind, &text, &options, &mut rule).is_some()
            && self.report.problems.len() == known_problems;
        self.add_effect(&options, target, is_sound, &mut rule);
        let is_certain = rule.group_use != GroupUse::Certain;
        self.note_for_kinds(rule.action.effect, target, options.callback.as_ref(), is_certain);
        // A faulty rule stays for its callback to be checked, and raises no further problem.
        if !is_sound {
            rule = Rule {
                modes: Vec::new(),
                allow_shadowed: true,
                ..Rule::new(rule.name, rule.place, Pattern::nothing(), rule.action)
            };
        }
        self.spec.rules.push(rule);
    }

    fn add_effect(
        &mut self,
        options: &RuleOptions,
        target: &Target<'_>,
        is_sound: bool,
        rule: &mut Rule,
    ) {
        let callback = options.callback.as_ref();
        let Some(fields) = GroupFields::of(target, rule, callback.is_some(), self.token) else {
            rule.group_use = callback.map_or(GroupUse::Never, |_| GroupUse::Possible);
            rule.action.effect = self.effect(options, target);
            return;
        };
        if is_sound {
            fields.check(rule, self.report);
        }
        self.token.callbacks.push(fields.code(rule, callback, self.token));
        rule.group_use = GroupUse::Certain;
        rule.action.effect = Effect::Call(CallbackId::new(self.token.callbacks.len() - 1));
    }

    fn effect(&mut self, options: &RuleOptions, target: &Target<'_>) -> Effect {
        let code = match (&options.callback, target) {
            (None, Target::Skip) => return Effect::Skip,
            (None, Target::Unit(_, variant)) => return Effect::Emit(*variant),
            (None, _) => callbacks::emit(callbacks::token_of_slice(target)),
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
        let case = options.case.unwrap_or(self.case);
        let head = match kind {
            Kind::Literal => self.patterns.literal(text, case, self.report),
            Kind::Regex => self.patterns.regex(text, case, self.report),
        };
        // A faulty subpattern is reported only once, so a part can be missing with no new problem.
        let mut is_whole = head.is_some();
        let mut default = 0;
        if let Some(head) = head {
            default += head.default_priority();
            rule.pattern = head.pattern;
        }
        if let Some(text) = &options.followed_by
            && let Some(tail) = self.patterns.regex(text, case, self.report)
        {
            default += tail.default_priority();
            rule.followed_by = Some(tail.pattern);
        }
        is_whole &= rule.followed_by.is_some() == options.followed_by.is_some();
        for (context, text) in &options.contexts {
            let read = self.patterns.regex(text, case, self.report);
            is_whole &= read.is_some();
            if let Some(read) = read
                && let Err(problem) =
                    context.add_to(rule, read.pattern, text.place.clone(), &self.spec.alphabet)
            {
                self.report.add(*problem);
            }
        }
        if let Some((kind, text)) = &options.closer {
            rule.closer = self.patterns.closer(*kind, text, case, self.report);
            is_whole &= rule.closer.is_some();
        }
        rule.priority = match (options.priority, kind) {
            (Some(given), _) => Priority::Given(given),
            (None, Kind::Literal) => Priority::OfLiteral(default),
            (None, Kind::Regex) => Priority::OfRegex(default),
        };
        is_whole.then_some(())
    }
}
