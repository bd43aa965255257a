//! A lexer, as the blocks see it. Only this is compiled with the user's token in it.

use alloc::vec::Vec;
use core::ops::{ControlFlow, Range};

use crate::engine::{Match, Memory};
use crate::kinds::HasKind;
use crate::lexer::generated::{has_peeked, take_peeked};
use crate::{Error, Kind, Lexer};

/// The modes of the lexer of `K`.
pub(super) type Modes<K> = automata_engine::modes::Modes<<K as Kind>::Mode, <K as Kind>::Stack>;

/// Lends out a lexer at the start of an input.
pub(super) type WithLexer<K> = fn(&<K as Kind>::Source, &mut dyn FnMut(&mut dyn Lexing<K>));

/// A token or an error, with offsets from the start of its block.
#[derive(Clone, Copy)]
pub struct Item<K> {
    pub(super) kind: Result<K, Error>,
    pub(super) start: u16,
    pub(super) end: u16,
}

impl<K> Item<K> {
    /// To be overwritten.
    pub(super) const BLANK: Self = Self { kind: Err(Error::NoMatch), start: 0, end: 0 };
}

/// Why [`Lexing::write`] has stopped.
pub enum Stop {
    /// The last item ends far enough on. This is its span, which need not fit in it.
    Reached(Range<usize>),
    /// No slot is left. There must have been one.
    Full,
    /// The input has ended.
    Ended,
}

/// Where a lexer writes items. It is quicker with a slice than with a list that may grow.
#[derive(Clone)]
pub(super) struct Slots<K>(Vec<Item<K>>);

impl<K: Kind> Slots<K> {
    const COUNT: usize = 256;

    pub(super) const NONE: Self = Self(Vec::new());

    /// Adds to `items` what [`Lexing::write`] gives. Gives the span of the last one, or nothing if
    /// the input ends first.
    pub(super) fn fill(
        &mut self,
        lexer: &mut dyn Lexing<K>,
        items: &mut Vec<Item<K>>,
        base: usize,
        length: u16,
    ) -> Option<Range<usize>> {
        let wanted = Self::COUNT.min(lexer.text().len() + 1);
        if self.0.len() < wanted {
            self.0.resize(wanted, Item::BLANK);
        }
        loop {
            let (count, stop) = lexer.write(&mut self.0, base, length);
            items.extend_from_slice(&self.0[..count]);
            match stop {
                Stop::Reached(span) => return Some(span),
                Stop::Full => {}
                Stop::Ended => return None,
            }
        }
    }
}

/// A lexer whose items are of the kinds `K`.
pub trait Lexing<K: Kind> {
    /// The whole input.
    fn text(&self) -> &[u8];

    /// Where the next match begins.
    fn offset(&self) -> usize;

    /// The modes there.
    fn modes(&self) -> &Modes<K>;

    /// Goes on from `offset`, in `modes` if they are given.
    fn jump(&mut self, offset: usize, modes: Option<&Modes<K>>);

    /// Writes items, with offsets from `base`, up to the first that ends `length` bytes from there
    /// or later. Gives how many.
    fn write(&mut self, slots: &mut [Item<K>], base: usize, length: u16) -> (usize, Stop);

    /// No symbol that begins after this offset has had a bearing on any match since the last call.
    fn take_reach(&mut self) -> usize;
}

impl<'s, T: HasKind<'s>> Lexing<T::Kind> for Lexer<'s, T> {
    fn text(&self) -> &[u8] {
        self.source().as_ref()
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
        let (room, mut slots, mut context_end) = (slots.len(), slots.iter_mut(), 0);
        let stop = loop {
            let step = if !T::Kind::IS_LOCAL && has_peeked(self) {
                ControlFlow::Break(take_peeked(self))
            } else {
                match T::by_byte(self) {
                    None => T::step(self),
                    item => ControlFlow::Break(item),
                }
            };
            context_end = self.cursor.context_end.max(context_end);
            let kind = match step {
                ControlFlow::Continue(()) => continue,
                ControlFlow::Break(None) => break Stop::Ended,
                ControlFlow::Break(Some(Ok(token))) => Ok(T::kind_of(&token)),
                ControlFlow::Break(Some(Err(error))) => {
                    Err(T::cause_of(&error).or(self.cursor.cause.take()).unwrap_or(Error::Refused))
                }
            };
            let span = self.cursor.start.wrapping_sub(base)..self.cursor.end.wrapping_sub(base);
            if let Some(slot) = slots.next() {
                (slot.kind, slot.start, slot.end) = (kind, span.start as u16, span.end as u16);
            }
            if span.end >= length.into() {
                break Stop::Reached(span);
            } else if slots.len() == 0 {
                break Stop::Full;
            }
        };
        self.memory.reach = self.memory.reach.max(context_end + Match::FAR);
        (room - slots.len(), stop)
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
