//! Hopcroft's minimization, in O(m log n) for m edges that do not lead to the dead state.
//!
//! A splitter is a whole block, tried with all classes at once, so that the time follows the
//! edges that exist and not states times classes.

use crate::{CollectVec, Dfa, Distinct, StateId};

impl Dfa {
    /// The minimal automaton with the same tokens, in canonical form: automata over one alphabet
    /// that give the same tokens for all inputs minimize to equal values.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let incoming = Incoming::new(self);
        let mut partition = Partition::by_token(self, &incoming);
        let mut sources: Box<[Vec<u32>]> = vec![Vec::new(); self.classes().count()].into();
        let mut classes = Vec::new();
        while let Some(splitter) = partition.splitters.pop() {
            for &state in partition.members(splitter) {
                for &(class, source) in incoming.of(state as usize) {
                    if sources[class as usize].is_empty() {
                        classes.push(class as usize);
                    }
                    sources[class as usize].push(source);
                }
            }
            for class in classes.drain(..) {
                partition.split_off(&sources[class]);
                sources[class].clear();
            }
        }
        self.quotient(&partition.block_of)
    }
}

/// The edges into each state but the dead one, as pairs of class and source.
struct Incoming {
    offsets: Box<[usize]>,
    edges: Box<[(u32, u32)]>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let mut offsets: Box<[usize]> = vec![0; dfa.state_count() + 1].into();
        for_each_edge(dfa, |_, _, to| offsets[to] += 1);
        for state in 1..offsets.len() {
            offsets[state] += offsets[state - 1];
        }
        let mut edges: Box<[(u32, u32)]> = vec![(0, 0); offsets[dfa.state_count()]].into();
        for_each_edge(dfa, |from, class, to| {
            offsets[to] -= 1;
            edges[offsets[to]] = (class, from);
        });
        Self { offsets, edges }
    }

    fn of(&self, state: usize) -> &[(u32, u32)] {
        &self.edges[self.offsets[state]..self.offsets[state + 1]]
    }
}

fn for_each_edge(dfa: &Dfa, mut visit: impl FnMut(u32, u32, usize)) {
    for from in dfa.live_states() {
        let (mut row, mut class) = (dfa.row(from), 0);
        while let [to, rest @ ..] = row {
            if to.index() != StateId::DEAD.index() {
                visit(from.index() as u32, class, to.index());
            }
            (row, class) = (rest, class + 1);
        }
    }
}

/// A stretch of [`Partition::states`] that begins with its `marked` states.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    end: usize,
    marked: usize,
}

/// Block 0 holds the states from which no token can be reached. No edge leads from it to
/// another block, so it is never split, and need not be a splitter.
struct Partition {
    states: Box<[u32]>,
    /// The inverse of `states`.
    place_of: Box<[usize]>,
    block_of: Box<[usize]>,
    blocks: Vec<Block>,
    splitters: Vec<usize>,
    touched: Vec<usize>,
}

impl Partition {
    fn by_token(dfa: &Dfa, incoming: &Incoming) -> Self {
        let useful = reaches_a_token(dfa, incoming);
        let mut groups = vec![Vec::new()];
        let mut accepts = Distinct::default();
        let mut block_of = vec![0; dfa.state_count()];
        for state in dfa.states().filter(|state| useful[state.index()]) {
            let group = 1 + accepts.number(dfa.accept(state));
            groups.resize(1 + accepts.values().len(), Vec::new());
            groups[group].push(state.index() as u32);
            block_of[state.index()] = group;
        }

        let states = groups.concat();
        let mut place_of = vec![0; dfa.state_count()];
        for (place, &state) in states.iter().enumerate() {
            place_of[state as usize] = place;
        }
        let mut end = 0;
        let blocks = groups.iter().map(|group| {
            end += group.len();
            Block { start: end - group.len(), end, marked: 0 }
        });
        Self {
            states: states.into(),
            place_of: place_of.into(),
            block_of: block_of.into(),
            blocks: blocks.collect_vec(),
            splitters: (1..groups.len()).collect_vec(),
            touched: Vec::new(),
        }
    }

    fn members(&self, block: usize) -> &[u32] {
        &self.states[self.blocks[block].start..self.blocks[block].end]
    }

    /// Parts `chosen`, which has no state twice, from the other states of their blocks.
    fn split_off(&mut self, chosen: &[u32]) {
        let blocks = self.blocks.as_mut_slice();
        for &state in chosen {
            let id = self.block_of[state as usize];
            let block = &mut blocks[id];
            if block.marked == 0 {
                self.touched.push(id);
            }
            let (from, to) = (self.place_of[state as usize], block.start + block.marked);
            let displaced = self.states[to];
            (self.states[to], self.states[from]) = (state, displaced);
            (self.place_of[displaced as usize], self.place_of[state as usize]) = (from, to);
            block.marked += 1;
        }
        while let Some(id) = self.touched.pop() {
            self.split_at_marks(id);
        }
    }

    /// The smaller half becomes a new block and a splitter. The larger keeps the old id, and so
    /// stays a splitter if it was one.
    fn split_at_marks(&mut self, id: usize) {
        let Block { start, end, marked } = self.blocks[id];
        let middle = start + marked;
        let (front, back) =
            (Block { start, end: middle, marked: 0 }, Block { start: middle, end, marked: 0 });
        let (smaller, larger) = if marked <= end - middle { (front, back) } else { (back, front) };
        self.blocks[id] = larger;
        if smaller.start < smaller.end {
            let new = self.blocks.len();
            self.blocks.push(smaller);
            self.splitters.push(new);
            for &state in &self.states[smaller.start..smaller.end] {
                self.block_of[state as usize] = new;
            }
        }
    }
}

fn reaches_a_token(dfa: &Dfa, incoming: &Incoming) -> Box<[bool]> {
    let accepts = |state| dfa.accept(state).values().iter().any(Option::is_some);
    let mut useful: Box<[bool]> = dfa.states().map(accepts).collect_vec().into();
    let mut pending = (0..useful.len()).filter(|&state| useful[state]).collect_vec();
    while let Some(state) = pending.pop() {
        for &(_, source) in incoming.of(state) {
            if !useful[source as usize] {
                useful[source as usize] = true;
                pending.push(source as usize);
            }
        }
    }
    useful
}
