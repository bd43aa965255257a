//! The walk of a lexer that never falls back far, and has no guard and no closer.

use super::*;

/// Extends the span over the longest match, or else over all that could have become one.
pub(super) fn advance(lexer: &mut Lexer<'_>) -> Result<Action, Error> {
    let (source, start) = (lexer.source, lexer.span.end);
    let (mut state, mut at, mut longest) = (first_state(lexer), start, None);
    while state != DEAD {
        let next = symbol_at(source, at);
        longest = accepted(state, next).map(|action| (action, at)).or(longest);
        state = next.map_or(DEAD, |c| step(state, c));
        at += if state == DEAD { 0 } else { next.map_or(0, width) };
    }
    let one_symbol = start + symbol_at(source, start).map_or(0, width);
    lexer.span.end = longest.map_or(at.max(one_symbol), |(_, end)| end);
    #[cfg(not(without = "cuts"))]
    if let Some(cut) = longest.and_then(|(action, _)| action.cut) {
        lexer.span.end = cut.end_of_head(source, start..lexer.span.end);
    }
    longest.map(|(action, _)| action).ok_or(Error::NoMatch)
}
