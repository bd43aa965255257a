//! Rule sets for lexgen.

use super::notation;
use crate::rules::RuleSet;

/// The type `Lexer`.
pub fn lexer(set: RuleSet) -> String {
    let mut rules = String::new();
    for (rule, kind) in set.numbered_rules() {
        let action = kind.map(|kind| format!(" = {kind}")).unwrap_or_default();
        rules += &format!("    {}{action},\n", notation::pattern(&rule, notation::characters));
    }
    format!("lexgen::lexer! {{\n    Lexer -> u32;\n{rules}}}\n")
}
