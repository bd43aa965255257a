//! First bytes: tables that settle the first byte of most matches with two plain branches, where
//! the start state would take an indirect jump and then a branch for each operator.
//!
//! **Condition.** The start does not look behind. A first byte is *whole* if it leads to a state
//! that accepts a token needing no further work; that is then the match, unless the second byte
//! has an edge from that state. A first byte *joins* a looping state if it leads to one that
//! accepts the same; the scan can then go on from the looping state, unless the second byte has
//! different edges from the two. Those second bytes are the first byte's exceptions.

use automata_core::{ByNeighbour, CollectVec, Dfa, Distinct, StateId, TokenId, sort_by_number};
use automata_engine::layout::FIRST_LOOP;

use super::{ByteSet, runs};

/// With more, the compiler would turn the branches back into an indirect jump.
const MOST_LOOPS: usize = 3;

/// Groups of second bytes share the bits of a mask, which only makes for more exceptions.
const GROUP_BITS: usize = 15;

/// Set for every second byte, so that it is the exception of a byte that has no code.
const ALWAYS: u16 = 1 << GROUP_BITS;

/// The parts of the runtime's `FirstBytes`, which documents them.
#[derive(Clone, Debug)]
pub struct FirstBytes {
    /// By first byte: a token or else a [loop's code](Self::code), and the mask of its exceptions.
    pub first: Vec<[u16; 2]>,
    /// By second byte: its bits. There are none if no first byte has an exception.
    pub second: Option<Vec<u16>>,
    /// The states that first bytes can join.
    pub loops: Vec<StateId>,
}

impl FirstBytes {
    /// What stands in place of a token for the loop at `index`. Tokens are lower than all of these.
    pub fn code(index: usize) -> u16 {
        u16::MAX - index as u16
    }

    /// The tables of a DFA with one start. `is_final` tells the tokens that need no further
    /// work, and `can_join` whether the scan can be entered at another state than the start.
    pub(super) fn new(
        dfa: &Dfa,
        is_final: impl Fn(TokenId) -> bool,
        can_join: bool,
    ) -> Option<Self> {
        let [ByNeighbour::Any(start)] = *dfa.starts() else { return None };
        let by_class = ByteSet::by_class(dfa.classes());
        let mut targets: Vec<(StateId, ByteSet)> = Vec::new();
        for (&to, &bytes) in
            dfa.row(start).iter().zip(&by_class).filter(|(to, _)| **to != StateId::DEAD)
        {
            match targets.iter_mut().find(|(known, _)| *known == to) {
                Some((_, known)) => known.extend(bytes),
                None => targets.push((to, bytes)),
            }
        }
        sort_by_number(&mut targets, |(_, bytes)| 256 - bytes.len());
        let is_loop =
            |&state: &StateId| can_join && runs::looped_on(dfa, state, &by_class).is_some();
        let loops =
            targets.iter().map(|&(state, _)| state).filter(is_loop).take(MOST_LOOPS).collect_vec();

        let entry = |state: StateId| {
            let is_like = |&model: &StateId| {
                dfa.accept(model) == dfa.accept(state) && dfa.row(state).contains(&model)
            };
            let joined = loops
                .iter()
                .position(|&model| model == state)
                .or_else(|| loops.iter().position(is_like));
            let (code, model) = match (joined, dfa.accept(state)) {
                (Some(index), _) => (Self::code(index), loops[index]),
                (None, &ByNeighbour::Any(Some(token))) if is_final(token) => (
                    u16::try_from(token.index()).ok().filter(|&token| token < FIRST_LOOP)?,
                    StateId::DEAD,
                ),
                _ => return None,
            };
            Some((code, differences(dfa, state, model, &by_class)))
        };
        let entries =
            targets.iter().filter_map(|&(state, bytes)| Some((bytes, entry(state)?))).collect_vec();
        (entries.len() > 1).then(|| Self::pack(&entries, loops))
    }

    fn pack(entries: &[(ByteSet, (u16, ByteSet))], loops: Vec<StateId>) -> Self {
        // Second bytes that are exceptions of the same first bytes make a group.
        let mut owners = vec![Vec::new(); 256];
        for (index, (_, (_, exceptions))) in entries.iter().enumerate() {
            exceptions.bytes().for_each(|byte| owners[usize::from(byte)].push(index));
        }
        let mut groups = Distinct::default();
        let bit = |owners: Vec<usize>| {
            if owners.is_empty() { 0 } else { 1 << (groups.number(owners) % GROUP_BITS) }
        };
        let bits = owners.into_iter().map(bit).collect_vec();

        let mut first = vec![[0, ALWAYS]; 256];
        for (bytes, (code, exceptions)) in entries {
            let mask = exceptions.bytes().fold(0, |mask, byte| mask | bits[usize::from(byte)]);
            bytes.bytes().for_each(|byte| first[usize::from(byte)] = [*code, mask]);
        }
        let second = (!groups.values().is_empty())
            .then(|| bits.iter().map(|bit| bit | ALWAYS).collect_vec());
        Self { first, second, loops }
    }
}

/// The bytes that may begin a symbol whose edges from `state` and `model` differ.
fn differences(dfa: &Dfa, state: StateId, model: StateId, by_class: &[ByteSet]) -> ByteSet {
    let mut bytes = ByteSet::default();
    for (_, &set) in
        dfa.row(state).iter().zip(dfa.row(model)).zip(by_class).filter(|((a, b), _)| a != b)
    {
        bytes.extend(if set.is_empty() { ByteSet::BEYOND_ASCII } else { set });
    }
    bytes
}
