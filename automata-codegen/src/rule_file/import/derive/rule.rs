//! The attributes of one rule.

use std::collections::BTreeSet;

use automata_core::{Alphabet, Pattern, SymbolSet};

use super::context::{self, Reading};
use super::layout::Attribute;
use crate::automaton::without_empty_word;
use crate::problem::{Place, Problem};
use crate::rule_file::content::EndRule;
use crate::rule_file::cursor::Parsed;
use crate::rule_file::import::peel::either;
use crate::rule_file::import::printer::{Printer, literal};
use crate::spec::{CloserKind, Effect, ModeChange, ModeId, Rule, Spec};

pub(super) struct RuleWriter<'w> {
    pub(super) spec: &'w Spec,
    pub(super) printer: &'w Printer,
    /// Their names in Rust.
    pub(super) modes: &'w [String],
}

impl RuleWriter<'_> {
    /// One attribute, or more if the pattern looks ahead in several ways. Each raises `priority`,
    /// and takes it.
    pub(super) fn attributes(
        &self,
        rule: &Rule,
        is_warned_of: bool,
        priority: &mut usize,
    ) -> Parsed<Vec<Attribute>> {
        let refuse = |what| refusal(&rule.place, what);
        let repeated =
            rule.closer.as_ref().and_then(|it| Some(it.repetition.as_ref()?.group.as_str()));
        let mut head = without_groups(&rule.pattern, repeated);
        if head.is_nullable() && !rule.allow_empty {
            let whole = without_empty_word(&head, &self.spec.limits);
            head = whole.map_err(|error| Problem::error(rule.place.clone(), error.to_string()))?;
        }
        let readings =
            context::readings(&head, self.printer).ok_or_else(|| refuse("this `(?!…)`"))?;
        let is_nested =
            rule.closer.as_ref().is_some_and(|closer| closer.kind == CloserKind::Nested);
        if readings.iter().any(|it| count_groups(&it.pattern) > 1)
            || (is_nested && readings.len() > 1)
        {
            return Err(refuse("this opener"));
        }
        let common = self
            .context_options(rule)
            .ok_or_else(|| refuse("`(?!…)` outside a rule's own text"))?;
        let is_shadowed = rule.allow_shadowed || is_warned_of || readings.len() > 1;
        let attribute = |reading: &Reading| {
            let (name, mut arguments) = self.opening(rule.action.effect, &reading.pattern);
            *priority += 1;
            arguments.push(format!("priority = {priority}"));
            arguments.extend(self.mode_list(&rule.modes));
            arguments.extend(rule.action.change.map(|change| self.change(change)));
            arguments.extend(self.neighbour_options(reading, rule));
            arguments.extend(common.iter().cloned());
            let allowed = [(rule.allow_empty, "empty"), (is_shadowed, "shadowed")];
            let allowed: Vec<_> = allowed.iter().filter(|it| it.0).map(|it| it.1).collect();
            arguments
                .extend((!allowed.is_empty()).then(|| format!("allow({})", allowed.join(", "))));
            let attribute = Attribute::new(name, arguments);
            if matches!(rule.action.effect, Effect::Emit(_)) {
                attribute
            } else {
                attribute.in_lexer()
            }
        };
        Ok(readings.iter().map(attribute).collect())
    }

    /// None if the rule does what the derive does without it. An `eof` changes no mode, which
    /// shows only where the change would fail.
    pub(super) fn at_end(&self, end: &EndRule, has_depth: bool) -> Parsed<Option<Attribute>> {
        let may_fail = match end.action.change {
            Some(ModeChange::Pop) => end.modes.iter().any(|&mode| self.can_be_at_bottom(mode)),
            Some(ModeChange::Push(_)) => has_depth,
            _ => false,
        };
        if may_fail {
            return Err(refusal(
                &end.place,
                "a change of mode that can fail at the end of the input",
            ));
        }
        Ok(match end.action.effect {
            _ if end.modes.is_empty() => None,
            Effect::Emit(_) => {
                Some(Attribute::new("eof", Vec::from_iter(self.mode_list(&end.modes))))
            }
            _ => self.spec.gathers().then(|| self.silent_end(&end.modes)),
        })
    }

    /// Without it, the derive would warn of the modes that have no rules.
    pub(super) fn for_idle_modes(&self) -> Option<Attribute> {
        let has_token =
            |mode| self.spec.at_end.iter().any(|it| it.0 == mode && it.1.effect != Effect::Skip);
        let starts = (0..).map(ModeId::new).zip(self.spec.starts());
        let idle: Vec<_> =
            starts.filter(|it| it.1.is_empty() && !has_token(it.0)).map(|it| it.0).collect();
        // Where text is gathered, such a rule would hide an error.
        (!idle.is_empty() && !self.spec.gathers()).then(|| self.silent_end(&idle))
    }

    fn silent_end(&self, modes: &[ModeId]) -> Attribute {
        let list = self.mode_list(modes).unwrap_or_else(|| "mode = Initial".to_owned());
        Attribute::new("eof", vec![list]).in_lexer()
    }

    /// Whether the lexer can be in `mode` with nothing pushed.
    fn can_be_at_bottom(&self, mode: ModeId) -> bool {
        let (mut waiting, mut reached) = (vec![ModeId::INITIAL], BTreeSet::new());
        while let Some(from) = waiting.pop() {
            let rules = self.spec.rules.iter().filter(|rule| rule.modes.contains(&from));
            let begun = rules.filter_map(|rule| match rule.action.change {
                Some(ModeChange::Begin(next)) => Some(next),
                _ => None,
            });
            if reached.insert(from) {
                waiting.extend(begun);
            }
        }
        reached.contains(&mode)
    }

    fn opening(&self, effect: Effect, pattern: &Pattern) -> (&'static str, Vec<String>) {
        let (name, text) = match (effect, literal(pattern)) {
            (Effect::Emit(_), Some(text))
                if text.is_ascii() || self.spec.alphabet != Alphabet::Bytes =>
            {
                ("token", format!("{text:?}"))
            }
            (Effect::Emit(_), _) => ("regex", self.regex(pattern)),
            (Effect::More(_), _) => ("more", self.regex(pattern)),
            _ => ("skip", self.regex(pattern)),
        };
        (name, vec![text])
    }

    /// None for the default.
    fn mode_list(&self, modes: &[ModeId]) -> Option<String> {
        let names: Vec<_> = modes.iter().map(|mode| self.modes[mode.index()].as_str()).collect();
        Some(match modes {
            [ModeId::INITIAL] => return None,
            [_] => format!("mode = {}", names[0]),
            _ if modes.len() == self.modes.len() => "mode(*)".to_owned(),
            _ => format!("mode({})", names.join(", ")),
        })
    }

    fn change(&self, change: ModeChange) -> String {
        match change {
            ModeChange::Push(mode) => format!("push = {}", self.modes[mode.index()]),
            ModeChange::Pop => "pop".to_owned(),
            ModeChange::Begin(mode) => format!("begin = {}", self.modes[mode.index()]),
        }
    }

    fn neighbour_options(&self, reading: &Reading, rule: &Rule) -> Vec<String> {
        let others = |set: &SymbolSet| Pattern::Symbols(set.complement(&self.spec.alphabet));
        let before = reading.before.as_ref().map(|look| match look.at_edge {
            true => format!("not_preceded_by = {}", self.regex(&others(&look.symbols))),
            false => {
                format!("preceded_by = {}", self.regex(&Pattern::Symbols(look.symbols.clone())))
            }
        });
        let barred =
            reading.after.as_ref().map(others).into_iter().chain(rule.not_followed_by.clone());
        let after =
            barred.reduce(either).map(|it| format!("not_followed_by = {}", self.regex(&it)));
        before.into_iter().chain(after).collect()
    }

    /// The options for the trailing context and the closer, unless they cannot be written.
    fn context_options(&self, rule: &Rule) -> Option<Vec<String>> {
        let checked =
            |pattern| Some(without_groups(pattern, None)).filter(|it| self.printer.can_write(it));
        let mut options = Vec::new();
        if let Some(barred) = &rule.not_followed_by {
            checked(barred)?;
        }
        if let Some(tail) = &rule.followed_by {
            options.push(format!("followed_by = {}", self.regex(&checked(tail)?)));
        }
        if let Some(closer) = &rule.closer {
            let regex = match &closer.repetition {
                None => self.printer.regex(&checked(&closer.pattern)?),
                Some(rest) => {
                    let [before, after] = [&closer.pattern, &rest.after].map(checked);
                    let [before, after] = [before?, after?].map(|it| self.printer.factor(&it));
                    format!(r"{before}\k<{}>{after}", rest.group)
                }
            };
            options.push(format!("{} = {}", closer.kind.name(), regex_literal(&regex, self.spec)));
        }
        Some(options)
    }

    fn regex(&self, pattern: &Pattern) -> String {
        regex_literal(&self.printer.regex(pattern), self.spec)
    }
}

