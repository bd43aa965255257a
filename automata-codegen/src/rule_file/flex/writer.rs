//! Writing the parts of a scanner as a rule file.

use std::collections::BTreeSet;

use automata_core::{Alphabet, Limits, Pattern};

use super::action::{Change, Scope, Translation, Value};
use super::c::Code;
use super::draft::Draft;
use super::names::Names;
use super::patterns::{Patterns, literal};
use super::scanner::{Part, Rule, Scanner};
use crate::problem::Problem;
use crate::rule_file::cursor::{Parsed, Word};
use crate::rule_file::line::Trigger;
use crate::rule_file::pattern::{Compiler, Kind, Source};

/// A class of at most this many bytes that returns `yytext[0]` becomes a rule for each.
const MOST_SPLIT: usize = 40;

pub(super) struct Writer<'s, 'w> {
    draft: Draft<'s>,
    scanner: &'s Scanner<'s>,
    patterns: &'w Patterns<'s>,
    scope: Scope<'s>,
    names: Names<'s>,
    used_definitions: BTreeSet<&'s str>,
    follows_bar: bool,
    problems: &'w mut Vec<Problem>,
}

impl<'s, 'w> Writer<'s, 'w> {
    /// Writes the definitions and the rules.
    pub(super) fn write(
        scanner: &'s Scanner<'s>,
        patterns: &'w Patterns<'s>,
        problems: &'w mut Vec<Problem>,
    ) -> Draft<'s> {
        let scope = scope_of(scanner);
        let actions = scanner.rules().filter_map(|rule| rule.action.as_ref());
        let mut writer = Self {
            draft: Draft::default(),
            scanner,
            patterns,
            names: Names::new(actions.filter_map(|code| scope.translate(code).value)),
            scope,
            used_definitions: used_definitions(scanner, patterns),
            follows_bar: false,
            problems,
        };
        let case = if scanner.ignores_case { " case-insensitive" } else { "" };
        writer.draft.line(&format!("%option bytes{case}"));
        scanner.parts.iter().for_each(|part| writer.part(part));
        writer.draft
    }

    fn part(&mut self, part: &'s Part<'s>) {
        match part {
            Part::EmptyLine => self.draft.empty_line(),
            Part::Comment(comment) => self.draft.line(comment.text),
            Part::Code(code) => self.draft.code(code, self.problems),
            Part::Modes(modes) => {
                let names: Vec<_> = modes.iter().map(|mode| mode.name.text).collect();
                let directive = if modes[0].inclusive { "%s" } else { "%x" };
                self.draft.mark(modes[0].name);
                self.draft.line(&format!("{directive} {}", names.join(" ")));
            }
            Part::Definition(name, text, source) => self.definition(*name, *text, source),
            Part::Divider => self.draft.line("%%"),
            Part::OpenScope(modes) => {
                self.draft.mark(modes[0]);
                self.draft.line(&format!("{}{{", mode_list(modes)));
                self.draft.indent += 1;
            }
            Part::CloseScope => {
                self.draft.indent -= 1;
                self.draft.line("}");
            }
            Part::Rule(rule) => {
                self.rule(rule);
                self.follows_bar = rule.action.is_none();
            }
        }
    }

    fn definition(&mut self, name: Word<'s>, text: Word<'s>, source: &'s Parsed<Source<'s>>) {
        self.draft.mark(text);
        match source {
            _ if !self.used_definitions.contains(name.text) => {
                self.draft.comment(&format!("Not used: {}  {}", name.text, text.text));
            }
            Ok(source) => {
                self.draft.line(&format!("{:14}  {}", name.text, self.patterns.spell(source)));
            }
            Err(problem) => self.problems.push((**problem).clone()),
        }
    }

    fn rule(&mut self, rule: &'s Rule<'s>) {
        self.draft.mark(rule.trigger.word());
        let modes = mode_list(&rule.modes);
        let pattern = match &rule.trigger {
            Trigger::Pattern(source) => self.patterns.spell(source),
            Trigger::EndOfInput(word) => word.text.to_owned(),
        };
        let Some(code) = &rule.action else {
            return self.draft.columns(&(modes + &pattern), "|");
        };
        let Translation { mut value, change, mut losses, has_other_code } =
            self.scope.translate(code);
        match (value, &rule.trigger) {
            (Some(Value::End), Trigger::EndOfInput(_)) => value = None,
            (Some(Value::End), _) => drop(losses.insert("stopping before the end".to_owned())),
            (None, Trigger::EndOfInput(_)) if change.is_some() => {
                losses.insert("scanning on after the end".to_owned());
            }
            _ => {}
        }
        if has_other_code || !losses.is_empty() {
            let action = self.action(value, change);
            self.draft.comment(code.word.text);
            self.problems.push(loss(code, &losses, &action));
        } else {
            code.comments.iter().for_each(|comment| self.draft.line(comment.text));
        }
        let bytes = (value == Some(Value::FirstByte)).then(|| self.few_bytes(rule)).flatten();
        let cases = match bytes {
            Some(bytes) => bytes.iter().map(|&it| (literal(it), Some(Value::Byte(it)))).collect(),
            None => vec![(pattern, value)],
        };
        // An earlier rule may well take some of the bytes.
        let allowance = if cases.len() > 1 { " allow(shadowed)" } else { "" };
        for (pattern, value) in cases {
            let action = self.action(value, change) + allowance;
            self.draft.columns(&format!("{modes}{pattern}"), &action);
        }
    }

    fn action(&mut self, value: Option<Value<'s>>, change: Option<Change<'_>>) -> String {
        let token = value.map_or("skip", |value| self.names.of(value));
        match change {
            None => token.to_owned(),
            Some(Change::Push(mode)) => format!("{token} push({mode})"),
            Some(Change::Pop) => format!("{token} pop"),
            Some(Change::Begin(mode)) => format!("{token} begin({mode})"),
        }
    }

    /// The bytes that `rule` matches, if it is a small class with an action of its own.
    fn few_bytes(&self, rule: &'s Rule<'s>) -> Option<Vec<u8>> {
        let Trigger::Pattern(source) = &rule.trigger else { return None };
        let mut compiler = Compiler::new(
            Alphabet::Bytes,
            Limits::default(),
            crate::regex::Case::ignored_if(self.scanner.ignores_case),
        );
        match compiler
            .rule(source, None)
            .ok()
            .filter(|_| !self.follows_bar && source.word.text.is_ascii())
        {
            Some((Pattern::Symbols(set), None)) if (1..=MOST_SPLIT).contains(&set.len()) => {
                set.symbols().map(|symbol| symbol.to_byte()).collect()
            }
            _ => None,
        }
    }
}

