//! One line for each token.

use std::io::{self, Write};
use std::ops::Range;

use automata::Location;
use automata_codegen::spec::VariantId;

/// How much output is gathered before it is written.
const BATCH: usize = 64 << 10;

/// A token or an error.
pub(crate) struct Item<'i> {
    /// None for an error.
    pub(crate) token: Option<VariantId>,
    pub(crate) span: Range<u64>,
    pub(crate) location: Location,
    pub(crate) text: &'i [u8],
    pub(crate) groups: &'i [Group<'i>],
}

/// Its name and, unless it is absent from the match, its offset in the input and its text.
type Group<'i> = (&'i str, Option<(u64, &'i [u8])>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Plain,
    JsonLines,
}

pub(crate) struct Printer {
    format: Format,
    /// What begins each line: the file, if it is to be named.
    opening: String,
    /// For each token, and last for an error: its name, and the fixed text round it.
    labels: Vec<String>,
    pending: Vec<u8>,
}

impl Printer {
    pub(crate) fn new(format: Format, names: &[String]) -> Self {
        let label = |name: Option<&String>| match format {
            Format::Plain => format!(" {} ", name.map_or("<error>", String::as_str)),
            Format::JsonLines => format!(r#""token":{},"start":"#, serde_json::json!(name)),
        };
        Self {
            format,
            opening: if format == Format::JsonLines { "{" } else { "" }.to_owned(),
            labels: names.iter().map(Some).chain([None]).map(label).collect(),
            pending: Vec::new(),
        }
    }

    /// Names `file` in the lines from now on.
    pub(crate) fn name_file(&mut self, file: &str) {
        self.opening = match self.format {
            Format::Plain => format!("{}:", file.replace('\n', r"\n")),
            Format::JsonLines => format!(r#"{{"file":{},"#, serde_json::json!(file)),
        };
    }

    pub(crate) fn print(&mut self, item: &Item<'_>) -> io::Result<()> {
        let label = item.token.map_or(self.labels.len() - 1, VariantId::index);
        let (label, line) = (self.labels[label].as_str(), &mut self.pending);
        if self.format == Format::Plain {
            number(line, &self.opening, item.location.line as u64);
            number(line, ":", item.location.column as u64);
            line.extend_from_slice(label.as_bytes());
            self.text(item.text)?;
            self.pending.push(b'\n');
        } else {
            line.extend_from_slice(self.opening.as_bytes());
            number(line, label, item.span.start);
            number(line, r#","end":"#, item.span.end);
            number(line, r#","line":"#, item.location.line as u64);
            number(line, r#","column":"#, item.location.column as u64);
            line.extend_from_slice(br#","text":"#);
            self.text(item.text)?;
            if !item.groups.is_empty() {
                self.groups(item.groups)?;
            }
            self.pending.extend_from_slice(b"}\n");
        }
        if self.pending.len() > BATCH { self.flush() } else { Ok(()) }
    }

    fn groups(&mut self, groups: &[Group<'_>]) -> io::Result<()> {
        for (index, &(name, found)) in groups.iter().enumerate() {
            self.pending.extend_from_slice(if index == 0 { br#","groups":{"# } else { b"," });
            self.text(name.as_bytes())?;
            let Some((start, text)) = found else {
                self.pending.extend_from_slice(b":null");
                continue;
            };
            number(&mut self.pending, r#":{"start":"#, start);
            number(&mut self.pending, r#","end":"#, start + text.len() as u64);
            self.pending.extend_from_slice(br#","text":"#);
            self.text(text)?;
            self.pending.push(b'}');
        }
        self.pending.push(b'}');
        Ok(())
    }

    #[inline]
    fn text(&mut self, text: &[u8]) -> io::Result<()> {
        let needs_no_escape = |&byte: &u8| matches!(byte, b' '..=b'~') && !b"\"\\".contains(&byte);
        if text.iter().all(needs_no_escape) {
            self.pending.push(b'"');
            self.pending.extend_from_slice(text);
            self.pending.push(b'"');
            Ok(())
        } else if self.format == Format::Plain {
            quote(text, &mut self.pending)
        } else {
            quote_as_json(text, &mut self.pending)
        }
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        stdout.write_all(&self.pending)?;
        self.pending.clear();
        stdout.flush()
    }
}

#[inline(always)]
fn number(line: &mut Vec<u8>, before: &str, value: u64) {
    line.extend_from_slice(before.as_bytes());
    line.extend_from_slice(itoa::Buffer::new().format(value).as_bytes());
}

/// As Rust would, with `\xFF` for a byte that is no part of a character.
fn quote(text: &[u8], line: &mut Vec<u8>) -> io::Result<()> {
    line.push(b'"');
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                ' '..='~' if !matches!(character, '"' | '\\') => line.push(character as u8),
                _ => write!(line, "{}", character.escape_debug())?,
            }
        }
        chunk.invalid().iter().try_for_each(|byte| write!(line, "\\x{byte:02X}"))?;
    }
    line.push(b'"');
    Ok(())
}

/// JSON has no way to write other bytes than UTF-8, so such a text also comes as `hex`.
fn quote_as_json(text: &[u8], line: &mut Vec<u8>) -> io::Result<()> {
    let readable = String::from_utf8_lossy(text);
    serde_json::to_writer(&mut *line, &readable)?;
    if readable.as_bytes() != text {
        line.extend_from_slice(br#","hex":""#);
        text.iter().try_for_each(|byte| write!(line, "{byte:02x}"))?;
        line.push(b'"');
    }
    Ok(())
}
