//! Numbers packed as the runtime's `Cells` reads them.

use std::fmt;

/// Little-endian numbers, each of the fewest bytes that hold them all.
#[derive(Clone, PartialEq, Eq)]
pub struct Cells {
    /// 1, 2 or 4.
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
}

impl fmt::Debug for Cells {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} cells of {} bytes", self.bytes.len() / self.width, self.width)
    }
}
