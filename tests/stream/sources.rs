//! Inputs that arrive in pieces.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use fastrand::Rng;

/// Gives pieces of random lengths up to `most`, with interruptions between them.
pub(crate) struct Chunks<'i> {
    rest: &'i [u8],
    most: usize,
    rng: Rng,
}

impl<'i> Chunks<'i> {
    /// From a byte at a time to all at once.
    pub(crate) fn ways(input: &'i [u8], seed: u64) -> [Self; 5] {
        [1, 3, 50, 200, usize::MAX].map(|most| Self {
            rest: input,
            most,
            rng: Rng::with_seed(seed),
        })
    }
}

impl Read for Chunks<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rng.usize(..8) == 0 {
            return Err(ErrorKind::Interrupted.into());
        }
        let count = self.rng.usize(1..=self.most).min(buffer.len());
        self.rest.read(&mut buffer[..count])
    }
}

/// Gives the result of each read in turn. One more read fails the test, as it might have blocked.
pub(crate) struct Script(VecDeque<Result<&'static [u8], ErrorKind>>);

pub(crate) const END: Result<&[u8], ErrorKind> = Ok(b"");

impl Script {
    pub(crate) fn new(reads: &[Result<&'static [u8], ErrorKind>]) -> Self {
        Self(reads.iter().copied().collect())
    }
}

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("a read that no item needed")?.read(buffer)
    }
}

/// Up to `most` random `pieces`, some of them many times over.
pub(crate) fn mix(pieces: &[&[u8]], most: usize, rng: &mut Rng) -> Vec<u8> {
    let mut input = Vec::new();
    for _ in 0..rng.usize(..=most) {
        let times = if rng.usize(..10) == 0 { rng.usize(..60) } else { 1 };
        input.extend(pieces[rng.usize(..pieces.len())].repeat(times));
    }
    input
}
