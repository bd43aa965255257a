//! Converting a flex scanner to a rule file.
//!
//! ```text
//! flex ─ Scanner ─ Draft ─ read back as a rule file ─ reviewed ─ text
//! ```
//!
//! Reading the draft back finds the mistakes in patterns, and makes sure that what is printed can
//! be used.

mod action;
mod c;
mod draft;
mod names;
mod patterns;
mod review;
mod scanner;
mod writer;

use std::collections::BTreeMap;

use automata_core::Limit;

use self::draft::Draft;
use self::patterns::Patterns;
use self::scanner::Scanner;
use self::writer::Writer;
use super::cursor::Cursor;
use super::{RuleFile, Sources, position};
use crate::automaton::Automaton;
use crate::files::SourceFile;
use crate::problem::{Problem, SourceId};
use crate::spec::Spec;

/// What became of a scanner.
#[derive(Debug)]
pub struct Import {
    /// The scanner, which the problems point into.
    pub scanner: SourceFile,
    /// The rule file, unless a problem is an error.
    pub rules: Option<String>,
    /// What is wrong, and what could not be carried over.
    pub problems: Vec<Problem>,
}

/// Converts the scanner in `bytes`. As for flex, they need not be UTF-8.
pub fn import(name: &str, bytes: Vec<u8>, limits: &[(Limit, usize)]) -> Import {
    let (text, warning) = decode(bytes);
    let is_latin1 = warning.is_some();
    let mut scanner = Scanner::read(Cursor::new(&text, SourceId::new(0)));
    let mut problems = std::mem::take(&mut scanner.problems);
    problems.extend(warning);
    let rules = convert(&scanner, &Patterns::new(&scanner, is_latin1), limits, &mut problems);
    if rules.is_none() {
        problems.retain(Problem::is_error);
    }
    problems.sort_by_key(position);
    Import { scanner: SourceFile::new(name, text), rules, problems }
}

/// A file that is not UTF-8 is read as Latin-1, which keeps its bytes apart, and gets a warning.
fn decode(bytes: Vec<u8>) -> (String, Option<Problem>) {
    let error = match String::from_utf8(bytes) {
        Ok(text) => return (text, None),
        Err(error) => error,
    };
    let latin1 = |bytes: &[u8]| bytes.iter().map(|&byte| char::from(byte)).collect::<String>();
    let offset = latin1(&error.as_bytes()[..error.utf8_error().valid_up_to()]).len();
    let warning = Problem::warning(SourceFile::place(offset..offset + 2), "the file is not UTF-8")
        .note("it may be in a legacy code page")
        .note("patterns keep their bytes, as in flex, and comments are read as Latin-1");
    (latin1(error.as_bytes()), Some(warning))
}

fn convert<'s>(
    scanner: &'s Scanner<'s>,
    patterns: &Patterns<'s>,
    limits: &[(Limit, usize)],
    problems: &mut Vec<Problem>,
) -> Option<String> {
    let divider = scanner.divider?;
    let mut draft = Writer::write(scanner, patterns, problems);
    if problems.iter().any(Problem::is_error) {
        return None;
    }
    let has_rules = scanner.rules().next().is_some();
    let mut needs_default_rule = true;
    if has_rules {
        let (spec, automaton) = read_back(&draft, limits, problems)?;
        warn_of_dangerous_context(scanner, patterns, &draft, &spec, problems);
        needs_default_rule = !scanner.jams && review::needs_default_rule(&automaton.dfa);
    }
    if needs_default_rule {
        draft.empty_line();
        draft.comment("Flex's default rule. Without it, text that no rule matches is an error.");
        draft.columns(r"<*>.|\n", "skip");
        let problem = divider.warning("flex echoes the text that these rules do not match");
        problems.push(problem.note("a last rule has been added that skips it"));
    }
    if !has_rules {
        // Only with the default rule is it a rule file, whose definitions can be checked.
        read_back(&draft, limits, problems)?;
    }
    if let Some(code) = &scanner.user_code {
        draft.empty_line();
        draft.code(code, problems);
    }
    let settings =
        limits.iter().map(|(limit, value)| format!("%option {}={value}\n", limit.name()));
    Some(settings.collect::<String>() + draft.text.trim_end() + "\n")
}

/// Builds the automaton of the draft. Its errors are moved to the lines that caused them, and its
/// warnings are left for when it is used.
fn read_back(
    draft: &Draft<'_>,
    limits: &[(Limit, usize)],
    problems: &mut Vec<Problem>,
) -> Option<(Spec, Automaton)> {
    let file = SourceFile::new("", draft.text.as_str());
    let mut found = Vec::new();
    let rules = RuleFile::parse(Sources { limits, ..Sources::new(&file) }, &mut found);
    let automaton = rules.automaton(&mut found);
    for mut problem in found.into_iter().filter(Problem::is_error) {
        let related = problem.related.iter_mut().map(|related| &mut related.0);
        for place in related.chain([&mut problem.place]) {
            *place = draft.origin(place).map_or(SourceFile::place(None), |word| word.place());
        }
        // A scanner cannot hold our options.
        problem.help = problem.help.map(|help| help.replace("%option ", "--limit "));
        problems.push(problem);
    }
    Some((rules.spec, automaton?))
}

fn warn_of_dangerous_context<'s>(
    scanner: &'s Scanner<'s>,
    patterns: &Patterns<'s>,
    draft: &Draft<'s>,
    spec: &Spec,
    problems: &mut Vec<Problem>,
) {
    let by_origin: BTreeMap<usize, _> = spec
        .rules
        .iter()
        .filter_map(|rule| Some((draft.origin(&rule.place)?.start, rule)))
        .collect();
    let follows_bar = [false].into_iter().chain(scanner.rules().map(|rule| rule.action.is_none()));
    for written in scanner.rules().zip(follows_bar) {
        let word = written.0.trigger.word();
        let rule = by_origin.get(&word.start);
        if rule.is_some_and(|rule| review::has_dangerous_context(written, rule, spec, patterns)) {
            let problem = word
                .warning("dangerous trailing context: flex may cut this rule's text elsewhere")
                .note("the end of the text can also be the start of the trailing context")
                .note("here the text is the longest that the trailing context follows");
            problems.push(problem);
        }
    }
}
