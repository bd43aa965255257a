//! The options `lifetime` and `type`.

use std::borrow::Cow;

use automata::Lexer;

#[test]
fn any_lifetime_may_be_the_inputs() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'text, extras = &'names str)]
    enum Token<'names, 'text> {
        #[regex("[a-z]+")]
        Word(&'text str),
        #[token("$", |lex| lex.extras)]
        Name(&'names str),
    }
    let name = {
        let text = String::from("a$");
        let mut lexer = Token::lexer_with_extras(&text, "home");
        assert_eq!(lexer.next(), Some(Ok(Token::Word("a"))));
        let Some(Ok(Token::Name(name))) = lexer.next() else { panic!("`$` is a name") };
        name
    };
    assert_eq!(name, "home");
}

#[test]
fn with_no_lifetime_of_the_input_tokens_outlive_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none, stream)]
    enum Token<'s> {
        #[token("$", |_| "home")]
        Name(&'s str),
    }
    let token: Option<Result<Token<'static>, _>> = Token::lexer(&String::from("$")).next();
    assert_eq!(token, Some(Ok(Token::Name("home"))));
    assert!(Token::reader(&b"$"[..]).eq([Ok(Token::Name("home"))]));
}

#[test]
fn a_fixed_type_may_borrow_from_the_input() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", stream, type S = &str, type C = Cow<'_, str>)]
    enum Token<S, C> {
        #[regex("[a-z]+")]
        Word(S),
        #[regex("[A-Z]+", |lex| Cow::from(lex.slice()))]
        Loud(C),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Number(u8),
    }
    let tokens = [Token::Word("a"), Token::Loud(Cow::from("B")), Token::Number(1)];
    let mut reader = Token::reader(&b"a B 1"[..]);
    for (item, token) in Token::lexer("a B 1").zip(&tokens) {
        assert_eq!(item.as_ref(), Ok(token));
        assert_eq!(reader.next_token().unwrap().as_ref().ok(), Some(token));
    }
}

#[test]
fn other_parameters_stay_open_and_may_name_a_fixed_one() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type N = u8, extras = Vec<N>)]
    enum Token<N: Copy, T: From<N>, const BASE: u32>
    where
        N: Default,
        Option<N>: Default,
    {
        #[regex("[0-9a-f]", |lex| u8::from_str_radix(lex.slice(), BASE).ok().map(T::from))]
        Digit(T),
        #[token("-", |lex| lex.extras.clone())]
        Seen(Vec<N>),
    }
    let lexer = Token::<_, u64, 16>::lexer_with_extras("f-", vec![1]);
    assert!(lexer.eq([Ok(Token::Digit(15)), Ok(Token::Seen(vec![1]))]));
}
