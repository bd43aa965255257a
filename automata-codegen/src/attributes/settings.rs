//! The options of `#[lexer(…)]` that lexers and validators share.

use automata_core::{CollectVec, Construction, Limit, Limits};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{Argument, Report, Subpatterns, Text, Value, arguments_of};
use crate::rust_syntax::tokens::{listed, with_span};
use crate::rust_syntax::{Attribute, Lit, Path, parse};
use crate::spec::Backend;

/// Each option with an example of it.
pub(crate) type Examples = &'static [(&'static str, &'static str)];

const SHARED: Examples = &[
    ("backend", r#"backend = "table""#),
    ("construction", r#"construction = "followpos""#),
    ("subpattern", r#"subpattern digits = "[0-9]+""#),
    ("limit", "limit(states = 1_000_000)"),
    ("crate", "crate = path::to::automata"),
];

const REPEATABLE: &[&str] =
    &["skip", "more", "eof", "allow", "subpattern", "modes", "limit", "type"];

/// What the shared options say.
pub struct Settings {
    pub(crate) backend: Backend,
    pub(crate) construction: Construction,
    /// From `limit(…)`.
    pub limits: Limits,
    /// From `crate = …`.
    pub runtime: TokenStream,
    /// From each `subpattern`.
    pub subpatterns: Subpatterns,
}

impl Settings {
    /// The defaults, for a macro whose runtime is at this path.
    pub fn new(runtime: TokenStream, subpatterns: Subpatterns) -> Self {
        Self {
            backend: Backend::default(),
            construction: Construction::default(),
            limits: Limits::default(),
            runtime,
            subpatterns,
        }
    }

    /// Reads every `#[lexer(…)]` of `attributes`. The options in `own` are handed to `read_own`,
    /// which returns `None` for a value of the wrong form.
    pub(crate) fn read(
        attributes: &[Attribute],
        own: Examples,
        report: &mut Report,
        read_own: &mut dyn FnMut(&str, Value, &mut Report) -> Option<()>,
    ) -> Self {
        let mut settings = Self::new(quote!(::automata), Subpatterns::default());
        let examples = [own, SHARED].concat();
        let mut seen = Vec::new();
        for attribute in attributes.iter().filter(|attribute| attribute.is("lexer")) {
            for argument in arguments_of(attribute, r#"#[lexer(backend = "table")]"#, report)
                .unwrap_or_default()
            {
                Self::read_option(
                    &argument,
                    &examples,
                    &mut seen,
                    report,
                    &mut |name, value, report| {
                        if own.iter().any(|(own, _)| *own == name) {
                            read_own(name, value, report)
                        } else {
                            settings.read_shared(name, value, report)
                        }
                    },
                );
            }
        }
        settings
    }

    /// Hands a known option to `read`, and reports one that is unknown, repeated or malformed.
    pub fn read_option(
        argument: &Argument,
        examples: &[(&'static str, &'static str)],
        seen: &mut Vec<&'static str>,
        report: &mut Report,
        read: &mut dyn FnMut(&str, Value, &mut Report) -> Option<()>,
    ) {
        let names = examples.iter().map(|(name, _)| *name).collect_vec();
        let Some((ident, value)) = argument.option() else {
            return report.error(
                argument,
                "expected an option",
                format!("the options are `{}`", names.join("`, `")),
            );
        };
        let Some(&(name, example)) = examples.iter().find(|(name, _)| ident == name) else {
            return report.unknown(ident, "option", &ident.to_string(), &names);
        };
        if seen.contains(&name) && !REPEATABLE.contains(&name) {
            return report.error(
                argument,
                format!("`{name}` is given twice"),
                "remove one of them",
            );
        }
        seen.push(name);
        if read(name, value, report).is_none() {
            report.error(
                argument,
                format!("`{name}` is not written like this"),
                format!("for example: `{example}`"),
            );
        }
    }

    /// Reads a shared option. Returns `None` for a value of the wrong form.
    pub fn read_shared(&mut self, name: &str, value: Value, report: &mut Report) -> Option<()> {
        match (name, value) {
            ("backend", value) => {
                let known = [("match", Backend::Match), ("table", Backend::Table)];
                choose(&mut self.backend, name, &value.assigned()?, &known, report)?;
            }
            ("construction", value) => {
                let known =
                    [("thompson", Construction::Thompson), ("followpos", Construction::Followpos)];
                choose(&mut self.construction, name, &value.assigned()?, &known, report)?;
            }
            ("subpattern", Value::Following(definition)) => {
                let (name, value) = definition.option()?;
                let text = Text::new(&value.assigned()?, report)?;
                self.subpatterns.define(name, text, report);
            }
            ("limit", Value::List(limits)) => {
                for limit in limits {
                    let (name, value) = limit.option()?;
                    self.set_limit(name, value.number()?, report);
                }
            }
            ("crate", value) => {
                self.runtime = value.assigned().or_else(|| quoted_path(&value))?.tokens
            }
            _ => return None,
        }
        Some(())
    }

    fn set_limit(&mut self, name: &Ident, value: usize, report: &mut Report) {
        let known = [Limit::Nesting, Limit::PatternSize, Limit::States];
        match known.into_iter().find(|limit| name == limit.name()) {
            Some(limit) if value > limit.ceiling() => {
                report.error(
                    name,
                    format!("`{name}` cannot be this high"),
                    format!("the most is {}", limit.ceiling()),
                );
            }
            Some(limit) => self.limits.set(limit, value),
            None => report.unknown(name, "limit", &name.to_string(), &known.map(Limit::name)),
        }
    }
}

/// The path of `name = "a::b"`.
fn quoted_path(value: &Value) -> Option<Path> {
    let literal = value.assigned::<Lit>()?;
    let span = listed(&quote!(#literal))[0].span();
    parse(&with_span(&literal.text()?.parse().ok()?, span))
}

fn choose<T: Copy>(
    setting: &mut T,
    kind: &str,
    chosen: &Lit,
    known: &[(&str, T); 2],
    report: &mut Report,
) -> Option<()> {
    let text = chosen.text()?;
    match known.iter().find(|(name, _)| *name == text) {
        Some(&(_, value)) => *setting = value,
        None => report.unknown(chosen, kind, text, &known.map(|(name, _)| name)),
    }
    Some(())
}
