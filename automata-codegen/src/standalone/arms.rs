//! The automaton as functions, with one `match` arm for all the states that do the same.

use std::hash::Hash;
use std::rc::Rc;

use automata_core::{ByNeighbour, ClassId, Dfa, FastMap, StateId, SymbolSet};
use proc_macro2::Ident;

use super::Joined;
use super::actions::Actions;
use super::predicates::{Predicates, Test};
use super::spelling::{self, any_number, any_of, grouped, indented, number};
use super::states::Texts;

/// clippy finds a function too long that has more lines of code.
const MOST_LINES: usize = 100;

/// How to tell groups of classes apart: tests, each with one class of its group, and a class of
/// the largest group, which needs none.
struct Choice {
    tests: Vec<(Test, ClassId)>,
    otherwise: ClassId,
}

pub(super) struct Arms<'d> {
    dfa: &'d Dfa,
    symbol_type: &'static str,
    /// By class.
    symbols: Vec<SymbolSet>,
    predicates: Predicates<'d>,
    /// By the groups of classes. Most states have the same as some other.
    choices: FastMap<Vec<Vec<ClassId>>, Rc<Choice>>,
}

impl<'d> Arms<'d> {
    pub(super) fn new(dfa: &'d Dfa, definitions: &[(String, SymbolSet)]) -> Self {
        let classes = dfa.classes();
        Self {
            dfa,
            symbol_type: spelling::symbol_type(classes.alphabet()),
            symbols: classes.ids().map(|class| classes.symbols_where(|it| it == class)).collect(),
            predicates: Predicates::new(classes.alphabet(), definitions),
            choices: FastMap::default(),
        }
    }

    pub(super) fn first_state(&mut self, modes: &[Ident]) -> String {
        let before = "symbol_before(lexer.source, lexer.span.end)";
        let starts = self.dfa.starts()[..modes.len()].iter();
        let states: Vec<_> =
            starts.map(|start| self.by_neighbour(before, start, state_name)).collect();
        let body = by_mode(modes, states);
        function("The state in which a match begins.", "first_state", &[LEXER], "usize", &body)
    }

    pub(super) fn step(&mut self, texts: &Texts<'_>) -> String {
        let dfa = self.dfa;
        let mut arms = String::new();
        let mut last = String::new();
        for (row, states) in grouped(dfa.live_states().map(|state| (dfa.row(state), state))) {
            let comments = states.iter().map(|&state| texts.comment(state) + "\n");
            if row.iter().all(|&to| to == StateId::DEAD) {
                last.extend(comments);
            } else {
                arms.extend(comments);
                let numbers: Vec<_> = states.iter().map(|state| state.index()).collect();
                arms += &format!("{} => {},\n", any_number(&numbers), self.by_symbol(row));
            }
        }
        let body = if arms.is_empty() {
            "DEAD".to_owned()
        } else {
            match_on("state", &(arms + &last), "DEAD")
        };
        let doc = "The state after `c`. Above each state is the shortest text that reaches it.";
        function(doc, "step", &[STATE, ("c", self.symbol_type)], "usize", &body)
    }

    pub(super) fn accepted(&mut self, actions: &Actions<'_>) -> String {
        let doc = "What a match does that ends in `state`, before `next`.";
        self.by_accepted(doc, "accepted", "Option<Action>", |_, token| actions.action(token))
    }

