//! Programs for the engine's simulator, which finds the parts of a known match.
//!
//! ```text
//! Pattern ─ Graph ─ States ─ Program
//! ```

mod graph;
mod states;
mod threads;

use automata_core::{Alphabet, LimitError, Memo, Symbol, SymbolSet};
use automata_engine::cut::Distance;

pub(super) use self::graph::{Graph, NodeId, SlotId};
use self::states::{SetId, States};
use crate::spec::Spec;

/// Where a group starts or ends.
#[derive(Clone, Copy)]
pub(super) enum Bound {
    Fixed(Distance),
    Slot(SlotId),
}

/// What a program looks for.
#[derive(Clone, Copy)]
pub(super) enum Goal<'b> {
    /// The start and the end of each group, on the most preferred way.
    Groups(&'b [[Bound; 2]]),
    /// The only slot, on the most preferred way.
    PreferredCut,
    /// The only slot, as late as it can be.
    LatestCut,
}

/// The engine's `Program`, packed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Program {
    /// What the engine's `Program::new` takes.
    pub packed: Vec<u8>,
    /// Whether it reads the symbol after the match.
    pub looks_ahead: bool,
}

impl Program {
    /// The most scratch that is put on the stack without need: 64 KiB where a word has 64 bits.
    pub(super) const MOST_SCRATCH_WORDS: usize = 8 << 10;

    pub(super) fn new(
        spec: &Spec,
        graph: &Graph,
        first: NodeId,
        goal: Goal<'_>,
    ) -> Result<Self, LimitError> {
        let states = States::new(graph, first, &spec.alphabet, &spec.limits)?;
        let (mut bounds, mut slots) = (Vec::new(), 1);
        if let Goal::Groups(groups) = goal {
            slots = 0;
            for bound in groups.as_flattened() {
                slots += usize::from(matches!(bound, Bound::Slot(_)));
                bounds.push(match *bound {
                    Bound::Slot(slot) => 4 * slot.index(),
                    Bound::Fixed(Distance::FromStart(symbols)) => 4 * symbols + 1,
                    Bound::Fixed(Distance::FromEnd(symbols)) => 4 * symbols + 2,
                });
            }
        }
        let mut words = vec![
            usize::from(spec.alphabet == Alphabet::Chars),
            usize::from(matches!(goal, Goal::LatestCut)),
            threads::most_threads(&states, &spec.alphabet),
            slots,
        ];
        words.push(words.len() + 1 + bounds.len());
        words.extend(bounds);
        if slots > 0 {
            pack(&states, &mut words);
        }
        let mut packed = Vec::new();
        words.iter().for_each(|&word| packed.extend((word as u32).to_le_bytes()));
        let mut edges = states.edges.iter().flatten();
        Ok(Self {
            packed,
            looks_ahead: edges.any(|edge| edge.to.is_none() && edge.after != SetId::ANY),
        })
    }

    /// As the engine runs it.
    pub fn unpacked(&self) -> automata_engine::groups::Program<'_> {
        automata_engine::groups::Program::new(&self.packed)
    }

    pub(super) fn fits_stack(&self) -> bool {
        self.unpacked().scratch_words() <= Self::MOST_SCRATCH_WORDS
    }
}

/// Appends the states, and after them the sets and lists that they name.
fn pack(states: &States, words: &mut Vec<usize>) {
    let (mut places, mut end) = (Vec::new(), words.len());
    let mut edges_into = vec![0; states.edges.len()];
    for edges in &states.edges {
        places.push(end);
        end += 2 + 4 * edges.len();
        edges.iter().filter_map(|edge| edge.to).for_each(|to| edges_into[to] += 1usize);
    }
    let (mut records, mut known) = (Vec::new(), Memo::default());
    let mut place_of = |record: Vec<usize>| {
        *known.get(record, |record| {
            records.extend_from_slice(record);
            end + records.len() - record.len()
        })
    };
    let mut set_places = vec![None; states.sets.len()];
    set_places[SetId::ANY.index()] = Some(0);
    for edges in &states.edges {
        let reading = edges.iter().filter(|edge| edge.to.is_some());
        let count = reading.clone().count();
        words.extend([count, edges.len() - count]);
        for edge in reading.chain(edges.iter().filter(|edge| edge.to.is_none())) {
            for set in [edge.after.index(), edge.before.index()] {
                let place = || place_of(set_record(&states.sets[set]));
                words.push(*set_places[set].get_or_insert_with(place));
            }
            let mut slots = vec![edge.slots.len()];
            edge.slots.iter().for_each(|slot| slots.push(slot.index()));
            words.push(place_of(slots));
            words.push(edge.to.map_or(1, |to| 2 * places[to] + usize::from(edges_into[to] > 1)));
        }
    }
    words.extend(records);
}

fn set_record(set: &SymbolSet) -> Vec<usize> {
    let code = |symbol: &Symbol| symbol.to_char().map_or(char::MAX as usize + 1, |it| it as usize);
    let mut record = vec![0; 5];
    for range in set.ranges() {
        let (first, end) = (code(range.start()), code(range.end()) + 1);
        (first..end.min(0x80)).for_each(|ascii| record[ascii / 32] |= 1 << (ascii % 32));
        if end > 0x80 {
            record.extend([first, end]);
        }
    }
    record[4] = record.len() - 5;
    record
}
