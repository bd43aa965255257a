//! A lexer as one file that depends on nothing, and is meant to be read.
//!
//! It spells the minimal DFA as it is, with none of the plan's shortcuts. It is written as text,
//! since tokens hold no comments: `lexer.rs.in` is the driver, of which each lexer gets the parts
//! that its rules need, and `match.rs.in` or `table.rs.in` is the recognizer.
//!
//! All but the enum is in a module of its own, where none of the user's names is in scope.

mod arms;
mod machine;
mod predicates;
mod spelling;
mod tables;
mod template;

use automata_core::{Alphabet, SymbolSet};
use proc_macro2::Ident;

use self::machine::Machine;
use self::template::Blanks;
use crate::automaton::{Automaton, Cut, Outcome};
use crate::emit::TokenType;
use crate::plan::Careful;
use crate::spec::{Action, Backend, Effect, ModeChange, Spec};

/// The formatted items of the lexer. Of `token`, only the names and the depth count. Where one of
/// `definitions` fits a test of the next symbol, it becomes a function such as `is_letter`.
///
/// # Panics
/// If a rule has a callback.
pub fn lexer(
    spec: &Spec,
    automaton: &Automaton,
    token: &TokenType,
    definitions: &[(String, SymbolSet)],
) -> String {
    let candidates = match spec.backend {
        Backend::Match => predicates::candidates(spec, definitions),
        Backend::Table => Vec::new(),
    };
    let sets: Vec<_> = candidates.iter().map(|candidate| candidate.symbols.clone()).collect();
    let machine = Machine::new(automaton, token, &sets);

    let outcomes: Vec<_> = machine::winning_tokens(automaton)
        .iter()
        .map(|token| &automaton.outcomes[token.index()])
        .collect();
    let at_end = spec.at_end.iter().map(|&(_, action)| action);
    let actions: Vec<_> = outcomes.iter().map(|outcome| outcome.action).chain(at_end).collect();
    let has_modes = token.modes.len() > 1
        || token.depth.is_some()
        || actions.iter().any(|action| action.change.is_some());
    let falls_back_far = Careful::falls_back_far(&automaton.dfa);

    let mut blanks = Blanks::default();
    add_names(token, has_modes, &mut blanks);
    add_reading(&machine, &mut blanks);
    add_actions(&actions, token.depth, &mut blanks);
    add_cuts(&outcomes, &mut blanks);
    add_end_rules(spec, token, has_modes, &mut blanks);
    blanks.flag("has_more_state", has_modes || falls_back_far || !spec.at_end.is_empty());
    blanks.flag("falls_back_far", falls_back_far);
    blanks.value("words", automaton.dfa.state_count().div_ceil(64));
    blanks
        .value("parts", format!("{}..{}", automaton.dfa.state_count(), machine.dfa.state_count()));

    let recognizer = match spec.backend {
        Backend::Match => arms::recognizer(&machine, candidates, blanks.clone()),
        Backend::Table => tables::recognizer(&machine, blanks.clone()),
    };
    blanks.value("recognizer", recognizer);
    blanks.fill(include_str!("lexer.rs.in"))
}

fn symbol_type(alphabet: &Alphabet) -> &'static str {
    if *alphabet == Alphabet::Bytes { "u8" } else { "char" }
}

fn add_names(token: &TokenType, has_modes: bool, blanks: &mut Blanks) {
    let name = token.name.to_string();
    blanks.value("Token", &name);
    blanks.value("module", spelling::snake_case("lexer_of", &name));
    blanks.value("import", if name == "Token" { name.clone() } else { format!("{name} as Token") });
    let variant = |kind, name: &Ident| format!("/// The {kind} `{name}`.\n{name},");
    blanks.lines("variants", token.variants.iter().map(|name| variant("token", name)));

    blanks.flag("modes", has_modes);
    blanks.lines("mode_variants", token.modes.iter().map(|name| variant("mode", name)));
    blanks.value("Initial", &token.modes[0]);
    blanks.value(
        "reexport_mode",
        if has_modes { format!(", Mode as {name}Mode") } else { String::new() },
    );
    blanks.value("entry", if has_modes { "self.mode as usize" } else { "0" });
}

