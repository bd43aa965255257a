//! Telling how a text was saved, and undoing it.

/// An encoding that the first bytes of a file give away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// UTF-8 with a byte-order mark.
    MarkedUtf8,
    /// UTF-16, with or without a byte-order mark.
    Utf16 {
        /// Whether the high byte of each unit comes first.
        big_endian: bool,
    },
    /// UTF-32 with a byte-order mark.
    Utf32 {
        /// Whether the high byte of each unit comes first.
        big_endian: bool,
    },
}

impl Encoding {
    /// The encoding of the text that begins with `start`, unless it looks like plain UTF-8.
    pub fn detect(start: &[u8]) -> Option<Self> {
        match start {
            [0xEF, 0xBB, 0xBF, ..] => Some(Self::MarkedUtf8),
            [0xFF, 0xFE, 0, 0, ..] => Some(Self::Utf32 { big_endian: false }),
            [0, 0, 0xFE, 0xFF, ..] => Some(Self::Utf32 { big_endian: true }),
            [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0, ..] => {
                Some(Self::Utf16 { big_endian: false })
            }
            [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255, ..] => {
                Some(Self::Utf16 { big_endian: true })
            }
            _ => None,
        }
    }

    /// What people call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::MarkedUtf8 => "UTF-8 with a byte-order mark",
            Self::Utf16 { .. } => "UTF-16",
            Self::Utf32 { .. } => "UTF-32",
        }
    }

    /// `bytes` as UTF-8, or else as much of them as comes before the first fault.
    fn to_utf8(self, bytes: Vec<u8>) -> Result<Vec<u8>, Vec<u8>> {
        let units = |width: usize, big_endian: bool| {
            let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
            bytes.chunks_exact(width).map(move |unit| match big_endian {
                true => unit.iter().fold(0, append),
                false => unit.iter().rfold(0, append),
            })
        };
        let (text, encoded_length): (String, fn(&str) -> usize) = match self {
            Self::MarkedUtf8 => return Ok(bytes),
            Self::Utf16 { big_endian } => {
                let characters = char::decode_utf16(units(2, big_endian).map(|unit| unit as u16));
                (characters.map_while(Result::ok).collect(), |text| 2 * text.encode_utf16().count())
            }
            Self::Utf32 { big_endian } => {
                let characters = units(4, big_endian).map_while(char::from_u32);
                (characters.collect(), |text| 4 * text.chars().count())
            }
        };
        if encoded_length(&text) == bytes.len() { Ok(text.into()) } else { Err(text.into()) }
    }
}

/// Undoes wide encodings, the byte-order mark and foreign line ends. Other bytes stay as they
/// are. A broken wide encoding gives the text before the fault.
pub(super) fn normalize(bytes: Vec<u8>) -> Result<Vec<u8>, Vec<u8>> {
    let decoded = match Encoding::detect(&bytes) {
        Some(encoding) => encoding.to_utf8(bytes),
        None => Ok(bytes),
    };
    decoded.map(|bytes| tidy(&bytes)).map_err(|bytes| tidy(&bytes))
}

fn tidy(bytes: &[u8]) -> Vec<u8> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let mut tidied = Vec::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        let Some(mut line) = line.strip_suffix(b"\n") else {
            // In a file with no line feed at all, carriage returns end the lines.
            let ends_lines = tidied.is_empty();
            tidied.extend(line.iter().map(|&b| if b == b'\r' && ends_lines { b'\n' } else { b }));
            break;
        };
        while let Some(shorter) = line.strip_suffix(b"\r") {
            line = shorter;
        }
        tidied.extend_from_slice(line);
        tidied.push(b'\n');
    }
    tidied
}
