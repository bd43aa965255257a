//! What only the files that release 0.1.0 generated call. People have checked those in, so each
//! item keeps its name and its meaning. Nothing else may use this module.

use core::marker::PhantomData;

use automata_engine::cells::Cells;
use automata_engine::dfa::{Dfa, Start, State};

use crate::engine::classes::Wide;
use crate::engine::{ClassMap, Compiled, FirstBytes, Match, Matcher, Room, Run, Table};
use crate::{Lex, Lexer};

/// [`Match`], under its old names.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    /// [`Match::outcome`]
    pub token: u32,
    /// [`Match::start`]
    pub start: usize,
    /// [`Match::end`]
    pub end: usize,
}

impl Found {
    /// [`Match::END`]
    pub const END: u32 = Match::END;
    /// [`Match::NO_MATCH`]
    pub const NO_MATCH: u32 = Match::NO_MATCH;
    /// [`Match::FAR`]
    pub const FAR: usize = Match::FAR;

    #[inline(always)]
    const fn of(Match { outcome, start, end }: Match) -> Self {
        Self { token: outcome, start, end }
    }

    /// [`Match::end`]
    #[inline(always)]
    pub const fn end(at: usize) -> Self {
        Self::of(Match::end(at))
    }

    /// [`Match::stuck`]
    #[inline(always)]
    pub const fn stuck(start: usize, at: usize) -> Self {
        Self::of(Match::stuck(start, at))
    }

    /// [`Match::unsure`]
    #[inline(always)]
    pub const fn unsure(at: usize) -> Self {
        Self::of(Match::unsure(at))
    }
}

/// [`FirstBytes`]
pub type Openers = FirstBytes;

impl Openers {
    /// [`FirstBytes::code`]
    #[inline(always)]
    pub fn open(&self, input: &[u8], at: usize) -> Option<u32> {
        self.code(input, at)
    }
}

/// [`Matcher`], with no `self`.
pub trait Recognizer {
    /// Three bits for each state, which is more than [`Compiled::Room`] needs.
    type Words: Room;
    /// [`Matcher::table`]
    const TABLE: &'static Table<'static>;

    /// [`Matcher::quick`]
    fn quick(input: &[u8], at: usize, mode: usize) -> Found;

    /// [`Matcher::first_bytes`]
    fn openers(mode: usize) -> Option<&'static Openers>;

    /// [`Matcher::cut`]
    #[inline(always)]
    fn cut(_input: &[u8], found: Found) -> usize {
        found.end
    }
}

/// The matcher of a [`Recognizer`].
pub struct Adapted<R>(PhantomData<R>);

#[diagnostic::do_not_recommend]
impl<R: Recognizer> Compiled for R {
    type Room = R::Words;
    type Matcher = Adapted<R>;
    const MATCHER: Adapted<R> = Adapted(PhantomData);
}

impl<R: Recognizer> Matcher for Adapted<R> {
    #[inline(always)]
    fn table(&self) -> &Table<'_> {
        R::TABLE
    }

    #[inline(always)]
    fn quick(&self, text: &[u8], at: usize, mode: usize) -> Match {
        let Found { token, start, end } = R::quick(text, at, mode);
        Match { outcome: token, start, end }
    }

    #[inline(always)]
    fn first_bytes(&self, mode: usize) -> Option<&FirstBytes> {
        R::openers(mode)
    }

    #[inline(always)]
    fn cut(&self, text: &[u8], found: Match) -> usize {
        R::cut(text, Found::of(found))
    }
}

/// The home of the table back end's quick way.
#[derive(Debug)]
pub struct Scan;

impl Scan {
    /// [`Table::quick`]
    #[inline(always)]
    pub fn quick(table: &Table<'_>, input: &[u8], at: usize, mode: usize) -> Found {
        Found::of(table.quick(input, at, mode))
    }
}

/// The two ways to part a match, `input[start..end]`, into the token and its trailing context.
#[derive(Debug)]
pub struct Cut;

impl Cut {
    /// For a tail that always has `symbols` symbols.
    #[inline]
    pub fn by_tail_length(table: &Table<'_>, input: &[u8], end: usize, symbols: usize) -> usize {
        (0..symbols).fold(end, |end, _| table.dfa().step_back(input, end))
    }