/// How symbols are read, and which neighbours matter.
fn add_reading(machine: &Machine, blanks: &mut Blanks) {
    let (is_bytes, symbol) =
        (*machine.alphabet() == Alphabet::Bytes, symbol_type(machine.alphabet()));
    blanks.flag("bytes", is_bytes);
    blanks.flag("text", !is_bytes);
    blanks.value("Symbol", symbol);
    blanks.value("Source", if is_bytes { "[u8]" } else { "str" });
    blanks.value("width", if is_bytes { "1" } else { "c.len_utf8()" });
    blanks.value("symbols", if is_bytes { "iter().copied()" } else { "chars()" });

    let (looks_behind, looks_ahead) = (machine.looks_behind(), machine.looks_ahead());
    let parameter = |name, is_needed| {
        if is_needed { format!(", {name}: Option<{symbol}>") } else { String::new() }
    };
    blanks.flag("looks_behind", looks_behind);
    blanks.flag("looks_ahead", looks_ahead);
    blanks.value("before_parameter", parameter("before", looks_behind));
    blanks.value("next_parameter", parameter("next", looks_ahead));
    blanks.value("next", if looks_ahead { "next" } else { "symbol_at(source, at)" });

    let many_starts = looks_behind || machine.entries.len() > 1;
    blanks.flag("many_starts", many_starts);
    blanks.value("first", if many_starts { "first" } else { "FIRST" });
    blanks.value("first_state", machine.dfa.starts()[0].beside(None).index());
}

fn add_actions(actions: &[Action], depth: Option<usize>, blanks: &mut Blanks) {
    blanks.flag("skips", actions.iter().any(|action| action.effect == Effect::Skip));
    blanks.flag("emits", actions.iter().any(|action| action.effect != Effect::Skip));

    let changes = || actions.iter().filter_map(|action| action.change);
    let pushes = changes().any(|change| matches!(change, ModeChange::Push(_)));
    let pops = changes().any(|change| change == ModeChange::Pop);
    blanks.flag("changes", changes().next().is_some());
    blanks.flag("pushes", pushes);
    blanks.flag("pops", pops);
    blanks.flag("begins", changes().any(|change| matches!(change, ModeChange::Begin(_))));

    blanks.flag("stack", pushes || pops || depth.is_some());
    blanks.flag("fixed_stack", depth.is_some());
    blanks.flag("growing_stack", (pushes || pops) && depth.is_none());
    blanks.value("depth", depth.unwrap_or(0));
}

fn add_cuts(outcomes: &[&Outcome], blanks: &mut Blanks) {
    let cuts = || outcomes.iter().filter_map(|outcome| outcome.cut.as_ref());
    blanks.flag("cuts", cuts().next().is_some());
    blanks.flag("fixed_tails", cuts().any(|cut| matches!(cut, Cut::TailLength(_))));
    blanks.flag("searches", cuts().any(|cut| matches!(cut, Cut::Search(_))));
}

fn add_end_rules(spec: &Spec, token: &TokenType, has_modes: bool, blanks: &mut Blanks) {
    let action = |mode| {
        let (_, action) = spec.at_end.iter().find(|(its_mode, _)| its_mode.index() == mode)?;
        Some(machine::action(*action, None, token))
    };
    let arm = |(mode, name)| match action(mode) {
        Some(action) => format!("Mode::{name} => Some({action}),"),
        None => format!("Mode::{name} => None,"),
    };
    blanks.flag("end_rules", !spec.at_end.is_empty());
    blanks.flag("end_rules_by_mode", has_modes && !spec.at_end.is_empty());
    blanks.lines("end_arms", token.modes.iter().enumerate().map(arm));
    let only_rule = action(0).filter(|_| !has_modes);
    blanks.value("end_rule", only_rule.unwrap_or_else(|| "at_end(self.mode)?".to_owned()));
}
