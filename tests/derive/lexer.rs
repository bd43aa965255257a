//! The methods of the iterator.

use std::panic::{AssertUnwindSafe, catch_unwind};

use automata::{Error, Lexer, Location, SpannedError};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+", extras = u32)]
enum Token {
    #[regex(r"\w+", |lex| lex.extras += 1)]
    Word,
    #[token("#", |lex| lex.bump(lex.remainder().find('\n').unwrap_or(lex.remainder().len())))]
    Comment,
}

#[test]
fn span_slice_and_remainder_follow_the_item() {
    let mut lexer = Token::lexer("né # x\ny ");
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (0..0, "", "né # x\ny "));
    assert_eq!(lexer.next(), Some(Ok(Token::Word)));
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (0..3, "né", " # x\ny "));
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Comment)), "# x"));
    assert_eq!((lexer.next(), lexer.next(), lexer.next()), (Some(Ok(Token::Word)), None, None));
    assert_eq!((lexer.span(), lexer.remainder(), lexer.source()), (10..10, "", "né # x\ny "));
}

#[test]
fn bump_cannot_leave_the_input_or_split_a_character() {
    let mut lexer = Token::lexer("a €");
    lexer.next();
    for bytes in [2, 3, 5, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.bump(bytes))).is_err());
        assert_eq!(lexer.slice(), "a");
    }
    lexer.bump(4);
    assert_eq!((lexer.slice(), lexer.next()), ("a €", None));
}

#[test]
fn a_clone_goes_its_own_way() {
    let mut lexer = Token::lexer("a b c");
    lexer.next();
    let mut clone = lexer.clone();
    assert_eq!((clone.by_ref().count(), clone.extras), (2, 3));
    assert_eq!((lexer.slice(), lexer.extras, lexer.count()), ("a", 1, 2));
}

#[test]
fn locations_count_lines_and_characters() {
    let mut lexer = Token::lexer("a größe x\r\n\n  变量 y\rz");
    let mut locations = Vec::new();
    while lexer.next().is_some() {
        let Location { line, column } = lexer.location();
        locations.push((line, column));
    }
    assert_eq!(locations, [(1, 1), (1, 3), (1, 9), (3, 3), (3, 6), (3, 8)]);
    assert_eq!(lexer.location().to_string(), "3:9");
}

#[test]
fn triples_carry_the_place_of_an_error() {
    let triples: Vec<_> = Token::lexer("ab ?").triples().collect();
    let error = SpannedError { error: Error::NoMatch, span: 3..4 };
    assert_eq!(error.to_string(), "no rule matches this text at bytes 3..4");
    assert_eq!(triples, [Ok((0, Token::Word, 2)), Err(error)]);
}

#[test]
fn the_default_error_is_one_byte_and_a_standard_error() {
    let boxed: Box<dyn std::error::Error> = Box::new(Error::NoModeToPop);
    assert_eq!(
        (size_of_val(&*boxed), boxed.to_string().as_str()),
        (1, "there is no mode to return to")
    );
}
