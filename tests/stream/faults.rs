//! Failed reads and invalid UTF-8.

use std::io::ErrorKind::{self, BrokenPipe, WouldBlock};
use std::io::Read;
use std::ops::Range;

use automata::{Error, Lexer, ReadError};
use fastrand::Rng;

use crate::sources::{Chunks, END, Script, mix};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, modes(Letters), skip " ")]
enum Token {
    #[regex(r"\w+")]
    Word,
    #[regex(r"\w+\z", priority = 9)]
    LastWord,
    #[regex(r"\A#")]
    Opening,
    #[regex("<[^>]*>|<")]
    Tag,
    #[regex(r"\w", mode = Letters)]
    Letter,
}

fn failed(kind: ErrorKind, offset: u64) -> Result<Token, ReadError> {
    Err(ReadError::Io { error: kind.into(), offset })
}

fn invalid(bytes: &[u8], offset: u64) -> Result<Token, ReadError> {
    Err(ReadError::InvalidUtf8 { bytes: bytes.to_vec(), offset })
}

fn items(reads: &[Result<&'static [u8], ErrorKind>]) -> Vec<Result<Token, ReadError>> {
    Token::reader(Script::new(reads)).collect()
}

#[test]
fn a_failed_read_loses_nothing_even_inside_a_character() {
    let reads =
        [Ok(&b"a gr\xC3"[..]), Err(BrokenPipe), Ok(b"\xB6"), Err(BrokenPipe), Ok(b"n "), END];
    let found: Vec<_> = Token::reader(Script::new(&reads)).spanned().collect();
    let expected = [
        (Ok(Token::Word), 0..1),
        (failed(BrokenPipe, 4), 2..2),
        (failed(BrokenPipe, 6), 2..2),
        (Ok(Token::Word), 2..7),
    ];
    assert_eq!(found, expected);
}

#[test]
fn two_failures_in_a_row_end_the_input() {
    let found = items(&[Ok(b"ab"), Err(BrokenPipe), Err(BrokenPipe)]);
    assert_eq!(found, [failed(BrokenPipe, 2), failed(BrokenPipe, 2), Ok(Token::LastWord)]);
}

#[test]
fn a_source_that_is_not_ready_is_asked_again_and_again() {
    let mut found = items(&[Err(WouldBlock), Err(WouldBlock), Err(WouldBlock), Ok(b"a "), END]);
    assert_eq!(found.pop(), Some(Ok(Token::Word)));
    assert_eq!(found, [(); 3].map(|()| failed(WouldBlock, 0)));
}

#[test]
fn a_change_of_mode_after_a_failed_read_applies_to_the_match_that_was_begun() {
    let mut reader = Token::reader(Script::new(&[Ok(b"ab"), Err(WouldBlock), END]));
    assert_eq!(reader.next(), Some(failed(WouldBlock, 2)));
    reader.begin_mode(TokenMode::Letters);
    assert!(reader.eq([Ok(Token::Letter), Ok(Token::Letter)]));
}

#[test]
fn invalid_bytes_are_not_the_edge_of_the_input() {
    let found = items(&[Ok(b"a\xFF#"), END]);
    assert_eq!(found, [Ok(Token::Word), invalid(b"\xFF", 1), Err(ReadError::Lex(Error::NoMatch))]);
}

#[test]
fn what_failed_before_invalid_bytes_can_match_after_them() {
    let input = [&b"<".repeat(50)[..], b"\xFF<a>"].concat();
    let last = Token::reader(&input[..]).spanned().last();
    assert_eq!(last, Some((Ok(Token::Tag), 51..54)));
}

#[test]
fn an_input_can_end_inside_a_character() {
    let mut reader = Token::reader(&b"\n\xFF \xF0\x9F\xA6"[..]);
    assert_eq!(reader.nth(2), Some(invalid(b"\xF0\x9F\xA6", 3)));
    assert_eq!((reader.span(), reader.slice()), (3..6, "\u{FFFD}"));
    assert_eq!(reader.location().to_string(), "2:3");
    assert_eq!(reader.next(), None);
}

#[test]
fn errors_say_where() {
    let [failed, invalid] =
        [failed(BrokenPipe, 7), invalid(b"\xE2\x82", 9)].map(Result::unwrap_err);
    assert_eq!(failed.to_string(), "reading failed at byte 7: broken pipe");
    assert_eq!(invalid.to_string(), r"invalid UTF-8 at byte 9: \xe2\x82");
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream)]
enum Plain {
    #[regex(r"\w+|<[^>]*>|<")]
    Some,
    #[fallback]
    Other,
}

