//! What only the automata of a scanner can tell.

use automata_core::{ClassId, Dfa, Pattern, StateId, SymbolSet};

use super::patterns::Patterns;
use super::scanner::Rule;
use crate::rule_file::line::Trigger;
use crate::rule_file::pattern::{Kind, Token};
use crate::spec::{self, Spec};

/// Whether some text makes flex fall back on its default rule: whether, in some mode, there is a
/// byte that is no token by itself.
pub(super) fn needs_default_rule(dfa: &Dfa) -> bool {
    let starts = dfa.starts().iter().flat_map(|start| start.values());
    starts.flat_map(|&start| dfa.row(start)).any(|&next| dfa.accept(next).values().contains(&None))
}

/// Whether flex may cut this rule's trailing context in the wrong place.
///
/// Where it knows the length of neither part, flex cuts after the longest head, and does not
/// check that the tail matches the rest. That can go wrong if a head can go on into a tail. After
/// a rule whose action is `|`, it never goes by lengths.
pub(super) fn has_dangerous_context<'s>(
    (written, follows_bar): (&'s Rule<'s>, bool),
    rule: &spec::Rule,
    spec: &Spec,
    patterns: &Patterns<'s>,
) -> bool {
    let (Trigger::Pattern(source), Some(tail)) = (&written.trigger, &rule.followed_by) else {
        return false;
    };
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
