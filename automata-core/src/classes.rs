//! Symbol classes: the coarsest partition of an alphabet that some sets cannot tell apart.

use std::ops::RangeInclusive;

use crate::{Alphabet, CollectVec, Symbol, SymbolSet, define_id, sort_by_number};

define_id! {
    /// A class of symbols. Classes are numbered in the order of their first symbols.
    pub ClassId
}

/// A partition of an alphabet. A class need not be contiguous: `\p{L}` can be one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Classes {
    alphabet: Alphabet,
    /// Span `n` is the symbols from `bounds[n]` up to `bounds[n + 1]`, all of class `spans[n]`.
    bounds: Vec<u32>,
    /// Neighbours differ.
    spans: Vec<ClassId>,
    count: usize,
}

impl Classes {
    /// The fewest classes of which each of `sets` is a union.
    pub fn new(alphabet: &Alphabet, sets: &[&SymbolSet]) -> Self {
        let size = alphabet.size() as u32;
        let mut bounds = vec![0, size];
        for set in sets {
            bounds.extend(set.bounds().iter().filter(|&&bound| bound < size));
        }
        bounds.sort_unstable();
        bounds.dedup();

        // Each set moves the spans that it covers from their group into a twin of that group.
        let mut groups = vec![0; bounds.len() - 1];
        let mut twins: Vec<Option<usize>> = vec![None];
        let mut touched = Vec::new();
        for set in sets {
            for_each_span(&bounds, set, |span| {
                let group = groups[span];
                groups[span] = twins[group].unwrap_or_else(|| {
                    touched.push(group);
                    twins[group] = Some(twins.len());
                    twins.push(None);
                    twins.len() - 1
                });
            });
            touched.drain(..).for_each(|group| twins[group] = None);
        }
        Self::from_groups(alphabet, &bounds, &groups, twins.len())
    }

    /// Joins the classes to which `groups` gives the same number, below `groups.len()`.
    pub(crate) fn merged(&self, groups: &[usize]) -> Self {
        let of_spans = self.spans.iter().map(|class| groups[class.index()]).collect_vec();
        Self::from_groups(&self.alphabet, &self.bounds, &of_spans, groups.len())
    }

    fn from_groups(alphabet: &Alphabet, bounds: &[u32], groups: &[usize], limit: usize) -> Self {
        let mut classes =
            Self { alphabet: alphabet.clone(), bounds: Vec::new(), spans: Vec::new(), count: 0 };
        let mut class_of_group = vec![None; limit];
        for (&start, &group) in bounds.iter().zip(groups) {
            let class = *class_of_group[group].get_or_insert_with(|| {
                classes.count += 1;
                ClassId::new(classes.count - 1)
            });
            if classes.spans.last() != Some(&class) {
                classes.bounds.push(start);
                classes.spans.push(class);
            }
        }
        classes.bounds.push(alphabet.size() as u32);
        classes
    }

    /// The alphabet that is partitioned.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of classes.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count
    }

    /// Every class, in order.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = ClassId> + Clone + use<> {
        (0..self.count).map(ClassId::new)
    }

    /// The class of `symbol`, unless it is outside the alphabet.
    pub fn class_of(&self, symbol: Symbol) -> Option<ClassId> {
        let after = self.bounds.partition_point(|&bound| bound as usize <= symbol.index());
        self.spans.get(after - 1).copied()
    }

    /// The whole alphabet as ascending ranges, each with its class.
    pub fn spans(&self) -> impl Iterator<Item = (RangeInclusive<Symbol>, ClassId)> + '_ {
        let range =
            |pair: &[u32]| Symbol::new(pair[0] as usize)..=Symbol::new(pair[1] as usize - 1);
        self.bounds.windows(2).map(range).zip(self.spans.iter().copied())
    }

    /// The symbols of the classes that `keep` picks.
    pub fn symbols_where(&self, mut keep: impl FnMut(ClassId) -> bool) -> SymbolSet {
        SymbolSet::from_ranges(
            self.spans().filter(|&(_, class)| keep(class)).map(|(range, _)| range),
        )
    }

    /// The classes that share a symbol with `set`, ascending.
    pub fn classes_in(&self, set: &SymbolSet) -> Vec<ClassId> {
        let mut found = Vec::new();
        let mut seen = vec![false; self.count];
        for_each_span(&self.bounds, set, |span| {
            let class = self.spans[span];
            if !std::mem::replace(&mut seen[class.index()], true) {
                found.push(class);
            }
        });
        sort_by_number(&mut found, |id| id.index());
        found
    }

    /// One symbol of each class, to show in examples: visible ASCII where the class has any.
    pub fn examples(&self) -> Vec<Symbol> {
        let mut examples = vec![None; self.count];
        for byte in (b'a'..=b'z').chain(b'0'..=b'9').chain(b'!'..=b'~').chain([b' ']) {
            if let Some(class) = self.class_of(byte.into()) {
                examples[class.index()].get_or_insert(byte.into());
            }
        }
        for (range, class) in self.spans() {
            examples[class.index()].get_or_insert(*range.start());
        }
        examples.into_iter().flatten().collect_vec()
    }
}

/// Visits the spans between `bounds` that overlap `set`.
fn for_each_span(bounds: &[u32], set: &SymbolSet, mut visit: impl FnMut(usize)) {
    for range in set.bounds().chunks_exact(2) {
        let mut span = bounds.partition_point(|&bound| bound <= range[0]) - 1;
        while span + 1 < bounds.len() && bounds[span] < range[1] {
            visit(span);
            span += 1;
        }
    }
}

/// A value that may depend on a neighbouring symbol, as assertions make it do: a start state on
/// the symbol before, an accepted token on the symbol after.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ByNeighbour<T> {
    /// The same beside everything.
    Any(T),
    /// One value for each class, then one for the edge of the input. Not all are equal.
    Each(Box<[T]>),
}

impl<T: Copy + PartialEq> ByNeighbour<T> {
    /// From one value for each class, then one for the edge of the input.
    pub fn from_each(values: Vec<T>) -> Self {
        match values[..] {
            [first, ..] if values.iter().all(|&value| value == first) => Self::Any(first),
            _ => Self::Each(values.into()),
        }
    }

    /// The value beside a symbol of `neighbour`, or for `None` at the edge of the input.
    pub fn beside(&self, neighbour: Option<ClassId>) -> T {
        match self {
            Self::Any(value) => *value,
            Self::Each(values) => values[neighbour.map_or(values.len() - 1, ClassId::index)],
        }
    }

    /// Every value, perhaps more than once.
    pub fn values(&self) -> &[T] {
        match self {
            Self::Any(value) => std::slice::from_ref(value),
            Self::Each(values) => values,
        }
    }

    /// Changes each value.
    pub fn map<U: Copy + PartialEq>(&self, mut change: impl FnMut(T) -> U) -> ByNeighbour<U> {
        match self {
            Self::Any(value) => ByNeighbour::Any(change(*value)),
            Self::Each(values) => {
                ByNeighbour::from_each(values.iter().copied().map(change).collect_vec())
            }
        }
    }

    /// The same over merged classes, each of which one of `kept` stands for.
    pub(crate) fn restricted(&self, kept: &[ClassId]) -> Self {
        match self {
            Self::Any(value) => Self::Any(*value),
            Self::Each(_) => {
                let neighbours = kept.iter().copied().map(Some).chain([None]);
                Self::Each(neighbours.map(|neighbour| self.beside(neighbour)).collect_vec().into())
            }
        }
    }
}
