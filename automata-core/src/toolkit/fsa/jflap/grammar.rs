//! JFLAP's grammars, in which each capital is a nonterminal.

use std::collections::HashSet;

use super::slips::literal_slip;
use super::xml::Element;
use crate::toolkit::Warning;
use crate::toolkit::fsa::grammar::linear::{self, Item, Production, Quote};
use crate::toolkit::fsa::symbol_slips::only_character;
use crate::toolkit::fsa::{Builder, Fsa};
use crate::{Label, LimitError, Limits, SymbolSet, SyntaxError};

pub(super) fn read(
    root: Element<'_>,
    limits: &Limits,
    warnings: &mut Vec<Warning>,
) -> Result<Fsa, SyntaxError> {
    let (mut builder, mut start, mut productions) = (Builder::default(), None, Vec::new());
    let (mut defined, mut used) = (HashSet::new(), Vec::new());
    for element in root.children("production") {
        let (left, right) = (element.only_child("left")?.text(), element.child("right")?);
        let symbols = right.map(Element::text).unwrap_or_default();
        Builder::check_path(&symbols, limits).map_err(|error| element.locate(error))?;
        let quote = Quote { text: format!("{left} → {symbols}").into(), range: element.range() };
        let Some(left) = only_character(left.trim()).filter(|it| it.is_uppercase()) else {
            return Err(quote.not_regular("must have one capital on its left"));
        };
        warnings.extend(right.and_then(|right| literal_slip(right, &symbols)));
        defined.insert(left);
        used.extend(symbols.chars().filter(|it| it.is_uppercase()).map(|name| (name, element)));

        let mut state = |name: char| builder.state(&name.to_string(), limits);
        let left = state(left)?;
        let item = |symbol: char| match symbol.is_uppercase() {
            true => state(symbol).map(Item::Nonterminal),
            false => Ok(Item::Terminal(Label::Symbols(SymbolSet::single(symbol)))),
        };
        let right = symbols.chars().map(item).collect::<Result<_, LimitError>>()?;
        start.get_or_insert(left);
        productions.push(Production::new(quote, left, right)?);
    }
    for (name, element) in used.into_iter().filter(|&(name, _)| defined.insert(name)) {
        let message = format!("`{name}` has no production, so no word comes of it");
        warnings.push(element.warning(message, "to JFLAP each capital is a nonterminal"));
    }
    let start = start.ok_or_else(|| root.error("the grammar has no `<production>`"))?;
    linear::build(builder, start, &productions, limits)
}
