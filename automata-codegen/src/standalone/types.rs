//! The public types, and what keeps the lints quiet about them.

use super::kinds;
use super::naming::enumeration;
use super::parts::Parts;
use super::spelling::{list, number, snake_case};
use crate::emit::TokenType;
use crate::spec::{Action, Effect, ModeChange};

/// The enum of tokens, the other public names, and the first lines of the module.
pub(super) fn head(token: &TokenType, parts: &Parts) -> String {
    let (name, module) = (&token.name, snake_case("lexer_of", &token.name.to_string()));
    let mode = if parts.modes { format!(", Mode as {name}Mode") } else { String::new() };
    let import = if name == "Token" { "Token".to_owned() } else { format!("{name} as Token") };
    // rustc takes a variable that is named like a variant of its type for a mistake.
    let has_namesake =
        token.variants.iter().any(|it| it == "token") || token.modes.iter().any(|it| it == "mode");
    let allow = if has_namesake { "#[allow(bindings_with_variant_name)]\n" } else { "" };
    let kind = if token.kinds.is_some() { kinds::export(token, &module) } else { String::new() };
    let tokens = enumeration(&name.to_string(), "token", &token.variants);
    format!(
        "\
/// The kinds of token.
#[rustfmt::skip]
{tokens}
#[rustfmt::skip]
pub use self::{module}::{{Error as {name}Error, Lexer as {name}Lexer{mode}}};
{kind}
{allow}#[rustfmt::skip]
mod {module} {{
    use super::{import};
"
    )
}

/// The enum of modes, and the constants of the mode stack.
pub(super) fn modes(token: &TokenType) -> String {
    let mut text =
        format!("\n/// The modes of the lexer.\n{}", enumeration("Mode", "mode", &token.modes));
    text += &format!("\nconst FIRST_MODE: Mode = Mode::{};\n", token.modes[0]);
    text.extend(token.depth.map(|depth| format!("const DEPTH: usize = {};\n", number(depth))));
    text
}

/// A use of all that a program may leave unused. An `allow` would fail under a `forbid`.
pub(super) fn uses(token: &TokenType, parts: &Parts, actions: &[Action]) -> String {
    let name = &token.name;
    let mut paths =
        vec![format!("super::{name}Error::NoMatch"), format!("super::{name}Lexer::slice")];
    paths.extend(parts.modes.then(|| format!("super::{name}Mode::{}", token.modes[0])));
    paths.extend(token.kinds.iter().flat_map(|_| kinds::paths(token)));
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
    for action in actions {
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
