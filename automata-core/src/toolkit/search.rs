//! Leftmost-longest search in one pass.
//!
//! Trying each start in turn is quadratic where attempts run far and fail. So all attempts run
//! side by side. Of two in the same state only the earlier is kept: whenever the later would
//! match, the earlier does too, and covers it. That bounds the attempts by the states of the DFA.

use std::collections::VecDeque;
use std::ops::Range;
use std::str::Chars;

use super::{Language, Regex};
use crate::{
    ClassId, Construction, Dfa, LimitError, Limits, Rule, RuleId, RuleSet, StateId, TokenId,
};

/// Finds the leftmost, then longest matches of a regex, in time linear in the text.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::{Regex, Searcher, Syntax};
///
/// let limits = Limits::default();
/// let searcher = Searcher::new(&Regex::parse("a|ab+", Syntax::Regex, &limits)?, &limits)?;
/// assert_eq!(searcher.find("cabba").collect::<Vec<_>>(), [1..4, 4..5]);
/// assert_eq!(searcher.extract("cabba").collect::<Vec<_>>(), ["abb", "a"]);
/// assert_eq!(searcher.replace("cabba", "-"), "c--");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Searcher {
    dfa: Dfa,
    ascii: Vec<Option<ClassId>>,
}

impl Searcher {
    /// Searches for `regex`. Assertions look at the text around a match. As in a lexer, a regex
    /// with a lazy quantifier ends where the regex crate would end it, unless it has an
    /// [empty loop](crate::Pattern::has_empty_loop).
    pub fn new(regex: &Regex, limits: &Limits) -> Result<Self, LimitError> {
        let ordered = regex.pattern().is_lazy() && !regex.pattern().has_empty_loop();
        let regex = if ordered { regex } else { &regex.with_merged_loops() };
        let rule = Rule { pattern: regex.pattern(), ordered };
        let set =
            RuleSet { alphabet: regex.alphabet(), rules: &[rule], starts: &[vec![RuleId::new(0)]] };
        Ok(Self::of_dfa(
            Dfa::from_rules(set, Construction::Thompson, limits, &mut |_| TokenId::new(0))?
                .minimize(),
        ))
    }

    /// Searches for the words of `language`.
    pub fn of_language(language: &Language) -> Self {
        Self::of_dfa(language.dfa().clone())
    }

    fn of_dfa(dfa: Dfa) -> Self {
        Self { ascii: (0..128u8).map(|byte| dfa.classes().class_of(byte.into())).collect(), dfa }
    }

    /// The byte ranges of the matches, which do not overlap. As in the regex crate, an empty
    /// match directly after another match does not count.
    pub fn find<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
        self.find_within(text, 0..text.len())
    }

    /// The matches that lie within `span`. Assertions see the text beyond it.
    pub fn find_within<'a>(
        &'a self,
        text: &'a str,
        span: Range<usize>,
    ) -> impl Iterator<Item = Range<usize>> + 'a {
        Scan::new(self, text, span)
    }

    /// Whether a match can hold `character`. If not, a text can be cut at each of them, and
    /// searched piece by piece with [`find_within`](Self::find_within).
    pub fn can_match(&self, character: char) -> bool {
        let reads = |class| {
            self.dfa.live_states().any(|state| self.dfa.next(state, class) != StateId::DEAD)
        };
        self.class_of(character).is_some_and(reads)
    }

    /// The texts of the matches.
    pub fn extract<'a>(&'a self, text: &'a str) -> impl Iterator<Item = &'a str> + 'a {
        self.find(text).map(|range| &text[range])
    }

    /// `text` with `replacement`, taken literally, in place of each match.
    pub fn replace(&self, text: &str, replacement: &str) -> String {
        let mut result = String::with_capacity(text.len());
        let mut done = 0;
        for range in self.find(text) {
            result.extend([&text[done..range.start], replacement]);
            done = range.end;
        }
        result + &text[done..]
    }

    fn class_of(&self, character: char) -> Option<ClassId> {
        let ascii = self.ascii.get(character as usize).copied();
        ascii.unwrap_or_else(|| self.dfa.classes().class_of(character.into()))
    }
}

