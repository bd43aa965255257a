//! The generator's packed tables, as the runtime's.

use automata::__private::{Cells, ClassMap, Cut, Found, Rules, Run, Scan, Table};
use automata_codegen::automaton::{Automaton, Outcome};
use automata_codegen::plan::{self, Careful, Layout, PackedCut, Runs, WideClasses};

pub(crate) struct Tables<'t> {
    whole: Table<'t>,
    pub(crate) failure_words: usize,
    /// By token.
    outcomes: &'t [Outcome],
    /// By token.
    cuts: Vec<Option<TokenCut<'t>>>,
}

enum TokenCut<'t> {
    TailLength(usize),
    /// The table of heads and tails, and the number of its states.
    Search(Box<Table<'t>>, usize),
}

impl Tables<'_> {
    /// Lends the tables of `automaton` to `work`. They borrow from one another, so they cannot be
    /// returned.
    pub(crate) fn with<R>(automaton: &Automaton, work: impl FnOnce(&Tables<'_>) -> R) -> R {
        let mut sets = Runs::default();
        let careful = Careful::new(automaton, Layout::Fast(&mut sets));
        let runs: Vec<Run> = sets.sets().iter().map(|set| Run::new(&set.ranges())).collect();
        let runs: Vec<&Run> = runs.iter().collect();
        let classes = class_map(&careful.class_map);
        let mut cuts: Vec<_> = automaton.outcomes.iter().map(|_| None).collect();
        for (token, cut) in &careful.cuts {
            cuts[token.index()] = Some(match cut {
                PackedCut::TailLength(length) => TokenCut::TailLength(*length),
                PackedCut::Search(parts) => {
                    TokenCut::Search(Box::new(table(parts, &classes, &runs)), parts.numbers.len())
                }
            });
        }
        let (whole, outcomes) = (table(&careful.table, &classes, &runs), &automaton.outcomes);
        work(&Tables { whole, failure_words: careful.failure_words, outcomes, cuts })
    }
}

impl Rules for Tables<'_> {
    fn table(&self) -> &Table<'_> {
        &self.whole
    }

    #[inline]
    fn quick(&self, input: &[u8], at: usize, mode: usize) -> Found {
        if at < input.len() { Scan::quick(&self.whole, input, at, mode) } else { Found::end(at) }
    }

    #[inline]
    fn cut(&self, input: &[u8], found: Found) -> usize {
        match self.cuts.get(found.token as usize).and_then(Option::as_ref) {
            None => found.end,
            Some(TokenCut::TailLength(length)) => {
                Cut::by_tail_length(&self.whole, input, found.end, *length)
            }
            Some(TokenCut::Search(parts, states)) => {
                Cut::by_search(parts, input, found.start, found.end, &mut vec![0; 2 * states])
            }
        }
    }

    fn cut_looks_ahead(&self, token: u32) -> bool {
        self.outcomes.get(token as usize).is_some_and(Outcome::cut_looks_ahead)
    }
}

fn cells(packed: &plan::Cells) -> Cells<'_> {
    Cells::new(packed.width, &packed.bytes)
}

fn class_map(plan::ClassMap { count, bytes, wide }: &plan::ClassMap) -> ClassMap<'_> {
    match wide {
        WideClasses::Absent => ClassMap::of_bytes(*count, cells(bytes)),
        WideClasses::Same(class) => ClassMap::of_ascii(*count, cells(bytes), *class),
        WideClasses::Trie(levels) => {
            ClassMap::of_chars(*count, cells(bytes), levels.each_ref().map(cells))
        }
    }
}

fn table<'t>(packed: &'t plan::Table, classes: &'t ClassMap<'t>, runs: &'t [&'t Run]) -> Table<'t> {
    let mut table =
        Table::new(classes, cells(&packed.starts), cells(&packed.rows), cells(&packed.accepts));
    if packed.looks_behind {
        table = table.looking_behind();
    }
    if let Some((first, conditionals)) = &packed.conditionals {
        table = table.looking_ahead(*first, cells(conditionals));
    }
    if let Some(plan::Patches { full_rows, starts, records }) = &packed.patches {
        table = table.with_patches(*full_rows, cells(starts), cells(records));
    }
    packed.run_of.as_ref().map_or(table, |run_of| table.with_runs(cells(run_of), runs))
}
