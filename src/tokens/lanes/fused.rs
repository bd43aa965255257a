//! The DFA of the first mode, fused with its restart, over bytes.
//!
//! Where a match cannot go on, the edge leads to where the start would go, and carries a *mark*
//! that says what has ended. So after any mark the state is that of a match which began there.
//!
//! **Condition.** The start does not look behind. A mark names a token or a skip only if the state
//! accepts it there, so that nothing falls back, and if its action is sure to do just that. All
//! other matches end in [`UNSURE`].

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use automata_engine::dfa::{Class, Dfa, Start, State};

use super::super::outcomes::Outcomes;
use crate::engine::{Compiled, Matcher};
use crate::{Error, Kind};

/// No match ends before this byte.
pub(super) const NO_MARK: u8 = 0;
/// The lexer itself must say what the text since the last mark is.
pub(super) const UNSURE: u8 = 1;
/// A match ends that is dropped.
pub(super) const SKIPPED: u8 = 2;
/// The mark of the first kind. Kinds that no mark is left for are unsure.
const FIRST_KIND: usize = 3;

/// Any 16-bit row with any 8-bit column is in bounds, so that a step needs no check.
const EDGES: usize = (1 << 16) + (1 << 8);

/// A mark in the lowest byte, and the next row in the upper half. The default leads to the row of
/// the dead state, whose every edge is unsure.
#[derive(Clone, Copy, Default)]
pub(super) struct Edge(u32);

impl Edge {
    #[inline(always)]
    pub(super) fn mark(self) -> u8 {
        self.0 as u8
    }
}

pub(super) struct Fused<K> {
    /// By byte.
    columns: [u8; 256],
    edges: Box<[u32; EDGES]>,
    /// By mark.
    pub(super) kinds: [Result<K, Error>; 256],
}

impl<K: Kind> Fused<K> {
    /// There is none if the condition fails, or if the rows do not fit.
    pub(super) fn new() -> Option<Self> {
        let matcher = K::Recognizer::MATCHER;
        let table = matcher.table();
        let (dfa, of_bytes) = (table.dfa(), table.classes.bytes);
        if table.looks_behind {
            return None;
        }
        // Each class of bytes is a column. In text, two more are for the bytes of wide characters.
        let mut classes: Vec<usize> = (0..of_bytes.len()).map(|byte| of_bytes.get(byte)).collect();
        classes.sort_unstable();
        classes.dedup();
        let columns = core::array::from_fn(|byte| match byte {
            _ if byte < of_bytes.len() => {
                classes.partition_point(|&it| it < of_bytes.get(byte)) as u8
            }
            0xC0.. => classes.len() as u8,
            _ => classes.len() as u8 + 1,
        });
        let wide = (0..dfa.edge().0).filter(|class| classes.binary_search(class).is_err());
        let wide: Vec<Class> = wide.map(Class).collect();

        let width = classes.len() + 2;
        let mut rows = Rows { states: vec![State::DEAD], offsets: vec![Some(0)], width };
        let mut edges: Box<[u32; EDGES]> = vec![0; EDGES].try_into().ok()?;
        let start = dfa.start(Start(0), || dfa.edge());
        let fused = |state, class| match dfa.next(state, class) {
            State::DEAD => (mark_of::<K>(dfa.accept(state, class)), dfa.next(start, class)),
            next => (NO_MARK, next),
        };
        let mut done = 0;
        while let Some(&state) = rows.states.get(done) {
            let of_bytes = classes.iter().map(|&class| fused(state, Class(class)));
            let first_byte = wide.iter().map(|&class| fused(state, class)).reduce(common);
            let of_wide = [first_byte.unwrap_or((NO_MARK, State::DEAD)), (NO_MARK, state)];
            for (column, (mark, next)) in of_bytes.chain(of_wide).enumerate() {
                edges[done * width + column] =
                    u32::from(rows.offset(next)?) << 16 | u32::from(mark);
            }
            done += 1;
        }
        let kind = |mark: usize| K::ALL.get(mark.checked_sub(FIRST_KIND)?).copied();
        let kinds = core::array::from_fn(|mark| kind(mark).ok_or(Error::NoMatch));
        Some(Self { columns, edges, kinds })
    }

    /// The edge that `byte` takes after `last`.
    #[inline(always)]
    pub(super) fn step(&self, last: Edge, byte: u8) -> Edge {
        Edge(self.edges[(last.0 >> 16) as usize + usize::from(self.columns[usize::from(byte)])])
    }
}

/// What holds of both edges. The dead state claims nothing.
fn common(one: (u8, State), other: (u8, State)) -> (u8, State) {
    match one {
        _ if one == other => one,
        (mark, _) => (if mark == other.0 { mark } else { NO_MARK }, State::DEAD),
    }
}

fn mark_of<K: Kind>(accepted: Option<u32>) -> u8 {
    match accepted.filter(|&outcome| Outcomes::<K>::KNOWN.is_plain(outcome)) {
        None => UNSURE,
        Some(outcome) => Outcomes::<K>::KNOWN
            .kind(outcome)
            .map_or(SKIPPED, |kind| u8::try_from(FIRST_KIND + kind.index()).unwrap_or(UNSURE)),
    }
}

/// Gives each state a row when it is first met.
struct Rows {
    /// In the order of their rows.
    states: Vec<State>,
    /// By state.
    offsets: Vec<Option<u16>>,
    width: usize,
}

impl Rows {
    fn offset(&mut self, state: State) -> Option<u16> {
        if self.offsets.len() <= state.0 {
            self.offsets.resize(state.0 + 1, None);
        }
        if self.offsets[state.0].is_none() {
            let end = u16::try_from((self.states.len() + 1) * self.width).ok()?;
            self.offsets[state.0] = Some(end - self.width as u16);
            self.states.push(state);
        }
        self.offsets[state.0]
    }
}
