//! The automaton as functions, with one `match` arm for all the states that do the same.

use automata_core::{ByNeighbour, StateId, SymbolSet, TokenId};

use super::actions::{Actions, start_number};
use super::branches::Branches;
use super::spelling::{self, any_of, any_state, grouped, indented, match_on, number, optional};
use super::states::Texts;
use crate::plan::Joined;

/// clippy finds a function too long that has more lines of code.
const MOST_LINES: usize = 100;

pub(super) struct Functions<'a> {
    joined: &'a Joined,
    actions: &'a Actions<'a>,
    branches: Branches<'a>,
}

impl<'a> Functions<'a> {
    pub(super) fn new(
        joined: &'a Joined,
        actions: &'a Actions<'a>,
        definitions: &[(String, SymbolSet)],
    ) -> Self {
        Self { joined, actions, branches: Branches::new(joined.dfa.classes(), definitions) }
    }

    pub(super) fn first_state(&mut self) -> String {
        let before = "symbol_before(lexer.source, lexer.span.end)";
        let starts = self.joined.dfa.starts()[..self.actions.names.modes.len()].iter();
        let states =
            starts.map(|start| self.branches.by_neighbour(before, start, state_name)).collect();
        let doc = "The state in which a match begins.";
        self.function(doc, "first_state", &["lexer"], "usize", &self.by_mode(states))
    }

    pub(super) fn step(&mut self, texts: &Texts<'_>) -> String {
        let dfa = &self.joined.dfa;
        let (mut arms, mut last) = (String::new(), String::new());
        for (row, states) in grouped(dfa.live_states().map(|state| (dfa.row(state), state))) {
            let comments = states.iter().map(|&state| texts.comment(state) + "\n");
            if row.iter().all(|&to| to == StateId::DEAD) {
                last.extend(comments);
            } else {
                arms.extend(comments);
                let next = self.branches.by_symbol(row, state_name);
                arms += &format!("{} => {next},\n", any_state(&states));
            }
        }
        arms += if arms.is_empty() { "" } else { &last };
        let doc = "The state after `c`. Above each state is the shortest text that reaches it.";
        self.function(doc, "step", &["state", "c"], "usize", &match_on("state", &arms, "DEAD"))
    }

    pub(super) fn accepted(&mut self) -> String {
        let actions = self.actions;
        let body = self.by_accepted(|_, token| actions.action(token));
        let doc = "What a match does that ends in `state`, before `next`.";
        self.function(doc, "accepted", &["state", "next"], "Option<Action>", &body)
    }

    /// What the engine asks of the automaton beside `step`.
    pub(super) fn for_the_engine(&mut self) -> String {
        let (Joined { dfa, can_fail_far, .. }, actions) = (self.joined, self.actions);
        let body = self.by_accepted(|state, token| actions.number(state, token));
        let doc = "The outcome of a match that ends in `state`, before `next`: see `ACTIONS`.";
        let mut text = self.function(doc, "outcome", &["state", "next"], "Option<u32>", &body);

        let mut arms = String::new();
        for (index, start) in dfa.starts().iter().enumerate().skip(actions.names.modes.len()) {
            if let ByNeighbour::Each(_) = start {
                let state = self.branches.by_neighbour("before", start, state_name);
                arms += &format!("{} => {state},\n", number(start_number(dfa, index)));
            }
        }
        let body = match_on("start", &arms, "start");
        let doc = "A start has the number of its state, unless that depends on the symbol before.";
        text += &self.function(doc, "state_of_start", &["start", "before"], "usize", &body);

        let doc =
            "Whether `state` leads to itself, and what it accepts does not depend on what follows.";
        text += &self.test(doc, "loops_plainly", |state| {
            let is_plain = |token: Option<_>| token.is_none_or(|it| !actions.guards.contains(&it));
            dfa.row(state).contains(&state)
                && matches!(*dfa.accept(state), ByNeighbour::Any(token) if is_plain(token))
        });
        let doc = "Whether any amount of text can be read from `state` and lead to no match.";
        text += &self.test(doc, "can_fail_far", |state| can_fail_far[state.index()]);
        let words = number(self.joined.failure_words(StateId::index));
        text + &format!(
            "\n/// The room for a set of those.\nconst FAILURE_WORDS: usize = {words};\n"
        )
    }