    /// The end of the longest head that a tail follows up to `end`, in one pass.
    ///
    /// Start 0 of `table` matches heads and start 1 tails. `scratch` is two zeros for each of
    /// its states. Tails that reach one state have one future, so only the latest is followed.
    #[inline]
    pub fn by_search(
        table: &Table<'_>,
        input: &[u8],
        start: usize,
        end: usize,
        scratch: &mut [usize],
    ) -> usize {
        // By state: where the latest tail in it began. No head is empty, so 0 means none.
        let (mut tails, mut moved) = scratch.split_at_mut(scratch.len() / 2);
        let dfa = table.dfa();
        let begin = |start, at| dfa.start(Start(start), || dfa.before(input, at));
        let accepts = |state, at| dfa.accept(state, dfa.after(input, at).0).is_some();
        let (mut head, mut at) = (begin(0, start), start);
        while at < end {
            let (class, width) = dfa.symbol(input, at);
            (head, at) = (dfa.next(head, class), at + width);
            moved.fill(0);
            for (state, &cut) in tails.iter().enumerate().skip(1).filter(|&(_, &cut)| cut != 0) {
                let next = &mut moved[dfa.next(State(state), class).0];
                *next = cut.max(*next);
            }
            (tails, moved) = (moved, tails);
            if accepts(head, at) {
                tails[begin(1, at).0] = at;
            }
        }
        let complete = tails.iter().enumerate().filter(|&(state, _)| accepts(State(state), end));
        complete.map(|(_, &cut)| cut).max().filter(|&cut| cut != 0).unwrap_or(end)
    }
}

impl<'t> ClassMap<'t> {
    /// `count` classes of bytes.
    pub const fn of_bytes(count: usize, bytes: Cells<'t>) -> Self {
        Self { count, bytes, wide: Wide::Absent }
    }

    /// `count` classes of characters, where all beyond ASCII are of class `rest`.
    pub const fn of_ascii(count: usize, ascii: Cells<'t>, rest: usize) -> Self {
        Self { count, bytes: ascii, wide: Wide::Same(rest) }
    }

    /// `count` classes of characters.
    pub const fn of_chars(count: usize, ascii: Cells<'t>, trie: [Cells<'t>; 3]) -> Self {
        Self { count, bytes: ascii, wide: Wide::Trie(trie) }
    }
}

impl<'t> Table<'t> {
    /// A table with a full row for each state.
    pub const fn new(
        classes: &'t ClassMap<'t>,
        starts: Cells<'t>,
        rows: Cells<'t>,
        accepts: Cells<'t>,
    ) -> Self {
        const FIVE_ZEROS: &[u8] = &[1, 5, 0, 0, 0, 0, 0, 0, 0, 0];
        let mut table = Self::unpack(classes, &[], FIVE_ZEROS);
        (table.starts, table.rows, table.accepts) = (starts, rows, accepts);
        table
    }

    /// Start states depend on the symbol before.
    pub const fn looking_behind(mut self) -> Self {
        self.looks_behind = true;
        self
    }

    /// Some outcomes depend on the symbol after.
    pub const fn looking_ahead(mut self, first: usize, conditionals: Cells<'t>) -> Self {
        (self.first_conditional, self.conditionals) = (first, conditionals);
        self
    }

    /// The states from `full_rows` on are told by how they differ from another.
    pub const fn with_patches(
        mut self,
        full_rows: usize,
        starts: Cells<'t>,
        patches: Cells<'t>,
    ) -> Self {
        (self.full_rows, self.patch_starts, self.patches) = (full_rows, starts, patches);
        self
    }

    /// Some states pass over the bytes that they loop on in bulk.
    pub const fn with_runs(mut self, run_of: Cells<'t>, runs: &'t [&'t Run]) -> Self {
        (self.run_of, self.runs) = (run_of, runs);
        self
    }
}

/// [`Acting::first_end`](super::Acting::first_end)
#[inline]
pub fn first_end<'s, T: Lex<'s>>(lexer: &mut Lexer<'s, T>) -> Option<usize> {
    super::Acting::first_end(lexer)
}

#[cfg(feature = "alloc")]
impl<'s, T: Lex<'s>> super::View<'s, '_, T> {
    /// [`Acting::first_end`](super::Acting::first_end)
    pub fn first_end(&mut self) -> Option<usize> {
        super::Acting::first_end(self)
    }
}
