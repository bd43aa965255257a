//! Rule sets as enums for a derive.

use crate::rules::{Kind, Rule, RuleSet};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Derive {
    /// Ours, with the default back end.
    Match,
    /// Ours, with the table back end.
    Table,
    /// logos, or the drop-in under its name.
    Logos,
}

impl Derive {
    /// The derive with the imports that its users need, and the name of its attribute.
    fn head(self) -> (&'static str, &'static str) {
        match self {
            Self::Match => ("#[derive(automata::Lexer)]\n", "lexer"),
            Self::Table => ("#[derive(automata::Lexer)]\n#[lexer(backend = \"table\")]\n", "lexer"),
            Self::Logos => ("use logos::Logos;\n#[derive(Logos)]\n", "logos"),
        }
    }

    /// The enum `Token`.
    pub fn token_enum(self, set: RuleSet) -> String {
        let (head, attribute) = self.head();
        let (mut skips, mut variants) = (String::new(), String::new());
        for rule in set.rules() {
            let Rule { name, pattern, .. } = rule;
            let regex = self.regex_arguments(&rule);
            match rule.kind {
                Kind::Skip => skips += &format!("#[{attribute}(skip({regex}))]\n"),
                Kind::Token => variants += &format!("    #[token({pattern:?})] {name},\n"),
                Kind::Regex | Kind::Keyword => {
                    variants += &format!("    #[regex({regex})] {name},\n");
                }
            }
        }
        format!("{head}{skips}enum Token {{\n{variants}}}\n")
    }

    /// A small JSON parser, whose lexer has fields and callbacks.
    pub fn json_parser(self) -> String {
        let ((head, attribute), parser) =
            (self.head(), include_str!("../../programs/json_parser.rs"));
        format!("{head}#[{attribute}(skip r\"[ \\t\\r\\n]+\")]\n{parser}")
    }

    /// A lexer that can also read from a stream.
    pub fn stream(self) -> String {
        self.head().0.to_owned() + include_str!("../../programs/stream.rs")
    }

    fn regex_arguments(self, rule: &Rule) -> String {
        let looks_greedy = self == Self::Logos && rule.name.ends_with("Comment");
        format!("{:?}{}", rule.regex(), if looks_greedy { ", allow_greedy = true" } else { "" })
    }
}
