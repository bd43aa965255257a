//! Lexing again only what an edit can have changed.

use core::ops::Range;

use super::blocks::{Block, Blocks, Entry};
use super::run::Run;
use super::{TokenCursor, Tokens};
use crate::Kind;
use crate::source::sealed::Sealed;

/// The bytes from `start` to `old_end` were replaced by those from `start` to `new_end`.
#[derive(Clone, Copy)]
struct Edit {
    start: usize,
    old_end: usize,
    new_end: usize,
}

impl<K: Kind> Tokens<K> {
    /// Makes the tokens those of `source`, which is the last input with the bytes in `replaced`
    /// replaced by `inserted` others.
    ///
    /// Gives the part of `source` that has changed: the new bytes, and the tokens that have come
    /// or gone. Those wholly outside it are the old ones, moved along with their text.
    ///
    /// This lexes some kilobytes round the edit, and further only as far as it has a bearing. But
    /// if a callback might keep state or look beyond its match, it lexes all of `source`.
    ///
    /// # Panics
    /// If `replaced` is not within the last input, if the lengths do not add up, or if the edit
    /// splits a character. The tokens are then unchanged. That the rest of the text is the same as
    /// before is not checked, as that would take reading it.
    #[track_caller]
    pub fn edit(
        &mut self,
        source: &K::Source,
        replaced: Range<usize>,
        inserted: usize,
    ) -> Range<usize> {
        let edit = Edit::checked(self.source_len, source, replaced, inserted);
        let (first, fresh, past) = self.lex_round(edit, source);
        let changed = edit.widened(items_of(&self.blocks[first..past]), items_of(&fresh));
        self.blocks.splice(first..past, fresh, |start| edit.moved(start));
        self.source_len = source.as_ref().len();
        changed
    }

    /// The new blocks, between the indexes of the first that they replace and the first that stays.
    fn lex_round(&self, edit: Edit, source: &K::Source) -> (usize, Blocks<K>, usize) {
        let (old, mut fresh) = (&self.blocks, self.blocks.like());
        let mut run = Run::new(self.driver, source, &mut fresh);
        let touched = old.iter().position(|block| block.reaches(edit.start));
        let Some(first) = touched.filter(|_| K::IS_LOCAL) else {
            run.lex_to_end();
            return (0, fresh, old.len());
        };
        let Block { start, modes, .. } = &old[first];
        (run.offset, run.modes) = (*start, modes.clone());
        // A block depends on the symbol before it. And one that has shrunk takes in the next.
        let later = old.partition_point(|block| {
            block.start <= edit.old_end || edit.moved(block.start) < start + old.length / 2
        });
        let met = run.lex_to_meet(&old[later..], |start| edit.moved(start));
        if met.is_none() {
            run.lex_to_end();
        }
        (first, fresh, met.map_or(old.len(), |index| later + index))
    }
}

fn items_of<K: Kind>(blocks: &[Block<K>]) -> TokenCursor<'_, K> {
    let first = blocks.first().map_or(0, |block| block.first);
    TokenCursor::new(blocks, first..blocks.last().map_or(0, Block::past))
}

impl Edit {
    #[track_caller]
    fn checked(
        old_len: usize,
        source: &(impl Sealed + AsRef<[u8]> + ?Sized),
        replaced: Range<usize>,
        inserted: usize,
    ) -> Self {
        let (Range { start, end }, new_len) = (replaced, source.as_ref().len());
        assert!(
            start <= end && end <= old_len,
            "the edit of {start}..{end} is not within the old text, which has {old_len} bytes",
        );
        assert!(
            (old_len - (end - start)).checked_add(inserted) == Some(new_len),
            "replacing {start}..{end} of {old_len} bytes by {inserted} does not give the {new_len} \
             bytes of the new text",
        );
        assert!(
            source.is_boundary(start) && source.is_boundary(start + inserted),
            "the {inserted} new bytes at {start} split a character",
        );
        Self { start, old_end: end, new_end: start + inserted }
    }

    /// Where an old offset is now. Those within the edit go to its end.
    fn moved(self, offset: usize) -> usize {
        offset.saturating_sub(self.old_end) + self.new_end
    }

    /// The new bytes, and the spans of the items that are not both `old` and `new`.
    fn widened<K: Kind>(
        self,
        mut old: TokenCursor<'_, K>,
        mut new: TokenCursor<'_, K>,
    ) -> Range<usize> {
        let is_before = |(_, span): &Entry<K>| span.end <= self.start;
        while old.peek().filter(is_before).is_some_and(|entry| new.peek() == Some(entry)) {
            _ = (old.next(), new.next());
        }
        let moved = |(kind, span): Entry<K>| {
            (span.start >= self.old_end)
                .then(|| (kind, self.moved(span.start)..self.moved(span.end)))
        };
        while old.last().and_then(moved).is_some_and(|entry| new.last() == Some(entry)) {
            _ = (old.next_back(), new.next_back());
        }
        let start =
            |rest: TokenCursor<'_, K>| rest.peek().map_or(self.start, |(_, span)| span.start);
        let end = |rest: TokenCursor<'_, K>| rest.last().map_or(0, |(_, span)| span.end);
        self.start.min(start(old)).min(start(new))..self.moved(end(old)).max(end(new))
    }
}
