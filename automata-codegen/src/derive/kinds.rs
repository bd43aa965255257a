//! The kinds of the variants: what they display as, and which callbacks give them.

use proc_macro2::TokenStream;

use super::callbacks::Target;
use super::local::is_local;
use super::rules::{OF_VARIANTS, RuleReader};
use crate::attributes::{Argument, Value, arguments, arguments_of};
use crate::emit::Kinds;
use crate::rust_syntax::{Form, Lit, LitValue, Variant};
use crate::spec::{CloserKind, Effect};

const EXAMPLE: &str = r#"#[lexer(name = "a number")]"#;

impl RuleReader<'_> {
    /// Reads the `#[lexer(…)]` of `variant`, and adds its kind.
    pub(super) fn read_kind(&mut self, variant: &Variant) {
        let mut name = None;
        for attribute in variant.attributes.iter().filter(|it| it.is("lexer")) {
            for argument in arguments_of(attribute, EXAMPLE, self.report).unwrap_or_default() {
                let Some((_, value)) = argument.option().filter(|(word, _)| *word == "name") else {
                    self.refuse_misplaced(std::slice::from_ref(attribute), &["lexer"], "the enum");
                    break;
                };
                self.read_name(&argument, &value, &mut name);
            }
        }
        if let Some(kinds) = &mut self.token.kinds {
            let label = name.or_else(|| Some(Kinds::quoted(&only_text(variant)?)));
            let label = label.unwrap_or_else(|| Kinds::in_words(&variant.name.to_string()));
            kinds.variants.push((variant.name.clone(), label));
        }
    }

    fn read_name(&mut self, argument: &Argument, value: &Value, name: &mut Option<String>) {
        let (message, help) = match value.text() {
            None => ("`name` is not written like this", &*format!("for example: `{EXAMPLE}`")),
            Some(_) if name.is_some() => ("`name` is given twice", "remove one of them"),
            Some(_) if self.token.kinds.is_none() => (
                "`name` is for kinds, and this lexer has none",
                "add `#[lexer(kinds)]` to the enum",
            ),
            Some(text) => return *name = Some(text),
        };
        self.report.error(argument, message, help);
    }

    /// Records what a rule of the current variant, or of none, does. `is_certain` tells whether it
    /// gives its token if it has no `callback`.
    pub(super) fn note_for_kinds(
        &mut self,
        effect: Effect,
        target: &Target<'_>,
        callback: Option<&TokenStream>,
        is_certain: bool,
    ) {
        let (Some(kinds), Effect::Call(id)) = (&mut self.token.kinds, effect) else { return };
        kinds.has_nonlocal_callback |= callback.is_some_and(|it| !is_local(it, &self.token.name));
        if !matches!(target, Target::Skip) {
            kinds.callbacks.push((id, kinds.variants.len() - 1, is_certain && callback.is_none()));
        }
    }
}

/// The text of the `#[token]` that is the only rule of `variant`, unless that is just an opener.
fn only_text(variant: &Variant) -> Option<Vec<u8>> {
    let mut rules =
        variant.attributes.iter().filter(|it| OF_VARIANTS.iter().any(|name| it.is(name)));
    let (rule, None) = (rules.next()?, rules.next()) else { return None };
    let Form::List(list) = &rule.form else { return None };
    let arguments = arguments(list.clone());
    let is_closer = |argument: &Argument| match argument.option() {
        Some((name, Value::Assigned(_))) => CloserKind::named(&name.to_string()).is_some(),
        _ => false,
    };
    match arguments.first()?.parse::<Lit>()?.value {
        _ if !rule.is("token") || arguments.iter().any(is_closer) => None,
        LitValue::Text(text) => Some(text.into_bytes()),
        LitValue::Bytes(bytes) => Some(bytes),
        _ => None,
    }
}
