//! Arrays of numbers kept in byte strings, which rustc compiles far faster than array literals.

/// Little-endian numbers of one, two or four bytes each.
#[derive(Clone, Copy, Debug)]
pub struct Cells<'t> {
    width: usize,
    bytes: &'t [u8],
}

impl<'t> Cells<'t> {
    pub(super) const EMPTY: Self = Self::new(1, &[]);

    /// The numbers in `bytes`, each `width` bytes long.
    pub const fn new(width: usize, bytes: &'t [u8]) -> Self {
        Self { width, bytes }
    }

    /// The number at `index`.
    #[inline(always)]
    pub const fn get(&self, index: usize) -> usize {
        let bytes = self.bytes;
        match self.width {
            1 => bytes[index] as usize,
            2 => u16::from_le_bytes(bytes.as_chunks().0[index]) as usize,
            _ => u32::from_le_bytes(bytes.as_chunks().0[index]) as usize,
        }
    }

    #[inline(always)]
    pub(super) const fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }
}
