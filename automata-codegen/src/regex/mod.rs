//! The regex crate's syntax, as attributes and rule files both read it.

mod ascii_case;
mod fault;
pub(crate) mod repeated;

use automata_core::{Limit, Limits};
use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::TranslatorBuilder;

pub(crate) use self::fault::{Cause, Fault};

/// Which letters stand for their other cases too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Case {
    /// None.
    #[default]
    Exact,
    /// `a` to `z` and `A` to `Z`.
    IgnoreAscii,
    /// All, by Unicode's simple folding.
    Ignore,
}

impl Case {
    /// Unicode's folding, or none.
    pub fn ignored_if(is_ignored: bool) -> Self {
        if is_ignored { Self::Ignore } else { Self::Exact }
    }

    /// What `ignore(word)` asks for.
    pub(crate) fn named(word: &str) -> Option<Self> {
        match word {
            "case" => Some(Self::Ignore),
            "ascii_case" => Some(Self::IgnoreAscii),
            _ => None,
        }
    }
}

/// The flags that are in force where a regex begins.
#[derive(Clone, Copy)]
pub(crate) struct Flags {
    pub(crate) case: Case,
    pub(crate) unicode: bool,
    pub(crate) dot_takes_newline: bool,
    /// Whether it is a fault if it can match invalid UTF-8.
    pub(crate) utf8: bool,
}

/// Parses `regex`. A `\k<name>` that [`repeated::mask`] has hidden becomes a closer's placeholder.
pub(crate) fn parse(regex: &str, flags: Flags, limits: &Limits) -> Result<Hir, Fault> {
    let fault = |error| Fault::of_parser(&error, limits);
    let mut parser = ParserBuilder::new().nest_limit(limits.get(Limit::Nesting) as u32).build();
    let mut tree = parser.parse(regex).map_err(|error| fault(error.into()))?;
    repeated::unmask(&mut tree, regex);
    if flags.case == Case::IgnoreAscii {
        ascii_case::fold(&mut tree, regex);
    }
    TranslatorBuilder::new()
        .utf8(flags.utf8)
        .unicode(flags.unicode)
        .case_insensitive(flags.case == Case::Ignore)
        .dot_matches_new_line(flags.dot_takes_newline)
        .build()
        .translate(regex, &tree)
        .map_err(|error| fault(error.into()))
}
