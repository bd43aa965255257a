//! JFLAP's finite automata.

use super::slips::literal_slip;
use super::xml::Element;
use crate::toolkit::Warning;
use crate::toolkit::fsa::{Builder, Fsa};
use crate::{FastMap, Label, Limits, NfaStateId, SymbolSet, SyntaxError};

pub(super) fn read(
    root: Element<'_>,
    limits: &Limits,
    warnings: &mut Vec<Warning>,
) -> Result<Fsa, SyntaxError> {
    let automaton = root.child("automaton")?.unwrap_or(root);
    let (mut builder, mut start) = (Builder::default(), None);
    let mut by_id = FastMap::<&str, NfaStateId>::default();
    for element in automaton.children("state") {
        let id =
            element.attribute("id").ok_or_else(|| element.error("`<state>` has no `id`"))?.trim();
        let name = element.attribute("name").filter(|name| !name.trim().is_empty());
        let name = name.map_or_else(|| format!("q{id}"), str::to_owned);
        let name = Vec::from_iter(name.split_whitespace()).join("_");
        let state = builder.fresh_state(&name, limits).map_err(|error| element.locate(error))?;
        if by_id.insert(id, state).is_some() {
            return Err(element.error(format!("a second state has the id `{id}`")));
        }
        if element.children("initial").next().is_some() && start.replace(state).is_some() {
            return Err(element
                .error(format!("`{name}` is a second initial state, and there can be only one")));
        }
        if element.children("final").next().is_some() {
            builder.accept(state);
        }
    }
    let start = start.ok_or_else(|| automaton.error("the automaton has no initial state"))?;
    for transition in automaton.children("transition") {
        let end = |name| {
            let element = transition.only_child(name)?;
            let id = element.text();
            let unknown = || element.error(format!("no state has the id `{}`", id.trim()));
            by_id.get(id.trim()).copied().ok_or_else(unknown)
        };
        let (from, to) = (end("from")?, end("to")?);
        let labels = match transition.child("read")? {
            Some(read) => labels(read, limits, warnings)?,
            None => Vec::new(),
        };
        builder
            .add_path(from, &labels, to, from, limits)
            .map_err(|error| transition.locate(error))?;
    }
    Ok(builder.finish(start))
}

/// What a transition reads, one label after the other.
fn labels(
    read: Element<'_>,
    limits: &Limits,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Label>, SyntaxError> {
    let text = read.text();
    Builder::check_path(&text, limits).map_err(|error| read.locate(error))?;
    let sets = match Vec::from_iter(text.chars())[..] {
        ['[', first, '-', last, ']'] if first > last => {
            return Err(read.error(format!("the range `{text}` ends before it begins")));
        }
        ['[', first, '-', last, ']'] => vec![SymbolSet::from_ranges([first.into()..=last.into()])],
        _ => {
            warnings.extend(literal_slip(read, &text));
            text.chars().map(SymbolSet::single).collect()
        }
    };
    Ok(sets.into_iter().map(Label::Symbols).collect())
}
