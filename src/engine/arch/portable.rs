//! The twin of the vector code, for every other target and for the feature `forbid-unsafe`.

use crate::engine::Run;

#[derive(Clone, Debug)]
pub(crate) struct Vectors;

impl Vectors {
    pub(crate) const fn new(_members: &[bool; 256]) -> Self {
        Self
    }
}

#[inline(always)]
pub(crate) fn skip(run: &Run, _vectors: &Vectors, input: &[u8], at: usize) -> usize {
    run.skip_bytewise(input, at)
}

/// `value`, of which the optimiser then knows nothing.
#[inline(always)]
pub fn opaque(value: u64) -> u64 {
    core::hint::black_box(value)
}
