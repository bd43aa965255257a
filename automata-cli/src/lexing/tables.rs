//! The generator's packed tables, as a matcher of the runtime.

use std::ops::Range;

use automata::__private::{ClassMap, Match, Matcher, Run, Table};
use automata::__siblings::Streamed;
use automata_codegen::automaton::{Automaton, Cut, Outcome};
use automata_codegen::plan::{Careful, Layout, Runs};
use automata_codegen::spec::Effect;
use automata_core::Alphabet;

pub(crate) struct Tables<'t> {
    whole: Table<'t>,
    outcomes: &'t [Outcome],
    pub(crate) is_text: bool,
    pub(crate) failure_words: usize,
    /// Whether the middle of a long skipped match may be dropped.
    pub(crate) drops_skipped: bool,
}

impl Tables<'_> {
    /// Lends the tables of `automaton` to `work`. They borrow from one another, so they cannot be
    /// returned.
    pub(crate) fn with<R>(automaton: &Automaton, work: impl FnOnce(Tables<'_>) -> R) -> R {
        let mut sets = Runs::default();
        let careful = Careful::new(automaton, Layout::Fast, Some(&mut sets));
        let runs: Vec<Run> = sets.sets().iter().map(|set| Run::new(&set.ranges())).collect();
        let runs: Vec<&Run> = runs.iter().collect();
        let (class_map, table) = (careful.class_map.packed(), careful.table.packed());
        work(Tables {
            whole: Table::unpack(&ClassMap::unpack(&class_map), &runs, &table),
            outcomes: &automaton.outcomes,
            is_text: *automaton.dfa.classes().alphabet() == Alphabet::Chars,
            failure_words: careful.failure_words,
            drops_skipped: true,
        })
    }

    #[inline]
    pub(crate) fn outcome(&self, outcome: u32) -> Option<&Outcome> {
        self.outcomes.get(outcome as usize)
    }

    /// The name of each group of `matched`, and its span unless it is absent.
    #[inline]
    pub(crate) fn spans(&self, text: &[u8], matched: Match) -> Vec<(&str, Option<Range<usize>>)> {
        let Some(groups) = self.outcome(matched.outcome).and_then(|it| it.groups.as_ref()) else {
            return Vec::new();
        };
        let program = groups.program.unpacked();
        let scratch = &mut vec![0; program.scratch_words()];
        let spans = program.spans(text, matched.start..matched.end, scratch);
        let named = groups.names.iter().enumerate();
        named.map(|(number, name)| (name.as_str(), spans.get(number))).collect()
    }
}

impl Matcher for Tables<'_> {
    #[inline]
    fn table(&self) -> &Table<'_> {
        &self.whole
    }

    #[inline]
    fn quick(&self, text: &[u8], at: usize, mode: usize) -> Match {
        if at < text.len() { self.whole.quick(text, at, mode) } else { Match::end(at) }
    }

    #[inline]
    fn cut(&self, text: &[u8], Match { outcome, start, end }: Match) -> usize {
        match self.outcome(outcome).and_then(|outcome| outcome.cut.as_ref()) {
            None => end,
            Some(Cut::Fixed(distance)) => distance.locate(text, start..end, self.is_text),
            Some(Cut::Search(program)) => {
                let program = program.unpacked();
                program.cut(text, start..end, &mut vec![0; program.scratch_words()])
            }
        }
    }

    fn repeated(&self, text: &[u8], opener: Match) -> Range<usize> {
        let closer = self.outcome(opener.outcome).and_then(|outcome| outcome.closer.as_ref());
        let span = closer.and_then(|closer| closer.repetition.as_ref()).and_then(|repetition| {
            self.spans(text, opener).into_iter().find(|(name, _)| *name == repetition.group)?.1
        });
        span.unwrap_or(0..0)
    }

    fn gathers(&self) -> bool {
        true
    }

    fn keeps_match(&self) -> bool {
        true
    }
}

impl Streamed for Tables<'_> {
    #[inline]
    fn matcher(&self) -> &impl Matcher {
        self
    }

    fn looks_ahead(&self, outcome: u32) -> bool {
        self.outcome(outcome).is_some_and(Outcome::cut_looks_ahead)
    }

    fn drops_text(&self, outcome: u32) -> bool {
        let is_skipped = |it: &Outcome| it.action.effect == Effect::Skip && it.cut.is_none();
        self.drops_skipped && self.outcome(outcome).is_some_and(is_skipped)
    }
}
