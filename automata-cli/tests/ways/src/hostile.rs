//! Ways to use the lexers of `hostile.l`, for the tests of linear time.

use std::hint::black_box;
use std::io::{self, Read};
use std::iter;
use std::ops::Range;

/// The span of each token. There must be no error.
pub type Spans = Vec<Range<usize>>;

/// What a way is called, and its lexer.
pub type Way = (&'static str, fn(&str) -> Spans);

lexers! {
    code "hostile"
    table "hostile_table"
    standalone "hostile_standalone"
    standalone_table "hostile_standalone_table"
    few_keywords "keywords_5"
    many_keywords "keywords_5000"
}

#[derive(automata_logos::Logos)]
#[logos(crate = automata_logos, skip " +", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum DropIn {
    #[regex("[/*]|k")]
    #[regex("(kk)*z")]
    #[regex("(kkk)*y")]
    Any,
}

/// Calls `$step` on the lexer after each item.
macro_rules! lexing {
    ($module:ident, |$lexer:ident| $step:expr) => {
        |input| {
            let (mut $lexer, mut spans) = ($module::Token::lexer(input), Vec::new());
            while let Some(item) = $lexer.next() {
                item.unwrap();
                spans.push($lexer.span());
                let _ = black_box($step);
            }
            spans
        }
    };
}

macro_rules! reading {
    ($module:ident, $chunk:literal) => {
        |input| {
            let mut reader = $module::Token::reader(Chunks(input.as_bytes(), $chunk));
            let next = || {
                reader.next()?.unwrap();
                black_box(reader.location());
                Some(reader.span().start as usize..reader.span().end as usize)
            };
            iter::from_fn(next).collect()
        }
    };
}

/// Each gives the tokens of [`forgetful`], in linear time.
pub const WAYS: &[Way] = &[
    ("match", lexing!(code, |lexer| ())),
    ("table", lexing!(table, |lexer| ())),
    ("standalone match", lexing!(standalone, |lexer| ())),
    ("standalone table", lexing!(standalone_table, |lexer| ())),
    ("locations", lexing!(code, |lexer| lexer.location())),
    ("peeks", lexing!(table, |lexer| lexer.peek().is_some())),
    ("discarded peeks", lexing!(code, |lexer| (lexer.peek().is_some(), lexer.bump(0)))),
    ("pushes", lexing!(code, |lexer| lexer.push_mode(code::TokenMode::OTHER))),
    ("peeks and pushes", lexing!(code, |lexer| push_after_peek(&mut lexer))),
    ("bumps", lexing!(code, |lexer| lexer.bump(lexer.remainder().starts_with(' ').into()))),
    ("reads of a byte", reading!(code, 1)),
    ("reads of 100 bytes", reading!(table, 100)),
    ("long reads", reading!(code, 50_000)),
    ("the drop-in", drop_in),
    ("the drop-in, with morphs", morphing),
];

/// Lexers of comments, names and 5 or 5,000 keywords.
pub const KEYWORDS: [Way; 2] = [
    ("5 keywords", lexing!(few_keywords, |lexer| ())),
    ("5,000 keywords", lexing!(many_keywords, |lexer| ())),
];

/// The drop-in on a partial input, which must be all skipped.
pub const PARTIAL: Way = ("the drop-in, on a partial input", |input| {
    assert!(automata_logos::Lexer::<DropIn>::new_partial(input).next().is_none());
    iter::once(input.len()..input.len()).collect()
});

fn push_after_peek(lexer: &mut automata::Lexer<'_, code::Token>) -> Result<(), automata::Error> {
    use code::TokenMode::{Initial, OTHER};
    lexer.peek();
    lexer.push_mode(if lexer.mode() == OTHER { Initial } else { OTHER })
}

/// It has no rule for the end of the input.
fn drop_in(input: &str) -> Spans {
    let items = automata_logos::Lexer::<DropIn>::new(input).spanned();
    let spans = items.map(|(item, span)| item.map(|_| span).unwrap());
    spans.chain(iter::once(input.len()..input.len())).collect()
}

/// After each token it morphs to another lexer, and back.
fn morphing(input: &str) -> Spans {
    #[derive(automata_logos::Logos)]
    #[logos(crate = automata_logos)]
    enum Other {
        #[token("?")]
        Any,
    }
    let (mut lexer, mut spans) = (automata_logos::Lexer::<DropIn>::new(input), Vec::new());
    while let Some(item) = lexer.next() {
        spans.push(item.map(|_| lexer.span()).unwrap());
        lexer = black_box(lexer.morph::<Other>()).morph();
    }
    spans.into_iter().chain(iter::once(input.len()..input.len())).collect()
}

/// A new lexer for each token, which has no memory of failures and takes quadratic time.
pub fn forgetful(input: &str) -> Spans {
    let mut spans = Spans::new();
    while spans.last().is_none_or(|last| !last.is_empty()) {
        let at = spans.last().map_or(0, |last| last.end);
        let (item, span) = code::Token::lexer(&input[at..]).spanned().next().unwrap();
        spans.push(item.map(|_| at + span.start..at + span.end).unwrap());
    }
    spans
}

/// An input, and the most that one read gives.
pub(crate) struct Chunks<'i>(pub(crate) &'i [u8], pub(crate) usize);

impl Read for Chunks<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..self.1])
    }
}
