//! The user's types and code, in a reader.

use std::borrow::Cow;
use std::num::ParseIntError;

use automata::{Lexer, Matched, ReadError, Reader, Stream};

#[derive(Debug, PartialEq)]
enum Fault {
    Lex(automata::Error),
    Number(ParseIntError),
}

impl From<automata::Error> for Fault {
    fn from(error: automata::Error) -> Self {
        Self::Lex(error)
    }
}

impl From<ParseIntError> for Fault {
    fn from(error: ParseIntError) -> Self {
        Self::Number(error)
    }
}

/// It has no default.
#[derive(Debug, PartialEq)]
struct Sum(u32);

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, error = Fault, extras = Sum, skip " ")]
enum Token<'s> {
    #[regex("[0-9]+", number)]
    Number(u8),
    #[regex("[a-z_]+", words)]
    Words(Cow<'s, str>),
}

fn number<'s>(lex: &mut impl Matched<'s, Token<'s>>) -> Result<u8, ParseIntError> {
    let number = lex.slice().parse()?;
    lex.extras().0 += u32::from(number);
    Ok(number)
}

fn words<'s>(lex: &mut impl Matched<'s, Token<'s>>) -> Cow<'s, str> {
    let text = lex.slice();
    if text.contains('_') { text.replace('_', " ").into() } else { text.into() }
}

#[test]
fn named_functions_serve_lexers_and_readers() {
    let input = "7 a_b 300 c ?";
    let expected = || {
        [
            Ok(Token::Number(7)),
            Ok(Token::Words("a b".into())),
            Err(Fault::Number("300".parse::<u8>().unwrap_err())),
            Ok(Token::Words("c".into())),
            Err(Fault::Lex(automata::Error::NoMatch)),
        ]
    };
    assert!(Token::lexer_with_extras(input, Sum(0)).eq(expected()));

    let mut reader = Token::reader_with_extras(input.as_bytes(), Sum(1));
    reader.extras.0 += 10;
    for item in expected() {
        assert_eq!(reader.next_token(), Some(item.map_err(ReadError::Lex)));
    }
    assert_eq!(reader.next_token(), None);
    assert_eq!(reader.into_extras(), Sum(18));
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, extras = usize, skip("\n", |lex| lex.extras += 1))]
enum Value<N: std::str::FromStr> {
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(N),
}

#[test]
fn a_reader_of_tokens_that_borrow_nothing_is_an_iterator() {
    let mut reader = Value::<u8>::reader(&b"1\n\n22\n"[..]);
    assert!(reader.by_ref().eq([Ok(Value::Number(1)), Ok(Value::Number(22))]));
    assert_eq!(reader.extras, 3);
    let spans = Value::<u8>::reader(&b"1\n\n22\n"[..]).spanned().map(|(_, span)| span);
    assert!(spans.eq([0..1, 3..5]));
}

#[test]
fn code_can_be_generic_over_readers() {
    fn count<T: Stream<Extras: Default>>(input: &[u8]) -> usize {
        let mut reader = Reader::<T, _>::new(input, Default::default());
        std::iter::from_fn(|| reader.next_token().map(drop)).count()
    }
    assert_eq!(count::<Value<u64>>(b"1\n2\n3"), 3);
}

#[test]
fn a_reader_can_go_to_another_thread() {
    let reader = Value::<u8>::reader(&b"1\n2"[..]);
    assert_eq!(std::thread::spawn(|| reader.count()).join().unwrap(), 2);
}
