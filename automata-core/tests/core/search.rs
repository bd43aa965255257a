//! Searching, against regex-automata and aho-corasick.

use std::ops::Range;

use aho_corasick::AhoCorasick;
use automata_core::toolkit::{Keywords, Searcher};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

use crate::support::*;

/// Tries each start in turn.
fn matches(oracle: &Oracle, text: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    for start in (0..=text.len()).filter(|&start| text.is_char_boundary(start)) {
        let free =
            |end: &usize| found.last().is_none_or(|last| last.end <= start && last.end < *end);
        if let Some(end) = oracle.end(text, start).filter(free) {
            found.push(start..end);
        }
    }
    found
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn regex_matches_are_leftmost_then_longest(text in regexes(WITH_ASSERTIONS, GREEDY), inputs in vec(texts(), 6)) {
        let (searcher, oracle) = (Searcher::new(&regex(&text), &limits())?, Oracle::new(&text, true));
        for input in inputs {
            prop_assert_eq!(Vec::from_iter(searcher.find(&input)), matches(&oracle, &input), "{:?}", input);
        }
    }

    #[test]
    fn keywords_are_found_wherever_aho_corasick_finds_them(words in btree_set("[abé]{1,4}", 1..6), input in "[abé]{0,30}") {
        let peer = AhoCorasick::new(&words)?;
        let mut expected = Vec::from_iter(peer.find_overlapping_iter(&input).map(|found| found.range()));
        expected.sort_by_key(|range| (range.end, range.start));
        prop_assert_eq!(Vec::from_iter(Keywords::new(words, &limits())?.find(&input)), expected);
    }
}

#[test]
fn replacing_keeps_everything_between_matches() {
    let replace = |text, input| Searcher::new(&regex(text), &limits()).unwrap().replace(input, "-");
    assert_eq!(replace("a*", "baacé"), "-b-c-é-");
    assert_eq!(replace(r"\bif\b", "if iff éif if"), "- iff éif -");
    assert_eq!(replace(r"(?s)/\*.*?\*/", "a/* b */c/**/d"), "a-c-d");
}
