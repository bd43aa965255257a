//! Default priorities, which each release of logos counts in its own way.

use automata_codegen::attributes::{PatternReader, ReadPattern, Report};
use automata_codegen::automaton::Automaton;
use automata_codegen::problem::Problem;
use regex_syntax::ast::{self, Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Hir, HirKind};

use crate::definitions::{Definition, Kind};
use crate::dialect::Dialect;

/// The priority of a rule that names none.
pub(crate) fn default(rule: &Definition<'_>, read: &ReadPattern, dialect: Dialect) -> usize {
    match (rule.kind, dialect) {
        (Kind::Literal, Dialect::Older) if rule.options.ignore_case => read.default_priority(),
        (Kind::Literal, _) => 2 * rule.text.bytes.len(),
        (Kind::Regex, _) if rule.options.ignore_ascii_case && rule.text.is_unicode => {
            2 * required_bytes(&read.hir)
        }
        (Kind::Regex, _) => read.default_priority(),
    }
}

/// The bytes of literals, and the classes, that every match contains.
fn required_bytes(hir: &Hir) -> usize {
    let of_parts = hir.kind().subs().iter().map(required_bytes);
    match hir.kind() {
        HirKind::Literal(literal) => literal.0.len(),
        HirKind::Class(_) => 1,
        HirKind::Repetition(repetition) => repetition.min as usize * of_parts.sum::<usize>(),
        HirKind::Alternation(_) => of_parts.min().unwrap_or(0),
        _ => of_parts.sum(),
    }
}

/// Says where logos 0.13, which counted a class as 1, let another rule win.
pub(crate) struct Release13<'r, 'p> {
    pub(crate) rules: &'r [Definition<'r>],
    pub(crate) patterns: &'r mut PatternReader<'p>,
}

impl Release13<'_, '_> {
    /// Adds a note to each tie among `problems` that was none there.
    pub(crate) fn explain_ties(&mut self, problems: &mut [Problem]) {
        for problem in problems.iter_mut().filter(|problem| problem.is_error()) {
            let rules = self.rules;
            let rule_at = |place| rules.iter().find(|rule| rule.text.place == place);
            let other = problem.related.first().and_then(|(place, _)| rule_at(place.clone()));
            let Some((one, other)) = rule_at(problem.place.clone()).zip(other) else { continue };
            let note = self.note(one, other).or_else(|| self.note(other, one));
            problem.notes.extend(note);
        }
    }

    /// Warns of each rule that loses to one that it won against there.
    pub(crate) fn warn_of_changes(&mut self, automaton: &Automaton, report: &mut Report) {
        for (winner, beaten) in self.rules.iter().zip(&automaton.beaten) {
            for loser in beaten.iter().map(|loser| &self.rules[loser.index()]) {
                let Some(note) = self.note(loser, winner) else { continue };
                let message =
                    format!("`{}` loses to `{}` since logos 0.14", loser.name, winner.name);
                let warning = Problem::warning(loser.text.place.clone(), message).note(note);
                report.add(warning.help("give both a `priority`"));
            }
        }
    }

    /// That `winner` had the higher priority, if it had.
    fn note(&mut self, winner: &Definition<'_>, loser: &Definition<'_>) -> Option<String> {
        (winner.name != loser.name && self.priority(winner)? > self.priority(loser)?).then(|| {
            format!("in logos 0.13, which counted a class as 1 and not 2, `{}` won", winner.name)
        })
    }

    /// It is counted on the regex as written, where `a|b` is not yet a class, and `[a]` still is.
    fn priority(
        &mut self,
        Definition { kind, text, options, .. }: &Definition<'_>,
    ) -> Option<usize> {
        let mut ignores_case = options.ignore_case;
        let regex = match kind {
            _ if options.priority.is_some() => return options.priority,
            Kind::Literal if !ignores_case => return Some(2 * text.bytes.len()),
            Kind::Literal => regex_syntax::escape(&text.regex),
            Kind::Regex => self.patterns.subpatterns.written_out(text, &self.patterns.limits)?,
        };
        Some(count(&ast::parse::Parser::new().parse(&regex).ok()?, &mut ignores_case))
    }
}

/// `ignores_case` follows the flag `i`, under which a letter is a class.
fn count(regex: &Ast, ignores_case: &mut bool) -> usize {
    let with = |flags: Option<&ast::Flags>, before: bool| {
        flags.and_then(|flags| flags.flag_state(Flag::CaseInsensitive)).unwrap_or(before)
    };
    match regex {
        Ast::Empty(_) | Ast::Assertion(_) => 0,
        Ast::Flags(set) => {
            *ignores_case = with(Some(&set.flags), *ignores_case);
            0
        }
        Ast::Literal(literal) => {
            let has_cases = literal.c.to_lowercase().ne(literal.c.to_uppercase());
            if *ignores_case && has_cases { 1 } else { 2 }
        }
        Ast::Dot(_) | Ast::ClassUnicode(_) | Ast::ClassPerl(_) | Ast::ClassBracketed(_) => 1,
        Ast::Repetition(repetition) => {
            let rounds = match repetition.op.kind {
                RepetitionKind::ZeroOrOne | RepetitionKind::ZeroOrMore => 0,
                RepetitionKind::OneOrMore => 1,
                RepetitionKind::Range(
                    RepetitionRange::Exactly(min)
                    | RepetitionRange::AtLeast(min)
                    | RepetitionRange::Bounded(min, _),
                ) => min as usize,
            };
            rounds.saturating_mul(count(&repetition.ast, ignores_case))
        }
        Ast::Group(group) => count(&group.ast, &mut with(group.flags(), *ignores_case)),
        Ast::Alternation(choice) => {
            choice.asts.iter().map(|part| count(part, ignores_case)).min().unwrap_or(0)
        }
        Ast::Concat(row) => {
            row.asts.iter().map(|part| count(part, ignores_case)).fold(0, usize::saturating_add)
        }
    }
}
