//! A DFA as tables.

use automata_engine::cells::Cells;
use automata_engine::closer::{Closer, Repetition};
use automata_engine::dfa::{Class, Dfa, Guard, Start, State};
use automata_engine::failures::Failures;
use automata_engine::scan::{Goal, Scan};

use super::{ClassMap, Input, Match, Run};

/// A DFA over the classes of a [`ClassMap`]. State 0 is dead. Where a cell may hold nothing, that
/// is 0, and any other number is one more than it stands for.
#[derive(Clone, Copy, Debug)]
pub struct Table<'t> {
    pub(crate) classes: &'t ClassMap<'t>,
    /// By start; with `looks_behind`, by start and then by the class before, or the edge.
    pub(crate) starts: Cells<'t>,
    pub(crate) looks_behind: bool,
    /// By state and then by class, for the first `full_rows` states.
    pub(crate) rows: Cells<'t>,
    pub(crate) full_rows: usize,
    /// For each later state and one more, where its record in `patches` begins.
    pub(crate) patch_starts: Cells<'t>,
    /// Records: a state with a full row, then pairs of class and target that differ from it.
    pub(crate) patches: Cells<'t>,
    /// By state: any outcome, or else `first_conditional` plus a row of `conditionals`.
    pub(crate) accepts: Cells<'t>,
    pub(crate) first_conditional: usize,
    /// By row and then by the class after, or the edge: any outcome.
    pub(crate) conditionals: Cells<'t>,
    /// By state, if not empty: any index of `runs`.
    pub(crate) run_of: Cells<'t>,
    pub(crate) runs: &'t [&'t Run],
    /// A bit for each state that can fail far. If it is empty, all live ones may.
    far_failing: Cells<'t>,
    /// For each outcome from `first_guard` on, the fields of a [`Guard`].
    guards: Cells<'t>,
    first_guard: usize,
    /// No guard looks further than this many bytes.
    pub(super) guard_reach: usize,
    /// By outcome, as far as any has one: any offset in `closers`.
    closer_of: Cells<'t>,
    /// The fields of each [`Closer`], and those of its [`Repetition`].
    closers: Cells<'t>,
}

impl<'t> Table<'t> {
    /// The table that the generator packed.
    pub const fn unpack(classes: &'t ClassMap<'t>, runs: &'t [&'t Run], packed: &'t [u8]) -> Self {
        let arrays = Cells::unpack::<12>(packed);
        let [numbers, starts, rows, accepts, conditionals, patch_starts, patches, ..] = arrays;
        let [.., run_of, far_failing, guards, closer_of, closers] = arrays;
        Self {
            classes,
            starts,
            looks_behind: numbers.get(0) != 0,
            rows,
            full_rows: numbers.get(1),
            patch_starts,
            patches,
            accepts,
            first_conditional: numbers.get(2),
            conditionals,
            run_of,
            runs,
            far_failing,
            guards,
            first_guard: numbers.get(3),
            guard_reach: numbers.get(4),
            closer_of,
            closers,
        }
    }

    /// Whether start 0 accepts the whole of `text`.
    #[inline]
    pub const fn matches(&self, text: &[u8]) -> bool {
        let (mut state, mut at) = (self.start(0, self.classes.count), 0);
        while at < text.len() && state != State::DEAD.0 {
            let (class, width) = self.classes.at(text, at);
            state = self.next(state, class);
            at += width;
        }
        self.accept(state, self.classes.count).is_some()
    }

    /// A quick way: the match at `at`, which is not the end of `text`.
    #[inline(always)]
    pub fn quick(&self, text: &[u8], at: usize, start: usize) -> Match {
        if !self.guards.is_empty() {
            return Match::unsure(at);
        }
        let dfa = &Walker::<true>(self);
        let none = &mut Failures { at: &mut 0, known: &mut [], moving: &mut [], spare: &mut [] };
        let mut scan = Scan::new(Goal::Token, dfa, Start(start), none, text, at);
        match scan.run(dfa, none, Input::whole(text)) {
            Ok(found) if scan.at <= found.end + Match::FAR => found,
            _ => Match::unsure(at),
        }
    }

    /// Whether the match at `at`, which is not the end of `text`, is the same from two starts
    /// because they agree on its first symbol.
    #[inline(always)]
    pub fn starts_agree(&self, text: &[u8], at: usize, starts: [usize; 2]) -> bool {
        let (dfa, (class, _)) = (self.dfa(), self.classes.at(text, at));
        let [one, other] = starts.map(|start| dfa.start(Start(start), || dfa.before(text, at)).0);
        self.next(one, class) == self.next(other, class)
            && self.accept(one, class) == self.accept(other, class)
    }

    /// The number of the state that `mode` is in after `read`, which lies in `text`.
    #[inline]
    pub fn state_after(&self, text: &[u8], read: core::ops::Range<usize>, mode: usize) -> usize {
        let (dfa, mut at) = (self.dfa(), read.start);
        let mut state = dfa.start(Start(mode), || dfa.before(text, at));
        while at < read.end {
            let (class, width) = dfa.symbol(text, at);
            (state, at) = (dfa.next(state, class), at + width);
        }
        state.0
    }

    /// The table as the careful way walks it.
    #[inline(always)]
    pub(crate) fn dfa(&self) -> impl Dfa {
        Walker::<false>(self)
    }

    #[inline(always)]
    pub(crate) fn has_closer(&self, outcome: u32) -> bool {
        (outcome as usize) < self.closer_of.len() && self.closer_of.get(outcome as usize) != 0
    }

    /// `outcome` must have one.
    #[inline]
    pub(super) fn closer(&self, outcome: u32) -> Closer {
        let first = self.closer_of.get(outcome as usize) - 1;
        let field = |index| self.closers.get(first + index);
        let optional = |index| field(index).checked_sub(1);
        Closer {
            start: Start(field(0)),
            filler: Start(field(1)),
            stays: field(2) != 0,
            nested_opener: optional(3).map(Start),
            repetition: optional(4).map(|before| Repetition {
                before: Start(before),
                most_before: optional(5),
                after: Start(field(6)),
            }),
        }
    }

    #[inline(always)]
    const fn start(&self, start: usize, behind: usize) -> usize {
        if self.looks_behind {
            self.starts.get(start * (self.classes.count + 1) + behind)
        } else {
            self.starts.get(start)
        }
    }

    #[inline(always)]
    const fn next(&self, state: usize, class: usize) -> usize {
        if self.patches.is_empty() || state < self.full_rows {
            self.rows.get(state * self.classes.count + class)
        } else {
            self.next_by_patch(state - self.full_rows, class)
        }
    }

    const fn next_by_patch(&self, record: usize, class: usize) -> usize {
        let (first, end) = (self.patch_starts.get(record), self.patch_starts.get(record + 1));
        let mut pair = first + 1;
        while pair < end {
            if self.patches.get(pair) == class {
                return self.patches.get(pair + 1);
            }
            pair += 2;
        }
        self.rows.get(self.patches.get(first) * self.classes.count + class)
    }

    #[inline(always)]
    const fn accept(&self, state: usize, ahead: usize) -> Option<u32> {
        let mut cell = self.accepts.get(state);
        if !self.conditionals.is_empty() && cell >= self.first_conditional {
            let row = cell - self.first_conditional;
            cell = self.conditionals.get(row * (self.classes.count + 1) + ahead);
        }
        if cell == 0 { None } else { Some(cell as u32 - 1) }
    }
}

