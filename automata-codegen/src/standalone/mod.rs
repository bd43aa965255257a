//! A lexer as one file that depends on nothing, and is meant to be read.
//!
//! It spells the minimal DFA as it is, with none of the plan's shortcuts. It has three layers:
//!
//! | Layer | Comes from |
//! |---|---|
//! | the types, the automaton and the actions | the rules, through `arms`, `tables` and `actions` |
//! | the iterator | the Rust in `source/`, less the parts that the rules do not need |
//! | the algorithms, if the rules need any | the Rust of `automata-engine`, likewise |
//!
//! All but the enum is in a module of its own, where none of the user's names is in scope.

mod actions;
mod arms;
mod joined;
mod parts;
mod predicates;
mod properties;
mod select;
#[cfg(test)]
mod source;
mod spelling;
mod states;
mod tables;

use automata_core::SymbolSet;
use proc_macro2::Ident;

use self::actions::Actions;
use self::arms::Arms;
use self::joined::Joined;
use self::parts::Parts;
use self::spelling::{indented, list};
use self::states::Texts;
use crate::automaton::Automaton;
use crate::emit::TokenType;
use crate::spec::{Backend, Effect, ModeChange, Spec};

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
    let joined = Joined::new(automaton);
    let actions = Actions::new(spec, automaton, &joined, token);
    let parts = Parts::new(spec, automaton, &joined, &actions, token);
    let texts = Texts::new(&joined.dfa, &actions.purposes);

    let mut arms = Arms::new(&joined.dfa, definitions);
    let (mut modes, mut generated) = (String::new(), String::new());
    if parts.modes {
        modes =
            "\n".to_owned() + &enumeration("The modes of the lexer", "mode", "Mode", &token.modes);
        generated += &format!("\nconst FIRST_MODE: Mode = Mode::{};\n", token.modes[0]);
    }
    if let Some(depth) = token.depth {
        generated += &format!("\nconst DEPTH: usize = {};\n", spelling::number(depth));
    }
    generated += &arms.first_state(&token.modes);
    let step = match spec.backend {
        Backend::Match => arms.step(&texts),
        Backend::Table => tables::step(&joined.dfa, &texts),
    };
    let mut rest = match parts.engine {
        true => arms.for_the_engine(&joined, &actions, token.modes.len()) + &actions.tables(),
        false => arms.accepted(&actions),
    };
    rest += &(actions.at_end() + &actions.programs() + &arms.predicates());

    // `step` can be huge, and names nothing that the others do not.
    let own =
        select::own_source(&parts.files(), |part| parts.has(part), &(generated.clone() + &rest));
    rest += &uses(&parts, &actions, token);
    let engine = select::engine(&(own.clone() + &rest));

    let (name, module) = (&token.name, spelling::snake_case("lexer_of", &token.name.to_string()));
    let mode = if parts.modes { format!(", Mode as {name}Mode") } else { String::new() };
    let import = if name == "Token" { "Token".to_owned() } else { format!("{name} as Token") };
    // rustc takes a variable that is named like a variant of its type for a mistake.
    let has_namesake =
        token.variants.iter().any(|it| it == "token") || token.modes.iter().any(|it| it == "mode");
    let allow = if has_namesake { "#[allow(bindings_with_variant_name)]\n" } else { "" };
    let mut file = enumeration("The kinds of token", "token", &name.to_string(), &token.variants);
    file += &format!(
        "
#[rustfmt::skip]
pub use self::{module}::{{Error as {name}Error, Lexer as {name}Lexer{mode}}};

{allow}#[rustfmt::skip]
mod {module} {{
    use super::{import};
"
    );
    file.extend([own, modes, generated, step, rest, engine].map(|text| indented(&text)));
    file + "}\n"
}

fn enumeration(doc: &str, kind: &str, name: &str, variants: &[Ident]) -> String {
    let lints = crate::emit::naming_lints(name, variants).join(", ");
    let allow = if lints.is_empty() { lints } else { format!("#[allow({lints})]\n") };
    let skip = if kind == "token" { "#[rustfmt::skip]\n" } else { "" };
    let variant = |name| format!("    /// The {kind} `{name}`.\n    {name},\n");
    let variants: String = variants.iter().map(variant).collect();
    let derive = "#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]";
    format!("/// {doc}.\n{derive}\n{allow}{skip}pub enum {name} {{\n{variants}}}\n")
}

/// A use of all that a program may leave unused. An `allow` would fail under a `forbid`.
fn uses(parts: &Parts, actions: &Actions<'_>, token: &TokenType) -> String {
    let (name, all) = (&token.name, &actions.all);
    let mut paths =
        vec![format!("super::{name}Error::NoMatch"), format!("super::{name}Lexer::slice")];
    paths.extend(parts.modes.then(|| format!("super::{name}Mode::{}", token.modes[0])));
    let fixed: [(bool, &[&str]); 5] = [
        (true, &["Lexer::remainder", "Lexer::spanned", "Token::lexer"]),
        (parts.modes, &["Lexer::mode", "Lexer::begin_mode"]),
        (parts.stack, &["Lexer::mode_depth", "Lexer::push_mode", "Lexer::pop_mode"]),
        (token.depth.is_some(), &["<Mode as modes::Mode>::index"]),
        (parts.has("fixed_cuts"), &["cut::Distance::FromStart", "cut::Distance::FromEnd"]),
    ];
    paths.extend(fixed.iter().filter(|it| it.0).flat_map(|it| it.1).map(|&path| path.to_owned()));

    let mut variants: Vec<_> = token.variants.iter().map(Some).collect();
    let mut modes: Vec<_> = token.modes.iter().map(Some).collect();
    modes[0] = None;
    for action in all {
        if let Effect::Emit(variant) = action.effect {
            variants[variant.index()] = None;
        }
        if let Some(ModeChange::Push(mode) | ModeChange::Begin(mode)) = action.change {
            modes[mode.index()] = None;
        }
    }
    paths.extend(variants.iter().flatten().map(|variant| format!("Token::{variant}")));
    paths.extend(modes.iter().flatten().map(|mode| format!("Mode::{mode}")));
    let uses = list(paths, ",");
    let uses = uses.lines().map(|line| format!("const _: () = _ = ({});\n", without_comma(line)));
    "\n// Keeps the compiler from calling dead what a program does not use.\n".to_owned()
        + &uses.collect::<String>()
}

/// A tuple of one needs its comma.
fn without_comma(line: &str) -> &str {
    if line.contains(", ") { line.trim_end_matches(',') } else { line }
}
