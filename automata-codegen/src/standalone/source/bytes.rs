//! The symbols of a lexer of bytes.

pub(super) const IS_TEXT: bool = false;

pub(super) fn symbol_at(source: &[u8], at: usize) -> Option<u8> {
    source.get(at).copied()
}

pub(super) fn symbol_before(source: &[u8], at: usize) -> Option<u8> {
    source[..at].last().copied()
}

pub(super) fn width(_: u8) -> usize {
    1
}

pub(super) fn symbol_with_code(code: usize) -> Option<u8> {
    (code <= 0xFF).then_some(code.to_le_bytes()[0])
}

pub(super) fn bytes_of(source: &[u8]) -> &[u8] {
    source
}
