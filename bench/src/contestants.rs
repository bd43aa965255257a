//! Who takes part. The first is the baseline of every ratio.

use common::Tokenize;
use common::parser::Parse;
use common::rules::RuleSet;

/// One lexer for each rule set, by its name.
pub type Lexers<L> = &'static [(&'static str, L)];

pub const IN_RUST: &[(&str, Lexers<Tokenize>)] = &[
    ("logos", peers::logos::LEXERS),
    ("automata", ours::direct::LEXERS),
    #[cfg(feature = "everyone")]
    ("automata, table", ours::table::LEXERS),
    #[cfg(feature = "everyone")]
    ("automata-logos", ours::drop_in::LEXERS),
    #[cfg(feature = "everyone")]
    ("lexgen", peers::lexgen::LEXERS),
];

/// A tool that is not installed has no lexers.
pub const IN_C: &[(&str, Lexers<peers::c::Lexer>)] = &[
    #[cfg(feature = "everyone")]
    ("re2c", peers::re2c::LEXERS),
    #[cfg(feature = "everyone")]
    ("flex -Cf", peers::flex::LEXERS),
];

pub const PARSERS: &[(&str, Parse)] = &[
    ("logos", peers::logos::parse),
    ("automata", ours::direct::parse),
    #[cfg(feature = "everyone")]
    ("automata, table", ours::table::parse),
    #[cfg(feature = "everyone")]
    ("automata-logos", ours::drop_in::parse),
];

/// Each contestant's name, with its lexer for `rules`.
pub fn lexers_for<L: Copy>(
    contestants: &[(&'static str, Lexers<L>)],
    rules: RuleSet,
) -> impl Iterator<Item = (&'static str, L)> {
    contestants.iter().filter_map(move |&(name, lexers)| {
        lexers.iter().find(|(set, _)| *set == rules.name).map(|&(_, lexer)| (name, lexer))
    })
}
