//! Matches that depend on what does not follow them.

use super::dfa::{Dfa, Input, NeedsInput, Start, State};

/// The outcome of a match that ends at `at`, once the guards of `outcome` have been tried.
///
/// # Errors
/// If that depends on input which is not there yet.
#[inline(always)]
pub fn resolve(
    dfa: &impl Dfa,
    mut outcome: Option<u32>,
    input: Input<'_>,
    at: usize,
) -> Result<Option<u32>, NeedsInput> {
    while let Some(guard) = outcome.and_then(|outcome| dfa.guard(outcome)) {
        let is_present = follows(dfa, guard.forbidden, input, at)?;
        outcome = if is_present { guard.if_present } else { Some(guard.if_absent) };
    }
    Ok(outcome)
}

/// Whether a match of `start` begins at `at`. Their length has a bound, and so has the time.
fn follows(
    dfa: &impl Dfa,
    start: Start,
    input: Input<'_>,
    mut at: usize,
) -> Result<bool, NeedsInput> {
    let mut state = dfa.start(start, || dfa.before(input.text, at));
    while state != State::DEAD {
        if at == input.readable && !input.is_final {
            return dfa.accepts_anyhow(state).map(|_| true).ok_or(NeedsInput);
        }
        let (class, width) = dfa.after(input.text, at);
        if dfa.accept(state, class).is_some() {
            return Ok(true);
        } else if at == input.text.len() {
            break;
        }
        (state, at) = (dfa.next(state, class), at + width);
    }
    Ok(false)
}
