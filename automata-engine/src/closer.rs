//! The body of a token that runs from an opener to a closer: `until`, `up_to` and `nested`.
//!
//! The closer is tried at each place where it could begin. Tries are [`Scan`]s, so those that fail
//! far are remembered like any other, and the time is linear for any closer.

use core::ops::Range;

use super::dfa::{Dfa, Input, Match, NeedsInput, Start, State};
use super::failures::Failures;
use super::finder::Finder;
use super::scan::{Goal, Scan};

/// How a token ends.
#[derive(Clone, Copy, Debug)]
pub struct Closer {
    /// What it matches. With a `repetition`: what it matches if the group is empty.
    pub start: Start,
    /// A state that loops on the symbols that begin neither a closer nor a nested opener.
    pub filler: Start,
    /// Whether it stays in the input, and the end of the input closes the token too.
    pub stays: bool,
    /// What needs a closer of its own.
    pub nested_opener: Option<Start>,
    /// Present if it repeats a group of the opener.
    pub repetition: Option<Repetition>,
}

/// What a closer has round the text that it repeats.
#[derive(Clone, Copy, Debug)]
pub struct Repetition {
    /// What comes before, read backwards. It has a fixed length, or reads no symbol that can
    /// begin the group. So an earlier repetition makes an earlier closer.
    pub before: Start,
    /// The most symbols of that, if there is a bound.
    pub most_before: Option<usize>,
    /// What comes after.
    pub after: Start,
}

/// The search for the end of one token.
#[derive(Clone, Debug)]
pub struct Body {
    /// What opened it.
    pub opener: Match,
    /// How it ends.
    pub closer: Closer,
    /// Where the current try began, or else where the next may.
    pub at: usize,
    /// The current try.
    pub attempt: Option<Scan>,
    /// Finds the text that the closer repeats, unless that is empty.
    pub finder: Option<Finder>,
    /// Where the last symbol that any try has looked at begins, or beyond.
    pub reach: usize,
    /// Whether the current try is for a nested opener.
    tries_opener: bool,
    /// The nested openers that are not closed yet.
    depth: usize,
}

impl Body {
    /// Begins after `opener`, whose group for the closer to repeat is `repeated`.
    #[inline]
    pub fn new(opener: Match, closer: Closer, text: &[u8], repeated: Range<usize>) -> Self {
        let finder = (!repeated.is_empty()).then(|| Finder::new(text, repeated, opener.end));
        let (at, attempt) = (opener.end, None);
        Self { opener, closer, at, attempt, finder, reach: at, tries_opener: false, depth: 0 }
    }

    /// The whole token, or [`Match::UNCLOSED`] up to the end of the input.
    ///
    /// # Errors
    /// If that takes more input. The search can then be run again, with the same `failures`.
    pub fn run(
        &mut self,
        dfa: &impl Dfa,
        failures: &mut Failures<'_>,
        input: Input<'_>,
    ) -> Result<Match, NeedsInput> {
        let (opener, closer, text) = (self.opener, self.closer, input.text);
        let goal = if closer.stays { Goal::Shortest } else { Goal::Longest };
        loop {
            let attempt = if let Some(attempt) = &mut self.attempt {
                attempt
            } else {
                let Some((start, at)) = self.next_try(dfa, &text[..input.readable]) else {
                    let outcome = if closer.stays { opener.outcome } else { Match::UNCLOSED };
                    let rest = Match { outcome, start: opener.start, end: input.readable };
                    return input.is_final.then_some(rest).ok_or(NeedsInput);
                };
                self.attempt.insert(Scan::new(goal, dfa, start, failures, text, at))
            };
            let found = attempt.run(dfa, failures, input)?;
            self.reach = self.reach.max(attempt.at);
            self.attempt = None;
            if found.outcome == Match::NO_MATCH || found.end == self.at {
                self.tries_opener = closer.nested_opener.is_some() && !self.tries_opener;
                self.at += if self.tries_opener { 0 } else { dfa.symbol(text, self.at).1 };
            } else if core::mem::take(&mut self.tries_opener) {
                (self.depth, self.at) = (self.depth + 1, found.end);
            } else if self.depth > 0 {
                (self.depth, self.at) = (self.depth - 1, found.end);
            } else {
                return Ok(Match { end: if closer.stays { self.at } else { found.end }, ..opener });
            }
        }
    }

    /// Moves to where a closer may begin. Gives what must then be matched, and from where.
    fn next_try(&mut self, dfa: &impl Dfa, text: &[u8]) -> Option<(Start, usize)> {
        if let Some(opener) = self.closer.nested_opener.filter(|_| self.tries_opener) {
            return Some((opener, self.at));
        }
        let (Some(finder), Some(parts)) = (&mut self.finder, self.closer.repetition) else {
            self.at = dfa.skip_loop(dfa.start(self.closer.filler, || dfa.edge()), text, self.at);
            return (self.at < text.len()).then_some((self.closer.start, self.at));
        };
        loop {
            let repeated = finder.find(text)?;
            if let Some(at) = match_backwards(dfa, parts.before, text, self.opener.end..repeated) {
                self.at = at;
                return Some((parts.after, repeated + finder.piece.len()));
            }
        }
    }
}

/// Where the longest match of `start` that ends with `within` begins.
fn match_backwards(
    dfa: &impl Dfa,
    start: Start,
    text: &[u8],
    within: Range<usize>,
) -> Option<usize> {
    let (mut at, mut longest) = (within.end, None);
    let mut state = dfa.start(start, || dfa.after(text, at).0);
    while state != State::DEAD {
        let class = dfa.before(text, at);
        longest = dfa.accept(state, class).map(|_| at).or(longest);
        if at == within.start {
            break;
        }
        (state, at) = (dfa.next(state, class), dfa.step_back(text, at));
    }
    longest
}
