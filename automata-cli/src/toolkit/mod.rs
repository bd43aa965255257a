//! What the commands on regexes and automata share.
//!
//! ```text
//! arguments ─ Reader ─ Subject ─┬ Pipeline ─┬ Diagram ─┬ render
//!                               │           └ steps ───┘
//!                               ├ export
//!                               └ search
//! ```

pub(crate) mod arguments;
pub(crate) mod diagram;
pub(crate) mod export;
mod fold;
pub(crate) mod keywords;
pub(crate) mod pipeline;
pub(crate) mod reader;
pub(crate) mod remarks;
pub(crate) mod render;
pub(crate) mod search;
pub(crate) mod sides;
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

/// `{a,b,c}`. A member with a comma of its own is in quotes, unless it is a set itself.
pub(crate) fn braced(members: impl IntoIterator<Item = impl ToString>) -> String {
    let members = members.into_iter().map(|member| {
        let name = member.to_string();
        let is_set = name.starts_with('{') && name.ends_with('}');
        if name.contains(',') && !is_set { format!("\"{name}\"") } else { name }
    });
    format!("{{{}}}", Vec::from_iter(members).join(","))
}

/// `1 state`, `2 states`
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Where the first accent is that is stored apart from its letter, as in the form NFD.
fn loose_accent(text: &str) -> Option<usize> {
    let accents = text.match_indices(|it| matches!(it, '\u{300}'..='\u{36F}'));
    accents.map(|(at, _)| at).find(|&at| text[..at].ends_with(|it: char| it.is_ascii_alphabetic()))
}
