//! Reading a text to search, a block of whole lines at a time.

use std::io::{ErrorKind, Read};
use std::ops::Range;
use std::str::Utf8Error;

use automata_codegen::files::Encoding;

use crate::console::Failure;
use crate::input::Input;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";
const READ_SIZE: usize = 64 << 10;

/// How an input is cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cut {
    /// Not at all, since a match may hold a line feed.
    Never,
    /// At some line ends. It is still one text.
    Blocks,
    /// At each line end. Each line is a text of its own, without its end.
    Lines,
}

/// Some whole lines of an input.
pub(crate) struct Block<'t> {
    /// The byte-order mark, if the block is the first and comes after one.
    pub(crate) mark: &'t str,
    /// The lines, after the line feed that ended the block before.
    pub(crate) text: &'t str,
    /// Where in `text` the lines begin.
    pub(crate) start: Location,
    /// Where in the input `text` begins.
    pub(crate) offset: usize,
    is_last: bool,
    cut: Cut,
}

/// A text as a regex sees it.
pub(crate) struct Haystack<'t> {
    pub(crate) text: &'t str,
    /// The part in which to search.
    pub(crate) span: Range<usize>,
    /// Where it begins in the text of its block.
    pub(crate) offset: usize,
}

impl<'t> Block<'t> {
    pub(crate) fn lines(&self) -> &'t str {
        &self.text[self.start.offset..]
    }

    pub(crate) fn haystacks(&self) -> Box<dyn Iterator<Item = Haystack<'t>> + 't> {
        let (text, mut next) = (self.text, self.start.offset);
        if self.cut != Cut::Lines {
            // The place after the last line feed is the first of the next block.
            let span = next..text.len() - usize::from(!self.is_last);
            return Box::new(std::iter::once(Haystack { text, span, offset: 0 }));
        }
        Box::new(self.lines().split_inclusive('\n').map(move |line| {
            let text = line.lines().next().unwrap_or_default();
            next += line.len();
            Haystack { text, span: 0..text.len(), offset: next - line.len() }
        }))
    }
}

/// Visits each block of `input` as soon as it has been read.
pub(crate) fn each_block(
    input: &Input,
    cut: Cut,
    mut visit: impl FnMut(&Block<'_>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let (mut source, name) = (input.open()?, input.name());
    let (mut buffer, mut chunk) = (Vec::new(), vec![0; READ_SIZE]);
    let (mut offset, mut start) = (0, Location::START);
    loop {
        let fresh = match source.read(&mut chunk) {
            Ok(length) => &chunk[..length],
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Err(error) => return Err(input.unreadable(&error)),
        };
        buffer.extend_from_slice(fresh);
        let (is_first, is_last) = (start.line == 1, fresh.is_empty());
        let end = match fresh.iter().rposition(|&byte| byte == b'\n') {
            _ if is_last => buffer.len(),
            Some(last) if cut != Cut::Never => buffer.len() - fresh.len() + last + 1,
            _ => continue,
        };
        if is_first {
            expect_utf8(&buffer, &name)?;
        }
        // A fault in the unfinished line is reported at once, so that a short input gives no output.
        let text = match str::from_utf8(&buffer) {
            Err(error) if error.error_len().is_none() => str::from_utf8(&buffer[..end]),
            whole => whole,
        };
        let first_line = start.line - start.offset;
        let text = &text.map_err(|error| not_utf8(&buffer, error, &name, first_line))?[..end];
        let (mark, text) = if is_first { split_mark(text) } else { ("", text) };
        let block = Block { mark, text, start, offset: offset + mark.len(), is_last, cut };
        visit(&block)?;
        if is_last {
            return Ok(());
        }
        start = Location {
            offset: 1,
            line: start.line + block.lines().matches('\n').count(),
            column: 1,
        };
        offset += end - 1;
        buffer.drain(..end - 1);
    }
}

/// The text of the line of this `number`, without its line end and a byte-order mark.
pub(crate) fn decode_line<'t>(
    line: &'t [u8],
    name: &str,
    number: usize,
) -> Result<&'t str, Failure> {
    expect_utf8(line, name)?;
    let text = str::from_utf8(line).map_err(|error| not_utf8(line, error, name, number))?;
    Ok(split_mark(text).1.trim_end_matches('\r'))
}

fn split_mark(text: &str) -> (&str, &str) {
    text.split_at(if text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 })
}

fn expect_utf8(start: &[u8], name: &str) -> Result<(), Failure> {
    match Encoding::detect(start) {
        None | Some(Encoding::MarkedUtf8) => Ok(()),
        Some(other) => {
            Err(Failure::new(format_args!("{name} is {}: convert it to UTF-8", other.name())))
        }
    }
}

fn not_utf8(bytes: &[u8], error: Utf8Error, name: &str, first_line: usize) -> Failure {
    let (valid, rest) = bytes.split_at(error.valid_up_to());
    let before = String::from_utf8_lossy(valid);
    let Location { line, column, .. } = Location::START.moved_to(before.len(), &before);
    Failure::new(format_args!(
        "{name}:{}:{column}: the byte 0x{:02X} is not UTF-8: if the text is in a legacy code page, convert it to UTF-8",
        first_line + line - 1,
        rest[0],
    ))
}

/// A place in a text. Lines and columns count from 1, columns in characters.
#[derive(Clone, Copy)]
pub(crate) struct Location {
    pub(crate) offset: usize,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl Location {
    const START: Self = Self { offset: 0, line: 1, column: 1 };

    /// Takes time for the distance only, except to go back to an earlier line.
    pub(crate) fn moved_to(self, offset: usize, text: &str) -> Self {
        let between = &text[self.offset.min(offset)..self.offset.max(offset)];
        let step =
            |from: usize, by: usize| if offset < self.offset { from - by } else { from + by };
        let lines = between.matches('\n').count();
        let column = match lines {
            0 => step(self.column, between.chars().count()),
            _ => {
                text[..offset].chars().rev().take_while(|&character| character != '\n').count() + 1
            }
        };
        Self { offset, line: step(self.line, lines), column }
    }
}
