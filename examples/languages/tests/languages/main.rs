//! Rust and Python against their own lexers, and the others on cases from their manuals.

mod jinja;
mod lua;
mod postgres;
mod program;
mod python;
mod rust;

use std::fmt::Debug;
use std::ops::Range;

use automata::Lex;

/// Checks each text's items, written as `Kind‹text›` with spaces between.
#[track_caller]
fn cases<'s, Token>(cases: &[(&'s str, &str)])
where
    Token: Lex<'s, Source = str, Error = automata::Error, Extras = ()> + Debug,
{
    for (text, expected) in cases {
        let show = |(item, span): (Result<Token, _>, Range<usize>)| match item {
            Ok(token) => format!("{token:?}‹{}›", &text[span]),
            Err(error) => format!("{error:?}‹{}›", &text[span]),
        };
        let items: Vec<_> = Token::lexer(text).spanned().map(show).collect();
        assert_eq!(items.join(" "), *expected);
    }
}

/// Checks that each text is this one token.
#[track_caller]
fn whole<'s, Token>(token: Token, texts: &[&'s str])
where
    Token: Lex<'s, Source = str, Error = automata::Error, Extras = ()> + Debug,
{
    for text in texts {
        cases::<Token>(&[(text, &format!("{token:?}‹{text}›"))]);
    }
}

/// Names the first difference, where `assert_eq` would print two whole files.
#[track_caller]
fn assert_same<Item: Debug + PartialEq>(name: &str, ours: &[Item], theirs: &[Item]) {
    for index in 0..ours.len().max(theirs.len()) {
        assert_eq!(ours.get(index), theirs.get(index), "token {index} of {name}");
    }
}
