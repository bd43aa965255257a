//! Sets of symbols as a person would test them: by the names of definitions where those fit.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use automata_core::{ClassId, Classes, Pattern, SymbolSet};

use super::spelling;
use super::template::indented;
use crate::spec::Spec;

/// A set with more alternatives is not written out in a pattern.
const MOST_ALTERNATIVES: usize = 8;

/// A set that may get a function.
#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) symbols: SymbolSet,
    /// What its function is named after.
    name: String,
    /// Where it comes from, fit for a comment.
    origin: String,
}

/// The definitions, then the large classes of the rules.
pub(super) fn candidates(spec: &Spec, definitions: &[(String, SymbolSet)]) -> Vec<Candidate> {
    let defined = |(name, symbols): &(String, SymbolSet)| Candidate {
        symbols: symbols.clone(),
        name: name.clone(),
        origin: format!("The definition {name:?}"),
    };
    let mut candidates: Vec<_> = definitions.iter().map(defined).collect();
    for rule in &spec.rules {
        let mut patterns: Vec<&Pattern> = rule.followed_by.iter().chain([&rule.pattern]).collect();
        while let Some(pattern) = patterns.pop() {
            patterns.extend(pattern.parts().iter().rev());
            if let Pattern::Symbols(symbols) = pattern
                && symbols.ranges().len() > MOST_ALTERNATIVES
            {
                let origin = format!("A class in the rule {:?}", rule.name);
                let name = format!("in {}", rule.name);
                candidates.push(Candidate { symbols: symbols.clone(), name, origin });
            }
        }
    }
    let mut seen = BTreeSet::new();
    candidates.retain(|candidate| seen.insert(candidate.symbols.clone()));
    candidates
}

struct Predicate {
    candidate: Candidate,
    classes: Vec<ClassId>,
    /// The name of its function, once it is used.
    function: Option<String>,
}

/// A symbol passes if it matches any alternative or any function holds of it.
pub(super) struct Test {
    pub(super) alternatives: Vec<String>,
    pub(super) functions: Vec<String>,
}

pub(super) struct Predicates<'c> {
    classes: &'c Classes,
    /// By class: the number of its symbols.
    sizes: Vec<usize>,
    all: Vec<Predicate>,
}

impl<'c> Predicates<'c> {
    /// Each candidate must be a union of `classes`.
    pub(super) fn new(classes: &'c Classes, candidates: Vec<Candidate>) -> Self {
        let mut sizes = vec![0; classes.count()];
        for (range, class) in classes.spans() {
            sizes[class.index()] += range.end().index() - range.start().index() + 1;
        }
        let mut predicates = Self { classes, sizes, all: Vec::new() };
        candidates.into_iter().for_each(|candidate| predicates.add(candidate));
        predicates
    }

    fn add(&mut self, candidate: Candidate) {
        let classes = self.classes.classes_in(&candidate.symbols);
        self.all.push(Predicate { candidate, classes, function: None });
    }

    pub(super) fn size<'i>(&self, classes: impl IntoIterator<Item = &'i ClassId>) -> usize {
        classes.into_iter().map(|class| self.sizes[class.index()]).sum()
    }

    /// A test that all of `wanted` pass, and nothing beyond `allowed`.
    pub(super) fn test(
        &mut self,
        mut wanted: BTreeSet<ClassId>,
        allowed: &BTreeSet<ClassId>,
    ) -> Test {
        let mut functions = Vec::new();
        while let Some(best) = self.best(&wanted, allowed) {
            wanted.retain(|class| !self.all[best].classes.contains(class));
            functions.push(self.function(best));
        }
        let symbols = self.classes.symbols_where(|class| wanted.contains(&class));
        let mut alternatives = spelling::alternatives(&symbols, self.classes.alphabet());
        if alternatives.len() > MOST_ALTERNATIVES {
            let origin = "Symbols that the rules treat alike".to_owned();
            self.add(Candidate { symbols, name: "in class".to_owned(), origin });
            functions.push(self.function(self.all.len() - 1));
            alternatives.clear();
        }
        Test { alternatives, functions }
    }

    /// The predicate that covers most of `wanted`. One that is mostly something else would mislead.
    fn best(&self, wanted: &BTreeSet<ClassId>, allowed: &BTreeSet<ClassId>) -> Option<usize> {
        let merit = |(index, Predicate { classes, .. }): (usize, &Predicate)| {
            let gain = self.size(classes.iter().filter(|class| wanted.contains(class)));
            let fits = 2 * gain > self.size(classes)
                && classes.iter().all(|class| allowed.contains(class));
            fits.then_some((gain, Reverse(index)))
        };
        let (_, Reverse(index)) = self.all.iter().enumerate().filter_map(merit).max()?;
        Some(index)
    }

    fn function(&mut self, index: usize) -> String {
        if let Some(function) = &self.all[index].function {
            return function.clone();
        }
        let plain = spelling::snake_case("is", &self.all[index].candidate.name);
        let is_taken = |name: &str| self.all.iter().any(|it| it.function.as_deref() == Some(name));
        let (mut name, mut number) = (plain.clone(), 1);
        while is_taken(&name) {
            number += 1;
            name = format!("{plain}_{number}");
        }
        self.all[index].function.insert(name).clone()
    }

    fn used(&self) -> impl Iterator<Item = (&String, &Candidate)> {
        self.all.iter().filter_map(|it| Some((it.function.as_ref()?, &it.candidate)))
    }

    fn is_large(&self, candidate: &Candidate) -> bool {
        spelling::alternatives(&candidate.symbols, self.classes.alphabet()).len()
            > MOST_ALTERNATIVES
    }

    /// Whether any function needs `in_ranges`.
    pub(super) fn searches_ranges(&self) -> bool {
        self.used().any(|(_, candidate)| self.is_large(candidate))
    }

    /// The functions that tests have used, whose parameter is of `symbol_type`.
    pub(super) fn functions(&self, symbol_type: &str) -> Vec<String> {
        let function = |(name, candidate): (_, &Candidate)| {
            let (origin, body) = (&candidate.origin, indented("    ", &self.body(candidate)));
            format!("// {origin}\nfn {name}(c: {symbol_type}) -> bool {{\n{body}}}")
        };
        self.used().map(function).collect()
    }

    fn body(&self, candidate: &Candidate) -> String {
        let alphabet = self.classes.alphabet();
        if !self.is_large(candidate) {
            let pattern = spelling::alternatives(&candidate.symbols, alphabet).join(" | ");
            return format!("matches!(c, {pattern})");
        }
        let pairs = candidate.symbols.ranges().map(|range| {
            let [first, last] =
                [range.start(), range.end()].map(|&end| spelling::symbol(end, alphabet));
            format!("({first}, {last})")
        });
        format!("in_ranges(c, &[\n{}])", indented("    ", &spelling::list(pairs).join("\n")))
    }
}
