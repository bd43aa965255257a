//! The leaves of patterns: made once each, and counted at every use.

use automata_core::{Alphabet, FastMap, Limit, Limits, Pattern};

use super::atom::Unit;
use super::failure::Failure;
use super::meaning::Context;
use super::token::{Flags, Kind, Token};
use crate::problem::{Problem, SourceId};
use crate::rule_file::cursor::Word;
use crate::spec::Syntax;

pub(super) fn sequence(mut parts: Vec<Pattern>) -> Pattern {
    if parts.len() == 1 { parts.remove(0) } else { Pattern::Concat(parts) }
}

/// The meanings of the tokens that match text.
pub(super) struct Leaves {
    pub(super) alphabet: Alphabet,
    pub(super) limits: Limits,
    /// By place. A definition may be used very often, and a Unicode class is slow to make.
    known: FastMap<(SourceId, usize, Flags), Pattern>,
    /// The size of all that were handed out.
    pub(super) size: usize,
    pub(super) warnings: Vec<Problem>,
}

impl Leaves {
    pub(super) fn new(alphabet: Alphabet, limits: Limits) -> Self {
        Self { alphabet, limits, known: FastMap::default(), size: 0, warnings: Vec::new() }
    }

    pub(super) fn get(&mut self, token: &Token<'_>, flags: Flags) -> Result<Pattern, Failure> {
        let key = (token.word.source, token.word.start, flags);
        let pattern = match self.known.get(&key) {
            Some(pattern) => pattern.clone(),
            None => {
                let pattern = self.make(token, flags)?;
                self.known.insert(key, pattern.clone());
                pattern
            }
        };
        self.size = self.size.saturating_add(pattern.size());
        self.limits.check(Limit::PatternSize, self.size)?;
        Ok(pattern)
    }

    fn make(&mut self, Token { kind, word }: &Token<'_>, flags: Flags) -> Result<Pattern, Failure> {
        self.warnings.extend(regex_habit(*word));
        let Self { alphabet, limits, warnings, .. } = self;
        let mut context = Context { alphabet, limits, flags, warnings };
        Ok(match kind {
            Kind::Unit(unit) => context.unit(*unit),
            Kind::Caret => context.unit(Unit::Char('^')),
            Kind::Dollar => context.unit(Unit::Char('$')),
            Kind::Quoted(units) => {
                context.limits.check(Limit::PatternSize, units.len())?;
                sequence(units.iter().map(|&unit| context.unit(unit)).collect())
            }
            Kind::Class(class) => {
                context.warnings.extend(
                    class.members.iter().filter_map(|member| {
                        regex_habit(member.1).filter(|_| member.1.text != r"\b")
                    }),
                );
                context.class(class)?
            }
            Kind::Dot => context.dot(),
            Kind::Regex(regex) => context.regex(**regex)?,
            _ => {
                let text = word.brief();
                let problem = word.error(format!("`{text}` has nothing before it to work on"));
                return Err(problem.help(format!("write `\"{text}\"` to match it")).into());
            }
        })
    }
}

/// A warning for an escape that means one thing in lex and another in most regex syntaxes.
fn regex_habit(word: Word<'_>) -> Option<Problem> {
    let (meaning, plain) = match word.text.strip_prefix('\\')? {
        "b" => ("a backspace".to_owned(), r"\x08"),
        letter @ ("A" | "B" | "d" | "D" | "k" | "p" | "P" | "s" | "S" | "u" | "w" | "W" | "z") => {
            (format!("the letter `{letter}`"), letter)
        }
        _ => return None,
    };
    let escape = word.text;
    let advice = Syntax::RuleFile.advice();
    let help = match (plain, advice.end_of_input) {
        ("k", _) => format!("write `k` for that; {}", advice.backreference),
        ("z", Some(end)) => format!(r"write `z` for that, or `(?r:\z)` for the assertion; {end}"),
        _ => format!("write `{plain}` for that, or use the regex crate's syntax in `(?r:…)`"),
    };
    Some(word.warning(format!("as in lex, `{escape}` is {meaning}")).help(help))
}
