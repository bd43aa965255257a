//! A lexer as one file that depends on nothing, and is meant to be read.
//!
//! It spells the minimal DFA as it is, with none of the plan's shortcuts. It has three layers:
//!
//! | Layer | Comes from |
//! |---|---|
//! | the types, the automaton and the actions | the rules, through `types`, `functions` and `actions` |
//! | the iterator | the Rust in `source/`, less the parts that the rules do not need |
//! | the algorithms, if the rules need any | the Rust of `automata-engine`, likewise |
//!
//! All but the enum is in a module of its own, where none of the user's names is in scope.

mod actions;
mod branches;
mod functions;
mod kinds;
mod naming;
mod parts;
mod predicates;
mod properties;
mod select;
#[cfg(test)]
mod source;
mod spelling;
mod states;
mod tables;
mod types;

use automata_core::SymbolSet;

use self::actions::Actions;
use self::functions::Functions;
pub(crate) use self::naming::naming_lints;
use self::parts::Parts;
use self::states::Texts;
use crate::automaton::Automaton;
use crate::emit::TokenType;
use crate::plan::{Joined, reshape};
use crate::spec::{Backend, Spec};

/// The formatted items of the lexer. Of `token`, only the names, kinds and depth count. Where one of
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
    let joined = match &automaton.parts()[..] {
        [only] => Joined::new(automaton, only.classes()),
        all => Joined::new(automaton, &reshape::common_classes(all)),
    };
    let actions = Actions::new(spec, automaton, &joined, token);
    let parts = Parts::new(spec, automaton, &joined, &actions, token);
    let texts = Texts::new(&joined.dfa, &actions.purposes);

    let mut functions = Functions::new(&joined, &actions, definitions);
    let first_state = functions.first_state();
    let step = match spec.backend {
        Backend::Match => functions.step(&texts),
        Backend::Table => tables::step(&joined.dfa, &texts),
    };
    let outcomes = match parts.engine {
        true => functions.for_the_engine() + &actions.tables(),
        false => functions.accepted(),
    };
    let rest = outcomes + &functions.at_end() + &actions.programs() + &functions.predicates();
    let modes = if parts.modes { types::modes(token) } else { String::new() };
    let kinds = token.kinds.as_ref().map(|it| kinds::items(token, it)).unwrap_or_default();
    let uses = types::uses(token, &parts, &actions.all);

    // `step` can be huge, and names nothing that the others do not.
    let own = select::own_source(&parts.files(), |part| parts.has(part), &[&first_state, &rest]);
    let engine = select::engine(&[&own, &rest, &uses]);

    let mut file = types::head(token, &parts);
    for text in [own, modes, kinds, first_state, step, rest, uses, engine] {
        file += &spelling::indented(&text);
    }
    file + "}\n"
}
