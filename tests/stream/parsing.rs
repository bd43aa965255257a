//! What a parser asks of a reader: the next item, triples, and the rest of the input.

use std::io::Read;

use automata::{Error, Lexer, ReadError, SpannedError};
use fastrand::Rng;

use crate::sources::{Chunks, mix};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(stream, modes(Raw), extras = usize, skip r"\s+", skip("<", until = ">"))]
enum Token {
    #[regex(r"\p{L}+", |lex| lex.extras += lex.location().line)]
    Word,
    #[token("'", push = Raw)]
    #[token("'", mode = Raw, pop)]
    Quote,
    #[regex("[^']+", mode = Raw)]
    Text,
}

macro_rules! observe {
    ($lexer:ident) => {{
        let (span, location, mode) = ($lexer.span(), $lexer.location(), $lexer.mode());
        format!("{span:?} {:?} {location} {mode:?} {}", $lexer.slice(), $lexer.extras)
    }};
}

#[test]
fn it_peeks_as_a_lexer_does() {
    let pieces = ["a", "é", " ", "\n", "'", "<", ">", "?"].map(str::as_bytes);
    for seed in 0..200 {
        let mut random = Rng::with_seed(seed);
        let input = String::from_utf8(mix(&pieces, 30, &mut random)).unwrap();
        for chunks in Chunks::ways(input.as_bytes(), seed) {
            let (mut lexer, mut reader) = (Token::lexer(&input), Token::reader(chunks));
            for _ in 0..40 {
                let read = |item: Result<Token, Error>| item.map_err(ReadError::Lex);
                match random.u8(..5) {
                    0 | 1 => assert_eq!(reader.peek(), lexer.peek().cloned().map(read).as_ref()),
                    2 => {
                        let mode = [TokenMode::Initial, TokenMode::Raw][random.usize(..2)];
                        lexer.begin_mode(mode);
                        reader.begin_mode(mode);
                    }
                    _ => assert_eq!(reader.next(), lexer.next().map(read)),
                }
                assert_eq!(observe!(reader), observe!(lexer), "on {input:?}");
            }
        }
    }
}

#[test]
fn its_parts_lose_no_byte() {
    let inputs: [&[u8]; _] = [b"ab cd\xC3\xA9 e", b"ab \xFF\xFE c", b"ab\xE2\x82", b"ab <c> 'd"];
    for (input, peeks) in inputs.into_iter().flat_map(|input| [(input, false), (input, true)]) {
        for chunks in Chunks::ways(input, 1) {
            let mut reader = Token::reader(chunks);
            assert_eq!(reader.next(), Some(Ok(Token::Word)));
            if peeks {
                reader.peek();
            }
            let (mut source, mut rest) = reader.into_parts();
            source.read_to_end(&mut rest).unwrap();
            assert_eq!(rest, input[2..]);
        }
    }
}

#[test]
fn it_gives_triples_and_its_source() {
    let mut reader = Token::reader("ab ?".as_bytes());
    assert_eq!(reader.get_ref().len(), 4);
    *reader.get_mut() = b"a ?";
    let error = SpannedError { error: ReadError::Lex(Error::NoMatch), span: 2..3 };
    assert_eq!(Vec::from_iter(reader.triples()), [Ok((0, Token::Word, 1)), Err(error)]);
}
