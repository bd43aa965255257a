//! The careful way: the whole minimal DFA as a table, with no shortcut that could give up.

use automata_core::{Dfa, StateId, TokenId};

use super::{ClassMap, Layout, Table, reshape};
use crate::automaton::{Automaton, Cut};

/// All that the runtime needs to lex with tables alone.
#[derive(Clone, Debug)]
pub struct Careful {
    /// The minimal DFA, over the classes of `class_map`.
    pub dfa: Dfa,
    /// The classes of every table and all code of the lexer.
    pub class_map: ClassMap,
    /// `dfa`, packed.
    pub table: Table,
    /// The words that the runtime's `Failures` needs: none, unless a match can fall back any distance.
    pub failure_words: usize,
    /// The tokens that include trailing context.
    pub cuts: Vec<(TokenId, PackedCut)>,
}

/// A [`Cut`] as the runtime takes it.
#[derive(Clone, Debug)]
pub enum PackedCut {
    /// The tail always has this many symbols.
    TailLength(usize),
    /// The table of heads and tails.
    Search(Box<Table>),
}

impl Careful {
    /// Packs `automaton`.
    pub fn new(automaton: &Automaton, layout: Layout<'_>) -> Self {
        let cuts = || {
            let outcomes = automaton.outcomes.iter().enumerate();
            outcomes
                .filter_map(|(token, outcome)| Some((TokenId::new(token), outcome.cut.as_ref()?)))
        };
        let mut dfas = vec![&automaton.dfa];
        dfas.extend(
            cuts().filter_map(|(_, cut)| if let Cut::Search(dfa) = cut { Some(dfa) } else { None }),
        );
        let classes = reshape::common_classes(&dfas);

        let pack = |cut: &Cut| match cut {
            Cut::TailLength(length) => PackedCut::TailLength(*length),
            Cut::Search(dfa) => PackedCut::Search(Box::new(Table::new(
                &reshape::over_classes(dfa, &classes),
                Layout::Small,
            ))),
        };
        let dfa = reshape::over_classes(&automaton.dfa, &classes);
        Self {
            class_map: ClassMap::new(&classes),
            table: Table::new(&dfa, layout),
            failure_words: if Self::falls_back_far(&dfa) {
                3 * dfa.state_count().div_ceil(64)
            } else {
                0
            },
            cuts: cuts().map(|(token, cut)| (token, pack(cut))).collect(),
            dfa,
        }
    }

    /// Whether, after a match, `dfa` can go round a cycle in which it finds no other.
    pub fn falls_back_far(dfa: &Dfa) -> bool {
        let accepts = |state| dfa.accept(state).values().iter().any(Option::is_some);
        let may_fail = |state| dfa.accept(state).values().contains(&None);
        let after_match: Vec<StateId> = dfa
            .live_states()
            .filter(|&state| accepts(state))
            .flat_map(|state| dfa.row(state))
            .copied()
            .collect();
        let mut doubtful = reshape::reachable(dfa, &after_match, may_fail);

        // Take away the states that no other leads to. Those of a cycle are never taken.
        let mut edges_into = vec![0usize; dfa.state_count()];
        doubtful
            .iter()
            .flat_map(|&state| dfa.row(state))
            .for_each(|to| edges_into[to.index()] += 1);
        let mut left = doubtful.len();
        doubtful.retain(|state| edges_into[state.index()] == 0);
        while let Some(state) = doubtful.pop() {
            left -= 1;
            for &to in dfa.row(state) {
                edges_into[to.index()] -= 1;
                if edges_into[to.index()] == 0 && to != StateId::DEAD && may_fail(to) {
                    doubtful.push(to);
                }
            }
        }
        left > 0
    }
}
