//! Keywords that lose to a rule for names, because that rule's trailing context makes it longer.

use std::cell::LazyCell;

use automata_core::{Dfa, Pattern, Symbol, TokenId};

use super::determinize::minimal_dfa;
use super::{Automaton, shape, without_empty_word};
use crate::problem::{Problem, quoted};
use crate::spec::{Priority, Rule, Spec};

/// Adds a warning for each rule with trailing context that takes a keyword for its own.
pub(super) fn find(spec: &Spec, automaton: &Automaton, problems: &mut Vec<Problem>) {
    for (rule, &token) in spec.rules.iter().zip(&automaton.tokens) {
        let Some(tail) = &rule.followed_by else { continue };
        if rule.allow_shadowed || !shape::has_loop(&rule.pattern) {
            continue;
        }
        // No lexer is refused for the sake of a warning, so a limit only ends the search.
        let context = LazyCell::new(|| shortest_match(spec, tail));
        let head = LazyCell::new(|| minimal_dfa(spec, &rule.pattern, false).ok());
        let lost_text = |keyword: &Rule| {
            let is_meant = matches!(rule.priority, Priority::Given(_))
                && rule.priority.beats(keyword.priority);
            if is_meant || keyword.allow_shadowed || keyword.action == rule.action {
                return None;
            }
            let word = word(keyword)?;
            let text = [&word[..], context.as_ref()?].concat();
            let mut modes = keyword.modes.iter().filter(|mode| rule.modes.contains(mode));
            modes.find(|mode| {
                automaton.can_give(token_of(&automaton.dfa, mode.index(), &text), token)
            })?;
            head.as_ref()?.token_of(word).map(|_| text)
        };
        let lost = spec.rules.iter().find_map(|keyword| Some((keyword, lost_text(keyword)?)));
        problems.extend(lost.map(|(keyword, text)| warning(spec, rule, keyword, &text)));
    }
}

/// A spelling of `rule`, if it is a row of letters and no more.
fn word(rule: &Rule) -> Option<Vec<Symbol>> {
    let letter = |part: &Pattern| match part {
        // With its other cases, a letter is at most four symbols.
        Pattern::Symbols(set) if set.len() <= 4 => {
            let ascii = set.symbols().filter(|symbol| symbol.index() < 0x80).last();
            ascii.or_else(|| set.symbols().next())
        }
        _ => None,
    };
    match &rule.pattern {
        Pattern::Concat(parts) if rule.followed_by.is_none() => parts.iter().map(letter).collect(),
        _ => None,
    }
}

/// A shortest match that is not empty.
fn shortest_match(spec: &Spec, pattern: &Pattern) -> Option<Vec<Symbol>> {
    let dfa = minimal_dfa(spec, &without_empty_word(pattern, &spec.limits).ok()?, false).ok()?;
    let words = dfa.shortest_words();
    // The states of a minimal DFA are numbered breadth-first.
    words.word(dfa.live_states().find(|&state| dfa.accept(state).beside(None).is_some())?)
}

fn token_of(dfa: &Dfa, start: usize, text: &[Symbol]) -> Option<TokenId> {
    let mut state = dfa.starts()[start].beside(None);
    for &symbol in text {
        state = dfa.next(state, dfa.classes().class_of(symbol)?);
    }
    dfa.accept(state).beside(None)
}

fn warning(spec: &Spec, rule: &Rule, keyword: &Rule, text: &[Symbol]) -> Problem {
    let text = quoted(text, &spec.alphabet);
    let message = format!("in {text}, `{}` wins over the keyword `{}`", rule.name, keyword.name);
    let remedy = spec.advice.keyword_before_context;
    Problem::notice(rule.place.clone(), message)
        .note("trailing context counts towards the length of a match, and the longest match wins")
        .help(format!("{remedy}; if this is meant, add `allow(shadowed)` here"))
}
