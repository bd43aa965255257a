//! The texts that `find` and `replace` search.

use std::io::Read;

use automata_codegen::files::Encoding;
use automata_core::toolkit::Searcher;

use super::subject::{Content, Subject};
use crate::console::{self, Answer, Failure, Outcome};
use crate::input::Input;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

pub(crate) fn searcher(subject: &Subject) -> Result<Searcher, Failure> {
    let (searcher, alphabet) = match &subject.content {
        Content::Regex(regex, _)
            if regex.pattern().is_lazy() && regex.pattern().has_empty_loop() =>
        {
            return Err(subject
                .refuse("the regex has a lazy quantifier, and a loop whose body can be empty"));
        }
        Content::Regex(regex, _) => (
            Searcher::new(regex, &subject.limits).map_err(|error| subject.too_large(error))?,
            regex.alphabet().clone(),
        ),
        _ => subject
            .language()
            .map(|language| (Searcher::of_language(&language), language.alphabet().clone()))?,
    };
    match alphabet {
        automata_core::Alphabet::Named(names) => Err(subject.refuse(&format!(
            "a text is made of characters, so the symbol {:?} is never found",
            names[0]
        ))),
        _ => Ok(searcher),
    }
}

/// A whole input, exactly as it was saved.
pub(crate) struct Text(String);

impl Text {
    fn read(input: &Input) -> Result<Self, Failure> {
        let mut bytes = Vec::new();
        input.open()?.read_to_end(&mut bytes).map_err(|error| input.unreadable(&error))?;
        Self::decode(bytes, &input.name(), 1)
    }

    /// `bytes` begin at `first_line` of the input called `name`.
    pub(crate) fn decode(bytes: Vec<u8>, name: &str, first_line: usize) -> Result<Self, Failure> {
        if let Some(encoding) =
            Encoding::detect(&bytes).filter(|&encoding| encoding != Encoding::MarkedUtf8)
        {
            return Err(Failure::new(format_args!(
                "{name} is {}: convert it to UTF-8",
                encoding.name()
            )));
        }
        String::from_utf8(bytes).map(Self).map_err(|error| {
            let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
            let before = String::from_utf8_lossy(valid);
            let Location { line, column, .. } = Location::START.moved_to(before.len(), &before);
            Failure::new(format_args!(
                "{name}:{}:{column}: the byte 0x{:02X} is not UTF-8: if the text is in a legacy code page, convert it to UTF-8",
                first_line + line - 1,
                rest[0],
            ))
        })
    }

    /// The byte-order mark, if there is one, and the text after it.
    pub(crate) fn parts(&self) -> (&str, &str) {
        self.0.split_at(if self.0.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 })
    }
}

/// Runs `search` on each input, and goes on past those that fail. It says whether it found anything.
pub(crate) fn in_each(
    inputs: &[Input],
    mut search: impl FnMut(&Input, &Text) -> Result<bool, Failure>,
) -> Outcome {
    let (mut found, mut failure) = (false, None);
    for input in Input::or_stdin(inputs) {
        match Text::read(input).and_then(|text| search(input, &text)) {
            Ok(any) => found |= any,
            Err(Failure::ClosedPipe) => return Err(Failure::ClosedPipe),
            Err(latest) => failure.replace(latest).iter().for_each(console::show_failure),
        }
    }
    failure.map_or(Ok(Answer::from(found)), Err)
}

/// A place in a text. Lines and columns count from 1, columns in characters.
#[derive(Clone, Copy)]
pub(crate) struct Location {
    offset: usize,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl Location {
    pub(crate) const START: Self = Self { offset: 0, line: 1, column: 1 };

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