    /// What the engine asks of the automaton beside `step`.
    pub(super) fn for_the_engine(
        &mut self,
        joined: &Joined,
        actions: &Actions<'_>,
        modes: usize,
    ) -> String {
        let doc = "The outcome of a match that ends in `state`, before `next`: see `ACTIONS`.";
        let mut text = self.by_accepted(doc, "outcome", "Option<u32>", |state, token| {
            actions.number(state, token)
        });

        let mut arms = String::new();
        for (index, start) in self.dfa.starts().iter().enumerate().skip(modes) {
            if start.values().len() > 1 {
                let state = self.by_neighbour("before", start, state_name);
                arms += &format!("{} => {state},\n", number(start_number(self.dfa, index)));
            }
        }
        let doc = "A start has the number of its state, unless that depends on the symbol before.";
        let parameters = [("start", "usize"), ("before", &self.neighbour_type())];
        text += &function(
            doc,
            "state_of_start",
            &parameters,
            "usize",
            &match_on("start", &arms, "start"),
        );

        let far: Vec<_> =
            (0..self.dfa.state_count()).filter(|&it| joined.can_fail_far[it]).collect();
        let body = if far.is_empty() {
            "false".to_owned()
        } else {
            format!("matches!(state, {})", any_number(&far))
        };
        let doc = "Whether any amount of text can be read in `state` and lead to no match.";
        text += &function(doc, "can_fail_far", &[STATE], "bool", &body);
        let words = number(joined.failure_words);
        text + &format!(
            "\n/// The room for a set of such states.\nconst FAILURE_WORDS: usize = {words};\n"
        )
    }

    pub(super) fn predicates(&self) -> String {
        self.predicates.functions()
    }

    fn neighbour_type(&self) -> String {
        format!("Option<{}>", self.symbol_type)
    }

    fn by_accepted(
        &mut self,
        doc: &str,
        name: &str,
        result: &str,
        spell: impl Fn(StateId, automata_core::TokenId) -> String,
    ) -> String {
        let dfa = self.dfa;
        let values = dfa.live_states().map(|state| {
            let spell = |token: Option<_>| {
                token.map_or("None".to_owned(), |it| format!("Some({})", spell(state, it)))
            };
            (self.by_neighbour("next", dfa.accept(state), spell), state.index())
        });
        let arms = grouped(values).into_iter().filter(|(value, _)| value != "None");
        let arms: String =
            arms.map(|(value, states)| format!("{} => {value},\n", any_number(&states))).collect();
        function(
            doc,
            name,
            &[STATE, ("next", &self.neighbour_type())],
            result,
            &match_on("state", &arms, "None"),
        )
    }

    /// The expression of the state that `c` leads to.
    fn by_symbol(&mut self, row: &[StateId]) -> String {
        let (choice, mut arms) = (self.choice(row), String::new());
        for (Test { pattern, calls }, class) in &choice.tests {
            let to = state_name(row[class.index()]);
            arms.extend(pattern.iter().flat_map(|pattern| [pattern, " => ", &to, ",\n"]));
            arms.extend(calls.iter().flat_map(|calls| ["_ if ", calls, " => ", &to, ",\n"]));
        }
        match_on("c", &arms, &state_name(row[choice.otherwise.index()]))
    }

    /// The expression of a value that depends on `neighbour`, which is an optional symbol.
    fn by_neighbour<T: Copy + Eq + Hash>(
        &mut self,
        neighbour: &str,
        values: &ByNeighbour<T>,
        spell: impl Fn(T) -> String,
    ) -> String {
        let ByNeighbour::Each(each) = values else { return spell(values.beside(None)) };
        let choice = self.choice(&each[..each.len() - 1]);
        let otherwise = each[choice.otherwise.index()];
        let mut at_edge = Some(values.beside(None)).filter(|&value| value != otherwise);
        let mut arms = String::new();
        for (Test { pattern, calls }, class) in &choice.tests {
            let value = each[class.index()];
            if let Some(pattern) = pattern {
                let edge = at_edge.take_if(|it| *it == value).map_or("", |_| "None | ");
                arms += &format!("{edge}Some({pattern}) => {},\n", spell(value));
            }
            arms.extend(
                calls.iter().map(|calls| format!("Some(c) if {calls} => {},\n", spell(value))),
            );
        }
        arms.extend(at_edge.map(|value| format!("None => {},\n", spell(value))));
        match_on(neighbour, &arms, &spell(otherwise))
    }

