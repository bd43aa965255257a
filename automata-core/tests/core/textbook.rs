//! Worked examples, and the mistakes that printed versions of the algorithms make.

use automata_core::toolkit::{
    Equations, Fsa, Keywords, Minimizer, Partition, Subsets, SyntaxTree, Word,
};
use automata_core::{
    Alphabet, ByNeighbour, Classes, Construction, Dfa, PositionId, Rule, RuleId, RuleSet, StateId,
    SymbolSet, TokenId,
};

use crate::support::*;

const MINIMIZERS: [Minimizer; 3] = [Minimizer::Hopcroft, Minimizer::Moore, Minimizer::TableFilling];

#[test]
fn identifiers_take_ten_then_four_then_two_states() {
    let text = "<letter>.(<letter>|<digit>)*";
    let nfa = Fsa::of_regex(&regex(text), &limits()).unwrap();
    let subsets = Subsets::of_fsa(&nfa, &limits()).unwrap();
    assert_eq!(
        [nfa.names().len(), live(subsets.dfa()), live(&subsets.dfa().minimize())],
        [10, 4, 2]
    );
    let accepts = |word| language(text).contains(&Word::of_symbols(word, nfa.alphabet()));
    assert!(
        accepts("<letter><letter><digit><letter>")
            && accepts("letter digit")
            && !accepts("<digit>")
    );
}

#[test]
fn followpos_of_the_usual_example() {
    let regex = regex("(a|b)*ab");
    let numbers = |positions: &[PositionId]| {
        Vec::from_iter(positions.iter().map(|position| position.index() + 1))
    };
    let SyntaxTree { roots, positions, .. } =
        SyntaxTree::new(&[regex.pattern()], &limits()).unwrap();
    let followpos =
        Vec::from_iter(positions.ids().map(|position| numbers(positions.followpos(position))));
    assert_eq!(followpos, [&[1, 2, 3][..], &[1, 2, 3], &[4], &[5], &[]]);
    let (root, star) = (&roots[0], &roots[0].children[0].children[0]);
    assert_eq!(
        (root.nullable, numbers(&root.firstpos), numbers(&root.lastpos)),
        (false, vec![1, 2, 3], vec![5])
    );
    assert_eq!(
        (star.nullable, numbers(&star.firstpos), numbers(&star.lastpos)),
        (true, vec![1, 2], vec![1, 2])
    );

    let rules = [Rule { pattern: regex.pattern(), ordered: false }];
    let set =
        RuleSet { alphabet: regex.alphabet(), rules: &rules, starts: &[vec![RuleId::new(0)]] };
    let subsets =
        Subsets::of_rules(set, Construction::Followpos, &limits(), &mut |_| TokenId::new(0))
            .unwrap();
    let describe = |state| {
        (
            Vec::from_iter(subsets.set(state).map(|index| index + 1)),
            subsets.dfa().accept(state).beside(None).is_some(),
        )
    };
    let expected = [(vec![1, 2, 3], false), (vec![1, 2, 3, 4], false), (vec![1, 2, 3, 5], true)];
    assert_eq!(Vec::from_iter(subsets.dfa().live_states().map(describe)), expected);
}

#[test]
fn minimal_sizes() {
    for (text, states) in [("a(a|bb)*", 3), ("a*ba", 3), ("(a|b|c)*s(d|g|f)*t|m", 4)] {
        let subsets =
            Subsets::of_fsa(&Fsa::of_regex(&regex(text), &limits()).unwrap(), &limits()).unwrap();
        for minimizer in MINIMIZERS {
            assert_eq!(
                live(&minimizer.minimize(subsets.dfa(), &limits()).unwrap()),
                states,
                "{text}"
            );
        }
    }
}

#[test]
fn eight_states_become_five() {
    let transitions = "A 0 B, A 1 F, B 0 G, B 1 C, C 0 A, C 1 C, D 0 C, D 1 G, \
                       E 0 H, E 1 F, F 0 C, F 1 G, G 0 G, G 1 E, H 0 G, H 1 C";
    let fsa = Fsa::parse(&automaton_file("A", "C", transitions), &limits()).unwrap();
    assert!(!fsa.without_unreachable().names().contains(&"D".to_owned()));
    let subsets = Subsets::of_fsa(&fsa, &limits()).unwrap();
    for minimizer in MINIMIZERS {
        let minimal = minimizer.minimize(subsets.dfa(), &limits()).unwrap();
        let names = |block: &Vec<StateId>| {
            String::from_iter(
                block
                    .iter()
                    .flat_map(|&state| subsets.set(state))
                    .map(|index| fsa.names()[index].as_str()),
            )
        };
        let mut blocks = Vec::from_iter(
            Partition::merged(subsets.dfa(), &minimal).blocks()[1..].iter().map(names),
        );
        blocks.sort();
        assert_eq!(blocks, ["AE", "BH", "C", "F", "G"]);
    }
}

#[test]
fn failure_functions() {
    for (word, expected) in [("sessel", &[0, 0, 1, 1, 2, 0][..]), ("gegen", &[0, 0, 1, 2, 0])] {
        let keywords = Keywords::new([word], &limits()).unwrap();
        assert_eq!(
            Vec::from_iter(keywords.states().skip(1).map(|state| keywords.failure(state).index())),
            expected
        );
    }
}

#[test]
fn keywords_overlap_in_ushers() {
    let keywords = Keywords::new(["he", "she", "his", "hers"], &limits()).unwrap();
    assert_eq!(Vec::from_iter(keywords.find("ushers")), [1..4, 2..4, 2..6]);
}

fn accepts_by_both_constructions(text: &str, word: &str) -> [bool; 2] {
    [Construction::Thompson, Construction::Followpos].map(|construction| {
        let dfa =
            Dfa::from_pattern(regex(text).pattern(), &Alphabet::Chars, construction, &limits())
                .unwrap();
        dfa.token_of(word.chars().map(Into::into)).is_some()
    })
}

#[test]
fn a_star_does_not_make_the_old_start_final() {
    assert_eq!(accepts_by_both_constructions("(a*b)*", "a"), [false; 2]);
    assert!(!language("a*b").star(&limits()).unwrap().contains(&Word::of_chars("a")));
}

#[test]
fn a_choice_is_nullable_if_either_side_is() {
    assert_eq!(accepts_by_both_constructions("(a*|b)c", "c"), [true; 2]);
}

#[test]
fn the_equations_keep_loops_through_the_start() {
    let fsa = Fsa::parse(&automaton_file("0", "1", "0 a 1, 1 b 0, 0 c 0"), &limits()).unwrap();
    assert_same(
        &language(&Equations::new(&fsa).solve(&limits()).unwrap().to_string()),
        &language("(c|ab)*a"),
    );
}

#[test]
fn a_missing_edge_leads_to_the_dead_state_and_unreachable_states_go() {
    let mut dfa = Dfa::new(Classes::new(&Alphabet::Chars, &[&SymbolSet::single('a')]));
    let a = dfa.classes().class_of('a'.into()).unwrap();
    let [first, second, unreachable] =
        [(); 3].map(|()| dfa.add_state(ByNeighbour::Any(Some(TokenId::new(0)))));
    dfa.add_start(ByNeighbour::Any(first));
    dfa.set_next(first, a, second);
    dfa.set_next(unreachable, a, unreachable);
    for minimizer in MINIMIZERS {
        assert_eq!(&minimizer.minimize(&dfa, &limits()).unwrap(), language("a?").dfa());
    }
}
