//! The kinds of text that are read as lex's patterns.

/// Whose patterns are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::rule_file) enum Dialect {
    /// Ours, with `\p{…}`, `\u{…}`, `(?r:…)`, `(?!…)` and `(?<name>…)`.
    RuleFile,
    /// Flex's, without them.
    Flex,
}
