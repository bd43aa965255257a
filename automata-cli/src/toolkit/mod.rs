//! What the commands on regexes and automata share.
//!
//! ```text
//! arguments ─ Subject ─ Pipeline ─┬ Diagram ─┬ render
//!                                 └ steps ───┘
//! ```

pub(crate) mod diagram;
pub(crate) mod pipeline;
pub(crate) mod render;
pub(crate) mod search;
pub(crate) mod steps;
pub(crate) mod subject;
pub(crate) mod table;

use automata_core::LimitError;

use crate::console::Failure;
use crate::limits::how_to_raise;

impl From<LimitError> for Failure {
    fn from(error: LimitError) -> Self {
        Self::new(format_args!("{error}\n  = help: {}", how_to_raise(error.limit)))
    }
}

/// `text` with escapes for the characters that would steer a terminal, or that XML forbids.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{FFFE}' | '\u{FFFF}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// `{a,b,c}`
pub(crate) fn braced(members: impl IntoIterator<Item = impl ToString>) -> String {
    format!(
        "{{{}}}",
        Vec::from_iter(members.into_iter().map(|member| member.to_string())).join(",")
    )
}
