//! Callbacks of each return type and form.

use std::num::ParseIntError;

use logos::{Filter, FilterResult, Lexer, Logos, Skip};

use crate::items;

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    Number,
    At(usize),
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

impl From<usize> for Fault {
    fn from(offset: usize) -> Self {
        Self::At(offset)
    }
}

fn is_short<'s, T: Logos<'s>>(lex: &Lexer<'s, T>) -> bool {
    lex.span().len() == 1
}

/// Emits `value` for a match of one byte, skips one of two, and refuses longer ones.
fn by_length<'s, T: Logos<'s>, V>(lex: &Lexer<'s, T>, value: V) -> FilterResult<V, usize> {
    match lex.span().len() {
        1 => FilterResult::Emit(value),
        2 => FilterResult::Skip,
        length => FilterResult::Error(length),
    }
}

#[test]
fn of_a_variant_with_a_field() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ", error = Fault)]
    enum Token {
        #[token("v", |_| 1)]
        #[regex("o[0-9]+", |lex| lex.slice()[1..].parse().ok())]
        #[regex("r[0-9]+", |lex| lex.slice()[1..].parse())]
        #[regex("f+", |lex| if is_short(lex) { Filter::Emit(4) } else { Filter::Skip })]
        #[regex("g+", callback = |lex| by_length(lex, 5))]
        Value(u8),
    }
    assert_eq!(items("v o2 r3 f ff g gg"), [1, 2, 3, 4, 5].map(|n| Ok(Token::Value(n))));
    assert_eq!(
        items::<Token>("o256 r256 ggg"),
        [Fault::Unknown, Fault::Number, Fault::At(3)].map(Err)
    );
}

#[test]
fn of_a_variant_without_one() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ", error = Fault)]
    enum Token {
        #[token("u", |_| ())]
        #[regex("b+", is_short)]
        #[regex("o+", |lex| is_short(lex).then_some(()))]
        #[regex("g+", |lex| by_length(lex, ()))]
        #[token("s", |_| Skip)]
        #[regex("e+", |lex| if is_short(lex) { Ok(Skip) } else { Err(Fault::Number) })]
        #[token("T", |_| Token::Other)]
        #[regex("R+", |lex| if is_short(lex) { Ok(Token::Other) } else { Err(7_usize) })]
        #[regex("F+", |lex| if is_short(lex) { Filter::Emit(Token::Other) } else { Filter::Skip })]
        #[regex("G+", |lex| by_length(lex, Token::Other))]
        Own,
        Other,
    }
    assert_eq!(items("u b o g gg s e"), [(); 4].map(|()| Ok(Token::Own)));
    assert_eq!(items("T R F FF G GG"), [(); 4].map(|()| Ok(Token::Other)));
    let faults = [Fault::Unknown, Fault::Unknown, Fault::Number, Fault::At(7), Fault::At(3)];
    assert_eq!(items::<Token>("bb oo ee RR GGG"), faults.map(Err));
}

#[test]
fn of_a_skip() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(extras = usize, error = Fault)]
    #[logos(skip("\n", |lex| lex.extras += 1), skip(" ", logos::skip), skip("_", callback = |_| Skip))]
    #[logos(skip("a+", |lex| if is_short(lex) { Ok(()) } else { Err(Fault::Number) }))]
    #[logos(skip("b+", |lex| if is_short(lex) { Ok(Skip) } else { Err(9_usize) }))]
    enum Token {
        #[token(".", |lex| lex.extras)]
        Line(usize),
    }
    let expected = [Ok(Token::Line(2)), Err(Fault::Number), Err(Fault::At(9))];
    assert_eq!(items("\n _ab\n.aabb"), expected);
}

#[test]
fn the_error_callback_also_stands_for_a_refusal() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error(Fault, callback = |lex| lex.span().start))]
    enum Token {
        #[regex("a+", is_short)]
        One,
    }
    assert_eq!(items("a?aa"), [Ok(Token::One), Err(Fault::At(1)), Err(Fault::At(2))]);
}

#[test]
fn closures_of_each_form() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[token("a", |lex| { lex.span().end })]
        #[token("b", |lex| (lex.span().end))]
        #[token("c", |lex| (lex.span().end + 1) * 10)]
        #[token("d", |lex: &mut Lexer<'_, Token>| -> Result<usize, ()> { Ok(lex.span().end) })]
        #[regex("e[0-9]?", |lex| { let digit = lex.slice().chars().nth(1)?; Some(digit as usize) })]
        Number(usize),
        #[token("p", |lex| (lex.span().start, true))]
        Pair((usize, bool)),
    }
    assert_eq!(items("abcde0"), [1, 2, 40, 4, 48].map(|n| Ok(Token::Number(n))));
    assert_eq!(items("pe"), [Ok(Token::Pair((0, true))), Err(())]);
}

mod without_imports {
    #[derive(logos::Logos, Debug, PartialEq)]
    pub(super) enum Token {
        #[token("#", |lex| Token::lexer(lex.remainder()).count())]
        Count(usize),
        #[token("x")]
        X,
    }
}

#[test]
fn the_trait_is_in_scope_in_a_closure() {
    use without_imports::Token;
    assert_eq!(items("#xx"), [Ok(Token::Count(2)), Ok(Token::X), Ok(Token::X)]);
}
