//! The symbols of a lexer of text.

pub(super) const IS_TEXT: bool = true;

pub(super) fn symbol_at(source: &str, at: usize) -> Option<char> {
    source[at..].chars().next()
}

pub(super) fn symbol_before(source: &str, at: usize) -> Option<char> {
    source[..at].chars().next_back()
}

pub(super) fn width(c: char) -> usize {
    c.len_utf8()
}

pub(super) fn symbol_with_code(code: usize) -> Option<char> {
    char::from_u32(u32::from_le_bytes(*code.to_le_bytes().first_chunk()?))
}

pub(super) fn bytes_of(source: &str) -> &[u8] {
    source.as_bytes()
}

/// The ranges ascend.
pub(super) fn in_ranges(c: char, ranges: &[(char, char)]) -> bool {
    let index = ranges.partition_point(|&(_, last)| last < c);
    ranges.get(index).is_some_and(|&(first, _)| first <= c)
}
