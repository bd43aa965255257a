//! A DFA packed as the runtime's `Table` reads it.

use automata_core::{ByNeighbour, ClassId, Dfa, Memo, StateId, TokenId};

use super::{ByteSet, Cells, Runs, runs};
use crate::automaton::MOST_PATCHES;

/// Tables of up to this many cells keep all their rows.
const SMALL_ENOUGH: usize = 4096;

/// What a table is packed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Size: rows that are nearly another are kept as patches.
    Small,
    /// Speed: full rows.
    Fast,
}

/// The parts of the runtime's `Table`, which documents them.
#[derive(Clone, Debug)]
pub struct Table {
    /// For each state of the DFA, its number in this table.
    pub numbers: Vec<usize>,
    /// By start, and if `looks_behind` then by neighbour.
    pub starts: Cells,
    /// Whether a start depends on the symbol before.
    pub looks_behind: bool,
    /// The full rows.
    pub rows: Cells,
    /// The other rows.
    pub patches: Option<Patches>,
    /// By state.
    pub accepts: Cells,
    /// The first value of `accepts` that stands for a row of these cells.
    pub conditionals: Option<(usize, Cells)>,
    /// By state: 0, or 1 plus a [`RunId`](super::RunId).
    pub run_of: Option<Cells>,
    pub(super) searches: Searches,
}

/// The parts that only the careful way has.
#[derive(Clone, Debug, Default)]
pub(super) struct Searches {
    pub(super) far_failing: Cells,
    pub(super) guards: Cells,
    pub(super) first_guard: usize,
    pub(super) guard_reach: usize,
    pub(super) closer_of: Cells,
    pub(super) closers: Cells,
}

/// The rows that are told by how they differ from another.
#[derive(Clone, Debug)]
pub struct Patches {
    /// The number of the first such state.
    pub full_rows: usize,
    /// Where each record begins, and where the last ends.
    pub starts: Cells,
    /// Records: a state, then pairs of class and target.
    pub records: Cells,
}

impl Table {
    pub(super) fn new(dfa: &Dfa, layout: Layout) -> Self {
        let is_large = dfa.state_count() * dfa.classes().count() > SMALL_ENOUGH;
        let models = if is_large && layout == Layout::Small {
            models(dfa)
        } else {
            vec![None; dfa.state_count()]
        };
        let (full, patched): (Vec<StateId>, Vec<StateId>) =
            dfa.states().partition(|state| models[state.index()].is_none());
        let order = [&full[..], &patched[..]].concat();
        let mut numbers = vec![0; order.len()];
        order.iter().enumerate().for_each(|(number, state)| numbers[state.index()] = number);
        let number = |state: &StateId| numbers[state.index()];

        let looks_behind = dfa.starts().iter().any(|start| start.values().len() > 1);
        let (mut starts, mut rows) = (Vec::new(), Vec::new());
        for start in dfa.starts() {
            for class in 0..if looks_behind { dfa.classes().count() } else { 0 } {
                starts.push(number(&start.beside(Some(ClassId::new(class)))));
            }
            starts.push(number(&start.beside(None)));
        }
        for &state in &full {
            rows.extend(dfa.row(state).iter().map(number));
        }
        let (accepts, conditionals) = accepts(dfa, &order);
        Self {
            starts: Cells::new(&starts),
            looks_behind,
            rows: Cells::new(&rows),
            patches: (!patched.is_empty()).then(|| Patches::new(dfa, &patched, &models, &numbers)),
            accepts,
            conditionals,
            run_of: None,
            searches: Searches::default(),
            numbers,
        }
    }

    /// Makes the loops of `dfa` runs. A state that accepts a token from `first_guard` on must try
    /// its guard after each symbol, so it gets none.
    pub(super) fn add_runs(&mut self, dfa: &Dfa, runs: &mut Runs, first_guard: usize) {
        let (by_class, mut cells) = (ByteSet::by_class(dfa.classes()), Vec::new());
        for state in dfa.live_states() {
            if let Some(bytes) = runs::looped_on(dfa, state, &by_class)
                && dfa.accept(state).beside(None).is_none_or(|token| token.index() < first_guard)
            {
                cells.resize(dfa.state_count(), 0);
                cells[self.numbers[state.index()]] = runs.add(bytes).index() + 1;
            }
        }
        self.run_of = (!cells.is_empty()).then(|| Cells::new(&cells));
    }

