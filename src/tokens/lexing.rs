//! A lexer, as the blocks see it. Only this is compiled with the user's token in it.

use alloc::vec::Vec;
use core::mem;
use core::ops::{ControlFlow, Range};

use crate::engine::{Cursor, Match, Memory};
use crate::kinds::HasKind;
use crate::lexer::generated::{has_peeked, take_peeked};
use crate::{Error, Kind, Lexer};

/// The modes of the lexer of `K`.
pub(super) type Modes<K> = automata_engine::modes::Modes<<K as Kind>::Mode, <K as Kind>::Stack>;

/// Lends out a lexer at the start of an input.
pub(super) type WithLexer<K> = fn(&<K as Kind>::Source, &mut dyn FnMut(&mut dyn Lexing<K>));

/// A token or an error, with the low bits of the offsets at which it was found.
#[derive(Clone, Copy)]
pub struct Item<K> {
    pub(super) kind: Result<K, Error>,
    pub(super) start: u16,
    pub(super) end: u16,
}

/// Why [`Lexing::write`] has stopped.
pub enum Stop {
    /// The last item ends far enough on. This is its span, which its low bits need not tell.
    Reached(Range<usize>),
    /// No slot is left. There must have been one.
    Full,
    /// The input has ended.
    Ended,
}

/// Replaces `items` by what [`Lexing::write`] gives from here on. Gives the span of the last one, or
/// nothing if the input ends first.
///
/// The old items serve as slots, since a lexer is quicker with a slice than with a list that grows.
pub(super) fn fill<K: Kind>(
    items: &mut Vec<Item<K>>,
    lexer: &mut dyn Lexing<K>,
    length: u16,
) -> Option<Range<usize>> {
    /// How many slots are made at a time.
    const STEP: usize = 256;
    let (base, mut count) = (lexer.offset(), 0);
    let last = loop {
        if count == items.len() {
            let (left, free) = (lexer.bytes_left(), items.capacity() - count);
            let more = STEP.min(left + 1).min(if free == 0 { STEP } else { free });
            items.resize(count + more, Item { kind: Err(Error::NoMatch), start: 0, end: 0 });
        }
        let (written, stop) = lexer.write(&mut items[count..], base, length);
        count += written;
        match stop {
            Stop::Reached(span) => break Some(span),
            Stop::Full => {}
            Stop::Ended => break None,
        }
    };
    items.truncate(count);
    last
}

/// A lexer whose items are of the kinds `K`.
pub trait Lexing<K: Kind> {
    /// How much of the input is still to be lexed.
    fn bytes_left(&self) -> usize;

    /// Where the next match begins.
    fn offset(&self) -> usize;

    /// The modes there.
    fn modes(&self) -> &Modes<K>;

    /// Goes on from `offset`, in `modes` if they are given.
    fn jump(&mut self, offset: usize, modes: Option<&Modes<K>>);

    /// Writes items, up to the first that ends `length` bytes from `base` or later.
    /// Gives how many.
    fn write(&mut self, slots: &mut [Item<K>], base: usize, length: u16) -> (usize, Stop);

    /// No symbol that begins after this offset has had a bearing on any match since the last call.
    fn take_reach(&mut self) -> usize;
}

impl<'s, T: HasKind<'s, Extras: Default>> Lexing<T::Kind> for Lexer<'s, T> {
    fn bytes_left(&self) -> usize {
        self.source().as_ref().len() - self.cursor.end
    }

    fn offset(&self) -> usize {
        self.cursor.end
    }

    fn modes(&self) -> &Modes<T::Kind> {
        &self.modes
    }

    fn jump(&mut self, offset: usize, modes: Option<&Modes<T::Kind>>) {
        self.move_to(offset);
        if let Some(modes) = modes {
            self.modes.clone_from(modes);
        }
    }

    fn write(&mut self, slots: &mut [Item<T::Kind>], base: usize, length: u16) -> (usize, Stop) {
        if !T::Kind::IS_LOCAL {
            return self.write_items(slots, base, length);
        }
        // A local lexer stays in registers. Nothing has been peeked, and nothing uses the extras.
        let mut local = T::lexer(self.source());
        (local.cursor, local.memory) = (self.cursor, self.memory);
        mem::swap(&mut local.modes, &mut self.modes);
        let written = local.write_items(slots, base, length);
        mem::swap(&mut local.modes, &mut self.modes);
        (self.cursor, self.memory) = (local.cursor, local.memory);
        written
    }

    fn take_reach(&mut self) -> usize {
        let reach = self.memory.reach.max(self.cursor.end + Match::FAR);
        // Later matches rely on the failures that are known, and so on the text that showed them.
        if !self.memory.is_in_use() {
            self.memory.reach = 0;
        }
        reach
    }
}

impl<'s, T: HasKind<'s>> Lexer<'s, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_items(
        &mut self,
        slots: &mut [Item<T::Kind>],
        base: usize,
        length: u16,
    ) -> (usize, Stop) {
        let (room, mut slots, mut context_end) = (slots.len(), slots.iter_mut(), 0);
        let limit = base + usize::from(length);
        let stop = loop {
            let Some(slot) = slots.next() else { break Stop::Full };
            let item = loop {
                let step = if !T::Kind::IS_LOCAL && has_peeked(self) {
                    ControlFlow::Break(take_peeked(self))
                } else {
                    match T::by_byte(self) {
                        None => T::step(self),
                        item => ControlFlow::Break(item),
                    }
                };
                context_end = self.cursor.context_end.max(context_end);
                if let ControlFlow::Break(item) = step {
                    break item;
                }
            };
            let kind = match item {
                None => break Stop::Ended,
                Some(Ok(token)) => Ok(T::kind_of(&token)),
                Some(Err(error)) => {
                    Err(T::cause_of(&error).or(self.cursor.cause.take()).unwrap_or(Error::Refused))
                }
            };
            let Cursor { start, end, .. } = self.cursor;
            *slot = Item { kind, start: start as u16, end: end as u16 };
            // Only a callback can send its lexer back.
            if end >= limit || !T::Kind::IS_LOCAL && start < base {
                break Stop::Reached(start.wrapping_sub(base)..end.wrapping_sub(base));
            }
        };
        self.memory.reach = self.memory.reach.max(context_end + Match::FAR);
        (room - slots.len() - usize::from(matches!(stop, Stop::Ended)), stop)
    }
}
