//! The careful way: the whole minimal DFA as a table, with no shortcut that could give up.

use automata_core::Dfa;
use automata_engine::closer::Closer;
use automata_engine::layout::LONGEST_SYMBOL;

use super::table::Searches;
use super::{Cells, ClassMap, Joined, Layout, Runs, Table, reshape};
use crate::automaton::Automaton;

/// All that the runtime needs to lex with tables alone.
#[derive(Clone, Debug)]
pub struct Careful {
    /// The [`Joined`] DFA, over the classes of `class_map`.
    pub dfa: Dfa,
    /// The classes of every table and all code of the lexer.
    pub class_map: ClassMap,
    /// `dfa`, packed.
    pub table: Table,
    /// The words of a set of failures: none, unless a scan can fall back any distance.
    pub failure_words: usize,
}

impl Careful {
    /// Packs `automaton`. Its loops become runs if there is a place to keep them.
    pub fn new(automaton: &Automaton, layout: Layout, runs: Option<&mut Runs>) -> Self {
        let classes = reshape::common_classes(&automaton.parts());
        let joined = Joined::new(automaton, &classes);
        let mut table = Table::new(&joined.dfa, layout);
        let failure_words = joined.failure_words(|state| table.numbers[state.index()]);
        table.searches = searches(automaton, &joined, &table.numbers);
        if let Some(runs) = runs {
            table.add_runs(&joined.dfa, runs, automaton.outcomes.len());
        }
        Self { dfa: joined.dfa, class_map: ClassMap::new(&classes), table, failure_words }
    }
}

/// `numbers` are the table's for each state.
fn searches(automaton: &Automaton, joined: &Joined, numbers: &[usize]) -> Searches {
    let optional = |number: Option<usize>| number.map_or(0, |number| number + 1);
    let (mut far_failing, mut guards) = (Vec::new(), Vec::new());
    for state in (0..numbers.len()).filter(|&state| joined.can_fail_far[state]) {
        far_failing.resize(numbers.len().div_ceil(8), 0);
        far_failing[numbers[state] / 8] |= 1 << (numbers[state] % 8);
    }
    for guard in &joined.guards {
        let if_present = optional(guard.if_present.map(|outcome| outcome as usize));
        guards.extend([guard.forbidden.0, guard.if_absent as usize, if_present]);
    }
    let (mut closer_of, mut closers) = (Vec::new(), Vec::new());
    for (outcome, closer) in joined.closers.iter().enumerate() {
        let Some(Closer { start, filler, stays, nested_opener, repetition }) = *closer else {
            continue;
        };
        closer_of.resize(outcome, 0);
        closer_of.push(closers.len() + 1);
        closers.extend([start.0, filler.0, stays.into(), optional(nested_opener.map(|it| it.0))]);
        closers.extend(repetition.map_or([0; 3], |parts| {
            [parts.before.0 + 1, optional(parts.most_before), parts.after.0]
        }));
    }
    // A guard has no loop, so it reads fewer symbols than it has states.
    let longest_guard = automaton.guards.iter().map(|guard| guard.dfa.state_count()).max();
    Searches {
        far_failing: Cells::new(&far_failing),
        guards: Cells::new(&guards),
        first_guard: automaton.outcomes.len(),
        guard_reach: LONGEST_SYMBOL * longest_guard.unwrap_or(0),
        closer_of: Cells::new(&closer_of),
        closers: Cells::new(&closers),
    }
}
