//! Lifetimes and type parameters.

use std::borrow::Cow;

use logos::Logos;

use crate::items;

#[test]
fn the_only_lifetime_is_the_inputs_and_is_called_s() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(extras = Vec<&'s str>, error(Cow<'s, str>, |lex| lex.slice()))]
    enum Token<'input> {
        #[regex("[a-z]+", |lex| { lex.extras.push(lex.slice()); Cow::Borrowed(lex.slice()) })]
        Word(Cow<'input, str>),
        #[token("!", |_| "bang")]
        Named(&'static str),
    }
    let input = String::from("ab?!");
    let mut lexer = Token::lexer(&input);
    let expected = [Ok(Token::Word("ab".into())), Err("?".into()), Ok(Token::Named("bang"))];
    assert!(lexer.by_ref().eq(expected));
    assert_eq!(lexer.extras, ["ab"]);
}

#[test]
fn type_parameters_borrow_from_the_input() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(type S = &str, type C = Option<Cow<'a, str>>)]
    #[logos(type N = u8)]
    enum Token<S, C, N> {
        #[regex("[a-z]+")]
        Word(S),
        #[token("!", |lex| Some(Some(lex.slice().into())))]
        Mark(C),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Number(N),
    }
    assert_eq!(
        items("ab7!"),
        [Ok(Token::Word("ab")), Ok(Token::Number(7)), Ok(Token::Mark(Some("!".into())))]
    );
}

#[test]
fn one_of_several_lifetimes_is_named() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = 'input, extras = &'table [u8])]
    enum Token<'table, 'input: 'table> {
        #[regex("[a-z]+")]
        Word(&'input str),
        #[token("#", |lex| lex.extras)]
        Table(&'table [u8]),
    }
    assert!(
        Token::lexer_with_extras("a#", &[1]).eq([Ok(Token::Word("a")), Ok(Token::Table(&[1]))])
    );
}

#[test]
fn a_token_may_outlive_its_input() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = none, extras = &'s str)]
    enum Token<'s> {
        #[token("#", |lex| lex.extras)]
        Name(&'s str),
    }
    let token = Token::lexer_with_extras(&String::from("#"), "kept").next();
    assert_eq!(token, Some(Ok(Token::Name("kept"))));
}

#[test]
fn with_a_named_lifetime_a_type_stays_as_it_is_written() {
    type Test = fn(&str) -> &str;
    type Hooks<'a> = Result<&'a dyn Fn(&str) -> Option<&str>, &'a str>;
    #[derive(Logos)]
    #[logos(lifetime = 'a, type F = fn(&str) -> &str, type S = &str)]
    #[logos(type H = Result<&dyn Fn(&str) -> Option<&str>, &str>)]
    enum Token<'a, F, S, H> {
        #[regex("[a-z]+")]
        Word(&'a str),
        #[token("#", |_| str::trim as Test)]
        Test(F),
        #[token("!", |lex| Some(Err(lex.slice())))]
        Hook(H),
        #[expect(dead_code)]
        Other(S),
    }
    let input = String::from("ab#!");
    let tokens: Vec<Token<'_, Test, &'static str, Hooks<'_>>> =
        Token::lexer(&input).flatten().collect();
    assert!(
        matches!(tokens[..], [Token::Word("ab"), Token::Test(trim), Token::Hook(Err("!"))] if trim(" c") == "c")
    );
}
