//! The recognizer as code: one `match` arm for each state.

use std::collections::BTreeSet;

use automata_core::{ByNeighbour, ClassId, StateId};

use super::machine::Machine;
use super::predicates::{Candidate, Predicates, Test};
use super::template::{Blanks, indented};

pub(super) fn recognizer(
    machine: &Machine,
    candidates: Vec<Candidate>,
    mut blanks: Blanks,
) -> String {
    let dfa = &machine.dfa;
    let mut writer = Writer { predicates: Predicates::new(dfa.classes(), candidates) };

    let starts = dfa.starts().iter().zip(&machine.entries).enumerate();
    blanks.lines(
        "start_arms",
        starts.map(|(entry, (start, purpose))| {
            format!(
                "// In {purpose}\n{entry} => {},",
                writer.by_neighbour("before", start, state_name)
            )
        }),
    );
    blanks.lines(
        "step_arms",
        dfa.live_states().map(|state| {
            let next = writer.by_symbol(dfa.row(state));
            format!("// {}\n{} => {next},", machine.describe(state), state.index())
        }),
    );
    let accepting = dfa.live_states().filter(|&state| *dfa.accept(state) != ByNeighbour::Any(None));
    blanks.lines(
        "accept_arms",
        accepting.map(|state| {
            let action =
                writer.by_neighbour("next", dfa.accept(state), |token| machine.accepted(token));
            format!("{} => {action},", state.index())
        }),
    );

    let is_uniform = |state| dfa.row(state).windows(2).all(|pair| pair[0] == pair[1]);
    blanks.flag("ignores_symbols", dfa.states().all(is_uniform));
    let functions = writer.predicates.functions(super::symbol_type(machine.alphabet()));
    blanks.flag("predicates", !functions.is_empty());
    blanks.value("predicates", functions.join("\n\n"));
    blanks.flag("searches_ranges", writer.predicates.searches_ranges());
    blanks.fill(include_str!("match.rs.in"))
}

fn state_name(state: StateId) -> String {
    if state == StateId::DEAD { "DEAD".to_owned() } else { state.index().to_string() }
}

struct Writer<'c> {
    predicates: Predicates<'c>,
}

impl Writer<'_> {
    /// The expression of the state that `c` leads to.
    fn by_symbol(&mut self, row: &[StateId]) -> String {
        let (cases, otherwise) = self.cases(row);
        let arms = cases.iter().flat_map(|(test, to)| {
            let pattern = (!test.alternatives.is_empty()).then(|| test.alternatives.join(" | "));
            let patterns =
                pattern.into_iter().chain(guard(test).map(|guard| format!("_ if {guard}")));
            patterns.map(|pattern| (pattern, state_name(*to)))
        });
        match_on("c", arms.collect(), state_name(otherwise))
    }

    /// The expression of a value that depends on `neighbour`, which is an optional symbol.
    fn by_neighbour<T: Copy + PartialEq>(
        &mut self,
        neighbour: &str,
        values: &ByNeighbour<T>,
        spell: impl Fn(T) -> String,
    ) -> String {
        let ByNeighbour::Each(each) = values else { return spell(values.beside(None)) };
        let (cases, otherwise) = self.cases(&each[..each.len() - 1]);
        let at_edge = Some(values.beside(None)).filter(|&value| value != otherwise);
        let mut arms = Vec::from_iter(at_edge.map(|value| ("None".to_owned(), spell(value))));
        for (test, value) in cases {
            if !test.alternatives.is_empty() {
                arms.push((format!("Some({})", test.alternatives.join(" | ")), spell(value)));
            }
            arms.extend(guard(&test).map(|guard| (format!("Some(c) if {guard}"), spell(value))));
        }
        match_on(neighbour, arms, spell(otherwise))
    }

    /// The tests that pick among values by class, and the value of most symbols, which needs none.
    /// Small sets come first, so that a keyword's next letter need not be cut out of `is_letter`.
    fn cases<T: Copy + PartialEq>(&mut self, by_class: &[T]) -> (Vec<(Test, T)>, T) {
        let mut groups: Vec<(BTreeSet<ClassId>, T)> = Vec::new();
        for (class, &value) in by_class.iter().enumerate() {
            match groups.iter_mut().find(|(_, known)| *known == value) {
                Some((classes, _)) => classes.extend([ClassId::new(class)]),
                None => groups.push(([ClassId::new(class)].into(), value)),
            }
        }
        groups.sort_by_cached_key(|(classes, _)| self.predicates.size(classes));
        let (_, otherwise) = groups.remove(groups.len() - 1);
        let mut settled = BTreeSet::new();
        let case = |(classes, value)| {
            settled.extend(&classes);
            (self.predicates.test(classes, &settled), value)
        };
        (groups.into_iter().map(case).collect(), otherwise)
    }
}

fn guard(test: &Test) -> Option<String> {
    let calls: Vec<_> = test.functions.iter().map(|function| format!("{function}(c)")).collect();
    (!calls.is_empty()).then(|| calls.join(" || "))
}

fn match_on(subject: &str, arms: Vec<(String, String)>, otherwise: String) -> String {
    if arms.is_empty() {
        return otherwise;
    }
    let arms: String =
        arms.iter().map(|(pattern, value)| format!("{pattern} => {value},\n")).collect();
    format!("match {subject} {{\n{}    _ => {otherwise},\n}}", indented("    ", &arms))
}
