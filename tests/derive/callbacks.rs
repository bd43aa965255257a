//! What callbacks may be, and what they may return.

use std::collections::HashMap;
use std::num::ParseIntError;

use automata::{Error, Filter, Lexer, Skip};

#[derive(Debug, PartialEq)]
enum Mistake {
    Lexer(Error),
    Number,
}

impl From<Error> for Mistake {
    fn from(error: Error) -> Self {
        Self::Lexer(error)
    }
}

impl From<ParseIntError> for Mistake {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = Mistake, skip " ")]
enum Token<'s> {
    #[regex("[0-9]+", |lex| lex.slice().parse())]
    #[regex("o[0-9]+", |lex| lex.slice()[1..].parse().ok())]
    #[regex("u[0-9]", |lex| lex.slice()[1..].parse().unwrap())]
    #[regex("f[0-9]+", |lex| match lex.slice()[1..].parse::<u8>() {
        Ok(0) => Ok(Filter::Skip),
        other => other.map(Filter::Emit),
    })]
    #[regex("q[0-9]+", |lex| -> Result<u8, Mistake> { Ok(lex.slice()[1..].parse::<u8>()? + 1) })]
    #[token("other", |_| Token::Flag)]
    #[token("gone", |_| Skip)]
    Byte(u8),
    #[regex("<[a-z]*>", token)]
    #[regex(r"\[[a-z]*\]", callback = |lex| &lex.slice()[1..2])]
    Tag(&'s str),
    #[regex("#[a-z]+", |lex| lex.slice().into())]
    Owned { text: String },
    #[regex("yes|no", |lex| lex.slice() == "yes")]
    #[token("unit", |_| ())]
    #[regex("![a-z]", |lex| Token::Tag(lex.slice()), priority = 9)]
    #[token("none", |_| None::<()>)]
    Flag,
    #[token("maybe", |_| None)]
    Maybe(Option<u8>),
}

/// Named like a local that generated code might have.
fn token<'s>(lex: &mut Lexer<'s, Token<'s>>) -> &'s str {
    lex.slice().trim_matches(['<', '>'])
}

fn items(input: &str) -> Vec<Result<Token<'_>, Mistake>> {
    Token::lexer(input).collect()
}

#[test]
fn a_callback_gives_the_field() {
    assert_eq!(items("1 o2 u3 f4 q4"), [1, 2, 3, 4, 5].map(Token::Byte).map(Ok));
    let owned = Token::Owned { text: "#c".to_owned() };
    assert_eq!(
        items("<a> [bc] #c maybe"),
        [Token::Tag("a"), Token::Tag("b"), owned, Token::Maybe(None)].map(Ok)
    );
}

#[test]
fn a_callback_gives_an_error() {
    assert_eq!(items("256 f256 q256"), [(); 3].map(|()| Err(Mistake::Number)));
    assert_eq!(items("o256 no none"), [(); 3].map(|()| Err(Mistake::Lexer(Error::Refused))));
    assert_eq!(items("?"), [Err(Mistake::Lexer(Error::NoMatch))]);
}

#[test]
fn a_callback_gives_another_token_or_skips() {
    assert_eq!(
        items("gone other f0 !x yes unit"),
        [Token::Flag, Token::Tag("!x"), Token::Flag, Token::Flag].map(Ok)
    );
}

#[test]
fn commas_inside_types_and_closures_part_nothing() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = HashMap<String, usize>, error = ())]
    #[lexer(skip("\n", |lex| *lex.extras.entry("lines".into()).or_default() += 1, priority = 5))]
    enum T {
        #[regex("[a-z]+", |lex: &mut Lexer<'_, T>| lex.slice().len() < 3 || 1 > 2, priority = 3)]
        Short,
        #[token("=", |_| HashMap::<u8, u8>::new().len(), priority = 3)]
        Size(usize),
    }
    let mut lexer = T::lexer("ab\nabc\n=");
    assert!(lexer.by_ref().eq([Ok(T::Short), Err(()), Ok(T::Size(0))]));
    assert_eq!(lexer.extras["lines"], 2);
}

#[test]
fn extras_need_no_default_and_may_borrow_the_input() {
    struct Seen<'s>(Vec<&'s str>);

    #[derive(Lexer)]
    #[lexer(extras = Seen<'s>)]
    enum T<'s> {
        #[regex("[a-z]", |lex| { lex.extras.0.push(lex.slice()); lex.slice() })]
        Letter(&'s str),
    }
    let mut lexer = T::lexer_with_extras("ab", Seen(vec!["-"]));
    assert!(lexer.by_ref().flatten().map(|T::Letter(text)| text).eq(["a", "b"]));
    assert_eq!(lexer.extras.0, ["-", "a", "b"]);
}

#[test]
fn the_enum_may_have_type_parameters() {
    #[derive(Lexer, Debug, PartialEq)]
    enum T<N: std::str::FromStr, const MOST_DIGITS: usize> {
        #[regex("[0-9]+", |lex| lex.slice().parse::<N>().ok().filter(|_| lex.span().len() <= MOST_DIGITS))]
        Number(N),
    }
    assert_eq!(T::<f32, 2>::lexer("12").next(), Some(Ok(T::Number(12.0))));
    assert_eq!(T::<u64, 2>::lexer("123").next(), Some(Err(Error::Refused)));
}

#[test]
fn an_error_type_left_open_is_the_lexers() {
    #[derive(Debug, PartialEq)]
    enum Mistake {
        Lexer,
        Number,
    }
    impl From<automata::Error> for Mistake {
        fn from(_: automata::Error) -> Self {
            Self::Lexer
        }
    }
    impl From<std::num::ParseIntError> for Mistake {
        fn from(_: std::num::ParseIntError) -> Self {
            Self::Number
        }
    }
    #[derive(automata::Lexer, Debug, PartialEq)]
    #[lexer(error = Mistake, skip " ")]
    enum Token {
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        #[regex("#[0-9]+", |lex| Ok(lex.slice()[1..].parse::<u8>()? + 1))]
        #[regex("%[0-9]+", |lex| lex.slice()[1..].parse().map_err(Into::into))]
        Byte(u8),
    }
    let expected =
        [Ok(Token::Byte(1)), Ok(Token::Byte(3)), Err(Mistake::Number), Ok(Token::Byte(4))];
    assert!(Token::lexer("1 #2 #300 %4").eq(expected));
}
