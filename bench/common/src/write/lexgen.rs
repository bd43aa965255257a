//! Rule sets for lexgen.

use super::notation;
use crate::rules::RuleSet;

/// The lexer and its function `tokenize`.
pub fn module(set: RuleSet) -> String {
    let mut rules = String::new();
    for (rule, kind) in set.numbered_rules() {
        let action = kind.map(|kind| format!(" = {kind}")).unwrap_or_default();
        rules += &format!("    {}{action},\n", notation::pattern(&rule, notation::characters));
    }
    format!("lexgen::lexer! {{\n    Lexer -> u32;\n{rules}}}\n{TOKENIZE}")
}

/// lexgen does not say where an error ends.
const TOKENIZE: &str = "
pub fn tokenize(text: &str, tokens: &mut Vec<common::Token>) {
    for item in Lexer::new(text) {
        tokens.push(match item {
            Ok((start, kind, end)) => common::Token::new(Some(kind), start.byte_idx..end.byte_idx),
            Err(error) => common::Token::new(None, error.location.byte_idx..error.location.byte_idx + 1),
        });
    }
}
";
