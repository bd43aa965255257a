//! The runtime's reader, with the actions of a rule file in place of generated ones.

use std::convert::Infallible;
use std::io::Read;

use automata::__private::{GrowingStack, Match, Mode};
use automata::__siblings::{Buffer, ModeStack, Modes, ReadSource};
use automata::{Error, ReadError};
use automata_codegen::rule_file::RuleFile;
use automata_codegen::spec::{Action, Effect, ModeChange, ModeId};

use super::Tables;

/// What one match did.
pub(super) struct Step {
    /// The mode that it was found in.
    pub(super) mode: ModeId,
    /// There is none where nothing matches, or nothing closes.
    pub(super) action: Option<Action>,
    pub(super) error: Option<Error>,
    pub(super) is_at_end: bool,
}

pub(super) struct Interpreter<'i, R> {
    file: &'i RuleFile,
    tables: &'i Tables<'i>,
    pub(super) buffer: Buffer,
    pub(super) source: ReadSource<R>,
    modes: Modes<KnownAtRunTime, GrowingStack<KnownAtRunTime>>,
}

#[derive(Clone, Copy)]
struct KnownAtRunTime(ModeId);

impl Mode for KnownAtRunTime {
    const INITIAL: Self = Self(ModeId::INITIAL);

    fn index(self) -> usize {
        self.0.index()
    }
}

impl<'i, R: Read> Interpreter<'i, R> {
    pub(super) fn new(file: &'i RuleFile, tables: &'i Tables<'i>, input: R) -> Self {
        let buffer = Buffer::new(tables.is_text, tables.failure_words);
        Self { file, tables, buffer, source: ReadSource::new(input), modes: Modes::START }
    }

    /// Takes the next match, whether it is skipped or not.
    #[inline]
    pub(super) fn step(&mut self) -> Result<Option<Step>, ReadError<Infallible>> {
        let mode = self.modes.current.0;
        let outcome = self.buffer.advance(self.tables, &mut self.source, mode.index())?;
        let action = match outcome {
            Match::END => {
                let ended_in = self.modes.first_end().map(|mode| mode.0);
                let rule = self.file.spec.at_end.iter().find(|end| Some(end.0) == ended_in);
                if rule.is_none() && self.buffer.span().is_empty() {
                    return Ok(None);
                }
                rule.map(|&(_, action)| action).ok_or(Error::Unclosed)
            }
            Match::UNCLOSED => Err(Error::Unclosed),
            _ => self.tables.outcome(outcome).map(|it| it.action).ok_or(Error::NoMatch),
        };
        let error = action.and_then(|action| self.act(action)).err();
        Ok(Some(Step { mode, action: action.ok(), error, is_at_end: outcome == Match::END }))
    }

    #[inline]
    fn act(&mut self, Action { effect, change }: Action) -> Result<(), Error> {
        let changed = change.map_or(Ok(()), |change| self.change_mode(change));
        let (cursor, text) = self.buffer.current();
        match (changed, effect) {
            (Err(_), _) => cursor.widen_if_empty(self.tables, text),
            (Ok(()), Effect::More(_)) => cursor.gathered = Some(cursor.start),
            (Ok(()), _) => {}
        }
        changed
    }

    fn change_mode(&mut self, change: ModeChange) -> Result<(), Error> {
        match change {
            ModeChange::Begin(mode) => self.modes.current = KnownAtRunTime(mode),
            ModeChange::Pop => self.modes.pop().ok_or(Error::NoModeToPop)?,
            ModeChange::Push(mode) => {
                let has_room = self.file.depth.is_none_or(|most| self.modes.stack.depth() < most);
                let pushed = has_room.then(|| self.modes.push(KnownAtRunTime(mode)));
                pushed.flatten().ok_or(Error::ModesTooDeep)?;
            }
        }
        Ok(())
    }
}
