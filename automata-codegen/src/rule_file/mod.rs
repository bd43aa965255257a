//! The front end for rule files: lex's patterns, with the names of tokens as actions.
//!
//! ```text
//! text ─ Outline ─ patterns, modes and tokens resolved ─ Spec
//! ```

mod content;
mod cursor;
mod deed;
pub mod import;
mod kinds;
mod known;
mod line;
mod lower;
mod modes;
mod options;
mod outline;
mod pattern;
mod rust;

use std::collections::BTreeSet;
use std::io::Read;

use automata_core::Limit;

pub use self::content::RuleFile;
use self::cursor::{Cursor, Word};
use self::deed::Deed;
use self::line::Trigger;
use self::outline::{Outline, RuleLine, eat_divider};
use self::pattern::{Kind, Source, Unit};
pub use self::rust::{Output, TypeName};
use crate::automaton::Automaton;
use crate::files::{ReadError, SourceFile};
use crate::problem::{Problem, SourceId};

/// A rule from outside the file. Its texts are sources, so that problems can point into them.
#[derive(Clone, Copy, Debug)]
pub enum ExtraRule {
    /// A text that is matched as it is.
    Literal {
        /// The name of the token.
        token: SourceId,
        /// The text.
        text: SourceId,
    },
    /// A pattern in the regex crate's syntax.
    Regex {
        /// The name of the token, or none to skip.
        token: Option<SourceId>,
        /// The pattern.
        regex: SourceId,
    },
    /// Lines as they would stand after the `%%`.
    Lines(SourceId),
}

/// All that makes a lexer out of a rule file.
#[derive(Clone, Copy, Debug)]
pub struct Sources<'s> {
    /// The rule file, and then the texts of the extra rules.
    pub files: &'s [SourceFile],
    /// Rules that come before those of the file.
    pub extra: &'s [ExtraRule],
    /// Limits that override those of the file.
    pub limits: &'s [(Limit, usize)],
}

impl<'s> Sources<'s> {
    /// A rule file and nothing else.
    pub fn new(file: &'s SourceFile) -> Self {
        Self { files: std::slice::from_ref(file), extra: &[], limits: &[] }
    }

    fn cursor(&self, source: SourceId) -> Cursor<'s> {
        Cursor::new(&self.files[source.index()].text, source)
    }

    fn whole(&self, source: SourceId) -> Word<'s> {
        self.cursor(source).take_while(|_| true)
    }

    fn outline(&self) -> Outline<'s> {
        let mut outline = Outline::default();
        let mut cursor = self.cursor(SourceId::new(0));
        if !has_divider(cursor) {
            let problem = cursor.take_line().error("expected a `%%` line before the rules");
            let help = "begin the file with `%%` if it has no definitions";
            outline.problems.push(problem.help(help));
            return outline;
        }
        outline.read_definitions(&mut cursor);
        let divider = cursor.advance(0);
        self.extra.iter().for_each(|&rule| self.add_extra(rule, &mut outline));
        outline.read_rules(&mut cursor);
        if outline.rules.is_empty() && !outline.problems.iter().any(Problem::is_error) {
            outline.problems.push(divider.error("there are no rules after the `%%`"));
        }
        outline
    }

    fn add_extra(&self, rule: ExtraRule, outline: &mut Outline<'s>) {
        let (token, kind, word) = match rule {
            ExtraRule::Lines(lines) => return outline.read_rules(&mut self.cursor(lines)),
            ExtraRule::Literal { token, text } => {
                let text = self.whole(text);
                (Some(token), Kind::Quoted(text.text.chars().map(Unit::Char).collect()), text)
            }
            ExtraRule::Regex { token, regex } => {
                (token, Kind::Regex(Box::new(self.whole(regex))), self.whole(regex))
            }
        };
        outline.rules.push(RuleLine {
            modes: Vec::new(),
            trigger: Trigger::Pattern(Source::single(kind, word)),
            deed: Some(Deed { token: token.map(|name| self.whole(name)), ..Deed::default() }),
        });
    }
}

fn has_divider(mut cursor: Cursor<'_>) -> bool {
    while !eat_divider(&mut cursor) {
        if cursor.take_through("\n").is_none() {
            return false;
        }
    }
    true
}

impl RuleFile {
    /// Reads the text of a rule file, within the `file_size` that `limits` or the file sets.
    pub fn read(
        name: &str,
        reader: impl Read,
        limits: &[(Limit, usize)],
    ) -> Result<SourceFile, Box<ReadError>> {
        SourceFile::read_self_limiting(name, reader, |start| {
            let mut outline = Outline::default();
            outline.read_definitions(&mut Cursor::new(start, SourceId::new(0)));
            outline.options.limits(limits)
        })
    }

    /// Reads the rules, and adds what is wrong with them to `problems`. Rules that have an error
    /// are left out.
    pub fn parse(sources: Sources<'_>, problems: &mut Vec<Problem>) -> Self {
        let mut outline = sources.outline();
        let mut found = std::mem::take(&mut outline.problems);
        let file = lower::lower(&outline, outline.options.limits(sources.limits), &mut found);
        // A mistake in a definition is met at each of its uses.
        let mut seen = BTreeSet::new();
        found.retain(|problem| seen.insert((position(problem), problem.message.clone())));
        found.sort_by_key(position);
        problems.append(&mut found);
        file
    }

    /// Builds the automaton, unless `problems` already holds an error. Adds those that it finds.
    pub fn automaton(&self, problems: &mut Vec<Problem>) -> Option<Automaton> {
        let is_sound = !problems.iter().any(Problem::is_error);
        let automaton = is_sound.then(|| Automaton::new(&self.spec, problems));
        problems.sort_by_key(position);
        automaton.flatten()
    }
}

fn position(problem: &Problem) -> (SourceId, Option<usize>) {
    (problem.place.source, problem.place.range.as_ref().map(|range| range.start))
}
