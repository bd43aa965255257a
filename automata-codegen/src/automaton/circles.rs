//! Circles of empty matches, round which a lexer would go for ever.
//!
//! While nothing is read, the symbols on both sides stay the same. So each such pair is looked at
//! alone, with the empty matches that can win between them. Popping what was pushed earlier must
//! come to an end. That leaves two ways to go on for ever: to come back to a mode by `begin` and
//! `push`, or to pop what an empty match has just pushed.

use automata_core::{ClassId, CollectVec, Memo, StateId, TokenId};

use super::Automaton;
use crate::problem::{Problem, quoted};
use crate::spec::{ModeChange, ModeId, Rule, Spec};

/// By mode, the rules that can win with an empty match.
type Moves<'s> = Vec<Vec<&'s Rule>>;

/// The first circle, if there is one.
pub(super) fn find(spec: &Spec, automaton: &Automaton) -> Option<Problem> {
    let mut empty_rules = vec![Vec::new(); spec.modes.len()];
    for (rule, &token) in spec.rules.iter().zip(&automaton.tokens) {
        if automaton.outcomes[token.index()].can_be_empty {
            rule.modes.iter().for_each(|mode| empty_rules[mode.index()].push((token, rule)));
        }
    }
    if empty_rules.iter().all(Vec::is_empty) {
        return None;
    }
    let (dfa, mut winners) = (&automaton.dfa, Winners { automaton, later: Memo::default() });
    let mut tried = Vec::new();
    for behind in [None].into_iter().chain(dfa.classes().ids().map(Some)) {
        let starts = dfa.starts().iter().map(|start| start.beside(behind)).collect_vec();
        if tried.contains(&starts) {
            continue;
        }
        for (ahead, example) in dfa.classes().ids().zip(dfa.classes().examples()) {
            let mut moves: Moves<'_> = vec![Vec::new(); starts.len()];
            for (mode, rules) in empty_rules.iter().enumerate() {
                for &(token, rule) in rules {
                    moves[mode].extend(winners.can_win(token, starts[mode], ahead).then_some(rule));
                }
            }
            if let Some(circle) = circle(&moves) {
                return Some(report(spec, &circle, &quoted(&[example], &spec.alphabet)));
            }
        }
        tried.push(starts);
    }
    None
}

struct Winners<'a> {
    automaton: &'a Automaton,
    /// Whether a token can be accepted in a state, or in any that follows it.
    later: Memo<(TokenId, StateId), bool>,
}

impl Winners<'_> {
    /// Whether `token` can be the longest match from `start` of an input that begins with
    /// `first`, and then be empty.
    fn can_win(&mut self, token: TokenId, start: StateId, first: ClassId) -> bool {
        let automaton @ Automaton { dfa, outcomes, .. } = self.automaton;
        let next = dfa.next(start, first);
        let is_outrun = dfa.accept(next).values().iter().all(|&longer| automaton.is_sure(longer));
        if !is_outrun && automaton.can_give(dfa.accept(start).beside(Some(first)), token) {
            return true;
        }
        outcomes[token.index()].cut.is_some()
            && *self.later.get((token, next), |_| reaches(automaton, next, token))
    }
}

fn reaches(automaton: &Automaton, from: StateId, token: TokenId) -> bool {
    let dfa = &automaton.dfa;
    let mut seen = vec![false; dfa.state_count()];
    let mut pending = vec![from];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut seen[state.index()], true) {
            if dfa.accept(state).values().iter().any(|&found| automaton.can_give(found, token)) {
                return true;
            }
            pending.extend_from_slice(dfa.row(state));
        }
    }
    false
}

/// Each step of a circle: a mode, and the rule that leaves it.
fn circle<'s>(moves: &Moves<'s>) -> Option<Vec<(ModeId, &'s Rule)>> {
    for (mode, rules) in moves.iter().enumerate() {
        let home = ModeId::new(mode);
        for &rule in rules {
            let way_back = match rule.action.change {
                Some(ModeChange::Begin(to)) => way(moves, to, home, false),
                Some(ModeChange::Push(to)) => way(moves, to, home, true),
                Some(ModeChange::Pop) | None => None,
            };
            if let Some(mut steps) = way_back {
                steps.insert(0, (home, rule));
                return Some(steps);
            }
        }
    }
    None
}

/// The steps from one mode to `home`. If `is_pushed`, a pop leads there too.
///
/// Each mode is tried once. A pop that this misses undoes a later push, and so makes a circle of
/// its own.
fn way<'s>(
    moves: &Moves<'s>,
    from: ModeId,
    home: ModeId,
    is_pushed: bool,
) -> Option<Vec<(ModeId, &'s Rule)>> {
    let mut seen = vec![false; moves.len()];
    let mut pending = vec![(from, is_pushed, Vec::new())];
    while let Some((mode, pops_home, steps)) = pending.pop() {
        if mode == home {
            return Some(steps);
        } else if std::mem::replace(&mut seen[mode.index()], true) {
            continue;
        }
        for &rule in &moves[mode.index()] {
            let (to, pops_home) = match rule.action.change {
                Some(ModeChange::Begin(to)) => (to, pops_home),
                Some(ModeChange::Push(to)) => (to, false),
                Some(ModeChange::Pop) if pops_home => (home, false),
                Some(ModeChange::Pop) | None => continue,
            };
            pending.push((to, pops_home, [&steps[..], &[(mode, rule)]].concat()));
        }
    }
    None
}

fn report(spec: &Spec, circle: &[(ModeId, &Rule)], before: &str) -> Problem {
    let mode = |&(mode, _): &(ModeId, &Rule)| format!("`{}`", spec.modes[mode.index()]);
    let modes = circle.iter().chain(&circle[..1]).map(mode).collect_vec();
    let first = circle[0].1;
    let message =
        format!("`{}` begins a circle of empty matches, which would never end", first.name);
    let mut problem = Problem::error(first.place.clone(), message)
        .note(format!("before {before}, the modes go {}", modes.join(" → ")))
        .help("make one of these rules take a character, or keep it from matching before that one");
    for (_, rule) in &circle[1..] {
        problem = problem.related(rule.place.clone(), "this empty match is part of the circle");
    }
    problem
}
