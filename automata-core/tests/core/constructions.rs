//! Thompson's route and the followpos route, against each other and regex-automata.

use automata_core::toolkit::Subsets;
use automata_core::{
    Alphabet, Construction, Contest, Dfa, Pattern, Rule, RuleId, RuleSet, Symbol, TokenId,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::*;

const BOTH: [Construction; 2] = [Construction::Thompson, Construction::Followpos];

fn first_rule(contest: Contest<'_>) -> TokenId {
    TokenId::new(contest.rules[0].index())
}

fn rule(pattern: &Pattern) -> Rule<'_> {
    Rule { pattern, ordered: pattern.is_lazy() && !pattern.has_empty_loop() }
}

/// The end of the longest match from `start`, in bytes.
fn match_end(dfa: &Dfa, text: &str, start: usize) -> Option<usize> {
    let symbols: Vec<(usize, Symbol)> = match dfa.classes().alphabet() {
        Alphabet::Bytes => text.bytes().map(Symbol::from).enumerate().collect(),
        _ => text.char_indices().map(|(offset, character)| (offset, character.into())).collect(),
    };
    let class = |&(_, symbol): &(usize, Symbol)| dfa.classes().class_of(symbol).unwrap();
    let (before, rest) = symbols.split_at(symbols.partition_point(|&(offset, _)| offset < start));
    let mut state = dfa.starts()[0].beside(before.last().map(class));
    let mut end = None;
    for next in rest {
        end = dfa.accept(state).beside(Some(class(next))).map(|_| next.0).or(end);
        state = dfa.next(state, class(next));
    }
    dfa.accept(state).beside(None).map(|_| text.len()).or(end)
}

fn assert_agrees_with_oracle(
    text: &str,
    pattern: &Pattern,
    alphabet: &Alphabet,
    inputs: &[String],
) {
    let rules = [rule(pattern)];
    let oracle = Oracle::new(text, !rules[0].ordered);
    for construction in BOTH {
        let set = RuleSet { alphabet, rules: &rules, starts: &[vec![RuleId::new(0)]] };
        let dfa =
            Dfa::from_rules(set, construction, &limits(), &mut first_rule).unwrap().minimize();
        for input in inputs {
            for start in (0..=input.len()).filter(|&start| input.is_char_boundary(start)) {
                assert_eq!(
                    match_end(&dfa, input, start),
                    oracle.end(input, start),
                    "{construction:?}, {input:?} from {start}"
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn rule_sets_give_equal_minimal_automata(
        rules in vec((regexes(WITH_ASSERTIONS, LAZY_TOO), 1..8u8), 1..4),
        bytes: bool,
    ) {
        let alphabet = &if bytes { Alphabet::Bytes } else { Alphabet::Chars };
        let patterns = Vec::from_iter(rules.iter().map(|(text, _)| Pattern::parse(text, alphabet, &limits()).unwrap()));
        let in_start = |start: u8| (0..rules.len()).filter(|&rule| rules[rule].1 >> start & 1 == 1).map(RuleId::new).collect();
        let set = RuleSet { alphabet, rules: &Vec::from_iter(patterns.iter().map(rule)), starts: &[0, 1, 2].map(in_start) };

        let [thompson, followpos] = BOTH.map(|way| Dfa::from_rules(set, way, &limits(), &mut first_rule).unwrap().minimize());
        prop_assert_eq!(&thompson, &followpos);
        prop_assert_eq!(&thompson, &thompson.minimize());
        let whole_closures = Subsets::of_rules(set, Construction::Thompson, &limits(), &mut first_rule).unwrap();
        prop_assert_eq!(thompson, whole_closures.dfa().minimize());
    }

    #[test]
    fn matches_end_where_regex_automata_ends_them(
        text in regexes(WITH_ASSERTIONS, LAZY_TOO),
        inputs in vec(texts(), 6),
        bytes: bool,
    ) {
        let alphabet = if bytes { Alphabet::Bytes } else { Alphabet::Chars };
        let pattern = Pattern::parse(&text, &alphabet, &limits()).unwrap();
        assert_agrees_with_oracle(&text, &pattern, &alphabet, &inputs);
    }

    #[test]
    fn merged_loops_and_dropped_copies_change_no_language(
        [before, body, after] in [PLAIN, WITH_ASSERTIONS, PLAIN].map(|atoms| regexes(atoms, GREEDY)),
        (min, more) in (0..3, 2..5),
    ) {
        let typed = regex(&format!("{before}({body}){{{min},{}}}{after}", min + more));
        let dfa = |pattern, way| Dfa::from_pattern(pattern, &Alphabet::Chars, way, &limits()).map(|it| it.minimize());
        // Followpos keeps every copy, and so may explode.
        let Ok(expected) = dfa(typed.pattern(), Construction::Followpos) else { return Err(TestCaseError::reject("too large")) };
        prop_assert_eq!(&dfa(typed.pattern(), Construction::Thompson).unwrap(), &expected);
        let merged = typed.with_merged_loops();
        prop_assert_eq!(dfa(merged.pattern(), Construction::Thompson).unwrap(), expected);
    }

    #[test]
    fn a_regex_as_typed_means_what_it_means_simplified(text in regexes(WITH_ASSERTIONS, GREEDY)) {
        let simplified = Pattern::parse(&text, &Alphabet::Chars, &limits()).unwrap();
        let [a, b] = [&simplified, regex(&text).pattern()]
            .map(|pattern| Dfa::from_pattern(pattern, &Alphabet::Chars, Construction::Thompson, &limits()).unwrap().minimize());
        prop_assert_eq!(a, b);
    }
}

#[test]
fn unicode_classes_boundaries_and_flags_agree_with_regex_automata() {
    let inputs = ["größe 42", "Ωμέγα_1 ſK", "日本\u{10FFFF}\u{D7FF}\u{E000}", "aB\nAb aab"]
        .map(String::from);
    let regexes = [
        r"\b\w+\b",
        r"\B\p{L}+",
        r"(?i)[sk]+",
        r"[^\p{Greek}]+",
        r"[\x{D7FF}-\x{E000}]+",
        r"a(?i)b|a",
        r"((?i)a)b",
        r"(?s-i:.)+",
        r"(?U)a+",
        r"(?U)a+?b*",
        "(?x) a + b # comment",
    ];
    for text in regexes {
        assert_agrees_with_oracle(text, regex(text).pattern(), &Alphabet::Chars, &inputs);
    }
    let text = r"\p{L}+|[^a]";
    assert_agrees_with_oracle(
        text,
        &Pattern::parse(text, &Alphabet::Bytes, &limits()).unwrap(),
        &Alphabet::Bytes,
        &inputs,
    );
}

#[test]
fn a_unicode_class_takes_no_more_states_than_a_letter() {
    let dfa = language(r"\p{L}+").dfa().clone();
    assert_eq!((live(&dfa), dfa.classes().count()), (2, 2));
}
