//! Tests that count the bytes read, on inputs that make a plain scanner quadratic.

extern crate std;

use core::cell::Cell;

use automata_logos_derive::Logos;

use crate::Lexer;

std::thread_local!(static READ: Cell<usize> = const { Cell::new(0) });

pub(crate) fn count(bytes: usize) {
    READ.set(READ.get() + bytes);
}

/// `lex` must give `per_round` for each `round` of its input.
#[track_caller]
fn assert_linear(round: &str, per_round: usize, lex: fn(&str) -> usize) {
    let [short, long] = [500, 5_000].map(|rounds| {
        READ.set(0);
        assert_eq!(lex(&round.repeat(rounds)), per_round * rounds);
        READ.get()
    });
    assert!(0 < long && long < 12 * short, "{short} bytes read, and {long} in ten times the input");
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = crate, skip " ", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Code {
    #[token("/")]
    #[token("*")]
    Operator,
    #[token("'")]
    Quote,
}

#[test]
fn comments_that_are_never_closed() {
    assert_linear("/* ", 2, |input| Lexer::<Code>::new(input).flatten().count());
}

#[test]
fn with_morphs_between_them() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(crate = crate)]
    enum Quoted {
        #[regex("[^']*'")]
        Rest,
    }
    assert_linear("/* 'a'", 1, |input| {
        let (mut lexer, mut quotes) = (Lexer::new(input), 0);
        while lexer.any(|token| token == Ok(Code::Quote)) {
            let mut inner = lexer.morph();
            assert_eq!(inner.next(), Some(Ok(Quoted::Rest)));
            (lexer, quotes) = (inner.morph(), quotes + 1);
        }
        quotes
    });
}

#[test]
fn loops_of_several_lengths_in_a_large_automaton() {
    #[derive(Logos)]
    #[logos(crate = crate)]
    enum Token {
        #[token("k")]
        #[regex("(kk)*z")]
        #[regex("(kkk)*y")]
        #[regex("a{600}")]
        Any,
    }
    assert_linear("k", 1, |input| Lexer::<Token>::new(input).flatten().count());
}

#[test]
fn skips_at_the_end_of_a_partial_input() {
    assert_linear(" ", 1, |input| {
        let mut lexer = Lexer::<Code>::new_partial(input);
        assert_eq!(lexer.next(), None);
        lexer.span().start
    });
}
