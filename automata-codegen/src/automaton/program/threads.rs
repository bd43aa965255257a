//! How many threads can be alive at once, which is what scratch is needed for.

use automata_core::{Alphabet, Classes, CollectVec, Distinct};

use super::states::States;

/// The work after which the exact count is given up, for it can be exponential.
const MOST_STEPS: usize = 200_000;

/// An upper bound. It is exact for most patterns: the largest set of the subset construction.
/// For the others it is the most states that one symbol can lead to.
pub(super) fn most_threads(states: &States, alphabet: &Alphabet) -> usize {
    let sets = states.sets.iter().collect_vec();
    let classes = Classes::new(alphabet, &sets);
    let classes_in = sets.iter().map(|set| classes.classes_in(set)).collect_vec();
    let successors = |from: &[usize], steps: &mut usize| {
        let mut by_class = vec![Vec::new(); classes.count()];
        for edge in from.iter().flat_map(|&state| &states.edges[state]) {
            let read = &classes_in[edge.after.index()];
            read.iter().for_each(|class| by_class[class.index()].extend(edge.to));
            *steps += read.len();
        }
        by_class.retain(|targets| !targets.is_empty());
        for targets in &mut by_class {
            automata_core::sort_by_number(targets, |&state| state);
            targets.dedup();
        }
        by_class
    };
    let all = (0..states.edges.len()).collect_vec();
    let bound = successors(&all, &mut 0).iter().fold(1, |most, targets| targets.len().max(most));

    let (mut most, mut steps) = (1, 0);
    let (mut pending, mut seen) = (vec![vec![0]], Distinct::default());
    while let Some(from) = pending.pop() {
        most = most.max(from.len());
        if most == bound || steps > MOST_STEPS {
            return bound;
        }
        for targets in successors(&from, &mut steps) {
            if seen.insert(targets.clone()) {
                pending.push(targets);
            }
        }
    }
    most
}