#[derive(Clone, Copy)]
struct Attempt {
    start: usize,
    state: StateId,
}

struct Scan<'a> {
    searcher: &'a Searcher,
    /// `None` once the end of the text has been dealt with.
    rest: Option<Chars<'a>>,
    offset: usize,
    behind: Option<ClassId>,
    /// What follows the span.
    beyond: Option<char>,
    /// By start.
    attempts: Vec<Attempt>,
    /// By state, the offset at which an attempt last came to it.
    visited: Vec<usize>,
    /// The matches if no attempt succeeds any more. Those before the first attempt are final.
    matches: VecDeque<Range<usize>>,
}

impl<'a> Scan<'a> {
    fn new(searcher: &'a Searcher, text: &'a str, span: Range<usize>) -> Self {
        let before = text[..span.start].chars().next_back();
        Self {
            searcher,
            rest: Some(text[span.clone()].chars()),
            offset: span.start,
            behind: before.and_then(|character| searcher.class_of(character)),
            beyond: text[span.end..].chars().next(),
            attempts: Vec::new(),
            visited: vec![0; searcher.dfa.state_count()],
            matches: VecDeque::new(),
        }
    }

    /// Deals with the place before `next`, and moves past it.
    fn step(&mut self, next: Option<char>) {
        let dfa = &self.searcher.dfa;
        let ahead = next.or(self.beyond).and_then(|character| self.searcher.class_of(character));
        let fresh = Attempt { start: self.offset, state: dfa.starts()[0].beside(self.behind) };
        self.attempts.push(fresh);
        if let Some(winner) = self
            .attempts
            .iter()
            .position(|attempt| dfa.accept(attempt.state).beside(ahead).is_some())
        {
            let start = self.attempts[winner].start;
            while self.matches.back().is_some_and(|last| last.start >= start) {
                self.matches.pop_back();
            }
            self.matches.push_back(start..self.offset);
            // All later attempts began inside this match, except the one that begins here.
            self.attempts.truncate(winner + 1);
            self.attempts.extend((start < self.offset).then_some(fresh));
        }

        let (Some(character), Some(class)) = (next, ahead) else {
            self.attempts.clear();
            self.rest = None;
            return;
        };
        (self.offset, self.behind) = (self.offset + character.len_utf8(), ahead);
        self.attempts.retain_mut(|attempt| {
            attempt.state = dfa.next(attempt.state, class);
            attempt.state != StateId::DEAD
                && std::mem::replace(&mut self.visited[attempt.state.index()], self.offset)
                    != self.offset
        });
    }
}

impl Iterator for Scan<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        while let Some(rest) = &mut self.rest {
            let undecided_from = self.attempts.first().map_or(self.offset, |attempt| attempt.start);
            if self.matches.front().is_some_and(|first| first.start < undecided_from) {
                break;
            }
            let next = rest.next();
            self.step(next);
        }
        self.matches.pop_front()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::toolkit::Syntax;

    /// The moves of the DFA, and the matches, in `unit` repeated.
    fn moves_and_matches(regex: &str, unit: &str, copies: usize) -> (usize, usize) {
        let limits = Limits::default();
        let searcher =
            Searcher::new(&Regex::parse(regex, Syntax::Regex, &limits).unwrap(), &limits).unwrap();
        let text = unit.repeat(copies);
        let mut scan = Scan::new(&searcher, &text, 0..text.len());
        let mut moves = 0;
        for next in text.chars().map(Some).chain([None]) {
            moves += scan.attempts.len() + 1;
            scan.step(next);
        }
        (moves, scan.count())
    }

    #[test]
    fn ten_times_the_text_takes_ten_times_the_moves() {
        for (regex, unit, matches) in [
            ("k|(kk)*z|(kkk)*y", "k", 1),
            (r"/|/\*([^*]|\*+[^*/])*\*+/", "/* ", 1),
            ("a*b", "a", 0),
        ] {
            let (short, long) =
                (moves_and_matches(regex, unit, 1_000), moves_and_matches(regex, unit, 10_000));
            assert!(long.0 < 11 * short.0, "{regex}: {short:?} and {long:?}");
            assert_eq!(long.1, 10_000 * matches);
        }
    }
}
