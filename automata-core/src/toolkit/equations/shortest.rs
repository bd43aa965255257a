//! Several automata have the same language, and some give much shorter regexes than others.

use super::Equations;
use crate::toolkit::{Fsa, Language, Regex};
use crate::{Limit, LimitError, Limits, Pattern};

/// Other automata are tried if they have no more states, or no more than twice the first's.
const SMALL: usize = 64;

impl Language {
    /// A regex, from the [`Equations`] of the minimal DFA. For a small one, those of the reversed
    /// language are tried too, which find `[ab]*ab`.
    pub fn to_regex(&self, limits: &Limits) -> Result<Regex, LimitError> {
        let reversal = (self.dfa().live_states().len() <= SMALL)
            .then(|| self.reversal(&with_states(limits, SMALL)).ok());
        let backward = reversal
            .flatten()
            .and_then(|reversal| Equations::new(&reversal.to_fsa()).solve(limits).ok());
        let mirrored = backward.map(|mut regex| {
            mirror(&mut regex.pattern);
            regex
        });
        shorter(Equations::new(&self.to_fsa()).solve(limits), mirrored)
    }
}

impl Fsa {
    /// A regex, from its own [`Equations`], or by [`Language::to_regex`] if that is shorter and
    /// the DFA is not much larger.
    pub fn to_regex(&self, limits: &Limits) -> Result<Regex, LimitError> {
        let language =
            Language::of_fsa(self, &with_states(limits, SMALL.max(2 * self.names().len())));
        shorter(
            Equations::new(self).solve(limits),
            language.and_then(|language| language.to_regex(limits)).ok(),
        )
    }
}

fn with_states(limits: &Limits, most: usize) -> Limits {
    let mut lower = *limits;
    lower.set(Limit::States, most.min(limits.get(Limit::States)));
    lower
}

fn shorter(first: Result<Regex, LimitError>, second: Option<Regex>) -> Result<Regex, LimitError> {
    match (first, second) {
        (Ok(first), Some(second)) => {
            Ok(std::cmp::min_by_key(first, second, |regex| regex.to_string().len()))
        }
        (first, second) => second.map_or(first, Ok),
    }
}

fn mirror(pattern: &mut Pattern) {
    if let Pattern::Concat(parts) = pattern {
        parts.reverse();
    }
    pattern.parts_mut().iter_mut().for_each(mirror);
}
