//! Settling the first byte of a match by table.

use automata_engine::layout::FIRST_LOOP;

/// For each first byte, what it begins, unless the second byte is one of its exceptions.
#[derive(Debug)]
pub struct FirstBytes {
    /// By first byte, little-endian: two bytes of a code, and two of a mask of exceptions.
    first: &'static [u8; 1024],
    /// By second byte: two bytes of mask. Without them, any bit of a first byte's is an exception.
    second: Option<&'static [u8; 512]>,
}

impl FirstBytes {
    /// The tables with these parts.
    pub const fn new(first: &'static [u8; 1024], second: Option<&'static [u8; 512]>) -> Self {
        Self { first, second }
    }

    /// The code of the byte at `at`, if the byte after it is there and is no exception.
    #[inline(always)]
    pub fn code(&self, input: &[u8], at: usize) -> Option<u32> {
        let (first, entry) = (self.first, 4 * input[at] as usize);
        let mut exceptions = first[entry + 2] as u16 | (first[entry + 3] as u16) << 8;
        if let Some(second) = self.second {
            if at + 1 >= input.len() {
                return None;
            }
            let entry = 2 * input[at + 1] as usize;
            exceptions &= second[entry] as u16 | (second[entry + 1] as u16) << 8;
        }
        if exceptions == 0 {
            Some(first[entry] as u32 | (first[entry + 1] as u32) << 8)
        } else {
            None
        }
    }

    /// The outcome of `byte`, if that is below `bound` and has no exception, which would lift the
    /// whole entry above any code.
    #[inline(always)]
    pub(super) fn whole_match(&self, byte: u8, bound: u32) -> Option<u32> {
        let entry = u32::from_le_bytes(self.first.as_chunks().0[usize::from(byte)]);
        (entry < bound.min(FIRST_LOOP.into())).then_some(entry)
    }
}
