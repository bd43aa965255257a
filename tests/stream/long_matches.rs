//! Matches that are longer than a reader should hold.

use std::io::{self, Read};

use automata::{Error, Lexer, ReadError};

use crate::sources::Chunks;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, modes(Text), skip r"\s+", skip "//.*", skip(r"/\*", nested = r"\*/"))]
#[lexer(skip(r"<<(?<tag>[A-Z]+)\n", until = r"\n\k<tag>\n"), skip("%", up_to = "x"))]
#[lexer(more("'", push = Text), more("[^']", mode = Text))]
enum Token {
    #[regex("[a-z]+")]
    Word,
    #[token("'", mode = Text, pop)]
    Quoted,
}

const SIZE: usize = 2 << 20;

#[test]
fn a_skipped_one_passes_in_constant_memory_and_changes_no_place() {
    let bodies = [
        ("/*", "é /* \n */ ", "*/"),
        ("/*", "é\n", ""),
        ("//", "é ", "\n"),
        (" ", " \n", ""),
        ("<<END\n", "é\nEN\nENDS ", "\nEND\n"),
        ("%", "é\n", ""),
    ];
    for (opener, piece, closer) in bodies {
        let body = piece.repeat(SIZE / 8 / piece.len());
        let input = format!("a\n b{opener}{body}{closer}x").repeat(8);
        let (mut lexer, mut expected) = (Token::lexer(&input), Vec::new());
        while let Some(item) = lexer.next() {
            let span = lexer.span().start as u64..lexer.span().end as u64;
            expected.push((item.map_err(ReadError::Lex), span, lexer.location()));
        }
        let mut found = Vec::new();
        let usage = allocation_counter::measure(|| {
            let mut reader = Token::reader(input.as_bytes());
            while let Some(item) = reader.next() {
                found.push((item, reader.span(), reader.location()));
            }
        });
        assert_eq!(found, expected, "after {opener:?}");
        assert!(usage.bytes_max < 400 << 10, "{} bytes after {opener:?}", usage.bytes_max);
    }
}

#[test]
fn a_fallback_still_gets_all_of_an_unclosed_one() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(stream, skip("<", until = ">"))]
    enum Token<'s> {
        #[fallback]
        Unknown(&'s str),
    }
    let input = "<".repeat(300_000);
    assert_eq!(Token::reader(input.as_bytes()).next_token(), Some(Ok(Token::Unknown(&input))));
}

#[test]
fn the_limit_does_not_depend_on_the_reads() {
    for (input, is_too_long) in [("abcdefgh ", false), ("abcdefghi ", true), ("'abcdefg' ", true)] {
        for chunks in Chunks::ways(input.as_bytes(), 1) {
            let mut reader = Token::reader(chunks);
            reader.set_limit(8);
            let too_long = is_too_long.then_some(ReadError::TooLong { limit: 8, offset: 0 });
            assert_eq!(reader.next().unwrap().err(), too_long, "on {input:?}");
        }
    }
}

#[test]
fn an_endless_one_is_an_error_that_names_the_limit() {
    for opening in ["a ", "a '"] {
        let mut reader = Token::reader(opening.as_bytes().chain(io::repeat(b'b')));
        reader.set_limit(1000);
        let error = reader.nth(1).unwrap().unwrap_err();
        assert_eq!(error.to_string(), "the match at byte 2 goes past the limit of 1000 bytes");
        assert!((1001..1010).contains(&reader.slice().len()));
    }
}

#[test]
fn what_is_skipped_does_not_count_against_the_limit() {
    let input = format!("/*{0}*/{0}a/*{0}", " ".repeat(5000));
    let mut reader = Token::reader(input.as_bytes());
    reader.set_limit(50);
    let expected =
        [(Ok(Token::Word), 10_004..10_005), (Err(ReadError::Lex(Error::Unclosed)), 10_005..15_007)];
    assert_eq!(Vec::from_iter(reader.spanned()), expected);
}
