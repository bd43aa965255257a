//! What the kinds of a rule file display as.

use automata_core::Pattern;
use proc_macro2::Ident;

use crate::emit::Kinds;
use crate::spec::{Effect, Spec, VariantId};

/// The kinds of `spec`, whose tokens are called `variants` in Rust.
pub(super) fn of(spec: &Spec, variants: &[Ident]) -> Kinds {
    let label = |index| match only_text(spec, Effect::Emit(VariantId::new(index))) {
        Some(text) => Kinds::quoted(&text),
        None => Kinds::in_words(&spec.variants[index]),
    };
    let variants = variants.iter().enumerate().map(|(index, name)| (name.clone(), label(index)));
    Kinds { variants: variants.collect(), ..Kinds::default() }
}

/// The one text of the only rule that has `effect`, unless that is just an opener.
fn only_text(spec: &Spec, effect: Effect) -> Option<Vec<u8>> {
    let mut rules = spec.rules.iter().filter(|rule| rule.action.effect == effect);
    let (rule, None) = (rules.next()?, rules.next()) else { return None };
    let is_at_end = spec.at_end.iter().any(|(_, action)| action.effect == effect);
    let mut text = Vec::new();
    spell(spec, &rule.pattern, &mut text)?;
    (!is_at_end && rule.closer.is_none() && !text.is_empty()).then_some(text)
}

/// Adds the one text that `pattern` matches.
fn spell(spec: &Spec, pattern: &Pattern, text: &mut Vec<u8>) -> Option<()> {
    match pattern.unnamed() {
        Pattern::Empty | Pattern::Look(_) => {}
        Pattern::Concat(parts) => parts.iter().try_for_each(|part| spell(spec, part, text))?,
        Pattern::Symbols(set) if set.len() == 1 => {
            let symbol = set.symbols().next()?;
            match spec.alphabet {
                automata_core::Alphabet::Bytes => text.push(symbol.to_byte()?),
                _ => text.extend(symbol.to_char()?.to_string().bytes()),
            }
        }
        _ => return None,
    }
    Some(())
}