/// The oracle is a lexer on each valid part, as the standard library cuts them.
fn by_valid_parts(input: &[u8]) -> Vec<(Result<Plain, ReadError>, Range<u64>)> {
    let (mut expected, mut offset) = (Vec::new(), 0);
    for part in input.utf8_chunks() {
        for (token, span) in Plain::lexer(part.valid()).spanned() {
            let span = offset + span.start as u64..offset + span.end as u64;
            expected.push((token.map_err(ReadError::Lex), span));
        }
        offset += part.valid().len() as u64;
        let (bytes, end) = (part.invalid().to_vec(), offset + part.invalid().len() as u64);
        if !bytes.is_empty() {
            expected.push((Err(ReadError::InvalidUtf8 { bytes, offset }), offset..end));
        }
        offset = end;
    }
    expected
}

#[test]
fn lexing_goes_on_after_invalid_bytes_wherever_the_reads_end() {
    let pieces: [&[u8]; 10] =
        [b"a", b" ", b"<", b">", b"\xC3", b"\xA9", b"\xE2\x82", b"\xF0\x9F", b"\xED\xA0", b"\xFF"];
    for seed in 0..200 {
        let input = mix(&pieces, 20, &mut Rng::with_seed(seed));
        let expected = by_valid_parts(&input);
        for chunks in Chunks::ways(&input, seed) {
            let found: Vec<_> = Plain::reader(chunks).spanned().collect();
            assert_eq!(found, expected, "on \"{}\"", input.escape_ascii());
        }
    }
}

/// A large read becomes the text without a copy, which small ones never do.
#[test]
fn a_large_read_can_end_anywhere_in_valid_or_invalid_bytes() {
    const READ: usize = 20_000;
    let filler = format!("<{}> ", "x".repeat(997)).repeat(READ / 1000);
    let joints: [&[u8]; 5] = [
        "aé語🦀b".as_bytes(),
        b"a\xFFb",
        b"\xF0\x9F\xA6b",
        b"\xC3\xA9\xA9\xA9\xA9\xA9",
        &[0x80; READ],
    ];
    for joint in joints {
        let input = [filler.as_bytes(), joint, filler.as_bytes(), joint].concat();
        let expected = by_valid_parts(&input);
        for cut in READ..=READ + joint.len().min(12) {
            let (first, second) = input.split_at(cut);
            let found: Vec<_> = Plain::reader(first.chain(second)).spanned().collect();
            assert!(
                found == expected,
                "cut at {cut} in \"{:.40}\"",
                joint.escape_ascii().to_string()
            );
        }
    }
}

#[test]
fn a_reader_can_be_moved_into_catch_unwind() {
    #[derive(automata::Lexer)]
    #[lexer(stream)]
    enum Letter {
        #[token("a")]
        A,
    }

    let reader = Letter::reader("aa".as_bytes());
    assert_eq!(std::panic::catch_unwind(move || reader.count()).ok(), Some(2));
}

#[test]
fn a_reader_can_be_sent_though_its_tokens_cannot() {
    #[derive(automata::Lexer)]
    #[lexer(stream, skip " ")]
    enum Shared {
        #[regex("[a-z]+", |lex| std::rc::Rc::from(lex.slice()))]
        Word(std::rc::Rc<str>),
    }

    let reader = Shared::reader("one three".as_bytes());
    let letters = move || reader.flatten().map(|Shared::Word(word)| word.len()).sum::<usize>();
    assert_eq!(std::thread::spawn(letters).join().ok(), Some(8));
}