    /// What the runtime's `Table::unpack` takes.
    pub fn packed(&self) -> Vec<u8> {
        let (none, searches) = (&Cells::default(), &self.searches);
        let (first_conditional, conditionals) =
            self.conditionals.as_ref().map_or((0, none), |(first, cells)| (*first, cells));
        let (full_rows, patch_starts, patches) = match &self.patches {
            Some(Patches { full_rows, starts, records }) => (*full_rows, starts, records),
            None => (0, none, none),
        };
        let (first_guard, guard_reach) = (searches.first_guard, searches.guard_reach);
        let numbers =
            [self.looks_behind.into(), full_rows, first_conditional, first_guard, guard_reach];
        Cells::pack(&[
            &Cells::new(&numbers),
            &self.starts,
            &self.rows,
            &self.accepts,
            conditionals,
            patch_starts,
            patches,
            self.run_of.as_ref().unwrap_or(none),
            &searches.far_failing,
            &searches.guards,
            &searches.closer_of,
            &searches.closers,
        ])
    }
}

impl Patches {
    fn new(dfa: &Dfa, patched: &[StateId], models: &[Option<StateId>], numbers: &[usize]) -> Self {
        let (mut starts, mut records) = (vec![0], Vec::new());
        for &state in patched {
            let model = models[state.index()].unwrap_or(StateId::DEAD);
            records.push(numbers[model.index()]);
            for (class, to) in differences(dfa, state, model) {
                records.extend([class, numbers[to.index()]]);
            }
            starts.push(records.len());
        }
        Self {
            full_rows: numbers.len() - patched.len(),
            starts: Cells::new(&starts),
            records: Cells::new(&records),
        }
    }
}

fn differences(
    dfa: &Dfa,
    state: StateId,
    model: StateId,
) -> impl Iterator<Item = (usize, StateId)> {
    let (row, model) = (dfa.row(state), dfa.row(model));
    (0..row.len())
        .filter(|&class| row[class].index() != model[class].index())
        .map(|class| (class, row[class]))
}

/// For each state, one with a full row that is nearly its own. A state inside a keyword is
/// nearly the name's state, which is also where most of its edges lead.
fn models(dfa: &Dfa) -> Vec<Option<StateId>> {
    let is_near = |state, model| differences(dfa, state, model).nth(MOST_PATCHES).is_none();
    let mut models = vec![None; dfa.state_count()];
    let mut is_model = vec![false; dfa.state_count()];
    for state in dfa.live_states() {
        let candidates = [majority_target(dfa.row(state)), StateId::DEAD].into_iter();
        let mut usable =
            candidates.filter(|&model| model != state && models[model.index()].is_none());
        if let Some(model) = usable.find(|&model| !is_model[state.index()] && is_near(state, model))
        {
            models[state.index()] = Some(model);
            is_model[model.index()] = true;
        }
    }
    models
}

/// The live state that most live edges lead to, if there is one, by Boyer and Moore's vote.
fn majority_target(row: &[StateId]) -> StateId {
    let (mut leader, mut lead) = (StateId::DEAD, 0);
    for &to in row.iter().filter(|to| to.index() != StateId::DEAD.index()) {
        if lead == 0 {
            leader = to;
        }
        lead += if to.index() == leader.index() { 1 } else { -1 };
    }
    leader
}

fn accepts(dfa: &Dfa, order: &[StateId]) -> (Cells, Option<(usize, Cells)>) {
    let cell = |token: Option<TokenId>| token.map_or(0, |token| token.index() + 1);
    let tokens = order.iter().flat_map(|&state| dfa.accept(state).values());
    let first_conditional = tokens.map(|&token| cell(token)).max().unwrap_or(0) + 1;

    let mut conditionals = Vec::new();
    let mut rows = Memo::default();
    let mut accepts = Vec::new();
    for &state in order {
        accepts.push(match dfa.accept(state) {
            ByNeighbour::Any(token) => cell(*token),
            ByNeighbour::Each(tokens) => *rows.get(tokens, |_| {
                conditionals.extend(tokens.iter().copied().map(cell));
                first_conditional + conditionals.len() / tokens.len() - 1
            }),
        });
    }
    (
        Cells::new(&accepts),
        (!conditionals.is_empty()).then(|| (first_conditional, Cells::new(&conditionals))),
    )
}
