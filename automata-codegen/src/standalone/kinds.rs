//! `%option kinds`: the enum of kinds and its names. Sets and `tokenize` need the runtime.

use super::naming::enumeration;
use crate::emit::{Kinds, TokenType};

/// What stands beside the enum of tokens. `module` is that of the lexer.
pub(super) fn export(token: &TokenType, module: &str) -> String {
    format!("#[rustfmt::skip]\npub use self::{module}::Kind as {}Kind;\n", token.name)
}

/// The paths of [`items`] that a program may leave unused.
pub(super) fn paths(token: &TokenType) -> Vec<String> {
    let all = has_all(token).then(|| "Kind::ALL".to_owned());
    let fixed = ["Token::kind".to_owned(), format!("None::<super::{}Kind>", token.name)];
    fixed.into_iter().chain(all).collect()
}

/// A variant of that name would hide it.
fn has_all(token: &TokenType) -> bool {
    token.variants.iter().all(|variant| variant != "ALL")
}

/// What stands in the module.
pub(super) fn items(token: &TokenType, kinds: &Kinds) -> String {
    let lines = |line: &dyn Fn(String, &str) -> String| -> String {
        kinds.variants.iter().map(|(variant, label)| line(variant.to_string(), label)).collect()
    };
    let listed = lines(&|variant, _| format!("        Self::{variant},\n"));
    let of_tokens =
        lines(&|variant, _| format!("            Self::{variant} => Kind::{variant},\n"));
    let labels = lines(&|_, label| format!("            {label:?},\n"));
    let (enumeration, count) = (enumeration("Kind", "kind", &token.variants), kinds.variants.len());
    let index = if count == 0 { "0" } else { "*self as usize" };
    let all = match has_all(token) {
        false => String::new(),
        true => format!(
            "
impl Kind {{
    /// Every kind, in the order of the variants.
    pub const ALL: [Self; {count}] = [
{listed}    ];
}}
"
        ),
    };
    format!(
        "
/// The variants of the enum of tokens.
#[derive(PartialOrd, Ord)]
{enumeration}{all}
impl core::fmt::Display for Kind {{
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {{
        const NAMES: &[&str] = &[
{labels}        ];
        f.pad(NAMES[{index}])
    }}
}}

impl Token {{
    /// Its variant.
    #[must_use]
    pub const fn kind(self) -> Kind {{
        match self {{
{of_tokens}        }}
    }}
}}
"
    )
}
