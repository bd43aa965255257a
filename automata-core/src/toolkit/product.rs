//! Two DFAs run side by side.

use super::names::Names;
use crate::subsets::WORK_PER_STATE;
use crate::{
    Alphabet, ByNeighbour, ClassId, Classes, Dfa, FastMap, Limit, LimitError, Limits, StateId,
    Symbol, SymbolSet, TokenId,
};

/// The alphabet of `left`, then the names that only `right` has.
pub(super) struct Joined {
    pub(super) alphabet: Alphabet,
    /// The new symbol of each name of `right`.
    renamed: Vec<Symbol>,
}

impl Joined {
    pub(super) fn new(left: &Alphabet, right: &Alphabet) -> Self {
        let mut names = Names::of(left);
        let renamed = right.names().iter().map(|name| names.symbol(name)).collect();
        Self { alphabet: names.into_alphabet(), renamed }
    }

    /// What a symbol of the right alphabet has become.
    pub(super) fn symbol(&self, symbol: Symbol) -> Symbol {
        symbol.index().checked_sub(Alphabet::Chars.size()).map_or(symbol, |name| self.renamed[name])
    }

    /// What a set over the right alphabet has become.
    pub(super) fn set(&self, set: &SymbolSet) -> SymbolSet {
        if self.renamed.is_empty() {
            return set.clone();
        }
        let names = set.difference(&SymbolSet::default().complement(&Alphabet::Chars));
        let renamed = names.symbols().map(|name| self.symbol(name)).map(|name| name..=name);
        SymbolSet::from_ranges(set.difference(&names).ranges().chain(renamed))
    }
}

/// How much of a product is built.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Whole,
    /// Up to the first state that accepts, which a shortest word reaches. It comes last.
    FirstWord,
}

/// The DFA that accepts where `accepts` holds of what the two do. It must not hold if neither does.
/// With it come the two states that each of its own stands for.
pub(super) fn product(
    [left, right]: [&Dfa; 2],
    accepts: fn(bool, bool) -> bool,
    extent: Extent,
    limits: &Limits,
) -> Result<(Dfa, Vec<[StateId; 2]>), LimitError> {
    let (classes, origins) = common_classes(left.classes(), right.classes());
    let mut dfa = Dfa::new(classes);
    let mut pairs = vec![[StateId::DEAD; 2]];
    let mut states = FastMap::from_iter([(pairs[0], StateId::DEAD)]);
    let mut state_of = |pair: [StateId; 2], pairs: &mut Vec<[StateId; 2]>| {
        *states.entry(pair).or_insert_with(|| {
            pairs.push(pair);
            StateId::new(pairs.len() - 1)
        })
    };
    let start = [left, right].map(|side| side.starts()[0].beside(None));
    dfa.add_start(ByNeighbour::Any(state_of(start, &mut pairs)));

    let step = |side: &Dfa, state, class: Option<ClassId>| {
        class.map_or(StateId::DEAD, |class| side.next(state, class))
    };
    let mut edges = Vec::new();
    while let Some(&[a, b]) = pairs.get(dfa.state_count()) {
        let accepting =
            accepts(left.accept(a).beside(None).is_some(), right.accept(b).beside(None).is_some());
        let state = dfa.add_state(ByNeighbour::Any(accepting.then_some(TokenId::new(0))));
        if accepting && extent == Extent::FirstWord {
            break;
        }
        for (class, &[in_left, in_right]) in origins.iter().enumerate() {
            let to = state_of([step(left, a, in_left), step(right, b, in_right)], &mut pairs);
            if to != StateId::DEAD {
                edges.push((state, ClassId::new(class), to));
            }
        }
        let work = dfa.state_count() * origins.len() / WORK_PER_STATE;
        limits.check(Limit::States, work.max(pairs.len() - 1))?;
    }
    let built = dfa.state_count();
    for (from, class, to) in edges.into_iter().filter(|(_, _, to)| to.index() < built) {
        dfa.set_next(from, class, to);
    }
    Ok((dfa, pairs))
}

/// Classes finer than both, and for each the class that it is part of on either side, if any.
fn common_classes(left: &Classes, right: &Classes) -> (Classes, Vec<[Option<ClassId>; 2]>) {
    let joined = Joined::new(left.alphabet(), right.alphabet());
    let sides = [left.sets(), right.sets().iter().map(|set| joined.set(set)).collect()];
    let classes = Classes::new(&joined.alphabet, &Vec::from_iter(sides.iter().flatten()));
    let mut origins = vec![[None; 2]; classes.count()];
    for (side, sets) in sides.iter().enumerate() {
        for (origin, set) in sets.iter().enumerate() {
            for class in classes.classes_in(set) {
                origins[class.index()][side] = Some(ClassId::new(origin));
            }
        }
    }
    (classes, origins)
}
