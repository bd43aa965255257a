//! Where flex does not do what its rules say, or does more.

use std::collections::BTreeSet;

use automata_core::{ClassId, Dfa, Pattern, StateId, SymbolSet};

use super::mode_flow::ModeFlow;
use super::patterns::Patterns;
use super::plan::{Case, Plan, Subject, end_cases};
use super::scanner::Scanner;
use crate::problem::Problem;
use crate::rule_file::line::Trigger;
use crate::rule_file::pattern::{Kind, Source, Token};
use crate::spec::{self, ModeChange, ModeId, Spec};

/// The modes in which some text makes flex echo: those with a byte that is no token by itself.
pub(super) fn modes_with_default_rule(scanner: &Scanner<'_>, dfa: &Dfa) -> Vec<ModeId> {
    let has_gap = |start: &StateId| {
        dfa.row(*start).iter().any(|&next| dfa.accept(next).values().contains(&None))
    };
    let is_empty = scanner.rules().next().is_none();
    let starts = (0..).map(ModeId::new).zip(dfa.starts());
    let open = starts
        .filter(|(_, start)| is_empty || (!scanner.jams && start.values().iter().any(has_gap)));
    open.map(|(mode, _)| mode).collect()
}

/// Flex goes on to the `<<EOF>>` rule of the mode that another one has changed to.
pub(super) fn ends(plans: &mut [Plan<'_, '_>], flow: &ModeFlow) {
    let busy = end_cases(plans).filter(|it| it.deed.value.is_some() || it.deed.change.is_some());
    let busy: BTreeSet<_> = busy.map(|case| case.mode).collect();
    for plan in plans.iter_mut().filter(|plan| plan.is_at_end()) {
        let goes_on = |case: &Case| {
            let gives_each_level =
                case.deed.change == Some(ModeChange::Pop) && case.deed.value.is_some();
            let is_run =
                |next: &ModeId| busy.contains(next) && (*next != case.mode || gives_each_level);
            flow.after(case).iter().any(is_run)
        };
        if plan.cases.iter().any(goes_on) {
            plan.effects.hazard("scanning on after the end");
        }
    }
}

/// Adds the doubts about the patterns of `plans`.
pub(super) fn patterns<'p>(
    plans: &mut [Plan<'p, '_>],
    scanner: &Scanner<'_>,
    patterns: &Patterns<'p>,
    spec: &Spec,
) {
    let mut follows_bar = false;
    for plan in plans {
        let Some((written, _)) = plan.written else { continue };
        if let (Trigger::Pattern(source), Subject::Pattern(rule)) = (&written.trigger, plan.subject)
        {
            plan.doubts.extend(odd_class(source, patterns, scanner.ignores_case));
            if has_dangerous_context((source, follows_bar), rule, spec, patterns) {
                let problem = (source.word)
                    .warning("dangerous trailing context: flex may cut this rule's text elsewhere")
                    .note("the end of the text can also be the start of the trailing context")
                    .note("here the text is the longest that the trailing context follows");
                plan.doubts.push(problem);
            }
        }
        follows_bar = written.action.is_none();
    }
}

/// A warning of a class that flex reads otherwise than it is written.
fn odd_class<'s>(
    source: &'s Source<'s>,
    patterns: &Patterns<'s>,
    ignores_case: bool,
) -> Option<Problem> {
    let tokens = patterns.reach(&source.tokens);
    let may_fold =
        |token: &&Token<'_>| matches!(token.kind, Kind::Open(_)) && token.word.text.contains('i');
    let has_negated_case = |token: &&Token<'_>| {
        let text = token.word.text.to_ascii_lowercase();
        matches!(token.kind, Kind::Class(_))
            && (text.contains("[:^upper:]") || text.contains("[:^lower:]"))
    };
    let joins_negated = |pair: &[&Token<'_>]| {
        pair.iter().any(|it| matches!(it.kind, Kind::Union))
            && pair.iter().any(|it| it.word.text.starts_with("[^"))
    };
    let message =
        if (ignores_case || tokens.iter().any(may_fold)) && tokens.iter().any(has_negated_case) {
            "flex leaves out `[:^upper:]` and `[:^lower:]` where it ignores case"
        } else if tokens.windows(2).any(joins_negated) {
            "flex forgets the `^` of a class beside `{+}`"
        } else {
            return None;
        };
    Some(source.word.warning(message).note("here the class means what it says"))
}

/// Whether flex may cut this rule's trailing context in the wrong place.
///
/// Where it knows the length of neither part, flex cuts after the longest head, and does not
/// check that the tail matches the rest. That can go wrong if a head can go on into a tail. After
/// a rule whose action is `|`, it never goes by lengths.
fn has_dangerous_context<'s>(
    (source, follows_bar): (&'s Source<'s>, bool),
    rule: &spec::Rule,
    spec: &Spec,
    patterns: &Patterns<'s>,
) -> bool {
    let Some(tail) = &rule.followed_by else { return false };
    let varies = |tokens: &'s [Token<'s>]| {
        patterns.reach(tokens).iter().any(|token| matches!(token.kind, Kind::Or | Kind::Repeat(..)))
    };
    let slash = source.tokens.iter().position(|token| matches!(token.kind, Kind::Slash));
    if !follows_bar && !slash.is_some_and(|slash| varies(&source.tokens[slash..])) {
        return false;
    }
    let minimal = |pattern: &Pattern| {
        Dfa::from_pattern(pattern, &spec.alphabet, spec.construction, &spec.limits)
            .map(|dfa| dfa.minimize())
    };
    let (Ok(head), Ok(tail)) = (minimal(&rule.pattern), minimal(tail)) else { return true };
    let accepts = |&state: &StateId| head.accept(state).values().iter().any(Option::is_some);
    let goes_on = symbols_from(&head, &head.live_states().filter(accepts).collect::<Vec<_>>());
    goes_on.difference(&symbols_from(&tail, tail.starts()[0].values())) != goes_on
}

fn symbols_from(dfa: &Dfa, states: &[StateId]) -> SymbolSet {
    let is_live = |class: ClassId| states.iter().any(|&it| dfa.next(it, class) != StateId::DEAD);
    dfa.classes().symbols_where(is_live)
}
