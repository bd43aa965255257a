//! Running rules with no compile step: the generator's tables, in the runtime's buffer.

mod interpreter;
mod printer;
mod tables;
mod trace;
mod trace_text;

use std::io::{self, BufRead, BufReader, Read};

use automata::ReadError;
use automata_codegen::files::Encoding;
use automata_codegen::spec::{Action, Effect};

use self::interpreter::{Interpreter, Step};
use self::printer::Item;
pub(crate) use self::printer::{Format, Printer};
pub(crate) use self::tables::Tables;
pub(crate) use self::trace::{LexerTrace, Traced};
use crate::console::{self, Outcome};
use crate::input::Input;
use crate::rules::Rules;

/// Prints the tokens of `input`, and answers whether none was an error.
pub(crate) fn lex(
    rules: &Rules,
    tables: &Tables<'_>,
    input: &Input,
    printer: &mut Printer,
) -> Outcome {
    let mut reader = BufReader::new(input.open()?);
    let start = reader.fill_buf().map_err(|error| input.unreadable(&error))?;
    let mut may_warn = !warn_of_encoding(input, start, tables.is_text);
    if may_warn && tables.is_text {
        input.warn_of_lone_cr(start);
    }
    // A terminal would wait for a second end of input.
    let length = if start.is_empty() { 0 } else { u64::MAX };
    let source = FlushFirst { input: reader.take(length), printer };
    let (mut lexer, mut has_errors) = (Interpreter::new(&rules.file, tables, source), false);
    loop {
        let (token, invalid) = match lexer.step() {
            Ok(None) => return Ok((!has_errors).into()),
            Ok(Some(Step { error: Some(_), .. })) => (None, None),
            Ok(Some(Step {
                action: Some(Action { effect: Effect::Emit(variant), .. }), ..
            })) => (Some(variant), None),
            Ok(Some(_)) => continue,
            Err(ReadError::InvalidUtf8 { bytes, .. }) => (None, Some(bytes)),
            Err(ReadError::Io { error, .. }) => return Err(input.unreadable(&error)),
            Err(other) => return Err(input.unreadable(&io::Error::other(other))),
        };
        has_errors |= token.is_none();
        let (span, location) = (lexer.buffer.span(), lexer.buffer.location());
        let (cursor, text) = lexer.buffer.current();
        let mut groups = Vec::new();
        if token.is_some() {
            let in_input = |at: usize| span.start + (at - cursor.start) as u64;
            for (name, range) in tables.spans(text, cursor.matched) {
                groups.push((name, range.map(|range| (in_input(range.start), &text[range]))));
            }
        }
        let text = invalid.as_deref().unwrap_or(&text[cursor.start..cursor.end]);
        let warn = |what| console::warn(format_args!("{}:{location}: {what}", input.name()));
        if invalid.is_some() && std::mem::take(&mut may_warn) {
            warn("the text is not UTF-8: it may be binary, or in a legacy code page");
        } else if span.end - span.start > text.len() as u64 {
            warn("this error is shown without its middle, which was not kept as it was skipped");
        }
        lexer.source.source.printer.print(&Item {
            token,
            span,
            location,
            text,
            groups: &groups,
        })?;
    }
}

/// Text is lexed as it is, so that offsets and tokens are those of a generated lexer.
fn warn_of_encoding(input: &Input, start: &[u8], is_text: bool) -> bool {
    let is_marked = start.iter().take(2).any(|byte| !byte.is_ascii());
    let Some(encoding) = Encoding::detect(start).filter(|_| is_text || is_marked) else {
        return false;
    };
    let (name, looks) = (input.name(), encoding.name());
    let advice = "it is lexed as it is, so save it as UTF-8 without a mark";
    console::warn(format_args!("{name} looks like {looks}: {advice}"));
    true
}

/// Shows the tokens so far before each read, which may wait.
struct FlushFirst<'p, R> {
    input: R,
    printer: &'p mut Printer,
}

impl<R: Read> Read for FlushFirst<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // With nowhere to print, the input ends. The last flush fails too, and reports it.
        self.printer.flush().map_or(Ok(0), |()| self.input.read(buffer))
    }
}
