//! The three minimizers, and the work that they show.

use automata_core::toolkit::{Minimizer, PairTable, Partition, Subsets};
use automata_core::{Alphabet, Construction, Dfa, StateId};
use proptest::prelude::*;

use crate::support::*;

fn assert_minimizers_agree(dfa: &Dfa) {
    let minimal = dfa.minimize();
    for minimizer in [Minimizer::Moore, Minimizer::TableFilling] {
        assert_eq!(minimizer.minimize(dfa, &limits()).unwrap(), minimal, "{minimizer:?}");
    }
    let rounds = Partition::rounds(dfa, &limits()).unwrap();
    let rounds = Vec::from_iter(rounds.iter().map(Partition::blocks));
    let mut merged = Partition::merged(dfa, &minimal).blocks();
    merged.sort();
    assert_eq!(rounds.last(), Some(&merged));

    let table = PairTable::new(dfa, &limits()).unwrap();
    for (&a, &b) in table.states().iter().flat_map(|a| table.states().iter().map(move |b| (a, b))) {
        let together = |block: &Vec<StateId>| block.contains(&a) && block.contains(&b);
        assert_eq!(table.mark(a, b), rounds.iter().position(|blocks| !blocks.iter().any(together)));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn they_agree_on_automata(fsa in automata(&["a", "b", "c", "<epsilon>"])) {
        assert_minimizers_agree(Subsets::of_fsa(&fsa, &limits()).unwrap().dfa());
    }

    #[test]
    fn they_agree_where_there_are_assertions(text in regexes(WITH_ASSERTIONS, GREEDY)) {
        let dfa = Dfa::from_pattern(regex(&text).pattern(), &Alphabet::Chars, Construction::Thompson, &limits()).unwrap();
        prop_assume!(dfa.state_count() < 40);
        assert_minimizers_agree(&dfa);
    }
}
