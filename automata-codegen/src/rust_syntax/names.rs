//! Identifiers, paths, and calls of macros.

use proc_macro2::{Delimiter, Group, Ident, TokenStream};

use super::{Cursor, Parse};

/// The keywords that a path may hold.
const IN_PATHS: [&str; 4] = ["crate", "self", "Self", "super"];

const KEYWORDS: &str = "_ abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for if impl in let loop macro match mod move mut override priv pub \
    ref return Self self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

pub(super) const ANY_BRACKETS: &[Delimiter] =
    &[Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace];

/// In the editions 2018 and 2021, and so but for `gen` in 2024.
pub fn is_keyword(word: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == word)
}

impl Parse for Ident {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        cursor.any_word().filter(|word| !is_keyword(&word.to_string()))
    }
}

/// Such as `::std::vec::Vec<u8>` or `parse::<u8>`.
pub struct Path {
    /// All of it.
    pub tokens: TokenStream,
    /// Of its segments. There is at least one.
    names: Vec<String>,
}

impl Path {
    /// The name of its last segment.
    pub fn name(&self) -> &str {
        &self.names[self.names.len() - 1]
    }

    /// Whether it is `name` alone, or in this `module` of the standard library.
    pub fn is_standard(&self, module: &str, name: &str) -> bool {
        let path = self.names.join("::");
        path == name
            || path == format!("core{module}::{name}")
            || path == format!("std{module}::{name}")
    }
}

impl Parse for Path {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let (start, mut names) = (cursor.position(), Vec::new());
        cursor.pair(':', ':');
        loop {
            let name = cursor.any_word()?.to_string();
            if is_keyword(&name) && !IN_PATHS.contains(&name.as_str()) {
                return None;
            }
            names.push(name);
            let mut goes_on = cursor.pair(':', ':');
            if cursor.angle_brackets()? {
                goes_on = cursor.pair(':', ':');
            }
            if !goes_on {
                return Some(Self { tokens: cursor.since(start), names });
            }
        }
    }
}

/// `path!(…)`, in any brackets.
pub struct MacroCall {
    /// Of the macro.
    pub path: Path,
    /// With their brackets.
    pub arguments: Group,
}

impl Parse for MacroCall {
    fn parse(cursor: &mut Cursor) -> Option<Self> {
        let path = Path::parse(cursor)?;
        cursor.mark('!').then_some(())?;
        Some(Self { path, arguments: cursor.group(ANY_BRACKETS)? })
    }
}
