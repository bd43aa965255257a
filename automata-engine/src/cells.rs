//! Arrays of numbers kept in byte strings, which rustc compiles far faster than array literals.

/// Little-endian numbers of one, two or four bytes each.
#[derive(Clone, Copy, Debug)]
pub struct Cells<'t> {
    width: usize,
    bytes: &'t [u8],
}

impl<'t> Cells<'t> {
    /// No numbers.
    pub const EMPTY: Self = Self::new(1, &[]);

    /// The numbers in `bytes`, each `width` bytes long.
    #[inline]
    pub const fn new(width: usize, bytes: &'t [u8]) -> Self {
        Self { width, bytes }
    }

    /// The arrays that `packed` is a sequence of, and then empty ones. Each is a byte for its
    /// width, four for its length in bytes, and its numbers.
    pub const fn unpack<const N: usize>(mut packed: &'t [u8]) -> [Self; N] {
        let (mut arrays, mut index) = ([Self::EMPTY; N], 0);
        while let [width, a, b, c, d, rest @ ..] = packed {
            let (bytes, rest) = rest.split_at(u32::from_le_bytes([*a, *b, *c, *d]) as usize);
            (arrays[index], packed) = (Self::new(*width as usize, bytes), rest);
            index += 1;
        }
        arrays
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

    /// How many numbers there are.
    #[inline(always)]
    pub const fn len(&self) -> usize {
        self.bytes.len() >> (self.width / 2)
    }

    /// Whether there are none.
    #[inline(always)]
    pub const fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }
}
