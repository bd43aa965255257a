//! The walk of all other lexers, which is the engine's.

use super::*;

/// Extends the span over the longest match, or else over all that could have become one.
pub(super) fn advance(lexer: &mut Lexer<'_>) -> Result<Action, Error> {
    let (source, start) = (lexer.source, lexer.span.end);
    let (dfa, input) = (&Automaton(source), dfa::Input::whole(bytes_of(source)));
    let first = dfa::Start(first_state(lexer));
    let Memory { at, sets: [known, moving, spare] } = &mut lexer.memory;
    let failures = &mut failures::Failures { at, known, moving, spare };

    let mut scan = scan::Scan::new(scan::Goal::Token, dfa, first, failures, input.text, start);
    let found = scan.run(dfa, failures, input).expect("the input is whole");
    lexer.span.end = found.end;
    let action = *ACTIONS.get(found.outcome as usize).ok_or(Error::NoMatch)?;
    #[cfg(not(without = "cuts"))]
    if let Some(cut) = action.cut {
        lexer.span.end = cut.end_of_head(source, start..found.end);
    }
    #[cfg(not(without = "closers"))]
    if let Some(closing) = action.closing {
        let opener = dfa::Match { end: lexer.span.end, ..found };
        #[cfg(without = "repetitions")]
        let repeated = 0..0;
        #[cfg(not(without = "repetitions"))]
        let repeated = closing.group.and_then(|(program, group)| {
            program.spans(input.text, start..opener.end, &mut [0; SCRATCH_WORDS]).get(group)
        });
        #[cfg(not(without = "repetitions"))]
        let repeated = repeated.unwrap_or(0..0);
        let mut body = closer::Body::new(opener, closing.closer, input.text, repeated);
        let token = body.run(dfa, failures, input).expect("the input is whole");
        lexer.span.end = token.end;
        if token.outcome == dfa::Match::UNCLOSED {
            return Err(Error::Unclosed);
        }
    }
    Ok(action)
}

/// How a token ends whose rule matches only its opener.
#[cfg(not(without = "closers"))]
pub(super) struct Closing {
    pub(super) closer: closer::Closer,
    /// What finds the opener's groups, and the number of the one that the closer repeats.
    #[cfg(not(without = "repetitions"))]
    pub(super) group: Option<(&'static groups::Program<'static>, usize)>,
}

/// What [`failures::Failures`] keeps from match to match.
#[derive(Debug, Clone)]
pub(super) struct Memory {
    at: usize,
    sets: [[u64; FAILURE_WORDS]; 3],
}

impl Memory {
    pub(super) const EMPTY: Self = Self { at: 0, sets: [[0; FAILURE_WORDS]; 3] };
}

/// The functions below as the engine wants them, over this input. Each symbol is its own class.
struct Automaton<'s>(&'s Source);

impl dfa::Dfa for Automaton<'_> {
    fn edge(&self) -> dfa::Class {
        dfa::Class(char::MAX as usize + 1)
    }

    fn symbol(&self, _: &[u8], at: usize) -> (dfa::Class, usize) {
        symbol_at(self.0, at).map_or((self.edge(), 0), |c| (dfa::Class(c as usize), width(c)))
    }

    fn step_back(&self, _: &[u8], at: usize) -> usize {
        at - symbol_before(self.0, at).map_or(0, width)
    }

    fn start(&self, start: dfa::Start, behind: impl FnOnce() -> dfa::Class) -> dfa::State {
        dfa::State(state_of_start(start.0, symbol_with_code(behind().0)))
    }

    fn next(&self, state: dfa::State, class: dfa::Class) -> dfa::State {
        dfa::State(symbol_with_code(class.0).map_or(DEAD, |c| step(state.0, c)))
    }

    fn accept(&self, state: dfa::State, ahead: dfa::Class) -> Option<u32> {
        outcome(state.0, symbol_with_code(ahead.0))
    }

    fn can_fail_far(&self, state: dfa::State) -> bool {
        can_fail_far(state.0)
    }

    fn skip_loop(&self, dfa::State(state): dfa::State, _: &[u8], mut at: usize) -> usize {
        if loops_plainly(state) {
            while let Some(c) = symbol_at(self.0, at).filter(|&c| step(state, c) == state) {
                at += width(c);
            }
        }
        at
    }

    #[cfg(not(without = "guards"))]
    fn guard(&self, outcome: u32) -> Option<dfa::Guard> {
        GUARDS.get((outcome as usize).checked_sub(ACTIONS.len())?).copied()
    }
}
