//! Telling which tool a file is for. They all like to call it `.l`.

use super::lrlex;
use crate::files::SourceFile;
use crate::problem::Problem;
use crate::rule_file::Sources;
use crate::rule_file::cursor::{Cursor, Word};

const JFLEX_DIRECTIVES: [&str; 12] = [
    "%byaccj",
    "%class",
    "%column",
    "%cup",
    "%function",
    "%implements",
    "%int",
    "%line",
    "%public",
    "%standalone",
    "%type",
    "%unicode",
];

#[derive(Clone, Copy)]
pub(super) enum Language {
    Flex,
    Lrlex,
    RuleFile,
}

impl Language {
    /// A file that is like no other is taken for flex's.
    pub(super) fn of(file: Cursor<'_>) -> Result<Self, Vec<Problem>> {
        let lines = file.lines();
        let divider = lines.iter().position(|line| line.text.starts_with("%%"));
        if let Some((tool, line)) = foreign_tool(&lines, divider) {
            let problem =
                line.error(format!("this is a file for {tool}, which cannot be imported"));
            return Err(vec![problem.note("flex scanners, lrlex files and rule files can")]);
        }
        let (head, rules) = lines.split_at(divider.map_or(lines.len(), |divider| divider + 1));
        let any_begins = |starts: &[&str]| {
            head.iter().any(|line| starts.iter().any(|it| line.text.trim_start().starts_with(it)))
        };
        Ok(if any_begins(&["%grmtools"]) {
            Self::Lrlex
        } else if any_begins(&["%{", "%top", "#"]) {
            Self::Flex
        } else if lrlex::are_its_rules(rules) {
            Self::Lrlex
        } else if is_rule_file(file) {
            Self::RuleFile
        } else {
            Self::Flex
        })
    }
}

/// The name of the tool, and a line that shows it.
fn foreign_tool<'t>(
    lines: &[Word<'t>],
    divider: Option<usize>,
) -> Option<(&'static str, Word<'t>)> {
    let find = |tool, lines: &[Word<'t>], shows: &dyn Fn(&str) -> bool| {
        lines.iter().find(|line| shows(line.text.trim())).map(|&line| (tool, line))
    };
    let Some(divider) = divider else {
        let has_rule = lines.iter().any(|line| line.text.trim_start().starts_with("rule "));
        let matches = |line: &str| {
            let words = line.split([' ', '\t', '=', '|']);
            has_rule && words.into_iter().any(|word| matches!(word, "parse" | "shortest"))
        };
        let is_re2c = |line: &str| line.contains("!re2c") || line.contains("re2c:");
        return find("re2c", lines, &is_re2c).or_else(|| find("ocamllex", lines, &matches));
    };
    // JFlex has its directives between the two dividers, and its rules after them.
    let later = &lines[divider + 1..];
    let (middle, last) = later.split_at(later.iter().position(|it| it.text.starts_with("%%"))?);
    let is_directive = |line: &str| {
        let name = line.split_whitespace().next().unwrap_or_default();
        JFLEX_DIRECTIVES.contains(&name) && !line.contains([';', '{', '|', '"'])
    };
    let has_package = |line: &str| line.starts_with("package ") && line.ends_with(';');
    find("JFlex", middle, &is_directive)
        .or_else(|| find("JFlex", last, &|line| line.starts_with("<YYINITIAL")))
        .or_else(|| find("JFlex", &lines[..divider], &has_package))
}

/// Whether most of the actions are a rule file's. A few may be mistakes.
fn is_rule_file(file: Cursor<'_>) -> bool {
    let file = SourceFile::new("", file.rest());
    let rules = Sources::new(&file).outline().rules;
    2 * rules.iter().filter(|rule| rule.deed.is_some()).count() > rules.len()
}
