//! Moore's rounds and table filling, beside Hopcroft's algorithm.
//!
//! Both work on the states that can be reached and the dead state, which stands for every
//! missing edge.

use std::collections::VecDeque;
use std::hash::Hash;

use super::limits::check;
use crate::subsets::WORK_PER_STATE;
use crate::{Dfa, FastMap, Limit, LimitError, Limits, StateId};

/// How many cells of a table, or states of kept rounds, each unit of [`Limit::States`] allows.
const CELLS_PER_STATE: usize = 32;

/// A way to minimize a DFA. All give equal values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Minimizer {
    /// [`Dfa::minimize`], in time n log n.
    #[default]
    Hopcroft,
    /// [`Partition::rounds`], in time n² at worst.
    Moore,
    /// [`PairTable`], in time and memory n².
    TableFilling,
}

impl Minimizer {
    /// The minimal automaton, in canonical form.
    pub fn minimize(self, dfa: &Dfa, limits: &Limits) -> Result<Dfa, LimitError> {
        let partition = match self {
            Self::Hopcroft => return Ok(dfa.minimize()),
            Self::Moore => moore(dfa, limits, |_| Ok(()))?,
            Self::TableFilling => PairTable::new(dfa, limits)?.partition(dfa),
        };
        Ok(dfa.quotient(&partition.block_of))
    }
}

/// The dead state, and those that can be reached, ascending.
fn relevant_states(dfa: &Dfa) -> Vec<StateId> {
    let words = dfa.shortest_words();
    dfa.states().filter(|&state| state == StateId::DEAD || words.reaches(state)).collect()
}

/// The dead and the reachable states of a DFA, in blocks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    states: Vec<StateId>,
    /// By state. Blocks are numbered in the order of their first states.
    block_of: Vec<usize>,
    count: usize,
}

impl Partition {
    fn by<K: Hash + Eq>(dfa: &Dfa, states: &[StateId], key: impl Fn(StateId) -> K) -> Self {
        let mut numbers = FastMap::default();
        let mut block_of = vec![0; dfa.state_count()];
        for &state in states {
            let fresh = numbers.len();
            block_of[state.index()] = *numbers.entry(key(state)).or_insert(fresh);
        }
        Self { states: states.to_vec(), block_of, count: numbers.len() }
    }

    /// Moore's rounds. In round `n`, two states share a block if no word of up to `n` symbols
    /// tells them apart. The last is the first that the next would not change.
    pub fn rounds(dfa: &Dfa, limits: &Limits) -> Result<Vec<Self>, LimitError> {
        let mut rounds = Vec::new();
        moore(dfa, limits, |round| {
            rounds.push(round.clone());
            let cells = rounds.len() * dfa.state_count();
            check(
                limits,
                Limit::States,
                cells / CELLS_PER_STATE,
                "Moore's rounds are too many to keep",
            )
        })?;
        Ok(rounds)
    }

    /// The states of `dfa` that became each state of `minimal`, its minimal form, in the order
    /// of the latter.
    pub fn merged(dfa: &Dfa, minimal: &Dfa) -> Self {
        let classes =
            dfa.classes().examples().into_iter().map(|symbol| minimal.classes().class_of(symbol));
        let classes: Vec<_> =
            dfa.classes().ids().zip(classes).filter_map(|(old, new)| Some((old, new?))).collect();
        let mut pending = vec![(StateId::DEAD, StateId::DEAD)];
        for (old, new) in dfa.starts().iter().zip(minimal.starts()) {
            pending.push((old.beside(None), new.beside(None)));
            pending
                .extend(classes.iter().map(|&(a, b)| (old.beside(Some(a)), new.beside(Some(b)))));
        }
        let mut images = vec![None; dfa.state_count()];
        while let Some((old, new)) = pending.pop() {
            if images[old.index()].replace(new.index()).is_none() {
                pending
                    .extend(classes.iter().map(|&(a, b)| (dfa.next(old, a), minimal.next(new, b))));
            }
        }
        Self {
            states: dfa.states().filter(|state| images[state.index()].is_some()).collect(),
            block_of: images.into_iter().map(Option::unwrap_or_default).collect(),
            count: minimal.state_count(),
        }
    }

