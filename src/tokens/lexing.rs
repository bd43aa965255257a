//! Filling blocks. Only this is compiled with the user's token in it.

use core::mem;
use core::ops::ControlFlow;

use super::blocks::{Block, Item};
use super::run::Run;
use crate::engine::{Cursor, Match, Memory};
use crate::kinds::HasKind;
use crate::lexer::generated::{has_peeked, take_peeked};
use crate::{Error, Kind, Lexer};

impl<K: Kind> Run<'_, K> {
    /// Takes the run to its goal with `lexer`, which is a local and so can stay in registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn drive<'s, T>(&mut self, mut lexer: Lexer<'s, T>)
    where
        T: HasKind<'s, Kind = K, Mode = K::Mode, Stack = K::Stack, Recognizer = K::Recognizer>,
    {
        (lexer.cursor, lexer.memory) = (Cursor::at(self.offset), self.memory);
        mem::swap(&mut lexer.modes, &mut self.modes);
        while let Some(left @ 1..) = self.goal.checked_sub(lexer.cursor.end) {
            let length = self.blocks.length_towards(left);
            let block = self.blocks.open(lexer.cursor.end, lexer.modes.clone());
            self.has_ended = lexer.fill(block, length).is_break();
            self.blocks.close();
            if self.has_ended {
                return;
            }
        }
        (self.offset, self.memory) = (lexer.cursor.end, lexer.memory);
        mem::swap(&mut lexer.modes, &mut self.modes);
    }
}

impl<'s, T: HasKind<'s>> Lexer<'s, T> {
    /// Gives `block` its items, up to the first that ends `length` bytes on or later. Breaks if the
    /// input ends before that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fill(&mut self, block: &mut Block<T::Kind>, length: usize) -> ControlFlow<()> {
        let (base, mut context_end) = (self.cursor.end, 0);
        let limit = base + length;
        let mut slots = block.slots();
        let last = loop {
            let Some(kind) = self.next_kind(&mut context_end) else { break None };
            let Cursor { start, end, .. } = self.cursor;
            let slot = loop {
                match slots.next() {
                    Some(slot) => break slot,
                    None => slots = block.more_slots(self.source().as_ref().len() - end),
                }
            };
            *slot = Item { kind, start: start as u16, end: end as u16 };
            // Only a callback can send its lexer back.
            if end >= limit || !T::Kind::IS_LOCAL && start < base {
                break Some(start..end);
            }
        };
        let free = slots.len();
        let reach = self.memory.reach.max(context_end.max(self.cursor.end) + Match::FAR);
        // Later matches rely on the failures that are known, and so on the text that showed them.
        self.memory.reach = if self.memory.is_in_use() { reach } else { 0 };
        let flow = if last.is_some() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        block.finish(free, last, reach);
        flow
    }

    /// The kind of the next item. `context_end` is raised to the end of any trailing context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_kind(&mut self, context_end: &mut usize) -> Option<Result<T::Kind, Error>> {
        let item = loop {
            let step = if !T::Kind::IS_LOCAL && has_peeked(self) {
                ControlFlow::Break(take_peeked(self))
            } else {
                match T::by_byte(self) {
                    None => T::step(self),
                    item => ControlFlow::Break(item),
                }
            };
            *context_end = self.cursor.context_end.max(*context_end);
            if let ControlFlow::Break(item) = step {
                break item?;
            }
        };
        Some(match item {
            Ok(token) => Ok(T::kind_of(&token)),
            Err(error) => {
                Err(T::cause_of(&error).or(self.cursor.cause.take()).unwrap_or(Error::Refused))
            }
        })
    }
}
