//! Taking the empty word out of a pattern, since a lexer must never stand still.

use automata_core::{CollectVec, Limit, LimitError, Limits, Pattern, Repeat};

use super::shape::has_look;

/// The pattern that matches the non-empty words of `pattern`.
pub fn without_empty_word(pattern: &Pattern, limits: &Limits) -> Result<Pattern, LimitError> {
    Rewriter { copied: 0, limits }.non_empty(pattern)
}

struct Rewriter<'l> {
    /// The size of the parts copied so far, which can be quadratic.
    copied: usize,
    limits: &'l Limits,
}

impl Rewriter<'_> {
    fn non_empty(&mut self, pattern: &Pattern) -> Result<Pattern, LimitError> {
        if !pattern.is_nullable() {
            return self.copy(pattern);
        }
        let branches = match pattern.unnamed() {
            Pattern::Choice(parts) => {
                parts.iter().map(|part| self.non_empty(part)).try_collect_vec()
            }
            Pattern::Concat(parts) => {
                (0..parts.len()).map(|first| self.beginning_at(parts, first)).try_collect_vec()
            }
            // Empty rounds before the first non-empty one only add conditions, unless they
            // are needed to reach `min`.
            Pattern::Repeat(repeat) if repeat.min > 1 && has_look(&repeat.body) => {
                let rest = Repeat {
                    min: 0,
                    max: repeat.max.map(|max| max - repeat.min),
                    ..(**repeat).clone()
                };
                let mut parts = vec![repeat.body.clone(); repeat.min as usize];
                parts.push(Pattern::Repeat(Box::new(rest)));
                return self.non_empty(&Pattern::Concat(parts));
            }
            Pattern::Repeat(repeat) if repeat.max != Some(0) => {
                let (max, body) = (repeat.max.map(|max| max - 1), self.copy(&repeat.body)?);
                let rest =
                    Pattern::Repeat(Box::new(Repeat { body, min: 0, max, lazy: repeat.lazy }));
                return Ok(Pattern::Concat(vec![self.non_empty(&repeat.body)?, rest]));
            }
            _ => Ok(Vec::new()),
        };
        branches.map(Pattern::Choice)
    }

    /// The words of `parts`, all nullable, whose first symbol is read by `parts[first]`.
    fn beginning_at(&mut self, parts: &[Pattern], first: usize) -> Result<Pattern, LimitError> {
        let mut sequence = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            sequence.push(match index.cmp(&first) {
                std::cmp::Ordering::Less => only_empty(&self.copy(part)?),
                std::cmp::Ordering::Equal => self.non_empty(part)?,
                std::cmp::Ordering::Greater => self.copy(part)?,
            });
        }
        Ok(Pattern::Concat(sequence))
    }

    fn copy(&mut self, pattern: &Pattern) -> Result<Pattern, LimitError> {
        self.copied = self.copied.saturating_add(pattern.size());
        self.limits.check(Limit::PatternSize, self.copied)?;
        Ok(pattern.clone())
    }
}

/// The assertions under which `pattern` matches the empty word.
fn only_empty(pattern: &Pattern) -> Pattern {
    match pattern.unnamed() {
        Pattern::Symbols(_) => Pattern::nothing(),
        Pattern::Concat(parts) => Pattern::Concat(parts.iter().map(only_empty).collect_vec()),
        Pattern::Choice(parts) => Pattern::Choice(parts.iter().map(only_empty).collect_vec()),
        Pattern::Repeat(repeat) if repeat.min == 0 => Pattern::Empty,
        Pattern::Repeat(repeat) => only_empty(&repeat.body),
        other => other.clone(),
    }
}
