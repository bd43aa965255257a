//! What states and tokens are called.

use std::collections::HashSet;
use std::rc::Rc;

use automata_codegen::spec::{Action, Effect, ModeChange, Spec};
use automata_core::toolkit::Subsets;
use automata_core::{Construction, StateId, TokenId};

use super::Pipeline;
use crate::toolkit::diagram::DEAD;
use crate::toolkit::subject::Content;
use crate::toolkit::text::braced;

/// A subset state is named after its members if that takes no more bytes.
const LONGEST_NAME: usize = 26;

impl Pipeline<'_> {
    /// Empty unless the subject is a rule file.
    pub(crate) fn token_name(&self, token: TokenId) -> String {
        match &self.subject.content {
            Content::Rules(rules) => {
                let guard = rules.automaton.guard(token);
                let outcome =
                    &rules.automaton.outcomes[guard.map_or(token, |it| it.if_absent).index()];
                let condition = if guard.is_some() { ", by what follows" } else { "" };
                action_text(&rules.file.spec, outcome.action) + condition
            }
            _ => String::new(),
        }
    }

    pub(super) fn nfa_name(&self, index: usize) -> String {
        match &self.subject.content {
            Content::Automaton(fsa) => fsa.names()[index].clone(),
            _ => index.to_string(),
        }
    }

    /// By NFA state or position, its name. A name can be in thousands of sets, so it is shared.
    pub(super) fn member_names(&self, subsets: &Subsets) -> Vec<Rc<str>> {
        let of_positions =
            self.construction == Construction::Followpos && !self.patterns.is_empty();
        let name = |index: usize| {
            if of_positions { (index + 1).to_string() } else { self.nfa_name(index) }
        };
        let last = subsets.dfa().states().flat_map(|state| subsets.set(state)).max();
        (0..last.map_or(0, |last| last + 1)).map(|index| name(index).into()).collect()
    }

    /// By state. They are `A`, `B` and so on, unless a file has names that can serve.
    pub(crate) fn subset_names(&self, subsets: &Subsets) -> Vec<String> {
        let names_by = |name: &dyn Fn(StateId) -> String| -> Vec<String> {
            std::iter::once(DEAD.to_owned()).chain(subsets.dfa().live_states().map(name)).collect()
        };
        if let Content::Automaton(_) = self.subject.content {
            let is_dfa = subsets.dfa().live_states().all(|state| subsets.set(state).count() == 1);
            let members = self.member_names(subsets);
            let names = names_by(&|state| {
                let set = subsets.set(state).take(LONGEST_NAME).map(|index| &*members[index]);
                if is_dfa { set.collect() } else { braced(set) }
            });
            let mut seen = HashSet::new();
            if names.iter().all(|name| name.len() <= LONGEST_NAME && seen.insert(name)) {
                return names;
            }
        }
        names_by(&|state| letters(state.index()))
    }
}

/// The name of a state of a minimal DFA.
pub(crate) fn minimal_name(state: StateId) -> String {
    if state == StateId::DEAD { DEAD.to_owned() } else { format!("q{}", state.index()) }
}

/// 1 is `A`, 26 is `Z`, 27 is `AA`.
fn letters(number: usize) -> String {
    let Some(rest) = number.checked_sub(1) else { return String::new() };
    format!("{}{}", letters(rest / 26), char::from(b'A' + (rest % 26) as u8))
}

/// An action as a rule file writes it.
pub(crate) fn action_text(spec: &Spec, action: Action) -> String {
    let effect = match action.effect {
        Effect::Emit(variant) => &spec.variants[variant.index()],
        Effect::Skip | Effect::Call(_) => "skip",
        Effect::More(_) => "more()",
    };
    match action.change {
        None => effect.to_owned(),
        Some(ModeChange::Pop) => format!("{effect} pop"),
        Some(ModeChange::Push(mode)) => format!("{effect} push({})", spec.modes[mode.index()]),
        Some(ModeChange::Begin(mode)) => format!("{effect} begin({})", spec.modes[mode.index()]),
    }
}
