//! What would explode is refused, naming the limit and the rule.

use automata_core::toolkit::{Fsa, Language, Minimizer, Regex, Syntax};
use automata_core::{
    Alphabet, Construction, Dfa, Limit, Limits, Pattern, Rule, RuleId, RuleSet, TokenId,
};

use crate::support::*;

fn with(limit: Limit, value: usize) -> Limits {
    let mut limits = limits();
    limits.set(limit, value);
    limits
}

#[test]
fn the_rule_that_explodes_is_blamed() {
    for (culprit, limit) in
        [("[ab]*a[ab]{40}", Limit::States), ("(a{1000}){1000}", Limit::PatternSize)]
    {
        let patterns = ["[a-z]+", culprit, "abba|baab"].map(|text| {
            Pattern::parse(text, &Alphabet::Chars, &with(Limit::PatternSize, 1 << 30)).unwrap()
        });
        let rules = patterns.each_ref().map(|pattern| Rule { pattern, ordered: false });
        let set = RuleSet {
            alphabet: &Alphabet::Chars,
            rules: &rules,
            starts: &[(0..3).map(RuleId::new).collect()],
        };
        for construction in [Construction::Thompson, Construction::Followpos] {
            let error =
                Dfa::from_rules(set, construction, &with(Limit::States, 1_000), &mut |_| {
                    TokenId::new(0)
                })
                .unwrap_err();
            assert_eq!((error.limit, error.rule), (limit, Some(RuleId::new(1))));
        }
    }
}

#[test]
fn the_limit_on_states_is_exact() {
    let build = |states| Language::of_regex(&regex("a{9}"), &with(Limit::States, states));
    assert!(build(10).is_ok());
    assert_eq!(
        build(9).unwrap_err().to_string(),
        "the automaton is too large: the limit `states` is 9"
    );
}

/// The limit counts work too, and subsets that held every copy would exceed it many times over.
#[test]
fn repetitions_that_share_out_a_word_in_many_ways_take_linear_work() {
    let cases = [
        ("(a?){2000}", 2001),
        ("(a?b?){2000}", 4001),
        ("(a*b*){2000}", 4000),
        ("(a|aa){0,2000}", 4001),
        ("([ab]+c?){1,2000}", 4001),
        ("((a?b?){2}c?){1000}", 5001),
        ("((a?b?){1000}c){2}", 4003),
        ("[ab]*a[ab]{0,2000}", 2002),
    ];
    for (text, states) in cases {
        let language = Language::of_regex(&regex(text), &with(Limit::States, 2 * states));
        assert_eq!(language.map(|it| live(it.dfa())), Ok(states), "{text}");
    }
}

#[test]
fn deep_nesting_is_refused_in_every_syntax() {
    for text in ["(".repeat(100_000) + "a" + &")".repeat(100_000), "(".repeat(100_000)] {
        assert_eq!(
            Regex::parse(&text, Syntax::Symbols, &limits()).unwrap_err().limit,
            Some(Limit::Nesting)
        );
        assert!(Regex::parse(&text, Syntax::Regex, &limits()).is_err());
    }
    let stars = "a".to_owned() + &"*".repeat(100_000);
    assert_eq!(
        Regex::parse(&stars, Syntax::Regex, &limits()).unwrap_err().limit,
        Some(Limit::Nesting)
    );
    assert_eq!(Regex::parse(&stars, Syntax::Symbols, &limits()).unwrap().to_string(), "a*");
}

#[test]
fn a_grammar_is_refused_by_its_lines_symbols_and_bars() {
    let small = with(Limit::PatternSize, 100);
    for head in ["", "[Start]\nS\n[Terminals]\na\n[Productions]\n"] {
        for part in ["a S | ", "a|", "|", "a ", "\nS -> "] {
            let read =
                |count| Fsa::parse_grammar(&format!("{head}S -> {}a", part.repeat(count)), &small);
            assert!(read(100).is_ok(), "{head}{part}");
            assert_eq!(read(1000).unwrap_err().limit, Some(Limit::PatternSize), "{head}{part}");
        }
    }
}

#[test]
fn enormous_results_are_refused() {
    let large = language("(a|b)*a(a|b){8}");
    let error = large.to_regex(&with(Limit::PatternSize, 20_000)).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the regex of this automaton would be too large: the limit `pattern_size` is 20000"
    );

    let few_states = with(Limit::States, 600);
    assert_eq!(
        Minimizer::TableFilling.minimize(large.dfa(), &few_states).unwrap_err().limit,
        Limit::States
    );
    assert_eq!(
        Minimizer::Moore.minimize(language("a{500}").dfa(), &few_states).unwrap_err().limit,
        Limit::States
    );
    assert_eq!(
        language("(a{50})*").intersection(&language("(a{49})*"), &few_states).unwrap_err().limit,
        Limit::States
    );
    assert_eq!(language("ab").power(u32::MAX, &few_states).unwrap_err().limit, Limit::States);
    let optional = Fsa::of_regex(&regex("(a?){200}"), &limits()).unwrap();
    assert_eq!(optional.without_epsilon(&few_states).unwrap_err().limit, Limit::States);
}

#[test]
fn a_short_witness_needs_little_of_the_product() {
    let word = language("(a{50})*b?").distinguish(&language("(a{49})*"), &with(Limit::States, 10));
    assert_eq!(word.unwrap().unwrap().to_string(), r#""b""#);
}

#[test]
fn long_chains_give_short_regexes() {
    for text in ["a{3000}", "a{0,3000}", "[ab]{2,500}c"] {
        assert_eq!(language(text).to_regex(&limits()).unwrap().to_string(), text);
    }
}
