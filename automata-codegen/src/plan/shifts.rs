//! Shifts: a small automaton as one 64-bit word for each byte, so that a step is a load and a
//! shift, and no branch. Validators meet short inputs, whose branches cannot be foreseen.
//!
//! A state is a multiple of 6, and the six bits there in a byte's word are the next state.
//!
//! **Condition.** No character beyond ASCII is part of a match. Either the automaton has at most
//! ten states, the dead one included, or its matches are short and it has at most ten at each
//! offset. States at different offsets then share their numbers, and each offset has its own words.

use automata_core::{CollectVec, Dfa, Distinct, StateId};

use super::{ByteSet, reshape};

const BITS: usize = 6;
const MOST_LIVE_STATES: usize = 64 / BITS - 1;
const LONGEST_BY_OFFSET: usize = 64;

/// More tables than this would crowd the processor's nearest cache.
const MOST_TABLES: usize = 8;

/// The words of an automaton. State 0 is dead, and a scan begins in [`Shifts::START`].
#[derive(Clone, Debug)]
pub struct Shifts {
    /// Each distinct table: the word of each byte.
    pub tables: Vec<Vec<u64>>,
    /// Which of them is used when.
    pub schedule: Schedule,
}

/// Which table of [`Shifts`] is used when. In a mask, the bit at each accepting state is set.
#[derive(Clone, Debug)]
pub enum Schedule {
    /// There is one table for inputs of any length, and this mask.
    Constant(u64),
    /// No match is longer than `tables`.
    ByOffset {
        /// The index of each offset's table.
        tables: Vec<usize>,
        /// The mask for each length, from 0 on.
        masks: Vec<u64>,
    },
}

impl Shifts {
    /// The first state.
    pub const START: usize = BITS;

    /// The shifts of a minimal DFA with one start, that accepts only at the end of the input.
    pub(super) fn new(dfa: &Dfa) -> Option<Self> {
        let by_class = ByteSet::by_class(dfa.classes());
        let is_live =
            |class| dfa.live_states().any(|state| dfa.next(state, class) != StateId::DEAD);
        let start = dfa.starts()[0].beside(None);
        if start == StateId::DEAD || ByteSet::wide_classes(&by_class).any(is_live) {
            return None;
        }
        Self::by_offset(dfa, start, &by_class).or_else(|| {
            // Canonical numbering puts the start first.
            let states = dfa.live_states().collect_vec();
            (states.len() <= MOST_LIVE_STATES).then(|| Self {
                tables: vec![words(dfa, &states, &states, &by_class)],
                schedule: Schedule::Constant(mask(dfa, &states)),
            })
        })
    }

    fn by_offset(dfa: &Dfa, start: StateId, by_class: &[ByteSet]) -> Option<Self> {
        let mut distinct = Distinct::default();
        let (mut tables, mut masks) = (Vec::new(), Vec::new());
        let mut states = vec![start];
        loop {
            masks.push(mask(dfa, &states));
            let mut next = Vec::new();
            states.iter().for_each(|&state| next.extend_from_slice(dfa.row(state)));
            next.retain(|&state| state != StateId::DEAD);
            reshape::keep_distinct(&mut next);
            if next.is_empty() {
                let schedule = Schedule::ByOffset { tables, masks };
                return (1..=MOST_TABLES)
                    .contains(&distinct.values().len())
                    .then_some(Self { tables: distinct.into_values(), schedule });
            } else if next.len() > MOST_LIVE_STATES || tables.len() == LONGEST_BY_OFFSET {
                return None;
            }
            tables.push(distinct.number(words(dfa, &states, &next, by_class)));
            states = next;
        }
    }
}

/// The number of `state` among `states`, which leave out the dead one.
fn number(states: &[StateId], state: StateId) -> usize {
    states.iter().position(|&known| known == state).map_or(0, |index| BITS * (index + 1))
}

fn mask(dfa: &Dfa, states: &[StateId]) -> u64 {
    let accepting = states.iter().filter(|&&state| dfa.accept(state).beside(None).is_some());
    accepting.fold(0, |mask, &state| mask | 1 << number(states, state))
}

fn words(dfa: &Dfa, from: &[StateId], to: &[StateId], by_class: &[ByteSet]) -> Vec<u64> {
    let mut words = vec![0; 256];
    for (class, bytes) in dfa.classes().ids().zip(by_class) {
        let step = |&state| (number(to, dfa.next(state, class)) as u64) << number(from, state);
        let word = from.iter().map(step).fold(0, |word, step| word | step);
        bytes.bytes().for_each(|byte| words[usize::from(byte)] = word);
    }
    words
}
