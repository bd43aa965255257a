//! `error(E, callback)`.

use automata::{Lexer, Matched, ReadError};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", stream, error(String, complaint))]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Byte(u8),
    #[token("!", |_| Err("its own"))]
    Own(u8),
    #[token("-", |_| false)]
    #[token(")", pop)]
    #[token("<", until = ">")]
    Other,
    #[regex("#(?<low>[0-9]+):(?<high>[0-9]+)")]
    #[regex("@(?<low>[0-9]+):(?<high>[0-9]+)", |_| true)]
    Range { low: u8, high: u8 },
}

fn complaint<'s>(lex: &mut impl Matched<'s, Token>) -> String {
    format!("{} at {}", lex.slice(), lex.span().start)
}

#[test]
fn the_callback_makes_every_error_but_a_rules_own() {
    let text = "? 256 ! - ) <a";
    let errors =
        ["? at 0", "256 at 2", "its own", "- at 8", ") at 10", "<a at 12"].map(String::from);
    assert!(Token::lexer(text).eq(errors.clone().map(Err)));
    assert!(Token::reader(text.as_bytes()).eq(errors.map(|error| Err(ReadError::Lex(error)))));
}

#[test]
fn it_stands_for_a_group_that_does_not_parse() {
    let errors = ["#1:256 at 0", "@256:1 at 7"].map(|error| Err(error.to_owned()));
    assert!(Token::lexer("#1:256 @256:1").eq(errors));
}

#[test]
fn its_result_is_converted_and_may_borrow() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Option<&'s str>, callback = |lex| lex.slice()))]
    enum Borrowed<'s> {
        #[token("a")]
        A(&'s str),
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(u64, |_| 7))]
    enum Inferred {
        #[token("a")]
        A,
    }
    assert!(Borrowed::lexer("ab").eq([Ok(Borrowed::A("a")), Err(Some("b"))]));
    assert!(Inferred::lexer("b").eq([Err(7)]));
}

#[test]
fn it_may_peek_without_end() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(usize, |lex| { lex.bump(0); lex.peek(); lex.span().start }))]
    enum Token {
        #[token("a")]
        A,
    }
    assert!(Token::lexer(&"?".repeat(10_000)).eq((0..10_000).map(Err)));
}

#[test]
fn a_function_may_have_a_name_that_looks_like_an_option() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", skip)]
        #[token("b", priority)]
        Number(u8),
    }
    fn skip(_: &mut automata::Lexer<'_, Token>) -> u8 {
        1
    }
    assert!(Token::lexer("ab").eq([Ok(Token::Number(1)), Ok(Token::Number(2))]));
}

#[test]
fn functions_of_each_form_are_called() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[token("a", text)]
        #[token("b", Token::method)]
        #[token("c", POINTER)]
        #[token("d", generic::<_>)]
        Text(&'s str),
    }
    fn text<'s>(lex: &mut automata::Lexer<'s, Token<'s>>) -> &'s str {
        lex.slice()
    }
    fn generic<'s, T: automata::Lex<'s>>(lex: &mut automata::Lexer<'s, T>) -> &'s T::Source {
        lex.slice()
    }
    impl<'s> Token<'s> {
        fn method(lex: &mut automata::Lexer<'s, Self>) -> Option<&'s str> {
            Some(lex.slice())
        }
    }
    const POINTER: for<'s> fn(&mut automata::Lexer<'s, Token<'s>>) -> &'s str = text;
    assert!(Token::lexer("abcd").eq(["a", "b", "c", "d"].map(|text| Ok(Token::Text(text)))));
}

fn priority<L>(_: &mut L) -> u8 {
    2
}