    /// Nothing, unless there are rules for the end of the input.
    pub(super) fn at_end(&self) -> String {
        let Some(actions) = self.actions.at_end() else { return String::new() };
        let doc = "What happens, once, when the input ends.";
        self.function(doc, "action_at_end", &["lexer"], "Action", &self.by_mode(actions))
    }

    /// Those that the other functions have called so far.
    pub(super) fn predicates(&self) -> String {
        self.branches.predicates.functions()
    }

    fn by_accepted(&mut self, spell: impl Fn(StateId, TokenId) -> String) -> String {
        let dfa = &self.joined.dfa;
        let values = dfa.live_states().map(|state| {
            let spell = |token: Option<_>| optional(token.map(|token| spell(state, token)));
            (self.branches.by_neighbour("next", dfa.accept(state), spell), state)
        });
        let arms = grouped(values).into_iter().filter(|(value, _)| value != "None");
        let arms = arms.map(|(value, states)| format!("{} => {value},\n", any_state(&states)));
        match_on("state", &arms.collect::<String>(), "None")
    }

    /// The expression that is each of `values` in the mode at the same place.
    fn by_mode(&self, values: Vec<String>) -> String {
        let modes = self.actions.names.modes.iter().map(|mode| format!("Mode::{mode}"));
        let mut groups = grouped(values.into_iter().zip(modes));
        if groups.len() == 1 {
            return groups.remove(0).0;
        }
        let arms = groups.iter().map(|(value, modes)| format!("{} => {value},\n", any_of(modes)));
        format!("match lexer.mode {{\n{}}}", indented(&arms.collect::<String>()))
    }

    fn test(&self, doc: &str, name: &str, holds: impl Fn(StateId) -> bool) -> String {
        let states: Vec<_> = self.joined.dfa.live_states().filter(|&state| holds(state)).collect();
        let body = format!("matches!(state, {})", any_state(&states));
        self.function(
            doc,
            name,
            &["state"],
            "bool",
            if states.is_empty() { "false" } else { &body },
        )
    }

    /// The name of a parameter gives its type. It gets an underscore unless `body` looks at it.
    fn function(
        &self,
        doc: &str,
        name: &str,
        parameters: &[&str],
        result: &str,
        body: &str,
    ) -> String {
        let symbol = spelling::symbol_type(self.joined.dfa.classes().alphabet());
        let type_of = |name| match name {
            "lexer" => "&Lexer<'_>".to_owned(),
            "c" => symbol.to_owned(),
            "before" | "next" => format!("Option<{symbol}>"),
            _ => "usize".to_owned(),
        };
        let code = || body.lines().filter(|line| !line.trim_start().starts_with("//"));
        let binding = |name| {
            let uses = [format!("match {name} "), format!("!({name}, "), format!("{name}.")];
            let is_used =
                body == name || code().any(|line| uses.iter().any(|it| line.contains(it)));
            format!("{}{name}", if is_used { "" } else { "_" })
        };
        let each = |spell: &dyn Fn(_) -> String| {
            Vec::from_iter(parameters.iter().copied().map(spell)).join(", ")
        };
        if code().nth(MOST_LINES).is_none() {
            let typed = each(&|it| format!("{}: {}", binding(it), type_of(it)));
            return format!(
                "\n/// {doc}\nfn {name}({typed}) -> {result} {{\n{}}}\n",
                indented(body)
            );
        }
        format!(
            "
/// {doc}
fn {name}({typed}) -> {result} {{
    {constant}({arguments})
}}

// A closure, since clippy would find a function too long.
const {constant}: fn({types}) -> {result} = |{bindings}| {body};
",
            typed = each(&|it| format!("{it}: {}", type_of(it))),
            constant = name.to_uppercase(),
            arguments = parameters.join(", "),
            types = each(&type_of),
            bindings = each(&binding),
        )
    }
}

fn state_name(state: StateId) -> String {
    if state == StateId::DEAD { "DEAD".to_owned() } else { number(state.index()) }
}
