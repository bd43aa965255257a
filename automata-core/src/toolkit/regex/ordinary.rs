//! The regex crate's syntax, read from its `Ast`. Only the leaves go through its `Hir`, which
//! would rewrite the rest.

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::ast::{self, Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::translate::TranslatorBuilder;

use super::Regex;
use crate::{Alphabet, FastMap, Limit, Limits, Pattern, Repeat, SyntaxError};

impl Regex {
    pub(in crate::toolkit) fn parse_ordinary(
        text: &str,
        limits: &Limits,
    ) -> Result<Self, SyntaxError> {
        Self::within_limits(text, limits, || {
            Ok(Self { pattern: parse(text, limits)?, alphabet: Alphabet::Chars })
        })
    }
}

fn parse(text: &str, limits: &Limits) -> Result<Pattern, SyntaxError> {
    let mut parser = ParserBuilder::new().nest_limit(limits.get(Limit::Nesting) as u32).build();
    let ast = parser
        .parse(text)
        .map_err(|error| SyntaxError::from_regex_syntax(&error.into(), limits))?;
    Reader { text, limits, flags: Flags::of(Flag::Unicode), leaves: FastMap::default() }
        .pattern(&ast)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Flags(u8);

impl Flags {
    fn of(flag: Flag) -> Self {
        Self(1 << flag as u8)
    }

    fn has(self, flag: Flag) -> bool {
        self.0 & Self::of(flag).0 != 0
    }

    fn apply(&mut self, changes: &ast::Flags) {
        for item in &changes.items {
            if let ast::FlagsItemKind::Flag(flag) = item.kind {
                let on = changes.flag_state(flag) == Some(true);
                self.0 = if on { self.0 | Self::of(flag).0 } else { self.0 & !Self::of(flag).0 };
            }
        }
    }
}

struct Reader<'t> {
    text: &'t str,
    limits: &'t Limits,
    flags: Flags,
    /// Copies of a large class share its memory.
    leaves: FastMap<(&'t str, Flags), Pattern>,
}

impl Reader<'_> {
    fn pattern(&mut self, ast: &Ast) -> Result<Pattern, SyntaxError> {
        match ast {
            Ast::Flags(set) => {
                self.flags.apply(&set.flags);
                Ok(Pattern::Empty)
            }
            Ast::Group(group) => {
                let outside = self.flags;
                group.flags().into_iter().for_each(|changes| self.flags.apply(changes));
                let inside = self.pattern(&group.ast);
                self.flags = outside;
                inside
            }
            Ast::Alternation(choice) => self.all(&choice.asts).map(Pattern::Choice),
            Ast::Concat(concat) => {
                let parts = self.all(&concat.asts)?.into_iter().zip(&concat.asts);
                let parts = parts.filter(|(_, ast)| !matches!(ast, Ast::Flags(_)));
                Ok(unwrapped(Pattern::Concat(parts.map(|(part, _)| part).collect())))
            }
            Ast::Repetition(repetition) => {
                let (min, max) = bounds(&repetition.op.kind);
                let lazy = repetition.greedy == self.flags.has(Flag::SwapGreed);
                let body = self.pattern(&repetition.ast)?;
                Ok(Pattern::Repeat(Box::new(Repeat { body, min, max, lazy })))
            }
            leaf => self.leaf(leaf),
        }
    }

    fn all(&mut self, asts: &[Ast]) -> Result<Vec<Pattern>, SyntaxError> {
        let mut patterns = Vec::with_capacity(asts.len());
        for ast in asts {
            patterns.push(self.pattern(ast)?);
        }
        Ok(patterns)
    }

    fn leaf(&mut self, ast: &Ast) -> Result<Pattern, SyntaxError> {
        let key = (&self.text[ast.span().start.offset..ast.span().end.offset], self.flags);
        if let Some(known) = self.leaves.get(&key) {
            return Ok(known.clone());
        }
        let hir = TranslatorBuilder::new()
            .case_insensitive(self.flags.has(Flag::CaseInsensitive))
            .multi_line(self.flags.has(Flag::MultiLine))
            .dot_matches_new_line(self.flags.has(Flag::DotMatchesNewLine))
            .crlf(self.flags.has(Flag::CRLF))
            .unicode(self.flags.has(Flag::Unicode))
            .build()
            // An error copies the text that it is given, but its span comes from `ast`.
            .translate("", ast)
            .map_err(|error| SyntaxError::from_regex_syntax(&error.into(), self.limits))?;
        let pattern = unwrapped(Pattern::from_hir(&hir, &Alphabet::Chars)?);
        self.leaves.insert(key, pattern.clone());
        Ok(pattern)
    }
}

fn unwrapped(pattern: Pattern) -> Pattern {
    match pattern {
        Pattern::Concat(mut parts) if parts.len() <= 1 => parts.pop().unwrap_or(Pattern::Empty),
        other => other,
    }
}

fn bounds(kind: &RepetitionKind) -> (u32, Option<u32>) {
    match *kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
    }
}
