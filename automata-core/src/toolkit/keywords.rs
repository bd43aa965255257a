//! Searching for keywords by the goto and failure functions of their skeleton automaton, as
//! Knuth, Morris and Pratt do for one, and Aho and Corasick for many.

use std::collections::{BTreeMap, VecDeque};
use std::iter::successors;
use std::ops::Range;

use super::limits::check;
use crate::{Limit, LimitError, Limits, define_id};

define_id! {
    /// A state of [`Keywords`]: a prefix of some keyword. They are numbered as they first occur,
    /// from the empty one.
    pub PrefixId
}

const ROOT: PrefixId = PrefixId::new(0);

#[derive(Clone, Debug)]
struct State {
    goto: BTreeMap<char, PrefixId>,
    failure: PrefixId,
    /// The longest keyword that this prefix ends with.
    output: Option<PrefixId>,
    /// A keyword that begins with this prefix, and the prefix's length in bytes.
    keyword: usize,
    length: usize,
}

/// Finds every occurrence of some keywords, overlapping ones too, in one pass.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::Keywords;
///
/// let keywords = Keywords::new(["he", "she", "his", "hers"], &Limits::default())?;
/// assert_eq!(keywords.find("ushers").collect::<Vec<_>>(), [1..4, 2..4, 2..6]);
/// # Ok::<(), automata_core::LimitError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Keywords {
    keywords: Vec<String>,
    states: Vec<State>,
}

impl Keywords {
    /// Builds the automaton. An empty keyword is never found.
    pub fn new(
        keywords: impl IntoIterator<Item = impl Into<String>>,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let keywords: Vec<String> = keywords.into_iter().map(Into::into).collect();
        let state = |keyword, length| State {
            goto: BTreeMap::new(),
            failure: ROOT,
            output: None,
            keyword,
            length,
        };
        let mut states = vec![state(0, 0)];
        for (index, keyword) in keywords.iter().enumerate() {
            let mut prefix = ROOT;
            for (offset, character) in keyword.char_indices() {
                let fresh = PrefixId::new(states.len());
                prefix = *states[prefix.index()].goto.entry(character).or_insert(fresh);
                if prefix == fresh {
                    states.push(state(index, offset + character.len_utf8()));
                    check(limits, Limit::PatternSize, states.len(), "the keywords are too many")?;
                }
            }
            states[prefix.index()].output = (prefix != ROOT).then_some(prefix);
        }
        let mut automaton = Self { keywords, states };
        automaton.add_failures();
        Ok(automaton)
    }

    /// Breadth-first, as a failure leads to a shorter prefix.
    fn add_failures(&mut self) {
        let mut queue: VecDeque<PrefixId> = self.goto(ROOT).map(|(_, to)| to).collect();
        while let Some(prefix) = queue.pop_front() {
            for (character, longer) in Vec::from_iter(self.goto(prefix)) {
                let failure = self.next(self.failure(prefix), character);
                let inherited = self.states[failure.index()].output;
                let state = &mut self.states[longer.index()];
                (state.failure, state.output) = (failure, state.output.or(inherited));
                queue.push_back(longer);
            }
        }
    }

    fn next(&self, mut prefix: PrefixId, character: char) -> PrefixId {
        loop {
            match self.states[prefix.index()].goto.get(&character) {
                Some(&longer) => return longer,
                None if prefix == ROOT => return ROOT,
                None => prefix = self.failure(prefix),
            }
        }
    }

    /// The byte ranges of the occurrences, by their ends, and the longest first.
    pub fn find<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
        let mut prefix = ROOT;
        text.char_indices().flat_map(move |(offset, character)| {
            prefix = self.next(prefix, character);
            let end = offset + character.len_utf8();
            self.output(prefix).map(move |keyword| end - keyword.len()..end)
        })
    }

    /// Every state, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = PrefixId> + use<> {
        (0..self.states.len()).map(PrefixId::new)
    }

    /// The text that leads to `prefix`.
    pub fn text(&self, prefix: PrefixId) -> &str {
        let State { keyword, length, .. } = self.states[prefix.index()];
        self.keywords.get(keyword).map_or("", |keyword| &keyword[..length])
    }

    /// The characters that make `prefix` a longer one, each with that one.
    pub fn goto(&self, prefix: PrefixId) -> impl Iterator<Item = (char, PrefixId)> + '_ {
        self.states[prefix.index()].goto.iter().map(|(&character, &longer)| (character, longer))
    }

    /// The longest shorter prefix that `prefix` ends with.
    pub fn failure(&self, prefix: PrefixId) -> PrefixId {
        self.states[prefix.index()].failure
    }

    /// The keywords that `prefix` ends with, the longest first.
    pub fn output(&self, prefix: PrefixId) -> impl Iterator<Item = &str> {
        let longest = |prefix: PrefixId| self.states[prefix.index()].output;
        successors(longest(prefix), move |&keyword| longest(self.failure(keyword)))
            .map(|keyword| self.text(keyword))
    }
}
