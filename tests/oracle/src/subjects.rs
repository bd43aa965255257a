//! The ways to run a compiled lexer. They are macros because each rule set has types of its own,
//! and a standalone lexer shares no trait with the others.

use std::fmt::Debug;
use std::io::{self, Read};

use automata::{Error, Filter, ReadError};
use fastrand::Rng;

use crate::naive::Item;

pub(crate) const ERRORS: [Error; 5] =
    [Error::NoMatch, Error::Refused, Error::ModesTooDeep, Error::NoModeToPop, Error::Unclosed];

/// One compiled lexer, run in one way.
pub(crate) struct Subject {
    pub(crate) name: &'static str,
    pub(crate) lex: fn(&[u8]) -> Vec<Item>,
}

/// The [`Subject`] of the `Token` in scope.
macro_rules! subject {
    ($way:ident, $backend:literal, $form:ident, $modes:ident) => {
        Subject {
            name: concat!($backend, ", ", stringify!($way)),
            lex: |input| {
                let (mut lexer, mut items) = (subject!(@start $way, $form, input), Vec::new());
                while let Some(item) = lexer.next() {
                    let token = match item {
                        Ok(token) => Ok(token as usize),
                        Err(error) => Err(subject!(@cause $way, error)),
                    };
                    subject!(@after $way, lexer);
                    let span = lexer.span().start as _..lexer.span().end as _;
                    items.push(Item { token, span, mode: subject!(@mode $modes, lexer) });
                    assert!(items.len() <= naive::most_matches(input), "the lexer does not move on");
                }
                items
            },
        }
    };
    (@start in_chunks, $form:ident, $input:ident) => { Token::reader(subjects::Chunks::new($input)) };
    (@start $way:ident, $form:ident, $input:ident) => { Token::lexer(subjects::$form($input)) };
    (@cause in_chunks, $error:ident) => { subjects::cause_of($error) };
    (@cause standalone, $error:ident) => { subjects::namesake_of(&$error) };
    (@cause $way:ident, $error:ident) => { $error };
    (@after peeking, $lexer:ident) => { $lexer.peek() };
    (@after $way:ident, $lexer:ident) => {};
    (@mode modes, $lexer:ident) => { $lexer.mode() as usize };
    (@mode no_modes, $lexer:ident) => { 0 };
}
pub(crate) use subject;

pub(crate) fn text(input: &[u8]) -> &str {
    str::from_utf8(input).unwrap()
}

pub(crate) fn bytes(input: &[u8]) -> &[u8] {
    input
}

pub(crate) fn cause_of(error: ReadError) -> Error {
    let ReadError::Lex(cause) = error else { panic!("the input is sound, yet {error}") };
    cause
}

pub(crate) fn namesake_of(error: &dyn Debug) -> Error {
    let name = format!("{error:?}");
    ERRORS.into_iter().find(|known| format!("{known:?}") == name).unwrap()
}

pub(crate) fn skip_if_odd(length: usize) -> Filter<()> {
    if length.is_multiple_of(2) { Filter::Emit(()) } else { Filter::Skip }
}

#[allow(dead_code, reason = "a small batch may have no rule that calls it")]
pub(crate) fn leading_ascii(remainder: impl AsRef<[u8]>) -> usize {
    remainder.as_ref().first().is_some_and(u8::is_ascii).into()
}

/// An input in reads of random sizes, some of them interrupted. It is its own seed.
pub(crate) struct Chunks<'i> {
    rest: &'i [u8],
    rng: Rng,
    largest: usize,
}

impl<'i> Chunks<'i> {
    pub(crate) fn new(input: &'i [u8]) -> Self {
        let mut rng = Rng::with_seed(input.iter().map(|&byte| u64::from(byte)).sum());
        Self { rest: input, largest: [1, 3, 20, 100, 1000][rng.usize(..5)], rng }
    }
}

impl Read for Chunks<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rng.usize(..16) == 0 {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let size = self.rng.usize(1..=self.largest).min(buffer.len());
        self.rest.read(&mut buffer[..size])
    }
}
