//! Sets of symbols as a person would test them: by the names of the user's definitions and of
//! Unicode's properties, where those fit.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use automata_core::{Alphabet, SymbolSet};

use super::properties;
use super::spelling::{self, indented};

/// A set with more ranges of characters beyond ASCII is not written out in a pattern.
const MOST_RANGES: usize = 8;

/// A set that gets a function if a test uses it.
struct Predicate {
    symbols: SymbolSet,
    size: usize,
    /// What its function is named after.
    name: String,
    /// What it holds, fit for a comment.
    meaning: String,
    function: Option<String>,
}

/// A symbol `c` passes if it matches the pattern, or if the calls give `true`.
pub(super) struct Test {
    pub(super) pattern: Option<String>,
    pub(super) calls: Option<String>,
}

pub(super) struct Predicates<'a> {
    alphabet: &'a Alphabet,
    /// The definitions come first. The others are added when a large set is met.
    all: Vec<Predicate>,
    definitions: usize,
}

impl<'a> Predicates<'a> {
    pub(super) fn new(alphabet: &'a Alphabet, definitions: &[(String, SymbolSet)]) -> Self {
        let mut predicates = Self { alphabet, all: Vec::new(), definitions: definitions.len() };
        for (name, symbols) in definitions {
            predicates.add(symbols.clone(), name.clone(), format!("The definition {name:?}"));
        }
        predicates
    }

    fn add(&mut self, symbols: SymbolSet, name: String, meaning: String) {
        self.all.push(Predicate { size: symbols.len(), symbols, name, meaning, function: None });
    }

    /// A test that all of `wanted` pass, and nothing beyond `allowed`.
    pub(super) fn test(&mut self, mut wanted: SymbolSet, allowed: &SymbolSet) -> Test {
        let mut chosen = Vec::new();
        while let Some(index) = self.take_best(&mut wanted, allowed, 0..self.definitions) {
            chosen.push(index);
        }
        if self.is_large(&wanted) {
            chosen.extend(self.cover(&mut wanted, allowed));
        }
        let calls: Vec<_> = chosen.into_iter().map(|index| self.function(index) + "(c)").collect();
        let pattern = spelling::any_of(spelling::alternatives(&wanted, self.alphabet));
        let [pattern, calls] =
            [pattern, calls.join(" || ")].map(|it| (!it.is_empty()).then_some(it));
        Test { pattern, calls }
    }

    /// The predicates that leave little of `wanted`: Unicode's properties, or else a new one.
    fn cover(&mut self, wanted: &mut SymbolSet, allowed: &SymbolSet) -> Vec<usize> {
        if self.all.len() == self.definitions {
            for (name, pattern, symbols) in properties::all() {
                self.add(symbols.clone(), (*name).to_owned(), format!("The class {pattern}"));
            }
        }
        let all = self.definitions..self.all.len();
        // Those in use mostly suffice, and are few.
        let used = all.clone().filter(|&index| self.all[index].function.is_some());
        for candidates in [used.collect(), Vec::from_iter(all)] {
            let (mut left, mut chosen) = (wanted.clone(), Vec::new());
            while let Some(index) = self.take_best(&mut left, allowed, candidates.iter().copied()) {
                chosen.push(index);
                if !self.is_large(&left) {
                    *wanted = left;
                    return chosen;
                }
            }
        }
        let (name, meaning) = properties::describe(wanted);
        self.add(std::mem::take(wanted), name, meaning);
        vec![self.all.len() - 1]
    }

    /// Takes out of `wanted` the one of `candidates` that covers most of it.
    fn take_best(
        &self,
        wanted: &mut SymbolSet,
        allowed: &SymbolSet,
        candidates: impl Iterator<Item = usize>,
    ) -> Option<usize> {
        let most = wanted.len();
        let merit = |index: usize| {
            let Predicate { symbols, size, .. } = &self.all[index];
            let gain = (2 * most > *size).then(|| size - symbols.difference(wanted).len())?;
            // One that is mostly something else would mislead.
            let fits = 2 * gain > *size && symbols.difference(allowed).is_empty();
            fits.then_some((gain, Reverse(index)))
        };
        let (_, Reverse(index)) = candidates.filter_map(merit).max()?;
        *wanted = wanted.difference(&self.all[index].symbols);
        Some(index)
    }

    fn is_large(&self, symbols: &SymbolSet) -> bool {
        let wide = symbols.ranges().filter(|range| range.end().index() > 0x7F);
        *self.alphabet != Alphabet::Bytes && wide.count() > MOST_RANGES
    }

    fn function(&mut self, index: usize) -> String {
        if let Some(function) = &self.all[index].function {
            return function.clone();
        }
        let plain = spelling::snake_case("is", &self.all[index].name);
        let taken: BTreeSet<_> = self.all.iter().filter_map(|it| it.function.as_ref()).collect();
        let (mut name, mut number) = (plain.clone(), 1);
        while taken.contains(&name) {
            number += 1;
            name = format!("{plain}_{number}");
        }
        self.all[index].function.insert(name).clone()
    }

    /// The functions that tests have used.
    pub(super) fn functions(&self) -> String {
        let (alphabet, mut text) = (self.alphabet, String::new());
        for Predicate { symbols, meaning, function, .. } in &self.all {
            let Some(name) = function else { continue };
            let (body, table) = if self.is_large(symbols) {
                let table = name["is".len()..].to_uppercase();
                let pairs = symbols.ranges().map(|range| {
                    let ends =
                        [range.start(), range.end()].map(|&it| spelling::symbol(it, alphabet));
                    format!("({})", ends.join(", "))
                });
                let pairs = indented(&spelling::list(pairs, ","));
                let item = format!("\nstatic RANGES_OF{table}: &[(char, char)] = &[\n{pairs}];\n");
                (format!("in_ranges(c, RANGES_OF{table})"), item)
            } else {
                (small_test(&spelling::alternatives(symbols, alphabet)), String::new())
            };
            let (symbol, body) = (spelling::symbol_type(alphabet), indented(&body));
            text +=
                &format!("\n// {meaning}\nfn {name}(c: {symbol}) -> bool {{\n{body}}}\n{table}");
        }
        text
    }
}

/// Where the standard library has the test, clippy asks for it.
fn small_test(alternatives: &[String]) -> String {
    let method = match &*alternatives.join(" ").replace("b'", "'") {
        "'0'..='9'" => "digit",
        "'a'..='z'" => "lowercase",
        "'A'..='Z'" => "uppercase",
        "'A'..='Z' 'a'..='z'" => "alphabetic",
        "'0'..='9' 'A'..='F' 'a'..='f'" => "hexdigit",
        _ => return format!("matches!(c, {})", spelling::any_of(alternatives)),
    };
    format!("c.is_ascii_{method}()")
}
