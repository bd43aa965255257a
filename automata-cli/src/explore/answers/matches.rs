//! A lexer's run, as data. The engine finds each match; the DFA is walked again to show how.

use std::ops::Range;

use automata::__private::{Failures, Rules as _};
use automata_codegen::spec::{Action, ModeId};
use automata_core::{Alphabet, Dfa, LimitError, RuleId, StateId, Symbol, TokenId};

use crate::lexing::{Modes, Tables};
use crate::rules::Rules;
use crate::toolkit::pipeline::Pipeline;

/// A symbol that is read, and the state that it leads to.
pub(super) struct Move {
    pub(super) bytes: Range<usize>,
    pub(super) symbol: Symbol,
    pub(super) to: StateId,
}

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

/// The first `most` matches in `text`, and the action at its end.
pub(super) fn matches(
    rules: &Rules,
    pipeline: &Pipeline<'_>,
    text: &str,
    most: usize,
) -> Result<Vec<Match>, LimitError> {
    let (spec, bytes) = (&rules.file.spec, text.as_bytes());
    let by_rule = pipeline.subsets_by(|rule| TokenId::new(rule.index()))?;
    let symbols: Vec<(Range<usize>, Symbol)> = match spec.alphabet {
        Alphabet::Bytes => (0..).zip(bytes).map(|(at, &byte)| (at..at + 1, byte.into())).collect(),
        _ => text.char_indices().map(|(at, it)| (at..at + it.len_utf8(), it.into())).collect(),
    };
    let from = |offset| &symbols[symbols.partition_point(|(range, _)| range.end <= offset)..];
    let class = |dfa: &Dfa, offset| dfa.classes().class_of(from(offset).first()?.1);
    let walk = |dfa: &Dfa, mode: ModeId, at: usize| {
        let start =
            dfa.starts()[mode.index()].beside(at.checked_sub(1).and_then(|it| class(dfa, it)));
        let moves = from(at).iter().scan(start, |state, (bytes, symbol)| {
            (*state != StateId::DEAD).then(|| {
                *state = dfa
                    .classes()
                    .class_of(*symbol)
                    .map_or(StateId::DEAD, |it| dfa.next(*state, it));
                Move { bytes: bytes.clone(), symbol: *symbol, to: *state }
            })
        });
        (start, Vec::from_iter(moves))
    };
    let act = |modes: &mut Modes, action: Option<Action>| match action {
        None => Some("no rule matches"),
        Some(action) => (!modes.change(action.change)).then_some("the mode stack is empty or full"),
    };

    let (mut modes, mut all, mut at) = (Modes::new(rules.file.depth), Vec::new(), 0);
    Tables::with(&rules.automaton, |tables| {
        let mut failures = Failures::new(vec![0; tables.failure_words]);
        while at < text.len() && all.len() < most {
            let mode = modes.current();
            let found = failures.with(|it| it.longest(tables.table(), bytes, at, mode.index()));
            let last =
                walk(by_rule.dfa(), mode, at).1.into_iter().find(|it| it.bytes.end == found.end);
            let token = last
                .and_then(|it| by_rule.dfa().accept(it.to).beside(class(by_rule.dfa(), found.end)));
            let rule = token.map(|token| RuleId::new(token.index()));
            let action = rule.map(|rule| spec.rules[rule.index()].action);
            let (span, (start, moves)) =
                (at..tables.cut(bytes, found), walk(&rules.automaton.dfa, mode, at));
            at = span.end;
            all.push(Match {
                span,
                matched_to: found.end,
                mode,
                start,
                moves,
                rule,
                action,
                error: act(&mut modes, action),
            });
        }
    });
    let mode = modes.current();
    if let Some(&(_, action)) = spec.at_end.iter().find(|end| end.0 == mode && at == text.len()) {
        let (action, (start, moves)) = (Some(action), walk(&rules.automaton.dfa, mode, at));
        all.push(Match {
            span: at..at,
            matched_to: at,
            mode,
            start,
            moves,
            rule: None,
            action,
            error: act(&mut modes, action),
        });
    }
    Ok(all)
}