    /// The blocks, each ascending. The first holds the dead state.
    pub fn blocks(&self) -> Vec<Vec<StateId>> {
        let mut blocks = vec![Vec::new(); self.count];
        self.states.iter().for_each(|&state| blocks[self.block_of[state.index()]].push(state));
        blocks
    }
}

fn moore(
    dfa: &Dfa,
    limits: &Limits,
    mut observe: impl FnMut(&Partition) -> Result<(), LimitError>,
) -> Result<Partition, LimitError> {
    let states = relevant_states(dfa);
    let mut partition = Partition::by(dfa, &states, |state| dfa.accept(state));
    let mut work = 0;
    loop {
        observe(&partition)?;
        // A state costs about as much to hash as eight of its edges.
        work += states.len() * (dfa.classes().count() + 8);
        check(
            limits,
            Limit::States,
            work / WORK_PER_STATE,
            "Moore's rounds take too long on this automaton",
        )?;
        let block = |state: &StateId| partition.block_of[state.index()] as u32;
        let finer = Partition::by(dfa, &states, |state| {
            (block(&state), Vec::from_iter(dfa.row(state).iter().map(block)))
        });
        if finer.count == partition.count {
            return Ok(partition);
        }
        partition = finer;
    }
}

/// The filled table of pairs of states.
#[derive(Clone, Debug)]
pub struct PairTable {
    states: Vec<StateId>,
    /// The lower triangle, by places in `states`.
    marks: Vec<Option<u32>>,
}

fn cell(a: usize, b: usize) -> usize {
    let (low, high) = (a.min(b), a.max(b));
    high * (high - 1) / 2 + low
}

impl PairTable {
    /// Marks the pairs that accept differently, then those that lead to a marked pair.
    pub fn new(dfa: &Dfa, limits: &Limits) -> Result<Self, LimitError> {
        let states = relevant_states(dfa);
        let cells = states.len().saturating_mul(states.len() - 1) / 2;
        let work = cells.saturating_mul(dfa.classes().count());
        let cause = "the automaton has too many pairs of states for table filling";
        check(limits, Limit::States, (cells / CELLS_PER_STATE).max(work / WORK_PER_STATE), cause)?;

        let mut table = Self { marks: vec![None; cells], states };
        let sources = table.sources(dfa);
        let mut queue = VecDeque::new();
        for (a, &first) in table.states.iter().enumerate() {
            for b in (0..a).filter(|&b| dfa.accept(first) != dfa.accept(table.states[b])) {
                table.marks[cell(a, b)] = Some(0);
                queue.push_back((a as u32, b as u32, 0));
            }
        }
        while let Some((a, b, round)) = queue.pop_front() {
            for (into_a, into_b) in sources[a as usize].iter().zip(&sources[b as usize]) {
                for (&p, &q) in into_a.iter().flat_map(|p| into_b.iter().map(move |q| (p, q))) {
                    if let mark @ None = &mut table.marks[cell(p as usize, q as usize)] {
                        *mark = Some(round + 1);
                        queue.push_back((p, q, round + 1));
                    }
                }
            }
        }
        Ok(table)
    }

    /// By place and class, the places from which that class leads there.
    fn sources(&self, dfa: &Dfa) -> Vec<Vec<Vec<u32>>> {
        let mut sources = vec![vec![Vec::new(); dfa.classes().count()]; self.states.len()];
        for (from, &state) in self.states.iter().enumerate() {
            for (class, &to) in dfa.row(state).iter().enumerate() {
                sources[self.place(to)][class].push(from as u32);
            }
        }
        sources
    }

    fn place(&self, state: StateId) -> usize {
        self.states.binary_search(&state).expect("the state is in the table")
    }

    /// The dead state and those that can be reached, ascending.
    pub fn states(&self) -> &[StateId] {
        &self.states
    }

    /// The round in which the pair was marked, which is the length of a shortest word that
    /// tells them apart. There is none if they are equivalent.
    ///
    /// # Panics
    /// If one is not among the [`states`](Self::states).
    pub fn mark(&self, a: StateId, b: StateId) -> Option<usize> {
        if a == b {
            None
        } else {
            self.marks[cell(self.place(a), self.place(b))].map(|round| round as usize)
        }
    }

    fn partition(&self, dfa: &Dfa) -> Partition {
        Partition::by(dfa, &self.states, |state| {
            let place = self.place(state);
            (0..place).find(|&other| self.marks[cell(place, other)].is_none()).unwrap_or(place)
        })
    }
}