/// A table as a [`Dfa`]. For a quick way, its runs are scanned in line.
struct Walker<'w, const IS_QUICK: bool>(&'w Table<'w>);

impl<const IS_QUICK: bool> Dfa for Walker<'_, IS_QUICK> {
    #[inline(always)]
    fn edge(&self) -> Class {
        Class(self.0.classes.count)
    }

    #[inline(always)]
    fn symbol(&self, text: &[u8], at: usize) -> (Class, usize) {
        let (class, width) = self.0.classes.at(text, at);
        (Class(class), width)
    }

    #[inline(always)]
    fn step_back(&self, text: &[u8], at: usize) -> usize {
        self.0.classes.step_back(text, at)
    }

    #[inline(always)]
    fn start(&self, start: Start, behind: impl FnOnce() -> Class) -> State {
        State(self.0.start(start.0, if self.0.looks_behind { behind().0 } else { 0 }))
    }

    #[inline(always)]
    fn next(&self, state: State, class: Class) -> State {
        State(self.0.next(state.0, class.0))
    }

    #[inline(always)]
    fn accept(&self, state: State, ahead: Class) -> Option<u32> {
        self.0.accept(state.0, ahead.0)
    }

    #[inline]
    fn can_fail_far(&self, state: State) -> bool {
        let bits = &self.0.far_failing;
        if bits.is_empty() {
            state != State::DEAD
        } else {
            bits.get(state.0 / 8) >> (state.0 % 8) & 1 == 1
        }
    }

    #[inline(always)]
    fn guard(&self, outcome: u32) -> Option<Guard> {
        let Table { guards, first_guard, .. } = self.0;
        if IS_QUICK || guards.is_empty() || (outcome as usize) < *first_guard {
            return None;
        }
        let field = |index| guards.get(3 * (outcome as usize - first_guard) + index);
        let if_present = (field(2) as u32).checked_sub(1);
        Some(Guard { forbidden: Start(field(0)), if_absent: field(1) as u32, if_present })
    }

    #[inline(always)]
    fn skip_loop(&self, state: State, text: &[u8], at: usize) -> usize {
        match if self.0.run_of.is_empty() { 0 } else { self.0.run_of.get(state.0) } {
            0 => at,
            cell if IS_QUICK => self.0.runs[cell - 1].skip(text, at),
            cell => self.0.runs[cell - 1].skip_by_call(text, at),
        }
    }
}