fn loss(code: &Code<'_>, losses: &BTreeSet<String>, action: &str) -> Problem {
    let losses: Vec<_> = losses.iter().map(String::as_str).collect();
    let problem = if losses.is_empty() {
        code.word.warning("the C code of this action is kept only as a comment")
    } else {
        let problem = code.word.warning(format!("cannot carry over {}", losses.join(" or ")));
        problem.note("the tokens may differ from flex's; the action is kept as a comment")
    };
    problem.note(format!("the rule's action is `{action}`"))
}

fn mode_list(modes: &[Word<'_>]) -> String {
    let names: Vec<_> = modes.iter().map(|mode| mode.text).collect();
    if names.is_empty() { String::new() } else { format!("<{}>", names.join(",")) }
}

fn scope_of<'s>(scanner: &Scanner<'s>) -> Scope<'s> {
    let mut scope = Scope::default();
    for part in &scanner.parts {
        match part {
            Part::Modes(modes) => scope.modes.extend(modes.iter().map(|mode| mode.name.text)),
            Part::Code(code) => scope.returning_macros.extend(code.returning_macros()),
            _ => {}
        }
    }
    scope
}

fn used_definitions<'s>(scanner: &'s Scanner<'s>, patterns: &Patterns<'s>) -> BTreeSet<&'s str> {
    let tokens = scanner.rules().flat_map(|rule| match &rule.trigger {
        Trigger::Pattern(source) => &source.tokens[..],
        Trigger::EndOfInput(_) => &[],
    });
    let names = patterns.reach(tokens).into_iter().filter_map(|token| match token.kind {
        Kind::Reference(name) => Some(name),
        _ => None,
    });
    names.collect()
}
