//! What matches do, with the cuts, closers and guards that go with that.

use std::collections::BTreeSet;

use automata_core::{ByNeighbour, Dfa, FastMap, StateId, TokenId};
use automata_engine::closer::Closer;
use automata_engine::dfa::Start;

use super::spelling::{array, indented, list, number, optional};
use crate::automaton::{Automaton, Cut, Outcome, Program};
use crate::emit::TokenType;
use crate::plan::Joined;
use crate::spec::{Action, Effect, ModeChange, Spec};

pub(super) struct Actions<'a> {
    spec: &'a Spec,
    automaton: &'a Automaton,
    joined: &'a Joined,
    pub(super) names: &'a TokenType,
    /// Those that some match can have, in ascending order. The others need no code.
    pub(super) outcomes: Vec<TokenId>,
    /// Likewise.
    pub(super) guards: Vec<TokenId>,
    /// The actions of `outcomes` and of the rules for the end of the input.
    pub(super) all: Vec<Action>,
    /// By start: what it is the start of, as the end of a comment.
    pub(super) purposes: Vec<String>,
    /// By token: the name of its first rule, fit for a comment.
    rules: FastMap<TokenId, String>,
}

impl<'a> Actions<'a> {
    pub(super) fn new(
        spec: &'a Spec,
        automaton: &'a Automaton,
        joined: &'a Joined,
        names: &'a TokenType,
    ) -> Self {
        let dfa = &automaton.dfa;
        let mut used: BTreeSet<_> =
            dfa.states().flat_map(|state| dfa.accept(state).values()).flatten().copied().collect();
        // A guard leads only to earlier tokens.
        for (index, guard) in automaton.guards.iter().enumerate().rev() {
            if used.contains(&TokenId::new(automaton.outcomes.len() + index)) {
                used.extend(guard.if_present.into_iter().chain([guard.if_absent]));
            }
        }
        let (guards, outcomes): (Vec<_>, Vec<_>) =
            used.into_iter().partition(|&it| automaton.guard(it).is_some());
        let of_rules = outcomes.iter().map(|token| automaton.outcomes[token.index()].action);
        let all = of_rules.chain(spec.at_end.iter().map(|&(_, action)| action)).collect();
        let rules = automaton.tokens.iter().zip(&spec.rules).rev();
        let rules = rules.map(|(&token, rule)| (token, format!("{:?}", rule.name))).collect();
        let mut actions = Self {
            spec,
            automaton,
            joined,
            names,
            outcomes,
            guards,
            all,
            purposes: Vec::new(),
            rules,
        };
        actions.purposes = actions.find_purposes();
        actions
    }

    fn find_purposes(&self) -> Vec<String> {
        let mut purposes = vec![String::new(); self.joined.dfa.starts().len()];
        if self.names.modes.len() > 1 {
            purposes
                .iter_mut()
                .zip(&self.names.modes)
                .for_each(|(it, mode)| *it = format!(" in the mode {mode}"));
        }
        let mut note = |start: Start, purpose, token| {
            purposes[start.0] = format!(" {purpose} {}", self.rules[&token])
        };
        for (guard, packed) in self.automaton.guards.iter().zip(&self.joined.guards) {
            note(packed.forbidden, "in what must not follow", guard.if_absent);
        }
        for &token in &self.outcomes {
            let Some(closer) = self.joined.closers[token.index()] else { continue };
            note(closer.start, "in the closer of", token);
            note(closer.filler, "in the body of", token);
            closer
                .nested_opener
                .into_iter()
                .for_each(|start| note(start, "in a nested opener of", token));
            if let Some(parts) = closer.repetition {
                note(parts.before, "backwards from the repeated text of", token);
                note(parts.after, "after the repeated text of", token);
            }
        }
        purposes
    }

    /// The expression of the `Action` of an outcome.
    pub(super) fn action(&self, token: TokenId) -> String {
        let (outcome, place) = (&self.automaton.outcomes[token.index()], self.place(token));
        let cut = outcome.cut.iter().map(|cut| match cut {
            Cut::Fixed(distance) => format!("cut: Some(Cut::Fixed(cut::Distance::{distance:?})), "),
            Cut::Search(_) => format!("cut: Some(Cut::Search(&CUT_{place})), "),
        });
        let closing = outcome.closer.iter().map(|_| format!("closing: Some(&CLOSING_{place}), "));
        self.spell(outcome.action, cut.chain(closing).collect())
    }

    /// The number by which the engine knows what `state` accepts.
    pub(super) fn number(&self, state: StateId, token: TokenId) -> String {
        let is_of_rule = state.index() < self.automaton.dfa.state_count();
        if is_of_rule { number(self.place(token)) } else { "FOUND".to_owned() }
    }

    /// In `ACTIONS` and then `GUARDS`.
    fn place(&self, token: TokenId) -> usize {
        self.outcomes.partition_point(|&it| it < token)
            + self.guards.partition_point(|&it| it < token)
    }

    fn spell(&self, action: Action, mut fields: String) -> String {
        let TokenType { variants, modes, .. } = self.names;
        let plain = match action.effect {
            Effect::Skip => "SKIP".to_owned(),
            Effect::More(None) => "MORE".to_owned(),
            Effect::Emit(variant) => format!("emit(Token::{})", variants[variant.index()]),
            Effect::Call(_) | Effect::More(Some(_)) => {
                panic!("a standalone lexer has no callbacks")
            }
        };
        let change = action.change.map(|change| match change {
            ModeChange::Push(mode) => format!("Push(Mode::{})", modes[mode.index()]),
            ModeChange::Pop => "Pop".to_owned(),
            ModeChange::Begin(mode) => format!("Begin(Mode::{})", modes[mode.index()]),
        });
        fields.extend(change.map(|change| format!("change: Some(Change::{change}), ")));
        if fields.is_empty() { plain } else { format!("Action {{ {fields}..{plain} }}") }
    }

