//! Inputs on which falling back makes a plain scanner quadratic. At this size that would be some
//! 10¹⁰ steps, so each test would not end.

use logos::{Lexer, Logos};

const ROUNDS: usize = 100_000;

#[derive(Logos, Debug, PartialEq)]
#[logos(skip " ", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Code {
    #[token("/")]
    #[token("*")]
    Operator,
    #[token("'")]
    Quote,
}

#[derive(Logos, Debug, PartialEq)]
enum Quoted {
    #[regex("[^']*'")]
    Rest,
}

#[test]
fn comments_that_are_never_closed() {
    assert_eq!(Code::lexer(&"/* ".repeat(ROUNDS)).flatten().count(), 2 * ROUNDS);
}

#[test]
fn with_morphs_between_them() {
    let input = "/* 'a'".repeat(ROUNDS);
    let (mut lexer, mut quotes) = (Code::lexer(&input), 0);
    while let Some(token) = lexer.next() {
        if token == Ok(Code::Quote) {
            let mut inner = lexer.morph();
            assert_eq!(inner.next(), Some(Ok(Quoted::Rest)));
            (lexer, quotes) = (inner.morph(), quotes + 1);
        }
    }
    assert_eq!(quotes, ROUNDS);
}

#[test]
fn loops_of_several_lengths() {
    #[derive(Logos)]
    enum Token {
        #[token("k")]
        #[regex("(kk)*z")]
        #[regex("(kkk)*y")]
        Any,
    }
    assert_eq!(Token::lexer(&"k".repeat(ROUNDS)).flatten().count(), ROUNDS);
}

#[test]
fn skips_at_the_end_of_a_partial_input() {
    let input = " ".repeat(3 * ROUNDS) + "/";
    let mut lexer = Lexer::<Code>::new_partial(&input);
    assert_eq!((lexer.next(), lexer.remainder()), (None, "/"));
}
