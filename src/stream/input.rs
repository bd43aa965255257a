//! Reading, and checking UTF-8.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;
use std::io::{self, ErrorKind, Read};

use super::text::Text;

/// The most bytes that one read asks for.
const CHUNK: usize = 64 * 1024;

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

pub(super) struct Input<R> {
    source: R,
    chunk: Box<[u8]>,
    /// The part of `chunk` that is not in the text yet.
    waiting: Range<usize>,
    last_read_failed: bool,
    has_ended: bool,
}

impl<R: Read> Input<R> {
    pub(super) fn new(source: R) -> Self {
        let chunk = vec![0; CHUNK].into();
        Self { source, chunk, waiting: 0..0, last_read_failed: false, has_ended: false }
    }

    /// Adds at least one symbol to `text`, unless the input has ended. It reads no more often
    /// than that takes.
    pub(super) fn extend(&mut self, text: &mut Text) -> io::Result<Edge> {
        loop {
            if let Some((count, edge)) = self.decode(text) {
                self.waiting.start += count;
                return Ok(edge);
            }
            self.read()?;
        }
    }

    /// The number of waiting bytes that went into `text`, or `None` if it takes more to tell.
    fn decode(&self, text: &mut Text) -> Option<(usize, Edge)> {
        let waiting = &self.chunk[self.waiting.clone()];
        if waiting.is_empty() {
            return self.has_ended.then_some((0, Edge::End));
        }
        let chars = match text {
            Text::Chars(chars) => chars,
            Text::Bytes(bytes) => {
                bytes.extend_from_slice(waiting);
                return Some((waiting.len(), Edge::Open));
            }
        };
        let valid = match str::from_utf8(waiting) {
            Ok(valid) => valid,
            Err(error) if error.valid_up_to() > 0 => {
                str::from_utf8(&waiting[..error.valid_up_to()]).expect("it was checked")
            }
            Err(error) => {
                let count = error.error_len().or(self.has_ended.then_some(waiting.len()))?;
                chars.push(STAND_IN);
                return Some((count, Edge::Invalid(waiting[..count].to_vec())));
            }
        };
        chars.push_str(valid);
        Some((valid.len(), Edge::Open))
    }

    /// At most the beginning of a character is waiting.
    fn read(&mut self) -> io::Result<()> {
        self.chunk.copy_within(self.waiting.clone(), 0);
        self.waiting = 0..self.waiting.len();
        match self.source.read(&mut self.chunk[self.waiting.end..]) {
            Ok(count) => {
                self.waiting.end += count;
                (self.has_ended, self.last_read_failed) = (count == 0, false);
                Ok(())
            }
            Err(error) => match error.kind() {
                ErrorKind::Interrupted => Ok(()),
                ErrorKind::WouldBlock | ErrorKind::TimedOut => Err(error),
                _ => {
                    // Or else a broken source would make a loop over the items endless.
                    self.has_ended = core::mem::replace(&mut self.last_read_failed, true);
                    Err(error)
                }
            },
        }
    }
}
