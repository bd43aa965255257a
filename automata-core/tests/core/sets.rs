//! Symbol sets, classes and shortest words, against their definitions.

use std::collections::BTreeSet;

use automata_core::{Alphabet, Classes, Label, Pattern, Symbol, SymbolSet};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::*;

fn byte_sets() -> impl Strategy<Value = (SymbolSet, BTreeSet<Symbol>)> {
    vec(any::<(u8, u8)>(), 0..4).prop_map(|ranges| {
        let set =
            SymbolSet::from_ranges(ranges.iter().map(|&(first, last)| first.into()..=last.into()));
        (set, ranges.into_iter().flat_map(|(first, last)| first..=last).map(Symbol::from).collect())
    })
}

fn bytes() -> impl Iterator<Item = Symbol> {
    (0..=u8::MAX).map(Symbol::from)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn sets_behave_as_sets((a, plain_a) in byte_sets(), (b, plain_b) in byte_sets()) {
        prop_assert_eq!((a.len(), a.is_empty()), (plain_a.len(), plain_a.is_empty()));
        prop_assert!(bytes().all(|symbol| a.contains(symbol) == plain_a.contains(&symbol)));
        prop_assert!(a.union(&b).symbols().eq(&plain_a | &plain_b));
        prop_assert!(a.difference(&b).symbols().eq(&plain_a - &plain_b));
        prop_assert!(a.complement(&Alphabet::Bytes).symbols().eq(&bytes().collect() - &plain_a));
    }

    #[test]
    fn symbols_share_a_class_exactly_if_no_set_tells_them_apart(sets in vec(byte_sets(), 0..5)) {
        let sets = Vec::from_iter(sets.iter().map(|(set, _)| set));
        let classes = Classes::new(&Alphabet::Bytes, &sets);
        let signature = |symbol| Vec::from_iter(sets.iter().map(|set| set.contains(symbol)));
        prop_assert_eq!(classes.count(), BTreeSet::from_iter(bytes().map(signature)).len());
        let examples = classes.examples();
        for symbol in bytes() {
            prop_assert_eq!(signature(symbol), signature(examples[classes.class_of(symbol).unwrap().index()]));
        }
        for set in sets {
            let inside = classes.classes_in(set);
            prop_assert_eq!(&classes.symbols_where(|class| inside.contains(&class)), set);
        }
    }

    #[test]
    fn shortest_words_reach_their_states_and_none_is_shorter(text in regexes(PLAIN, GREEDY)) {
        let language = language(&text);
        let dfa = language.dfa();
        let reached = |word: &[Symbol]| {
            word.iter().fold(dfa.starts()[0].beside(None), |state, &symbol| dfa.next(state, dfa.classes().class_of(symbol).unwrap()))
        };
        let shortest = dfa.shortest_words();
        prop_assert!(dfa.live_states().all(|state| reached(&shortest.word(state).unwrap()) == state));
        for word in words(4) {
            let word = Vec::from_iter(word.chars().map(Symbol::from));
            prop_assert!(shortest.word(reached(&word)).unwrap().len() <= word.len());
        }
    }

    #[test]
    fn a_described_class_reads_back(ranges in vec((any::<char>(), 0..3u8), 0..5), negated: bool) {
        let range = |&(first, more): &(char, u8)| first.into()..=(first..=char::MAX).take(more as usize + 1).last().unwrap().into();
        let set = SymbolSet::from_ranges(ranges.iter().map(range));
        let set = if negated { set.complement(&Alphabet::Chars) } else { set };
        let text = Alphabet::Chars.describe(&Label::Symbols(set.clone()));
        prop_assert_eq!(regex(&text).pattern().clone(), Pattern::Symbols(set));
    }
}

#[test]
fn characters_survive_the_gap_of_the_surrogates() {
    for character in ['\0', '\u{D7FF}', '\u{E000}', char::MAX] {
        assert_eq!(Symbol::from(character).to_char(), Some(character));
    }
    assert_eq!(Symbol::from('\u{E000}').index(), Symbol::from('\u{D7FF}').index() + 1);
}

#[test]
fn large_classes_are_described_by_name() {
    for text in [
        r"\w",
        r"[^\d]",
        r"[\p{L}_]",
        r"[\p{XID_Continue}--[fi]]",
        r"[^\w--[a]]",
        "[a-z]",
        r"[^\n]",
    ] {
        assert_eq!(regex(text).to_string(), text);
    }
}
