//! Writing the parts of a scanner as a rule file.

use std::collections::BTreeSet;

use super::lines::{Line, Lines, Spelling};
use super::modes::Modes;
use super::patterns::Patterns;
use super::plan::Subject;
use super::scanner::{Part, Rule, Scanner};
use crate::problem::Problem;
use crate::rule_file::cursor::Word;
use crate::rule_file::import::Target;
use crate::rule_file::import::draft::Draft;
use crate::rule_file::import::names::Names;
use crate::rule_file::line::Trigger;
use crate::spec::{ModeChange, ModeId};

const ANY_BYTE: &str = r".|\n";

pub(super) struct Writer<'p, 's> {
    draft: Draft<'s>,
    patterns: &'p Patterns<'p>,
    used_definitions: BTreeSet<&'p str>,
    /// A rule in a scope cannot be for only some of its modes. Where one must, there are none.
    has_scopes: bool,
}

impl<'p, 's> Writer<'p, 's> {
    fn new(scanner: &'p Scanner<'s>, patterns: &'p Patterns<'p>, draft: Draft<'s>) -> Self {
        Self { draft, patterns, used_definitions: patterns.used(scanner), has_scopes: true }
    }

    /// The scanner with `skip` for each action.
    pub(super) fn bare(
        scanner: &'p Scanner<'s>,
        patterns: &'p Patterns<'p>,
        draft: Draft<'s>,
    ) -> Result<Draft<'s>, Vec<Problem>> {
        let mut writer = Self::new(scanner, patterns, draft);
        let mistakes = scanner.parts.iter().filter_map(|part| match part {
            Part::Definition(name, _, Err(it)) if writer.used_definitions.contains(name.text) => {
                Some((**it).clone())
            }
            _ => None,
        });
        let mistakes: Vec<_> = mistakes.collect();
        if !mistakes.is_empty() {
            return Err(mistakes);
        }
        let last = scanner.rules().last().map(|rule| rule.trigger.word().start);
        writer.parts(scanner, &mut |writer, rule| {
            // A `|` that ends the rules is a mistake, which reading back reports.
            let dangles = rule.action.is_none() && last == Some(rule.trigger.word().start);
            let left = writer.modes_of(rule) + &writer.pattern_of(rule);
            writer.draft.columns(&left, if dangles { "|" } else { "skip" });
        });
        if last.is_none() {
            writer.draft.columns(ANY_BYTE, "skip");
        }
        Ok(writer.draft)
    }

    /// `all` has the lines of each rule, and then of those that flex adds. Each doubt about an
    /// action is told what the action has become.
    pub(super) fn whole(
        scanner: &'p Scanner<'s>,
        patterns: &'p Patterns<'p>,
        modes: &Modes<'_>,
        all: &mut [Lines<'_, '_>],
        outside: &[Problem],
        draft: Draft<'s>,
    ) -> Draft<'s> {
        let mut writer = Self::new(scanner, patterns, draft);
        writer.has_scopes = all.iter().all(|lines| {
            let is_in_scope =
                lines.plan.written.is_some_and(|it| it.0.all_modes.len() > it.0.modes.len());
            !is_in_scope || lines.lines.iter().all(|line| line.modes.is_none())
        });
        let values =
            all.iter().flat_map(|it| &it.lines).filter_map(|line| line.deed.value.as_ref());
        let mut names = Names::new(values);
        let mut spell = |lines: &Lines<'_, '_>| {
            // An earlier rule may well take all of a part.
            let allowance = if lines.lines.len() > 1 { " allow(shadowed)" } else { "" };
            lines.lines.iter().map(|line| action(line, modes, &mut names) + allowance).collect()
        };
        let actions: Vec<Vec<String>> = all.iter().map(&mut spell).collect();
        for (lines, actions) in all.iter_mut().zip(&actions) {
            if let ([doubt, ..], [action]) = (&mut lines.doubts[..], &actions[..])
                && doubt.notes.is_empty()
            {
                doubt.notes.push(format!("the rule's action is `{action}`"));
            }
        }
        outside.iter().for_each(|doubt| writer.draft.doubt(doubt));
        let mut index = 0;
        writer.parts(scanner, &mut |writer, rule| {
            let shares = rule.action.is_none()
                && actions[index].len() == 1
                && actions[index] == actions[index + 1];
            writer.rule(
                rule,
                &all[index],
                if shares { None } else { Some(&actions[index]) },
                modes,
            );
            index += 1;
        });
        all.iter()
            .zip(&actions)
            .skip(index)
            .for_each(|(it, actions)| writer.added(it, actions, modes));
        if let Some(code) = &scanner.user_code {
            writer.draft.empty_line();
            writer.draft.comment(code.word.text);
        }
        writer.draft
    }

    fn parts(
        &mut self,
        scanner: &'p Scanner<'s>,
        write_rule: &mut dyn FnMut(&mut Self, &'p Rule<'s>),
    ) {
        let case = if scanner.ignores_case { " case-insensitive" } else { "" };
        self.draft.line(&format!("%option bytes{case}"));
        for part in &scanner.parts {
            match part {
                Part::EmptyLine => self.draft.empty_line(),
                Part::Comment(comment) => self.draft.line(comment.text),
                Part::Code(_, code) => self.draft.comment(code.word.text),
                Part::Modes(modes) => {
                    let names: Vec<_> = modes.iter().map(|mode| mode.name.text).collect();
                    let directive = if modes[0].inclusive { "%s" } else { "%x" };
                    self.draft.mark(modes[0].name);
                    self.draft.line(&format!("{directive} {}", names.join(" ")));
                }
                Part::Definition(name, text, Ok(source))
                    if self.used_definitions.contains(name.text) =>
                {
                    self.draft.mark(*text);
                    self.draft.line(&format!("{:14}  {}", name.text, self.patterns.spell(source)));
                }
                Part::Definition(name, text, _) => {
                    self.draft.comment(&format!("Not used: {}  {}", name.text, text.text));
                }
                Part::Divider => self.draft.line("%%"),
                Part::OpenScope(_) | Part::CloseScope if !self.has_scopes => {}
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
                    self.draft.mark(rule.trigger.word());
                    write_rule(self, rule);
                }
            }
        }
    }

    fn modes_of(&self, rule: &Rule<'_>) -> String {
        mode_list(if self.has_scopes { &rule.modes } else { &rule.all_modes })
    }

    fn pattern_of(&self, rule: &'p Rule<'s>) -> String {
        match &rule.trigger {
            Trigger::Pattern(source) => self.patterns.spell(source),
            Trigger::EndOfInput(word) => word.text.to_owned(),
        }
    }

    /// With no `actions`, the rule shares that of the next.
    fn rule(
        &mut self,
        rule: &'p Rule<'s>,
        lines: &Lines<'_, '_>,
        actions: Option<&[String]>,
        modes: &Modes<'_>,
    ) {
        lines.doubts.iter().for_each(|doubt| self.draft.doubt(doubt));
        if let Some(code) = &rule.action {
            let is_quoted = lines.plan.has_other_code
                || !lines.doubts.is_empty()
                || self.draft.target == Target::Derive;
            if is_quoted && code.tokens.iter().any(|token| !matches!(token.text, ";" | "{" | "}")) {
                self.draft.comment(code.word.text);
            } else {
                code.comments.iter().for_each(|comment| self.draft.line(comment.text));
            }
        }
        let pattern = self.pattern_of(rule);
        if lines.lines.is_empty() {
            self.draft.comment(&format!("Never reached: {}{pattern}", self.modes_of(rule)));
        }
        for (index, line) in lines.lines.iter().enumerate() {
            let list = line.modes.as_ref().map_or_else(|| self.modes_of(rule), |it| modes.list(it));
            let left = match &line.spelling {
                Spelling::AsWritten => format!("{list}{pattern}"),
                Spelling::AsContext => format!("{list}\"\"/{pattern}"),
                Spelling::Other(other) => format!("{list}{other}"),
            };
            if line.stops {
                self.draft.comment("To return the byte 0 is to end the input.");
            }
            self.draft.columns(&left, actions.map_or("|", |actions| &actions[index]));
        }
    }

    fn added(&mut self, lines: &Lines<'_, '_>, actions: &[String], modes: &Modes<'_>) {
        let Some(first) = lines.lines.first() else { return };
        self.draft.empty_line();
        self.draft.comment(match (lines.plan.subject, &first.deed.value) {
            (Subject::AnyByte, _) => {
                "Flex's default rule. Without it, text that no rule matches is an error."
            }
            (_, Some(_)) => "What `yyterminate` returns.",
            (_, None) => "Flex drops a token that the input ends in. Without this, it is an error.",
        });
        for (line, action) in lines.lines.iter().zip(actions) {
            let list = modes.list(line.modes.as_deref().unwrap_or_default());
            let left = match lines.plan.subject {
                Subject::AnyByte if actions == ["skip"] => format!("<*>{ANY_BYTE}"),
                Subject::AnyByte => format!("{list}{ANY_BYTE}"),
                _ => format!("{list}<<EOF>>"),
            };
            self.draft.columns(&left, action);
        }
    }
}

fn action(line: &Line, modes: &Modes<'_>, names: &mut Names) -> String {
    let token = match &line.deed.value {
        Some(value) => names.of(value),
        None if line.deed.more => "more()",
        None => "skip",
    };
    let name = |mode: ModeId| modes.names[mode.index()];
    let change = line.deed.change.map(|change| match change {
        ModeChange::Push(mode) => format!(" push({})", name(mode)),
        ModeChange::Pop => " pop".to_owned(),
        ModeChange::Begin(mode) => format!(" begin({})", name(mode)),
    });
    let empty = if line.may_be_empty { " allow(empty)" } else { "" };
    let stop = if line.stops { r" up_to((?r:\z))" } else { "" };
    format!("{token}{}{empty}{stop}", change.unwrap_or_default())
}

fn mode_list(modes: &[Word<'_>]) -> String {
    let names: Vec<_> = modes.iter().map(|mode| mode.text).collect();
    if names.is_empty() { String::new() } else { format!("<{}>", names.join(",")) }
}
