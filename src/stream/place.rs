//! From places in the text that is in memory to places in the whole input.

use core::cell::Cell;
use core::ops::Range;

use automata_engine::relocated;

use crate::Location;
use crate::engine::Cursor;
use crate::location::Bookmark;

/// The current item.
#[derive(Clone)]
pub(super) struct Place {
    /// In the text.
    pub(super) cursor: Cursor,
    /// What must be added to an offset in the text, after any gap, to give that in the input.
    base: u64,
    gap: Option<Gap>,
    /// Never before the gap.
    bookmark: Cell<Bookmark>,
    is_text: bool,
}

/// A place in the current item where the text is not as long as the input.
#[derive(Clone, Copy)]
struct Gap {
    /// Offsets up to this one are before it.
    at: usize,
    /// [`Place::base`] for those.
    base: u64,
    /// At the start of the item.
    bookmark: Bookmark,
}

impl Place {
    pub(super) fn new(is_text: bool) -> Self {
        let bookmark = Cell::new(Bookmark::START);
        Self { cursor: Cursor::at(0), base: 0, gap: None, bookmark, is_text }
    }

    #[inline]
    pub(super) fn range(&self) -> Range<usize> {
        self.cursor.start..self.cursor.end
    }

    #[inline]
    pub(super) fn span(&self) -> Range<u64> {
        self.offset(self.cursor.start)..self.offset(self.cursor.end)
    }

    #[inline]
    pub(super) fn offset(&self, at: usize) -> u64 {
        self.gap_after(at).map_or(self.base, |gap| gap.base).wrapping_add(at as u64)
    }

    pub(super) fn location(&self, text: &[u8]) -> Location {
        let at = self.cursor.start;
        match self.gap_after(at) {
            Some(gap) => gap.bookmark.moved_to(at, text, self.is_text).location,
            None => self.mark(at, text).location,
        }
    }

    /// Where the next item begins, if it is not skipped.
    pub(super) fn next_start(&self) -> usize {
        self.cursor.gathered.unwrap_or(self.cursor.end)
    }

    pub(super) fn next_has_gap(&self) -> bool {
        self.gap_after(self.next_start()).is_some()
    }

    /// `text` is about to lose its first `count` bytes. Nothing before `keep` will be asked for.
    pub(super) fn remove_first(&mut self, count: usize, keep: usize, text: &[u8]) {
        self.gap = self.gap_after(keep).copied();
        match &mut self.gap {
            Some(gap) => {
                gap.bookmark = gap.bookmark.moved_to(keep, text, self.is_text);
                gap.bookmark.relocate(&(0..count));
                (gap.at, gap.base) = (gap.at - count, gap.base.wrapping_add(count as u64));
            }
            None => _ = self.mark(keep, text),
        }
        self.relocate(&(0..count));
    }

    /// `text` is about to lose `removed`, from within the next item.
    pub(super) fn remove_within(&mut self, removed: &Range<usize>, text: &[u8]) {
        self.open_gap(removed.start, text);
        self.mark(removed.end, text);
        self.relocate(removed);
    }

    /// Makes the current item the rest of `text`, which stands for `len` bytes of the input.
    pub(super) fn take_stand_in(&mut self, len: usize, text: &[u8]) {
        let at = self.cursor.end;
        self.open_gap(at, text);
        self.base = self.base.wrapping_add(len as u64).wrapping_sub((text.len() - at) as u64);
        self.take_rest(text);
    }

    /// Makes the current item all that is left of `text`.
    pub(super) fn take_rest(&mut self, text: &[u8]) {
        self.cursor = Cursor { start: self.next_start(), ..Cursor::at(text.len()) };
    }

    fn open_gap(&mut self, at: usize, text: &[u8]) {
        if !self.next_has_gap() {
            let bookmark = self.mark(self.next_start(), text);
            self.gap = Some(Gap { at, base: self.base, bookmark });
        }
    }

    #[inline]
    fn gap_after(&self, at: usize) -> Option<&Gap> {
        self.gap.as_ref().filter(|gap| at <= gap.at)
    }

    fn mark(&self, at: usize, text: &[u8]) -> Bookmark {
        self.bookmark.set(self.bookmark.get().moved_to(at, text, self.is_text));
        self.bookmark.get()
    }

    fn relocate(&mut self, removed: &Range<usize>) {
        let Cursor { start, end, gathered, .. } = &mut self.cursor;
        for offset in [start, end].into_iter().chain(gathered) {
            *offset = relocated(*offset, removed);
        }
        self.bookmark.get_mut().relocate(removed);
        self.base = self.base.wrapping_add(removed.len() as u64);
    }
}
