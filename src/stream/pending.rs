//! The bytes that have come and are not in the text yet, and the check that they are UTF-8.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::ReadError;
use super::text::Text;

/// The most bytes that go into the text at once.
pub(super) const CHUNK: usize = 64 * 1024;

/// After a trade, room for a whole read is zeroed again. Fewer bytes than this would not pay for that.
const LEAST_TRADED: usize = CHUNK / 4;

/// What rules see beside invalid bytes, and the slice of their error.
pub(super) const STAND_IN: char = char::REPLACEMENT_CHARACTER;

/// What follows a text.
pub(super) enum Edge {
    /// It is not known yet.
    Open,
    /// These bytes, for which the text ends in a [`STAND_IN`]. No match may take that.
    Invalid(Vec<u8>),
    /// Nothing.
    End,
}

/// Where more bytes come from.
pub(super) trait Supply {
    /// Adds to `pending`, which ends at `offset` of the input, or ends it. Gives `false` if that
    /// is for the caller to do.
    ///
    /// # Errors
    /// If a read fails.
    fn supply<E>(&mut self, pending: &mut Pending, offset: u64) -> Result<bool, ReadError<E>>;
}

/// Bytes that wait for their turn.
#[derive(Default)]
pub(super) struct Pending {
    bytes: Vec<u8>,
    waiting: Range<usize>,
    /// How many bytes are left free before those, for [`Self::trade`].
    margin: usize,
    pub(super) has_ended: bool,
}

impl Pending {
    pub(super) fn waiting(&self) -> &[u8] {
        &self.bytes[self.waiting.clone()]
    }

    /// Adds as many bytes, up to `most`, as `fill` says that it wrote.
    pub(super) fn add<E>(
        &mut self,
        most: usize,
        fill: impl FnOnce(&mut [u8]) -> Result<usize, E>,
    ) -> Result<usize, E> {
        // Each byte that is moved is paid for by one that has left.
        if self.waiting.len() <= self.waiting.start.saturating_sub(self.margin) {
            self.move_to(self.margin);
        }
        let end = self.waiting.end + most;
        self.grow_to(end);
        let count = fill(&mut self.bytes[self.waiting.end..end])?;
        self.waiting.end += count;
        Ok(count)
    }

    /// Gets ready for bytes that will follow `text`. No whole symbol may be waiting.
    pub(super) fn follow(&mut self, text: &Text) {
        self.margin = text.as_bytes().len().min(CHUNK);
        self.move_to(self.margin);
    }

    fn move_to(&mut self, start: usize) {
        let moved = start..start + self.waiting.len();
        self.grow_to(moved.end);
        self.bytes.copy_within(mem::replace(&mut self.waiting, moved), start);
    }

    fn grow_to(&mut self, len: usize) {
        self.bytes.resize(len.max(self.bytes.len()), 0);
    }

    /// Adds the waiting bytes to `text` by copying that into the margin and trading buffers, if
    /// that is less work, and they are valid and at most `most`.
    fn trade(&mut self, text: &mut Text, most: usize) -> Option<()> {
        let Range { start, end } = self.waiting;
        if start != text.as_bytes().len() || !(start + LEAST_TRADED..=most).contains(&(end - start))
        {
            return None;
        }
        self.bytes[..start].copy_from_slice(text.as_bytes());
        self.bytes.truncate(end);
        self.waiting = 0..text.trade(&mut self.bytes)?;
        Some(())
    }

    /// Moves at least one symbol into `text`, and no more than one beyond `most` bytes, unless the
    /// input has ended. Gives `None` if that takes more bytes.
    pub(super) fn decode(&mut self, text: &mut Text, most: usize) -> Option<Edge> {
        let most = most.min(CHUNK) + char::MAX.len_utf8();
        if self.trade(text, most).is_some() {
            return Some(Edge::Open);
        }
        let waiting = &self.waiting()[..self.waiting.len().min(most)];
        let (count, edge) = match text {
            _ if waiting.is_empty() => return self.has_ended.then_some(Edge::End),
            Text::Bytes(bytes) => {
                bytes.extend_from_slice(waiting);
                (waiting.len(), Edge::Open)
            }
            Text::Chars(chars) => match valid_start(waiting) {
                Ok(valid) => {
                    chars.push_str(valid);
                    (valid.len(), Edge::Open)
                }
                Err(invalid) => {
                    let count = invalid.or(self.has_ended.then_some(waiting.len()))?;
                    chars.push(STAND_IN);
                    (count, Edge::Invalid(waiting[..count].to_vec()))
                }
            },
        };
        self.waiting.start += count;
        Some(edge)
    }
}

/// The characters that `bytes` begin with. If there are none, how many bytes are invalid, unless
/// they may still become a character.
fn valid_start(bytes: &[u8]) -> Result<&str, Option<usize>> {
    match str::from_utf8(bytes) {
        Ok(valid) => Ok(valid),
        Err(error) if error.valid_up_to() == 0 => Err(error.error_len()),
        Err(error) => Ok(str::from_utf8(&bytes[..error.valid_up_to()]).expect("it was checked")),
    }
}
