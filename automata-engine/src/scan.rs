//! The walk to the longest match. It can pause where the input ends, and go on when there is more.

use super::dfa::{Class, Dfa, Input, Match, NeedsInput, Start, State};
use super::failures::{Failures, is_empty};
use super::guard;

/// A shorter fall-back costs only a constant.
const WORTH_REMEMBERING: usize = 32;

/// What a [`Scan`] is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The longest match, or else an error: all that could still have become one, and at least
    /// one symbol.
    Token,
    /// The longest match, if there is one.
    Longest,
    /// The shortest match, if there is one.
    Shortest,
}

/// The search for one match that begins at a given place.
#[derive(Clone, Copy, Debug)]
pub struct Scan {
    goal: Goal,
    /// The state after reading up to `at`.
    pub state: State,
    /// How far it has read.
    pub at: usize,
    /// The last complete match. Until there is one, it is an empty [`Match::NO_MATCH`].
    pub best: Match,
    /// The state at the end of `best`.
    best_state: State,
    /// Whether some state is known to fail at `at` or further on.
    knows_failures: bool,
}

impl Scan {
    /// Begins at `at`.
    #[inline(always)]
    pub fn new(
        goal: Goal,
        dfa: &impl Dfa,
        start: Start,
        failures: &mut Failures<'_>,
        text: &[u8],
        at: usize,
    ) -> Self {
        let state = dfa.start(start, || dfa.before(text, at));
        let best = Match { outcome: Match::NO_MATCH, start: at, end: at };
        let knows_failures = !is_empty(failures.known) && failures.begin(dfa, text, at);
        Self { goal, state, at, best, best_state: state, knows_failures }
    }

    /// Reads on until the result is known.
    ///
    /// # Errors
    /// If that takes more input. The scan can then be run again, with the same `failures`.
    #[inline(always)]
    pub fn run(
        &mut self,
        dfa: &impl Dfa,
        failures: &mut Failures<'_>,
        input: Input<'_>,
    ) -> Result<Match, NeedsInput> {
        while self.read_symbol(dfa, failures, input)? {}
        let Match { outcome, start, end } = self.best;
        if outcome == Match::NO_MATCH && self.goal == Goal::Token {
            let end =
                if self.at > start { self.at } else { start + dfa.symbol(input.text, start).1 };
            return Ok(Match { outcome, start, end });
        }
        if self.at - end > WORTH_REMEMBERING && !failures.known.is_empty() {
            failures.learn(dfa, input.text, self.best_state, end);
        }
        Ok(self.best)
    }

    /// Notes a match that ends here, and takes the next symbol if a better one may come of it.
    #[inline(always)]
    fn read_symbol(
        &mut self,
        dfa: &impl Dfa,
        failures: &mut Failures<'_>,
        input: Input<'_>,
    ) -> Result<bool, NeedsInput> {
        let is_at_end = self.at == input.readable;
        if is_at_end && !input.is_final && !self.is_decided(dfa) {
            return Err(NeedsInput);
        }
        let (class, width) = dfa.after(input.text, self.at);
        let accepted = dfa.accept(self.state, class);
        if let Some(outcome) = guard::resolve(dfa, accepted, input, self.at)? {
            (self.best.outcome, self.best.end, self.best_state) = (outcome, self.at, self.state);
            if self.goal == Goal::Shortest {
                return Ok(false);
            }
        }
        let next = if is_at_end { State::DEAD } else { dfa.next(self.state, class) };
        if next == State::DEAD {
            return Ok(false);
        }
        if self.knows_failures && self.at >= *failures.at {
            let seeks_error = self.goal == Goal::Token && self.best.outcome == Match::NO_MATCH;
            if !seeks_error && failures.has(self.state) {
                return Ok(false);
            }
            self.knows_failures = failures.follow(dfa, class);
        }
        (self.state, self.at) = (next, self.at + width);
        if !self.knows_failures {
            self.at = dfa.skip_loop(next, &input.text[..input.readable], self.at);
        }
        Ok(true)
    }

    /// Whether a match ends here, and no further symbol could change the result.
    #[cold]
    fn is_decided(&self, dfa: &impl Dfa) -> bool {
        let is_dead = |class| dfa.next(self.state, Class(class)) == State::DEAD;
        dfa.accepts_anyhow(self.state).is_some()
            && (self.goal == Goal::Shortest || (0..dfa.edge().0).all(is_dead))
    }
}
