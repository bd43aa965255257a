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
    /// The enum `Token`, with the imports that its users need.
    pub fn token_enum(self, set: RuleSet) -> String {
        let (head, attribute) = match self {
            Self::Match => ("#[derive(automata::Lexer)]\n", "lexer"),
            Self::Table => ("#[derive(automata::Lexer)]\n#[lexer(backend = \"table\")]\n", "lexer"),
            Self::Logos => ("use logos::Logos;\n#[derive(Logos)]\n", "logos"),
        };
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

    /// The enum and its function `tokenize`.
    pub fn module(self, set: RuleSet) -> String {
        self.token_enum(set) + TOKENIZE
    }

    fn regex_arguments(self, rule: &Rule) -> String {
        let looks_greedy = self == Self::Logos && rule.name.ends_with("Comment");
        format!("{:?}{}", rule.regex(), if looks_greedy { ", allow_greedy = true" } else { "" })
    }
}

const TOKENIZE: &str = "
pub fn tokenize(text: &str, tokens: &mut Vec<common::Token>) {
    for (token, span) in Token::lexer(text).spanned() {
        tokens.push(common::Token::new(token.ok().map(|token| token as u32), span));
    }
}
";
