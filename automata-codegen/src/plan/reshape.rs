//! Copies of a DFA: over other classes, or of one start.

use automata_core::{
    Alphabet, ByNeighbour, ClassId, Classes, CollectVec, Dfa, StartId, StateId, Symbol, SymbolSet,
    sort_by_number,
};

/// Classes that refine those of all `dfas`, and in text also part ASCII from the rest.
pub(crate) fn common_classes(dfas: &[&Dfa]) -> Classes {
    let alphabet = dfas[0].classes().alphabet();
    let mut sets = Vec::new();
    for classes in dfas.iter().map(|dfa| dfa.classes()) {
        let mut ranges = vec![Vec::new(); classes.count()];
        classes.spans().for_each(|(range, class)| ranges[class.index()].push(range));
        sets.extend(ranges.into_iter().map(SymbolSet::from_ranges));
    }
    if *alphabet == Alphabet::Chars {
        sets.push(ascii());
    }
    Classes::new(alphabet, &sets.iter().collect_vec())
}

/// `dfa` with the same states, over `finer` classes.
pub(crate) fn over_classes(dfa: &Dfa, finer: &Classes) -> Dfa {
    if dfa.classes() == finer {
        return dfa.clone();
    }
    let coarse = finer
        .examples()
        .into_iter()
        .filter_map(|symbol| dfa.classes().class_of(symbol))
        .collect_vec();
    let mut copy = Dfa::new(finer.clone());
    for start in dfa.starts() {
        copy.add_start(refined(start, &coarse));
    }
    for state in dfa.live_states() {
        copy.add_state(refined(dfa.accept(state), &coarse));
        let row = dfa.row(state);
        for (class, coarse) in coarse.iter().enumerate() {
            copy.set_next(state, ClassId::new(class), row[coarse.index()]);
        }
    }
    copy
}

fn refined<T: Copy + PartialEq>(value: &ByNeighbour<T>, coarse: &[ClassId]) -> ByNeighbour<T> {
    match value {
        ByNeighbour::Any(_) => value.clone(),
        ByNeighbour::Each(_) => {
            let neighbours = coarse.iter().copied().map(Some).chain([None]);
            ByNeighbour::from_each(neighbours.map(|class| value.beside(class)).collect_vec())
        }
    }
}

/// The part of `dfa` that `start` reaches, with that as its only start.
pub(super) fn of_start(dfa: &Dfa, start: &ByNeighbour<StateId>) -> Dfa {
    let mut copy = Dfa::new(dfa.classes().clone());
    append(&mut copy, dfa, start);
    copy
}

/// Adds to `copy` the part of `dfa` that `start` reaches, and that start. Their classes are equal.
pub(super) fn append(copy: &mut Dfa, dfa: &Dfa, start: &ByNeighbour<StateId>) -> StartId {
    let members = reachable(dfa, start.values());
    let mut ids: Box<[StateId]> = vec![StateId::DEAD; dfa.state_count()].into();
    for &member in &members {
        ids[member.index()] = copy.add_state(dfa.accept(member).clone());
    }
    for &member in &members {
        for (class, to) in dfa.row(member).iter().enumerate() {
            copy.set_next(ids[member.index()], ClassId::new(class), ids[to.index()]);
        }
    }
    copy.add_start(start.map(|state| ids[state.index()]))
}

/// The live states among `first` and after them.
pub(super) fn reachable(dfa: &Dfa, first: &[StateId]) -> Vec<StateId> {
    let mut seen: Box<[bool]> = vec![false; dfa.state_count()].into();
    seen[StateId::DEAD.index()] = true;
    let mut found = Vec::new();
    let (mut candidates, mut done) = (first, 0);
    loop {
        for &state in candidates {
            if !seen[state.index()] {
                seen[state.index()] = true;
                found.push(state);
            }
        }
        let Some(&state) = found.get(done) else { return found };
        (candidates, done) = (dfa.row(state), done + 1);
    }
}

/// Sorts `states`, and keeps one of each.
pub(crate) fn keep_distinct(states: &mut Vec<StateId>) {
    sort_by_number(states, |state| state.index());
    states.dedup();
}

/// The characters that are one byte long.
pub(super) fn ascii() -> SymbolSet {
    SymbolSet::from_ranges([Symbol::from(0)..=Symbol::from(0x7F)])
}
