//! Running rules with no compile step: the generator's tables, in the runtime's streaming window.

mod modes;
mod printer;
mod tables;
mod trace;

use std::io::{self, BufRead, BufReader, Read};

use automata::__private::{Found, Window};
use automata::ReadError;
use automata_codegen::files::Encoding;
use automata_codegen::spec::{Action, Effect, VariantId};
use automata_core::Alphabet;

pub(crate) use self::modes::Modes;
use self::printer::Item;
pub(crate) use self::printer::{Format, Printer};
pub(crate) use self::tables::Tables;
pub(crate) use self::trace::LexerTrace;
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
    let spec = &rules.file.spec;
    let is_text = spec.alphabet == Alphabet::Chars;
    let mut reader = BufReader::new(input.open()?);
    let start = reader.fill_buf().map_err(|error| input.unreadable(&error))?;
    let has_warned = warn_of_encoding(input, start, is_text);
    // A terminal would wait for a second end of input.
    let length = if start.is_empty() { 0 } else { u64::MAX };
    let mut run = Run {
        window: Window::new(reader.take(length), is_text, tables.failure_words),
        modes: Modes::new(rules.file.depth),
        printer,
        has_errors: false,
    };
    let mut may_warn = !has_warned;
    loop {
        match run.window.advance(tables, run.modes.current().index()) {
            Ok(Found::END) => break,
            Ok(Found::NO_MATCH) => run.print(None, None)?,
            Ok(token) => run.act(rules.automaton.outcomes[token as usize].action)?,
            Err(ReadError::InvalidUtf8 { bytes, .. }) => {
                if std::mem::take(&mut may_warn) {
                    let (name, place) = (input.name(), run.window.location());
                    let cause = "it may be binary, or in a legacy code page";
                    console::warn(format_args!("{name}:{place}: the text is not UTF-8: {cause}"));
                }
                run.print(None, Some(&bytes))?;
            }
            Err(ReadError::Io { error, .. }) => return Err(input.unreadable(&error)),
            Err(other) => return Err(input.unreadable(&io::Error::other(other))),
        }
    }
    if let Some(&(_, action)) = spec.at_end.iter().find(|end| end.0 == run.modes.current()) {
        run.act(action)?;
    }
    Ok((!run.has_errors).into())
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

/// The lexing of one input.
struct Run<'p, R> {
    window: Window<R>,
    modes: Modes,
    printer: &'p mut Printer,
    has_errors: bool,
}

impl<R> Run<'_, R> {
    #[inline]
    fn act(&mut self, Action { effect, change }: Action) -> io::Result<()> {
        match effect {
            _ if !self.modes.change(change) => self.print(None, None),
            Effect::Emit(variant) => self.print(Some(variant), None),
            Effect::Skip | Effect::Call(_) | Effect::More(_) => Ok(()),
        }
    }

    /// Prints the current match, or the invalid bytes that stand in its place.
    fn print(&mut self, token: Option<VariantId>, invalid: Option<&[u8]>) -> io::Result<()> {
        self.has_errors |= token.is_none();
        let (start, location) = (self.window.span().start, self.window.location());
        let text = invalid.unwrap_or_else(|| self.window.bytes());
        self.printer.print(&Item { token, start, location, text })
    }
}
