//! A program that uses standalone lexers. The tests of this folder compile and run it.

#![forbid(unsafe_code)]

mod bytes;
mod everything;
mod long_tokens;

/// Two lexers may share a module, beside names that they use themselves.
#[allow(dead_code)]
mod crowded {
    struct Error;
    struct Lexer;
    struct Result;
    struct None;
    mod core {}

    include!("identifiers.rs");
    include!("names.rs");
}

fn show<Token: std::fmt::Debug, Error: std::error::Error>(
    items: impl Iterator<Item = (Result<Token, Error>, std::ops::Range<usize>)>,
) -> String {
    let shown = items.map(|(item, span)| match item {
        Ok(token) => format!("{token:?} {span:?}"),
        Err(error) => format!("({error}) {span:?}"),
    });
    shown.collect::<Vec<_>>().join(", ")
}

fn the_lexer_tells_where_it_is() {
    let mut lexer: crowded::TokenLexer<'_> = crowded::Token::lexer("if iffy é1 ");
    assert_eq!(lexer.nth(1), Some(Ok(crowded::Token::Name)));
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (3..7, "iffy", " é1 "));
    assert_eq!(lexer.clone().next(), Some(Err(crowded::TokenError::NoMatch)));
    assert_eq!(lexer.by_ref().count(), 2);
    assert_eq!((lexer.next(), lexer.span()), (None, 12..12));
}

fn context_and_modes() {
    let lex = |input| show(everything::Token::lexer(input).spanned());
    assert_eq!(lex("#\n# λ"), "Directive 0..1, Directive 2..3, Greek 4..6");
    assert_eq!(lex("acc ("), "Call 0..3, (no rule matches this text) 4..5");
    assert_eq!(lex("}\"a}\""), "(there is no mode to return to) 0..1, Quote 1..2, Text 2..4, Quote 4..5");
    assert_eq!(lex("a{{}"), "Name 0..1, OpenComment 4..4");

    let mut lexer = everything::Token::lexer("\"a");
    assert_eq!(lexer.by_ref().count(), 2);
    assert_eq!(lexer.mode(), everything::TokenMode::QUOTED);
}

fn bytes_and_a_fixed_stack() {
    let mut lexer = bytes::Token::lexer(b"\xFF\x80\0(()");
    assert_eq!(
        show(lexer.clone().spanned()),
        "High 0..2, (no rule matches this text) 2..3, Open 3..4, \
         (modes are nested too deeply) 4..5, Close 5..6, End 6..6"
    );
    assert_eq!((lexer.by_ref().count(), lexer.next()), (6, None));
}

fn names_stay_names() {
    assert_eq!(
        show(crowded::Option::lexer("tx1ä\"'\\*/\n/*\n%end\n«Token»").spanned()),
        "type 0..1, Self_ 1..2, Error 2..3, Lexer 3..5, lexer_ 5..8, None 8..13, größe 13..19, Some 19..28"
    );
}

fn tokens_that_no_one_regex_describes() {
    let lex = |input| show(long_tokens::Token::lexer(input).spanned()).replace("this is never closed", "open");
    assert_eq!(lex("/* /* é */ */ /* /* */"), "Comment 0..14, (open) 15..23");
    assert_eq!(lex("r##\"\"#\"## r\"\" -- a\n--"), "Raw 0..9, Raw 10..13, (open) 19..21");
    assert_eq!(lex("%>a<<%%>b"), "Prose 0..4, Code 4..6, Prose 6..9");
    assert_eq!(lex("!=!=="), "Bang 0..1, Equals 1..2, (no rule matches this text) 2..3, Equals 3..4, Equals 4..5");
    assert!(lex("<a> <b>;").starts_with("Tag 0..3, Tag 4..7, "));

    assert_eq!(lex("'a b' (ab) 'c"), "Text 0..5, (open) 11..13");
    assert_eq!(lex(" (ab"), "Rest 1..4");
    assert_eq!(lex("(a?"), "(no rule matches this text) 0..3, Rest 3..3");
    assert_eq!(lex("1é2"), "Number 0..0, Digit 0..1, (there is no mode to return to) 1..3, Digit 3..4");
}

fn main() {
    tokens_that_no_one_regex_describes();
    the_lexer_tells_where_it_is();
    context_and_modes();
    bytes_and_a_fixed_stack();
    names_stay_names();
}
