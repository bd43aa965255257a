//! What is generated, for the one rule `a A`.

use super::*;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Token {
    A,
}

#[derive(Debug, Clone, Copy)]
pub enum Mode {
    Initial,
}

pub(super) const FIRST_MODE: Mode = Mode::Initial;
pub(super) const DEPTH: usize = 1;
pub(super) const FAILURE_WORDS: usize = 0;
pub(super) const SCRATCH_WORDS: usize = 0;
pub(super) static ACTIONS: [Action; 1] = [emit(Token::A)];
pub(super) static GUARDS: [dfa::Guard; 0] = [];

pub(super) fn first_state(_: &Lexer<'_>) -> usize {
    1
}

pub(super) fn state_of_start(start: usize, _: Option<char>) -> usize {
    start
}

pub(super) fn step(state: usize, c: char) -> usize {
    if (state, c) == (1, 'a') { 2 } else { DEAD }
}

pub(super) fn outcome(state: usize, _: Option<char>) -> Option<u32> {
    (state == 2).then_some(0)
}

pub(super) fn accepted(state: usize, _: Option<char>) -> Option<Action> {
    (state == 2).then_some(ACTIONS[0])
}

pub(super) fn can_fail_far(_: usize) -> bool {
    false
}

pub(super) fn loops_plainly(_: usize) -> bool {
    false
}

pub(super) fn action_at_end(_: &Lexer<'_>) -> Action {
    MORE
}

#[test]
fn both_walks_find_a_match_and_an_error() {
    for advance in [plain_walk::advance, advance] {
        let mut lexer = Token::lexer("aé");
        let mut next = || (advance(&mut lexer).map(|action| action.token), lexer.span.end);
        assert_eq!([next(), next()], [(Ok(Some(Token::A)), 1), (Err(Error::NoMatch), 3)]);
    }
}
