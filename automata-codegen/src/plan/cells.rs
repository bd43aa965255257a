//! Numbers packed as the runtime's `Cells` reads them.

use std::fmt;

/// Little-endian numbers, each of the fewest bytes that hold them all.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Cells {
    /// 1, 2 or 4, unless there are no numbers.
    pub width: usize,
    /// The numbers, one after another.
    pub bytes: Vec<u8>,
}

impl Cells {
    /// Packs numbers that fit in 32 bits.
    pub fn new(numbers: &[usize]) -> Self {
        let width = match numbers.iter().fold(0, |all, number| all | number) {
            0..=0xFF => 1,
            0x100..=0xFFFF => 2,
            _ => 4,
        };
        let mut bytes: Box<[u8]> = vec![0; width * numbers.len()].into();
        let mut index = 0;
        while index < width * numbers.len() {
            bytes[index] = (numbers[index / width] >> (index % width * 8)) as u8;
            index += 1;
        }
        Self { width, bytes: bytes.into() }
    }

    /// Several arrays in one, as the runtime's `Cells::unpack` reads them.
    pub fn pack(arrays: &[&Self]) -> Vec<u8> {
        let count = arrays.iter().rposition(|cells| !cells.bytes.is_empty());
        let mut packed = Vec::new();
        for Self { width, bytes } in &arrays[..count.map_or(0, |last| last + 1)] {
            packed.push((*width).max(1) as u8);
            packed.extend((bytes.len() as u32).to_le_bytes());
            packed.extend_from_slice(bytes);
        }
        packed
    }
}

impl fmt::Debug for Cells {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes of cells", self.bytes.len())
    }
}
