//! Which parts of `source/` a lexer needs.

use automata_core::Alphabet;

use super::actions::Actions;
use crate::automaton::{Automaton, Cut, Outcome};
use crate::emit::TokenType;
use crate::plan::Joined;
use crate::spec::{ModeChange, Spec};

pub(super) struct Parts {
    pub(super) modes: bool,
    pub(super) stack: bool,
    /// Whether it walks with the engine.
    pub(super) engine: bool,
    /// Each part by its name in `cfg(without = …)`, and whether it is needed.
    named: Vec<(&'static str, bool)>,
    files: [(&'static str, bool); 8],
}

impl Parts {
    pub(super) fn new(
        spec: &Spec,
        automaton: &Automaton,
        joined: &Joined,
        actions: &Actions<'_>,
        token: &TokenType,
    ) -> Self {
        let outcome = |test: fn(&Outcome) -> bool| {
            actions.outcomes.iter().any(|token| test(&automaton.outcomes[token.index()]))
        };
        let change = |test: fn(ModeChange) -> bool| {
            actions.all.iter().any(|action| action.change.is_some_and(test))
        };
        let pushes = change(|it| matches!(it, ModeChange::Push(_)));
        let pops = change(|it| it == ModeChange::Pop);
        let changes = change(|_| true);
        let stack = pushes || pops || token.depth.is_some();
        let modes = token.modes.len() > 1 || stack || changes;
        let more = actions.gathers();
        let (cuts, closers) = (outcome(|it| it.cut.is_some()), outcome(|it| it.closer.is_some()));
        let guards = !actions.guards.is_empty();
        let engine = joined.can_fail_far.contains(&true) || closers || guards;
        let named = vec![
            ("text", spec.alphabet != Alphabet::Bytes),
            ("modes", modes),
            ("stack", stack),
            ("changes", changes),
            ("pushes", pushes),
            ("pops", pops),
            ("begins", change(|it| matches!(it, ModeChange::Begin(_)))),
            ("end_rules", !spec.at_end.is_empty()),
            ("more", more),
            ("unclosed", more || closers),
            ("empty_matches", outcome(|it| it.can_be_empty)),
            ("cuts", cuts),
            ("fixed_cuts", outcome(|it| matches!(it.cut, Some(Cut::Fixed(_))))),
            ("searched_cuts", outcome(|it| matches!(it.cut, Some(Cut::Search(_))))),
            ("engine", engine),
            ("guards", guards),
            ("closers", closers),
            ("repetitions", outcome(|it| it.closer.iter().any(|it| it.repetition.is_some()))),
        ];
        let files = [
            (include_str!("source/mod.rs"), true),
            (include_str!("source/plain_walk.rs"), !engine),
            (include_str!("source/engine_walk.rs"), engine),
            (include_str!("source/cuts.rs"), cuts),
            (include_str!("source/fixed_stack.rs"), token.depth.is_some()),
            (include_str!("source/growing_stack.rs"), stack && token.depth.is_none()),
            (include_str!("source/text.rs"), spec.alphabet != Alphabet::Bytes),
            (include_str!("source/bytes.rs"), spec.alphabet == Alphabet::Bytes),
        ];
        Self { modes, stack, engine, named, files }
    }

    pub(super) fn has(&self, part: &str) -> bool {
        let known = self.named.iter().find(|(name, _)| *name == part);
        known.unwrap_or_else(|| panic!("no part is called {part}")).1
    }

    pub(super) fn files(&self) -> Vec<&'static str> {
        self.files.iter().filter(|(_, is_needed)| *is_needed).map(|(text, _)| *text).collect()
    }
}