fn refusal(place: &Place, what: &str) -> Box<Problem> {
    let problem = Problem::error(place.clone(), format!("the derive cannot say {what}"));
    problem.help("change the rule, or keep the rule file and use a build script").into()
}

/// A raw string, which for a lexer of bytes is a byte string.
pub(super) fn regex_literal(regex: &str, spec: &Spec) -> String {
    let after_quotes = regex.split('"').skip(1);
    let needed = after_quotes.map(|rest| 1 + rest.len() - rest.trim_start_matches('#').len()).max();
    let prefix = if spec.alphabet == Alphabet::Bytes { "br" } else { "r" };
    match needed.unwrap_or(0) {
        count @ 0..=8 => format!("{prefix}{0}\"{regex}\"{0}", "#".repeat(count)),
        _ => format!("{prefix}\"{}\"", regex.replace('"', r"\x22")),
    }
}

/// The regex crate allows a name only once, and a unit variant needs no group but for its closer.
fn without_groups(pattern: &Pattern, kept: Option<&str>) -> Pattern {
    fn strip(pattern: &mut Pattern, kept: Option<&str>) {
        pattern.parts_mut().iter_mut().for_each(|part| strip(part, kept));
        if let Pattern::Group(group) = pattern
            && Some(group.name.as_str()) != kept
        {
            *pattern = std::mem::replace(&mut group.body, Pattern::Empty);
        }
    }
    let mut pattern = pattern.clone();
    strip(&mut pattern, kept);
    pattern
}

fn count_groups(pattern: &Pattern) -> usize {
    usize::from(matches!(pattern, Pattern::Group(_)))
        + pattern.parts().iter().map(count_groups).sum::<usize>()
}
