//! The lexer's DFA and those of its closers and guards as one, so that one `step` serves all.

use automata_core::{ByNeighbour, ClassId, Classes, Dfa, StateId};
use automata_engine::closer::{Closer, Repetition};
use automata_engine::dfa::{Guard, Start};

use crate::automaton::{Automaton, CloserKind};
use crate::plan::{Careful, Layout, reshape};

pub(super) struct Joined {
    /// The lexer's states and starts come first, and keep their numbers.
    pub(super) dfa: Dfa,
    pub(super) closers: Vec<Option<Closer>>,
    pub(super) guards: Vec<Guard>,
    pub(super) can_fail_far: Vec<bool>,
    pub(super) failure_words: usize,
}

impl Joined {
    pub(super) fn new(automaton: &Automaton) -> Self {
        let mut parts = vec![&automaton.dfa];
        let modes = automaton.dfa.starts().len();
        let mut add = |dfa| {
            parts.push(dfa);
            Start(modes + parts.len() - 2)
        };
        let guards = automaton
            .guards
            .iter()
            .map(|it| Guard { forbidden: add(&it.dfa), if_absent: 0, if_present: None })
            .collect();
        let closers: Vec<_> = automaton
            .outcomes
            .iter()
            .map(|it| {
                it.closer.as_ref().map(|it| {
                    let start = add(&it.dfa);
                    Closer {
                        start,
                        filler: start,
                        stays: it.kind == CloserKind::UpTo,
                        nested_opener: if let CloserKind::Nested(dfa) = &it.kind {
                            Some(add(dfa))
                        } else {
                            None
                        },
                        repetition: it.repetition.as_ref().map(|it| Repetition {
                            before: add(&it.before),
                            most_before: None,
                            after: add(&it.after),
                        }),
                    }
                })
            })
            .collect();
        let mut sets = Vec::new();
        for classes in parts.iter().map(|dfa| dfa.classes()) {
            sets.extend(classes.ids().map(|id| classes.symbols_where(|class| class == id)));
        }
        let mut dfa =
            Dfa::new(Classes::new(parts[0].classes().alphabet(), &sets.iter().collect::<Vec<_>>()));
        parts.iter().for_each(|part| append(&mut dfa, part));
        let far = Careful::new(automaton, Layout::Fast, None).failure_words > 0 || parts.len() > 1;
        let can_fail_far = dfa
            .states()
            .map(|it| {
                it != StateId::DEAD
                    && (!automaton.guards.is_empty()
                        || matches!(dfa.accept(it), ByNeighbour::Each(_) | ByNeighbour::Any(None)))
            })
            .collect();
        Self {
            failure_words: if far { dfa.state_count().div_ceil(32) } else { 0 },
            dfa,
            closers,
            guards,
            can_fail_far,
        }
    }
}

fn append(whole: &mut Dfa, part: &Dfa) {
    let part = reshape::over_classes(part, whole.classes());
    let offset = whole.state_count() - 1;
    let moved = |state: StateId| match state {
        StateId::DEAD => state,
        _ => StateId::new(state.index() + offset),
    };
    for state in part.live_states() {
        let copy = whole.add_state(part.accept(state).clone());
        for (class, &to) in part.row(state).iter().enumerate() {
            whole.set_next(copy, ClassId::new(class), moved(to));
        }
    }
    for start in part.starts() {
        whole.add_start(start.map(moved));
    }
}
