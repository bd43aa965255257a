//! From lrlex's start states to modes.
//!
//! In lrlex, `<S>` forgets the states that were pushed, and a pop with nothing pushed goes to
//! `INITIAL`. So a state becomes up to two modes: one at the bottom of the stack, where a pop is
//! `begin(INITIAL)`, and one above it. What `begin` leaves on the stack is then never popped.

use std::collections::{BTreeMap, BTreeSet};

use super::file::{File, Rule};
use crate::rule_file::import::names::unused;
use crate::spec::{ModeChange, ModeId};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Bottom,
    Pushed,
}

pub(super) struct Modes {
    names: BTreeMap<(ModeId, Level), String>,
    inclusive: BTreeSet<ModeId>,
}

impl Modes {
    pub(super) fn new(file: &File<'_>) -> Self {
        let states = || (0..).map(ModeId::new).zip(&file.states);
        let mut needed = BTreeSet::from([(ModeId::INITIAL, Level::Bottom)]);
        needed.extend(file.rules().filter_map(|rule| match rule.change? {
            ModeChange::Push(state) => Some((state, Level::Pushed)),
            ModeChange::Begin(state) => Some((state, Level::Bottom)),
            ModeChange::Pop => None,
        }));
        let (mut names, mut taken) = (BTreeMap::new(), BTreeSet::new());
        let mut second = Vec::new();
        for (id, state) in states() {
            let [bottom, pushed] =
                [Level::Bottom, Level::Pushed].map(|it| needed.contains(&(id, it)));
            let name = unused(state.name.replace('.', "_"), &mut taken);
            second.extend((bottom && pushed).then(|| (id, format!("{name}_PUSHED"))));
            names.insert((id, if bottom { Level::Bottom } else { Level::Pushed }), name);
        }
        names
            .extend(second.into_iter().map(|it| ((it.0, Level::Pushed), unused(it.1, &mut taken))));
        let inclusive = states().filter(|state| !state.1.is_exclusive).map(|state| state.0);
        Self { names, inclusive: inclusive.collect() }
    }

    pub(super) fn declarations(&self) -> Vec<String> {
        let declare = |((state, _), name): (&(ModeId, Level), &String)| {
            format!("%{} {name}", if self.inclusive.contains(state) { 's' } else { 'x' })
        };
        self.names.iter().skip(1).map(declare).collect()
    }

    /// For each line that `rule` becomes: its list of modes, and its change of mode.
    pub(super) fn lines(&self, rule: &Rule<'_>) -> Vec<(String, String)> {
        let applies = |state| match &rule.states[..] {
            [] => self.inclusive.contains(state),
            states => states.contains(state),
        };
        let mut by_change: BTreeMap<String, Vec<&str>> = BTreeMap::new();
        for ((_, level), name) in self.names.iter().filter(|mode| applies(&mode.0.0)) {
            let begin = |state| format!("begin({})", self.names[&(state, Level::Bottom)]);
            let change = match (rule.change, level) {
                (None, _) => String::new(),
                (Some(ModeChange::Push(to)), _) => {
                    format!("push({})", self.names[&(to, Level::Pushed)])
                }
                (Some(ModeChange::Begin(state)), _) => begin(state),
                (Some(ModeChange::Pop), Level::Bottom) => begin(ModeId::INITIAL),
                (Some(ModeChange::Pop), Level::Pushed) => "pop".to_owned(),
            };
            by_change.entry(change).or_default().push(name);
        }
        let needs_list = by_change.len() > 1 || !rule.states.is_empty();
        let list = |modes: Vec<&str>| {
            if needs_list { format!("<{}>", modes.join(",")) } else { String::new() }
        };
        by_change.into_iter().map(|(change, modes)| (list(modes), change)).collect()
    }
}
