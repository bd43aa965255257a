//! Text that is gathered over several matches, and returned as one token.
//!
//! A scanner does that with `yymore`, or by hand: a quote enters a mode, the rules there copy
//! their text to a buffer, and the closing quote returns it. Both become `more()`.

use std::collections::BTreeSet;

use super::action::{Cut, Deed};
use super::mode_flow::ModeFlow;
use super::modes::Modes;
use super::plan::{Case, Plan, Subject, end_cases};
use super::value::is_error;
use crate::spec::ModeId;

pub(super) fn gather(plans: &mut Vec<Plan<'_, '_>>, flow: &ModeFlow, modes: &Modes<'_>) {
    let after_yymore = modes_after_more(plans, flow);
    let buffering = buffering_modes(plans, flow);
    for plan in plans.iter_mut() {
        let is_at_end = plan.is_at_end();
        for case in &mut plan.cases {
            let after = flow.after(case);
            let goes_on =
                !is_at_end && !case.is_nul && after.iter().any(|it| buffering.contains(it));
            let Deed { value, cut, more, .. } = &mut case.deed;
            let counts_from_start = plan.reads_first_byte || matches!(cut, Some(Cut::Keep(_)));
            let is_inside = buffering.contains(&case.mode);
            let stays = after == [case.mode];
            let hazards = [
                (*more && value.is_some(), "`yymore` in an action that returns"),
                (
                    counts_from_start && after_yymore.contains(&case.mode),
                    "counting from the start of a text that `yymore` has begun",
                ),
                (
                    goes_on && value.is_none() && !after.iter().all(|it| buffering.contains(it)),
                    "a pop that may or may not go back to gathering text",
                ),
                (goes_on && is_inside && stays && value.is_some(), "a `return` amid gathered text"),
                (
                    plan.effects.replaces_text && value.is_some() && !is_inside,
                    "the assignment to `yytext` or `yyleng`",
                ),
                (*more && plan.effects.replaces_text, "`yymore` of another text than the match"),
            ];
            hazards.into_iter().filter(|it| it.0).for_each(|it| plan.effects.hazard(it.1));
            *more = (*more || goes_on) && value.is_none() && !is_at_end;
        }
    }
    // Flex drops what it has gathered when the input ends, where a rule file gives an error.
    let mut open = modes_after_more(plans, flow);
    end_cases(plans).for_each(|case| _ = open.remove(&case.mode));
    plans.push(Plan::added(
        Subject::EndOfInput,
        modes.all().filter(|it| open.contains(it)),
        &Deed::default(),
    ));
}

fn modes_after_more(plans: &[Plan<'_, '_>], flow: &ModeFlow) -> BTreeSet<ModeId> {
    let cases = plans.iter().flat_map(|plan| &plan.cases);
    cases.filter(|case| case.deed.more).flat_map(|case| flow.after(case)).collect()
}

/// The modes whose text is copied piece by piece, and returned by a rule that leaves them.
fn buffering_modes(plans: &[Plan<'_, '_>], flow: &ModeFlow) -> BTreeSet<ModeId> {
    let with_patterns = || plans.iter().filter(|plan| !plan.is_at_end());
    let cases: Vec<&Case> = with_patterns().flat_map(|plan| &plan.cases).collect();
    let gives_token = |case: &Case| case.deed.value.as_ref().is_some_and(|it| !is_error(it));
    let mut ordinary = BTreeSet::from([ModeId::INITIAL]);
    let staying = cases.iter().filter(|case| gives_token(case) && case.deed.change.is_none());
    ordinary.extend(staying.map(|case| case.mode));

    let is_of_its_modes =
        |plan: &&Plan<'_, '_>| plan.cases.iter().all(|it| it.mode != ModeId::INITIAL);
    let copying = with_patterns().filter(|plan| plan.effects.keeps_text).filter(is_of_its_modes);
    let pieces =
        copying.flat_map(|plan| &plan.cases).filter(|it| it.deed.value.is_none() && !it.deed.more);
    let mut found: BTreeSet<_> =
        pieces.map(|it| it.mode).filter(|it| !ordinary.contains(it)).collect();

    // From one mode to another: with no token, and at all.
    let moves = |silent_only: bool| -> BTreeSet<(ModeId, ModeId)> {
        let taken = cases.iter().filter(|case| !silent_only || case.deed.value.is_none());
        let all = taken.flat_map(|case| flow.after(case).into_iter().map(|to| (case.mode, to)));
        all.filter(|(from, to)| from != to).collect()
    };
    let (silent, all) = (moves(true), moves(false));
    // A mode that only they lead to, such as one for an escape, is part of them.
    grow(&mut found, |found| {
        let is_inner = |mode: &ModeId| {
            let mut entries = all.iter().filter(|entry| entry.1 == *mode);
            !ordinary.contains(mode)
                && entries.all(|it| found.contains(&it.0) && silent.contains(it))
        };
        let next: BTreeSet<_> =
            silent.iter().filter(|it| found.contains(&it.0)).map(|it| it.1).collect();
        next.difference(found).copied().filter(is_inner).collect()
    });
    let exits = cases.iter().filter(|case| gives_token(case) && found.contains(&case.mode));
    let mut returning = exits.map(|case| case.mode).collect();
    grow(&mut returning, |returning| {
        let leading = silent.iter().filter(|it| found.contains(&it.0) && returning.contains(&it.1));
        leading.map(|it| it.0).collect()
    });
    returning
}

/// Adds what `more` finds, until that is nothing new.
fn grow(set: &mut BTreeSet<ModeId>, more: impl Fn(&BTreeSet<ModeId>) -> Vec<ModeId>) {
    let mut known = 0;
    while std::mem::replace(&mut known, set.len()) != set.len() {
        set.extend(more(set));
    }
}