    /// Small sets come first, so that a keyword's next letter need not be cut out of `is_letter`.
    fn choice<T: Copy + Eq + Hash>(&mut self, by_class: &[T]) -> Rc<Choice> {
        let groups = grouped(by_class.iter().copied().zip(self.dfa.classes().ids()));
        let groups = groups.into_iter().map(|(_, classes)| classes).collect();
        let choice = self.choices.entry(groups).or_insert_with_key(|groups| {
            let union = |group: &Vec<ClassId>| {
                let ranges = group.iter().flat_map(|class| self.symbols[class.index()].ranges());
                (SymbolSet::from_ranges(ranges), group[0])
            };
            let mut sets: Vec<_> = groups.iter().map(union).collect();
            sets.sort_by_cached_key(|(symbols, _)| symbols.len());
            let (_, otherwise) = sets.pop().expect("an alphabet has a class");
            let mut settled = SymbolSet::default();
            let test = |(symbols, class)| {
                settled = settled.union(&symbols);
                (self.predicates.test(symbols, &settled), class)
            };
            Rc::new(Choice { tests: sets.into_iter().map(test).collect(), otherwise })
        });
        Rc::clone(choice)
    }
}

const STATE: (&str, &str) = ("state", "usize");
pub(super) const LEXER: (&str, &str) = ("lexer", "&Lexer<'_>");

/// What the lexer calls the start of `dfa` at `index`.
pub(super) fn start_number(dfa: &Dfa, index: usize) -> usize {
    match dfa.starts()[index] {
        ByNeighbour::Any(state) => state.index(),
        ByNeighbour::Each(_) => dfa.state_count() + index,
    }
}

fn state_name(state: StateId) -> String {
    if state == StateId::DEAD { "DEAD".to_owned() } else { number(state.index()).to_string() }
}

/// The expression that is each of `values` in the mode at the same place.
pub(super) fn by_mode(modes: &[Ident], values: Vec<String>) -> String {
    let mut groups = grouped(values.into_iter().zip(modes));
    if groups.len() == 1 {
        return groups.remove(0).0;
    }
    let arm = |(value, modes): (String, Vec<_>)| {
        format!("{} => {value},\n", any_of(modes.iter().map(|mode| format!("Mode::{mode}"))))
    };
    format!("match lexer.mode {{\n{}}}", indented(&groups.into_iter().map(arm).collect::<String>()))
}

fn match_on(subject: &str, arms: &str, otherwise: &str) -> String {
    match arms {
        "" => otherwise.to_owned(),
        _ => format!("match {subject} {{\n{}    _ => {otherwise},\n}}", indented(arms)),
    }
}

/// A function, whose parameters get an underscore unless `body` looks at them.
pub(super) fn function(
    doc: &str,
    name: &str,
    parameters: &[(&str, &str)],
    result: &str,
    body: &str,
) -> String {
    let code = || body.lines().filter(|line| !line.trim_start().starts_with("//"));
    let is_used = |name: &str| {
        let uses = [format!("match {name} "), format!("({name}, "), format!("{name}.")];
        body == name || code().any(|line| uses.iter().any(|it| line.contains(it)))
    };
    let names = parameters
        .iter()
        .map(|(name, _)| format!("{}{name}", if is_used(name) { "" } else { "_" }));
    let (names, types): (Vec<_>, Vec<_>) = names.zip(parameters.iter().map(|(_, it)| *it)).unzip();
    if code().nth(MOST_LINES).is_none() {
        let typed: Vec<_> =
            names.iter().zip(types).map(|(name, it)| format!("{name}: {it}")).collect();
        return format!(
            "\n/// {doc}\nfn {name}({}) -> {result} {{\n{}}}\n",
            typed.join(", "),
            indented(body)
        );
    }
    let arguments: Vec<_> = parameters.iter().map(|(name, _)| *name).collect();
    let constant = name.to_uppercase();
    let typed: Vec<_> = parameters.iter().map(|(name, it)| format!("{name}: {it}")).collect();
    let [typed, arguments, types, names] =
        [typed.join(", "), arguments.join(", "), types.join(", "), names.join(", ")];
    format!(
        "
/// {doc}
fn {name}({typed}) -> {result} {{
    {constant}({arguments})
}}

// A closure, since clippy would find a function too long.
const {constant}: fn({types}) -> {result} = |{names}| {body};
"
    )
}
