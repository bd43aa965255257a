//! The ways in which programs pull tokens. Each is a file of `programs/`.

use crate::rules::RuleSet;
use crate::write::Derive;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Way {
    /// One `while let` round `next()`, so that the whole lexer is inlined
    Loop,
    /// `spanned().map(…)`, taken as `collect` takes it
    Collect,
    /// A loop that calls `next()` in three places
    Callers,
    /// A function that is never inlined, and keeps the next token in a slot, as in a parser
    Bump,
    /// `tokens.relex(text)`, against the loop of logos
    AtOnce,
}

pub const ALL: &str = "loop,collect,callers,bump,at-once";

impl Way {
    pub fn name(self) -> &'static str {
        match self {
            Self::Loop => "loop",
            Self::Collect => "collect",
            Self::Callers => "callers",
            Self::Bump => "bump",
            Self::AtOnce => "at-once",
        }
    }

    /// A lexer for `rules`, and the code that pulls its tokens.
    pub fn program(self, derive: Derive, rules: RuleSet) -> String {
        let consumer = match self {
            Self::Loop => include_str!("../programs/loop.rs"),
            Self::Collect => include_str!("../programs/collect.rs"),
            Self::Callers => include_str!("../programs/callers.rs"),
            Self::Bump => include_str!("../programs/bump.rs"),
            Self::AtOnce => return at_once(derive, rules, "relex"),
        };
        derive.token_enum(rules) + consumer
    }
}

/// A lexer for `rules`, and the code that gets all its tokens by `method`.
pub fn at_once(derive: Derive, rules: RuleSet, method: &str) -> String {
    with_kinds(derive, rules) + &include_str!("../programs/at_once.rs").replace("RELEX", method)
}

/// The enum for `rules`, with `tokenize`.
pub fn with_kinds(derive: Derive, rules: RuleSet) -> String {
    derive.token_enum(rules).replacen("enum Token", "#[lexer(kinds)]\nenum Token", 1)
}
