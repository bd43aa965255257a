//! Bytes from an [`io::Read`](Read).

use core::mem;
use std::io::{ErrorKind, Read};

use super::ReadError;
use super::pending::{CHUNK, Pending, Supply};

/// A source, and whether it is broken.
pub struct ReadSource<R> {
    /// What is read.
    pub source: R,
    last_read_failed: bool,
}

impl<R> ReadSource<R> {
    /// Before the first read.
    pub fn new(source: R) -> Self {
        Self { source, last_read_failed: false }
    }
}

impl<R: Read> Supply for ReadSource<R> {
    fn supply<E>(&mut self, pending: &mut Pending, offset: u64) -> Result<bool, ReadError<E>> {
        match pending.add(CHUNK, |room| self.source.read(room)) {
            Ok(count) => (pending.has_ended, self.last_read_failed) = (count == 0, false),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => {
                // Or else a broken source would make a loop over the items endless.
                if !matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) {
                    pending.has_ended = mem::replace(&mut self.last_read_failed, true);
                }
                return Err(ReadError::Io { error, offset });
            }
        }
        Ok(true)
    }
}

/// A source, and one who is shown the bytes of each read.
pub(super) struct Watched<'r, R, Watch> {
    pub(super) source: &'r mut ReadSource<R>,
    pub(super) watch: Watch,
}

impl<R: Read, Watch: FnMut(&[u8])> Supply for Watched<'_, R, Watch> {
    fn supply<E>(&mut self, pending: &mut Pending, offset: u64) -> Result<bool, ReadError<E>> {
        let seen = pending.waiting().len();
        let is_supplied = self.source.supply(pending, offset)?;
        (self.watch)(&pending.waiting()[seen..]);
        Ok(is_supplied)
    }
}
