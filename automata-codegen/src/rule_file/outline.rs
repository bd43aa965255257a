//! The lines of a rule file, read but not yet given a meaning. A mistake spoils only its line.

use super::cursor::{Cursor, Parsed, Word};
use super::deed::{Deed, code_in_place_of_action};
use super::line::{Mode, Opening, Scopes, Trigger};
use super::options::{Options, Setting};
use super::pattern::{Dialect, Source};
use crate::problem::Problem;

pub(super) struct Definition<'t> {
    pub(super) name: Word<'t>,
    /// None if it could not be read.
    pub(super) source: Option<Source<'t>>,
}

pub(super) struct RuleLine<'t> {
    pub(super) modes: Vec<Word<'t>>,
    pub(super) trigger: Trigger<'t>,
    /// None if it could not be read.
    pub(super) deed: Option<Deed<'t>>,
}

#[derive(Default)]
pub(super) struct Outline<'t> {
    pub(super) options: Options,
    pub(super) modes: Vec<Mode<'t>>,
    pub(super) definitions: Vec<Definition<'t>>,
    pub(super) rules: Vec<RuleLine<'t>>,
    pub(super) problems: Vec<Problem>,
}

/// What the rules so far leave open.
#[derive(Default)]
struct Pending<'t> {
    scopes: Scopes<'t>,
    /// The `|` actions that wait for the next real one, each with the index of its rule.
    bars: Vec<(usize, Word<'t>)>,
}

impl<'t> Outline<'t> {
    /// Reads up to and including the `%%` before the rules.
    pub(super) fn read_definitions(&mut self, cursor: &mut Cursor<'t>) {
        self.read_part(cursor, Self::read_declaration);
    }

    /// Reads the rules, and what follows them.
    pub(super) fn read_rules(&mut self, cursor: &mut Cursor<'t>) {
        let mut pending = Pending::default();
        self.read_part(cursor, |this, cursor| this.read_rule(cursor, &mut pending));
        self.problems.extend(pending.scopes.finish().err().map(|problem| *problem));
        if let Some((_, bar)) = pending.bars.last() {
            self.problems
                .push(bar.error("`|` means the action of the next rule, but there is none"));
        }
        while !cursor.at_end() {
            self.read_part(cursor, |_, cursor| {
                let rest = cursor.take_while(|_| true);
                Err(rest.warning("what follows the second `%%` is ignored").into())
            });
        }
    }

    /// Calls `read` for each line that holds something, up to `%%` or the end.
    fn read_part(
        &mut self,
        cursor: &mut Cursor<'t>,
        mut read: impl FnMut(&mut Self, &mut Cursor<'t>) -> Parsed<()>,
    ) {
        while !cursor.at_end() && !eat_divider(cursor) {
            let outcome = cursor
                .skip_filler()
                .and_then(|()| if cursor.at_line_end() { Ok(()) } else { read(self, cursor) });
            if let Err(problem) = outcome {
                self.problems.push(*problem);
                cursor.take_line();
            }
            cursor.eat("\n");
        }
    }

    fn read_declaration(&mut self, cursor: &mut Cursor<'t>) -> Parsed<()> {
        let start = *cursor;
        if !cursor.eat("%") {
            return self.read_definition(cursor);
        }
        match cursor.take_name().text {
            "x" | "X" => Mode::read_all(cursor, false, &mut self.modes),
            "s" | "S" | "start" | "Start" => Mode::read_all(cursor, true, &mut self.modes),
            "option" => {
                while let Some(setting) = Setting::read(cursor)? {
                    self.problems.extend(self.options.set(&setting).err().map(|problem| *problem));
                }
                Ok(())
            }
            name if cursor.at("{") => {
                cursor.take_through(if name.is_empty() { "%}" } else { "\n}" });
                let problem = cursor.since(start).error("a rule file holds no code");
                Err(problem.help("`automata import` converts a scanner with C code").into())
            }
            _ => Err(start.expected("`%option`, `%x`, `%s` or `%%`").into()),
        }
    }

    fn read_definition(&mut self, cursor: &mut Cursor<'t>) -> Parsed<()> {
        let start = *cursor;
        let name = cursor.take_hyphenated();
        if name.text.is_empty() || !(cursor.skip_blanks() || cursor.at_line_end()) {
            let problem = start.expected("a definition, such as `DIGIT [0-9]`");
            return Err(problem.note("rules come after the `%%` line").into());
        }
        let source = Source::read(cursor, Dialect::RuleFile).and_then(|source| {
            cursor.skip_filler()?;
            if source.tokens.is_empty() {
                Err(name.error(format!("`{}` has no pattern", name.text)).into())
            } else if cursor.at_line_end() {
                Ok(source)
            } else {
                let problem = cursor.expected("the end of the definition");
                Err(problem.note(r#"a blank ends a pattern, unless it is quoted: `" "`"#).into())
            }
        });
        let (source, outcome) = match source {
            Ok(source) => (Some(source), Ok(())),
            Err(problem) => (None, Err(problem)),
        };
        self.definitions.push(Definition { name, source });
        outcome
    }

    fn read_rule(&mut self, cursor: &mut Cursor<'t>, pending: &mut Pending<'t>) -> Parsed<()> {
        if pending.scopes.close(cursor) {
            return Ok(());
        }
        let opening = Opening::read(cursor, Dialect::RuleFile);
        let (modes, trigger) = match opening.inspect_err(|_| pending.bars.clear())? {
            Opening::Rule(modes, trigger) => (pending.scopes.around(modes), trigger),
            Opening::Scope(modes, brace) => {
                pending.scopes.open(modes, brace);
                return Ok(());
            }
        };
        let (index, pattern) = (self.rules.len(), trigger.word());
        self.rules.push(RuleLine { modes, trigger, deed: None });
        cursor.skip_filler()?;
        if let Some(problem) = code_in_place_of_action(*cursor).filter(|_| cursor.at("|")) {
            pending.bars.clear();
            return Err(problem.into());
        } else if cursor.at("|") {
            pending.bars.push((index, cursor.advance(1)));
            cursor.skip_filler()?;
            let at_end = cursor.at_line_end().then_some(());
            return at_end.ok_or_else(|| cursor.expected("the end of the line after `|`").into());
        }
        let sharers = std::mem::take(&mut pending.bars);
        if cursor.at_line_end() {
            let problem = pattern.error("this rule has no action");
            return Err(problem.help("add a token's name, or `skip`").into());
        }
        let deed = Deed::read(cursor)?;
        for index in sharers.iter().map(|bar| bar.0).chain([index]) {
            self.rules[index].deed = Some(deed.clone());
        }
        Ok(())
    }
}

/// Takes the `%%` that begins this line, if it is not the start of a pattern.
pub(super) fn eat_divider(cursor: &mut Cursor<'_>) -> bool {
    let mut ahead = *cursor;
    ahead.skip_blanks();
    let is_divider = ahead.eat("%%") && ahead.skip_filler().is_ok() && ahead.at_line_end();
    if is_divider {
        *cursor = ahead;
    }
    is_divider
}
