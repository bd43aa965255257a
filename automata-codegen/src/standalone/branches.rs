//! `match` expressions over a symbol.

use std::hash::Hash;

use automata_core::{ByNeighbour, ClassId, Classes, Memo, SymbolSet};

use super::predicates::{Predicates, Test};
use super::spelling::{grouped, match_on};

/// How to tell groups of classes apart: tests, each with one class of its group, and a class of
/// the largest group, which needs none.
struct Choice {
    tests: Vec<(Test, ClassId)>,
    otherwise: ClassId,
}

pub(super) struct Branches<'c> {
    /// By class.
    symbols: Vec<SymbolSet>,
    pub(super) predicates: Predicates<'c>,
    /// By the groups of classes. Most states have the same as some other.
    choices: Memo<Vec<Vec<ClassId>>, Choice>,
}

impl<'c> Branches<'c> {
    pub(super) fn new(classes: &'c Classes, definitions: &[(String, SymbolSet)]) -> Self {
        Self {
            symbols: classes.ids().map(|class| classes.symbols_where(|it| it == class)).collect(),
            predicates: Predicates::new(classes.alphabet(), definitions),
            choices: Memo::default(),
        }
    }

    /// The expression of a value that depends on the symbol `c`.
    pub(super) fn by_symbol<T: Copy + Eq + Hash>(
        &mut self,
        by_class: &[T],
        spell: impl Fn(T) -> String,
    ) -> String {
        let (choice, mut arms) = (self.choice(by_class), String::new());
        for (Test { pattern, calls }, class) in &choice.tests {
            let value = spell(by_class[class.index()]);
            arms.extend(pattern.iter().flat_map(|pattern| [pattern, " => ", &value, ",\n"]));
            arms.extend(calls.iter().flat_map(|calls| ["_ if ", calls, " => ", &value, ",\n"]));
        }
        match_on("c", &arms, &spell(by_class[choice.otherwise.index()]))
    }

    /// The expression of a value that depends on `neighbour`, which is an optional symbol.
    pub(super) fn by_neighbour<T: Copy + Eq + Hash>(
        &mut self,
        neighbour: &str,
        values: &ByNeighbour<T>,
        spell: impl Fn(T) -> String,
    ) -> String {
        let ByNeighbour::Each(each) = values else { return spell(values.beside(None)) };
        let choice = self.choice(&each[..each.len() - 1]);
        let otherwise = each[choice.otherwise.index()];
        let mut at_edge = Some(values.beside(None)).filter(|&value| value != otherwise);
        let mut arms = String::new();
        for (Test { pattern, calls }, class) in &choice.tests {
            let value = each[class.index()];
            if let Some(pattern) = pattern {
                let edge = at_edge.take_if(|it| *it == value).map_or("", |_| "None | ");
                arms += &format!("{edge}Some({pattern}) => {},\n", spell(value));
            }
            arms.extend(
                calls.iter().map(|calls| format!("Some(c) if {calls} => {},\n", spell(value))),
            );
        }
        arms.extend(at_edge.map(|value| format!("None => {},\n", spell(value))));
        match_on(neighbour, &arms, &spell(otherwise))
    }

    /// Small sets come first, so that a keyword's next letter need not be cut out of `is_letter`.
    fn choice<T: Copy + Eq + Hash>(&mut self, by_class: &[T]) -> &Choice {
        let groups = grouped(by_class.iter().copied().zip((0..).map(ClassId::new)));
        let groups = groups.into_iter().map(|(_, classes)| classes).collect();
        self.choices.get(groups, |groups| {
            let union = |group: &Vec<ClassId>| {
                let ranges = group.iter().flat_map(|class| self.symbols[class.index()].ranges());
                (SymbolSet::from_ranges(ranges), group[0])
            };
            let mut sets: Vec<_> = groups.iter().map(union).collect();
            sets.sort_by_cached_key(|(symbols, _)| symbols.len());
            let (_, otherwise) = sets.pop().expect("an alphabet has a class");
            let mut settled = SymbolSet::default();
            let test = |(symbols, class)| {
                settled = settled.union(&symbols);
                (self.predicates.test(symbols, &settled), class)
            };
            Choice { tests: sets.into_iter().map(test).collect(), otherwise }
        })
    }
}
