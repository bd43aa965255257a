//! Operations, witnesses and conversions, checked word by word.

use automata_core::toolkit::{Equations, Fsa, Language, Word};
use automata_core::{Label, Pattern, SymbolSet};
use proptest::prelude::*;

use crate::support::*;

#[track_caller]
fn assert_words(language: &Language, expected: impl Fn(&str) -> bool) {
    for word in words(4) {
        assert_eq!(language.contains(&Word::of_chars(&word)), expected(&word), "{word:?}");
    }
}

fn abc() -> SymbolSet {
    SymbolSet::from_ranges(['a'.into()..='c'.into()])
}

fn simulate(fsa: &Fsa, word: &str) -> bool {
    let last = fsa.nfa().run(Word::of_chars(word).symbols()).last().unwrap();
    last.iter().any(|&state| fsa.nfa().accepts(state).is_some())
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn operations_do_what_they_say(a in regexes(PLAIN, GREEDY), b in regexes(PLAIN, GREEDY), exponent in 0..4u32) {
        let (left, right, limits) = (language(&a), language(&b), &limits());
        let (in_left, in_right) = (Oracle::new(&a, true), Oracle::new(&b, true));
        assert_words(&left.intersection(&right, limits)?, |word| in_left.accepts(word) && in_right.accepts(word));
        assert_words(&left.difference(&right, limits)?, |word| in_left.accepts(word) && !in_right.accepts(word));
        assert_words(&left.complement(&abc(), limits)?, |word| !in_left.accepts(word));
        assert_words(&left.reversal(limits)?, |word| in_left.accepts(&String::from_iter(word.chars().rev())));
        assert_same(&left.union(&right, limits)?, &language(&format!("{a}|{b}")));
        assert_same(&left.concatenation(&right, limits)?, &language(&format!("{a}{b}")));
        assert_same(&left.star(limits)?, &language(&format!("({a})*")));
        assert_same(&left.power(exponent, limits)?, &language(&format!("({a}){{{exponent}}}")));
    }

    #[test]
    fn witnesses_are_real_and_shortest(a in regexes(PLAIN, GREEDY), b in regexes(PLAIN, GREEDY)) {
        // The common part makes the two alike, and so the witnesses long.
        let b = format!("({a})[ab]?|{b}");
        let a = format!("({a})a?|({a})b");
        let (in_a, in_b) = (Oracle::new(&a, true), Oracle::new(&b, true));
        let check = |witness: Option<Word>, tells: &dyn Fn(&str) -> bool| {
            let witness = witness.map(|word| String::from_iter(word.symbols().iter().map(|symbol| symbol.to_char().unwrap())));
            assert!(witness.as_deref().is_none_or(tells));
            let shortest = words(4).into_iter().find(|word| tells(word)).map(|word| word.len());
            assert_eq!(witness.map(|word| word.len()).filter(|&length| length <= 4), shortest);
        };
        let (a, b) = (language(&a), language(&b));
        check(a.distinguish(&b, &limits())?, &|word| in_a.accepts(word) != in_b.accepts(word));
        check(b.word_not_in(&a, &limits())?, &|word| in_b.accepts(word) && !in_a.accepts(word));
        check(a.word_not_in(&b, &limits())?, &|word| in_a.accepts(word) && !in_b.accepts(word));
    }

    #[test]
    fn automata_keep_their_language(fsa in automata(&["a", "b", "[bc]", "<epsilon>"])) {
        let (without_epsilon, completed) = (fsa.without_epsilon(&limits())?, fsa.completed(&abc()));
        for changed in [&fsa, &without_epsilon, &completed, &fsa.without_unreachable()] {
            assert_words(&language_of(changed), |word| simulate(&fsa, word));
        }
        let nfa = without_epsilon.nfa();
        prop_assert!(nfa.states().flat_map(|state| nfa.edges(state)).all(|edge| edge.label != Label::Epsilon));
        prop_assert_eq!(nfa.reachable().len(), nfa.states().len());
        for word in words(3) {
            prop_assert!(completed.nfa().run(Word::of_chars(&word).symbols()).all(|states| !states.is_empty()));
        }
        let oracle = Oracle::new(&Equations::new(&fsa).solve(&limits())?.to_string(), true);
        assert_words(&language_of(&fsa), |word| oracle.accepts(word));
    }

    #[test]
    fn a_regex_survives_the_way_through_each_automaton(text in regexes(WITH_ASSERTIONS, GREEDY)) {
        let (original, nfa) = (language(&text), Fsa::of_regex(&regex(&text), &limits())?);
        for result in [original.to_regex(&limits())?, nfa.to_regex(&limits())?, Equations::new(&nfa).solve(&limits())?] {
            prop_assert!(!result.pattern().any(&|part| matches!(part, Pattern::Look(_))));
            assert_same(&language(&result.to_string()), &original);
        }
    }
}

#[test]
fn names_are_matched_across_alphabets() {
    let (a, b) = (language("<one>.<two>*|<x>"), language("<x>|<two>*.∅|<one>.<two>*"));
    assert_same(&a, &b);
    assert_same(&language("<a>.<b>*"), &language("ab*"));
    assert_same(
        &a.concatenation(&language("<three>|<one>"), &limits()).unwrap(),
        &language("(<x>|<one>.<two>*).(<one>|<three>)"),
    );
    let witness =
        |a, b| language(a).distinguish(&language(b), &limits()).unwrap().unwrap().to_string();
    assert_eq!(witness("<one>.<x>", "<two>.<two>.<two>"), "<one><x>");
    assert_eq!(witness("(?s).*", "(<[\\s\\S]>|<two>)*"), "<two>");
    assert!(!a.contains(&Word::of_symbols("one three", a.alphabet())));
}

#[test]
fn results_can_be_read() {
    for text in [
        "a(a|bb)*",
        "[ab]*ab",
        "a*ba",
        "[a-z][0-9a-z]*",
        "(ab)+",
        "hello",
        r"\w+",
        "()",
        r"[^\s\S]",
        "[<]",
        r"\x20[ε]",
    ] {
        assert_eq!(language(text).to_regex(&limits()).unwrap().to_string(), text);
    }
}

#[test]
fn a_power_of_a_power_keeps_its_count() {
    for text in ["(aa){0,2}", "aa(aa)*", "(aa)*aa", "(a{2,3}){2}a"] {
        let nfa = Fsa::of_regex(&regex(text), &limits()).unwrap();
        assert_same(
            &language(&Equations::new(&nfa).solve(&limits()).unwrap().to_string()),
            &language(text),
        );
    }
}
