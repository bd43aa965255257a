//! The rules as they are written: each `skip`, `#[token]` and `#[regex]`.

use automata_codegen::attributes::{Argument, PatternReader, ReadPattern, Report, Text};
use automata_codegen::regex::Case;
use automata_codegen::rust_syntax::{Attribute, Declaration, Field, Form, Type, Variant};
use proc_macro2::Ident;
use quote::ToTokens;

use crate::rule_options::{RuleOptions, arguments_of};

/// A rule whose pattern is still text.
pub(crate) struct Definition<'e> {
    /// What messages call it.
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) text: Text,
    pub(crate) options: RuleOptions,
    pub(crate) target: Target<'e>,
    /// Whether a mistake in its options has been reported.
    pub(crate) is_faulty: bool,
    /// Whether its variant is `#[deprecated]`, or the whole enum.
    pub(crate) is_deprecated: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Literal,
    Regex,
}

/// What a rule is a rule of.
#[derive(Clone, Copy)]
pub(crate) enum Target<'e> {
    Skip,
    Unit(&'e Ident),
    Field(&'e Ident, &'e Type),
}

/// The `skips`, then the rules of each variant.
pub(crate) fn read<'e>(
    input: &'e Declaration,
    skips: &[Vec<Argument>],
    report: &mut Report,
) -> Vec<Definition<'e>> {
    let mut definitions = Vec::from_iter(
        skips.iter().filter_map(|skip| Definition::new(Kind::Regex, skip, Target::Skip, report)),
    );
    match &input.variants {
        Some(variants) => {
            for variant in variants {
                let known = definitions.len();
                read_variant(variant, &mut definitions, report);
                let mut attributes = input.attributes.iter().chain(&variant.attributes);
                let is_deprecated = attributes.any(|it| it.is("deprecated"));
                definitions[known..].iter_mut().for_each(|rule| rule.is_deprecated = is_deprecated);
            }
        }
        None => report.error(
            &input.name,
            "`Logos` can be derived only for an enum",
            "make each kind of token a variant",
        ),
    }
    definitions
}

fn read_variant<'e>(variant: &'e Variant, all: &mut Vec<Definition<'e>>, report: &mut Report) {
    let target = match &variant.fields[..] {
        _ if variant.brackets.is_none() => Some(Target::Unit(&variant.name)),
        [Field { name: None, ty, .. }] => Some(Target::Field(&variant.name, ty)),
        _ => None,
    };
    for attribute in &variant.attributes {
        let kind = match &attribute.name {
            Some(name) if name == "token" => Kind::Literal,
            Some(name) if name == "regex" => Kind::Regex,
            Some(name) if name == "error" && matches!(attribute.form, Form::Bare) => {
                refuse_error_variant(name, &variant.name, report);
                continue;
            }
            _ => continue,
        };
        let Some(target) = target else {
            let message = format!("`{}` must have one unnamed field, or none", variant.name);
            let help = "a tuple or a struct can hold several values";
            return report.error(&variant.brackets, message, help);
        };
        all.extend(Definition::of_attribute(kind, attribute, target, report));
    }
}

fn refuse_error_variant(attribute: &Ident, variant: &Ident, report: &mut Report) {
    let message = "`#[error]` is of logos 0.12; since 0.13, a lexer gives `Ok(token)` or `Err(())`";
    let help = format!(
        "remove `#[error]`, and match `Err(_)` where you matched `{variant}`, or keep the old items \
         with `.map(|item| item.unwrap_or(…::{variant}))`. \
         A `#[regex(\"…\", logos::skip)]` on it can become `#[logos(skip \"…\")]` on the enum"
    );
    report.error(attribute, message, help);
}

impl<'e> Definition<'e> {
    fn of_attribute(
        kind: Kind,
        attribute: &Attribute,
        target: Target<'e>,
        report: &mut Report,
    ) -> Option<Self> {
        let example =
            if kind == Kind::Literal { r#"#[token("let")]"# } else { r#"#[regex("[a-z]+")]"# };
        let arguments = arguments_of(attribute, example, report)?;
        if arguments.is_empty() {
            report.error(attribute, "this rule has no pattern", format!("write `{example}`"));
        }
        Self::new(kind, &arguments, target, report)
    }

    fn new(
        kind: Kind,
        arguments: &[Argument],
        target: Target<'e>,
        report: &mut Report,
    ) -> Option<Self> {
        let (pattern, options) = arguments.split_first()?;
        let text = Text::of_argument(pattern, report)?;
        let known_problems = report.problems.len();
        let mut options = RuleOptions::read(options, report);
        // Logos takes this flag on a `skip`, and does nothing with it.
        options.ignore_case &= !matches!(target, Target::Skip);
        // A byte string has no other letters, so there the two flags are one.
        options.ignore_case |= options.ignore_ascii_case && !text.is_unicode;
        let name = match target {
            Target::Skip => format!("skip {}", pattern.to_token_stream()),
            Target::Unit(variant) | Target::Field(variant, _) => variant.to_string(),
        };
        let is_faulty = report.problems.len() > known_problems;
        Some(Self { name, kind, text, options, target, is_faulty, is_deprecated: false })
    }

    /// Its pattern, as the regex crate reads it. If there is none, `report` says why.
    pub(crate) fn read(
        &self,
        reader: &mut PatternReader<'_>,
        report: &mut Report,
    ) -> Option<ReadPattern> {
        let case = Case::ignored_if(self.options.ignore_case);
        match self.kind {
            Kind::Literal => reader.literal(&self.text, case, report),
            Kind::Regex => reader.regex(&self.text, case, report),
        }
    }
}
