//! The inputs reach what the rules offer, so that agreement with the naive lexer means something.

use automata::__private::Match;

use crate::compiled::sets;
use crate::inputs::Inputs;
use crate::naive::{NaiveLexer, Win};
use crate::rules::{Callback, Case, Change, CloserKind, DEFAULT_SETS, Rule};
use crate::subjects::ERRORS;

type Kind = (&'static str, fn(&Win<'_>) -> bool);

/// So often each kind must win, lest it be by luck.
const FEWEST_WINS: usize = 20;

const KINDS: &[Kind] = &[
    ("a literal", |win| win.rule.is_literal),
    ("a skip", |win| win.rule.variant.is_none() && !win.rule.is_more),
    ("more", |win| win.rule.is_more && win.rule.closer.is_none()),
    ("more with a closer", |win| win.rule.is_more && closes(win, |_, _| true)),
    ("an empty match", |win| win.rule.allows_empty && win.length == Some(0)),
    ("ignoring case", |win| win.rule.case == Case::Ignore),
    ("ignoring ASCII's case", |win| win.rule.case == Case::IgnoreAscii),
    ("followed_by", |win| win.rule.followed_by.is_some()),
    ("not_followed_by a class", |win| win.rule.not_followed_by.is_some()),
    ("a guard", |win| win.rule.guard.is_some()),
    ("preceded_by", |win| win.rule.preceded_by.is_some()),
    ("not_preceded_by", |win| win.rule.not_preceded_by.is_some()),
    ("until", |win| closes(win, |kind, repeats| kind == CloserKind::Until && !repeats)),
    ("up_to", |win| closes(win, |kind, repeats| kind == CloserKind::UpTo && !repeats)),
    ("nested", |win| closes(win, |kind, _| kind == CloserKind::Nested)),
    ("until with \\k", |win| closes(win, |kind, repeats| kind == CloserKind::Until && repeats)),
    ("up_to with \\k", |win| closes(win, |kind, repeats| kind == CloserKind::UpTo && repeats)),
    ("an opener that is never closed", |win| win.length.is_none()),
    ("push", |win| matches!(win.rule.change, Some(Change::Push(_)))),
    ("pop", |win| matches!(win.rule.change, Some(Change::Pop))),
    ("begin", |win| matches!(win.rule.change, Some(Change::Begin(_)))),
    ("a rule of a further mode alone", |win| !win.rule.modes.contains(&0)),
    ("a callback that refuses", |win| calls(win.rule, Callback::RefuseOddLength)),
    ("a callback that skips", |win| calls(win.rule, Callback::SkipOddLength)),
    ("a callback that asks for the mode", |win| calls(win.rule, Callback::RefuseInInitialMode)),
    ("a callback that asks for groups", |win| calls(win.rule, Callback::RefuseByGroups)),
    ("a callback that bumps", |win| calls(win.rule, Callback::Bump)),
];

/// Whether the token has an end, and a closer whose kind and repeating of a group pass `test`.
fn closes(win: &Win<'_>, test: fn(CloserKind, bool) -> bool) -> bool {
    win.length.is_some() && win.rule.closer.iter().any(|it| test(it.kind, it.after.is_some()))
}

fn calls(rule: &Rule, callback: Callback) -> bool {
    rule.callback == Some(callback)
}

#[test]
fn each_kind_of_rule_wins_each_error_occurs_and_fall_backs_are_near_and_far() {
    let far = Match::FAR;
    let mut distances =
        vec![1..=32, 33..=far - 3, far - 2..=far, far + 1..=far + 3, far + 16..=usize::MAX];
    let mut kinds = Vec::from_iter(KINDS.iter().map(|&(name, test)| (name, test, 0)));
    let (mut errors, mut misses_eof) = (ERRORS.to_vec(), true);
    for (set, seed) in sets() {
        let naive = NaiveLexer::new(&set);
        Inputs::of_rules(&set, seed).for_each(|input| {
            for item in naive.lex(input) {
                errors.retain(|&error| item.token != Err(error));
                misses_eof &= !set.at_end.iter().any(|end| end.variant.map(Ok) == Some(item.token));
            }
        });
        let wins = naive.wins.take();
        distances.retain(|range| !wins.iter().any(|win| range.contains(&win.fall_back)));
        kinds.retain_mut(|(_, test, count)| {
            *count += wins.iter().filter(|win| test(win)).count();
            *count < FEWEST_WINS
        });
        if kinds.is_empty() && errors.is_empty() && distances.is_empty() && !misses_eof {
            return;
        }
    }
    let kinds = Vec::from_iter(kinds.iter().map(|(name, _, count)| (name, count)));
    assert!(
        sets().len() < DEFAULT_SETS,
        "too few wins: {kinds:?}, no errors: {errors:?}, no fall-backs: {distances:?}, \
         no token at the end: {misses_eof}"
    );
}
