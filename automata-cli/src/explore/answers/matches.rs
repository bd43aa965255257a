//! A lexer's run, with the moves of each match.

use std::ops::Range;

use automata::Error;
use automata_codegen::spec::{Action, ModeId};
use automata_core::{LimitError, RuleId, StateId};

use crate::lexing::{LexerTrace, Move};
use crate::rules::Rules;
use crate::toolkit::pipeline::Pipeline;

pub(super) struct Match {
    pub(super) span: Range<usize>,
    /// Where it ends with its trailing context.
    pub(super) matched_to: usize,
    pub(super) mode: ModeId,
    pub(super) start: StateId,
    /// In the minimal DFA. The last may lead to the dead state.
    pub(super) moves: Vec<Move>,
    pub(super) rule: Option<RuleId>,
    pub(super) action: Option<Action>,
    pub(super) error: Option<&'static str>,
}

/// The first `most` matches in `text`.
pub(super) fn matches(
    rules: &Rules,
    pipeline: &Pipeline<'_>,
    text: &str,
    most: usize,
) -> Result<Vec<Match>, LimitError> {
    let trace = LexerTrace::new(rules, pipeline)?;
    let matches = trace.matches(text).into_iter().take(most).map(|traced| Match {
        matched_to: traced.matched.end,
        mode: traced.mode,
        start: trace.start(text, &traced),
        moves: trace.moves(text, &traced).collect(),
        rule: traced.rule,
        action: traced.action,
        error: traced.error.map(|error| match error {
            Error::NoMatch => "no rule matches",
            Error::Unclosed => "it is never closed",
            _ => "the mode stack is empty or full",
        }),
        span: traced.span,
    });
    Ok(matches.collect())
}