    /// Whether some match is a `more`. Unlike [`Spec::gathers`], it passes over rules that never win.
    pub(super) fn gathers(&self) -> bool {
        self.all.iter().any(|action| action.effect == Effect::More(None))
    }

    /// By mode, the action at the end of the input, if there are rules for that.
    pub(super) fn at_end(&self) -> Option<Vec<String>> {
        // With no rule, text that was kept must stay for the error.
        let otherwise = if self.gathers() { "MORE" } else { "SKIP" };
        let mut actions = vec![otherwise.to_owned(); self.names.modes.len()];
        for &(mode, action) in &self.spec.at_end {
            actions[mode.index()] = self.spell(action, String::new());
        }
        (!self.spec.at_end.is_empty()).then_some(actions)
    }

    /// What the numbers of outcomes stand for.
    pub(super) fn tables(&self) -> String {
        let rows =
            self.outcomes.iter().map(|&it| format!("{}, // {}", self.action(it), self.place(it)));
        let mut text = format!("\n/// By outcome.\n{}", array("ACTIONS", "Action", rows));
        if self
            .joined
            .dfa
            .states()
            .skip(self.automaton.dfa.state_count())
            .any(|it| self.joined.dfa.accept(it).values() != [None])
        {
            text += "\n/// The outcome of a closer or a guard, of which only the place matters.\n";
            text += "const FOUND: u32 = 0;\n";
        }
        let rows = self.guards.iter().map(|&token| {
            let index = token.index() - self.automaton.outcomes.len();
            let guard = &self.automaton.guards[index];
            format!(
                "dfa::Guard {{ forbidden: {}, if_absent: {}, if_present: {:?} }}, // {}",
                self.start(self.joined.guards[index].forbidden),
                self.place(guard.if_absent),
                guard.if_present.map(|it| self.place(it)),
                self.place(token),
            )
        });
        if !self.guards.is_empty() {
            text += &format!(
                "\n/// The outcomes after those.\n{}",
                array("GUARDS", "dfa::Guard", rows)
            );
        }
        let repeats = self
            .outcomes
            .iter()
            .any(|&it| repeated(&self.automaton.outcomes[it.index()]).is_some());
        for &token in &self.outcomes {
            text.extend(
                self.joined.closers[token.index()]
                    .map(|closer| self.closing(token, closer, repeats)),
            );
        }
        text
    }

    fn start(&self, start: Start) -> String {
        format!("dfa::Start({})", number(start_number(&self.joined.dfa, start.0)))
    }

    /// It has a `group` if any closer of the lexer `repeats` one.
    fn closing(&self, token: TokenId, closer: Closer, repeats: bool) -> String {
        let (place, rule, stays) = (self.place(token), &self.rules[&token], closer.stays);
        let [start, filler] = [closer.start, closer.filler].map(|it| self.start(it));
        let opener = optional(closer.nested_opener.map(|it| self.start(it)));
        let repetition = optional(closer.repetition.map(|parts| {
            let [before, after] = [parts.before, parts.after].map(|it| self.start(it));
            format!("closer::Repetition {{ before: {before}, after: {after} }}")
        }));
        let group = repeated(&self.automaton.outcomes[token.index()]);
        let group = optional(group.map(|(_, group)| format!("(&GROUPS_{place}, {group})")));
        let group = if repeats { format!("    group: {group},\n") } else { String::new() };
        format!(
            "
// The end of {rule}
static CLOSING_{place}: Closing = Closing {{
    closer: closer::Closer {{
        start: {start},
        filler: {filler},
        stays: {stays},
        nested_opener: {opener},
        repetition: {repetition},
    }},
{group}}};
"
        )
    }

    /// The programs that read a match again.
    pub(super) fn programs(&self) -> String {
        let (mut text, mut scratch) = (String::new(), None);
        for &token in &self.outcomes {
            let outcome = &self.automaton.outcomes[token.index()];
            let cut = match &outcome.cut {
                Some(Cut::Search(program)) => Some(("CUT", "trailing context", program)),
                _ => None,
            };
            let groups = repeated(outcome).map(|(program, _)| ("GROUPS", "groups", program));
            for (name, goal, program) in cut.into_iter().chain(groups) {
                scratch = scratch.max(Some(program.unpacked().scratch_words()));
                let (place, rule, bytes) =
                    (self.place(token), &self.rules[&token], indented(&list(&program.packed, ",")));
                text += &format!("\n// Finds the {goal} of {rule}\nstatic {name}_{place}: ");
                text +=
                    &format!("groups::Program<'static> = groups::Program::new(&[\n{bytes}]);\n");
            }
        }
        text.extend(
            scratch.map(|words| format!("\nconst SCRATCH_WORDS: usize = {};\n", number(words))),
        );
        text
    }
}

/// What finds the group that the closer of `outcome` repeats, and the number of that group.
fn repeated(outcome: &Outcome) -> Option<(&Program, usize)> {
    let (repetition, groups) =
        (outcome.closer.as_ref()?.repetition.as_ref()?, outcome.groups.as_ref()?);
    Some((&groups.program, groups.number(&repetition.group)?))
}

/// What the lexer calls the start of `dfa` at `index`.
pub(super) fn start_number(dfa: &Dfa, index: usize) -> usize {
    match dfa.starts()[index] {
        ByNeighbour::Any(state) => state.index(),
        ByNeighbour::Each(_) => dfa.state_count() + index,
    }
}
