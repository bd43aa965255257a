//! The bytes that have come and are not in the text yet, and the check that they are UTF-8.

use alloc::vec::Vec;
use core::ops::Range;

use super::ReadError;
use super::text::Text;

/// The most bytes that go into the text at once.
pub(super) const CHUNK: usize = 64 * 1024;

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
        if self.waiting.len() <= self.waiting.start {
            self.bytes.copy_within(self.waiting.clone(), 0);
            self.waiting = 0..self.waiting.len();
        }
        let end = self.waiting.end + most;
        if self.bytes.len() < end {
            self.bytes.resize(end, 0);
        }
        let count = fill(&mut self.bytes[self.waiting.end..end])?;
        self.waiting.end += count;
        Ok(count)
    }

    /// Moves at least one symbol into `text`, and no more than one beyond `most` bytes, unless the
    /// input has ended. Gives `None` if that takes more bytes.
    pub(super) fn decode(&mut self, text: &mut Text, most: usize) -> Option<Edge> {
        let waiting = self.waiting();
        let waiting = &waiting[..waiting.len().min(most.min(CHUNK) + char::MAX.len_utf8())];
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
