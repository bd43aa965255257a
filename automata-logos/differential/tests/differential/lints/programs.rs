//! Enums that raise a lint, or look as if they might.

use super::logos::{self, Logos};

#[expect(unused_variables)]
mod unused_parameter {
    #[derive(super::Logos, Debug, PartialEq)]
    #[logos(crate = super::logos)]
    pub(super) enum Token {
        #[token("a", |lex| 1)]
        Number(u8),
    }
}

#[expect(unused_variables, unused_mut, unused_assignments, unused_must_use)]
mod careless_bodies {
    #[derive(super::Logos, Debug, PartialEq)]
    #[logos(crate = super::logos)]
    pub(super) enum Token {
        #[token("a", |_| { let unused = 0; 1 })]
        #[token("b", |_| { let mut one = 1; one + 1 })]
        #[token("c", |_| { let mut three = 0; three = 3; three })]
        #[token("d", |lex| { lex.slice().len(); 4 })]
        Number(u8),
    }
}

#[expect(deprecated)]
mod deprecated_variant {
    #[derive(super::Logos)]
    #[logos(crate = super::logos)]
    pub(super) enum Token {
        #[deprecated]
        #[token("a")]
        Old,
    }
}

/// An `allow` in generated code would be an error here.
#[forbid(warnings, unused, nonstandard_style, rust_2018_idioms, let_underscore)]
#[forbid(dead_code, unused_imports, unused_variables, unused_mut, unused_must_use, unused_results)]
#[forbid(unreachable_code, unreachable_patterns, unreachable_pub, unnameable_types, unsafe_code)]
#[forbid(deprecated, unused_qualifications, unused_lifetimes, single_use_lifetimes, trivial_casts)]
#[forbid(clippy::all, clippy::pedantic, clippy::nursery, clippy::indexing_slicing)]
#[forbid(clippy::arithmetic_side_effects, clippy::as_conversions, clippy::unreachable)]
mod all_forbidden {
    use super::logos::{Logos, skip};

    #[derive(Logos, Debug, PartialEq, Eq)]
    #[logos(crate = super::logos, skip " +")]
    enum Token<'s> {
        #[token("if")]
        #[token("else", ignore(case))]
        Keyword,
        #[regex(r"\p{L}\w*")]
        Word(&'s str),
        #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().len())]
        Number(usize),
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/", skip)]
        #[token("/")]
        Slash,
    }

    #[test]
    fn the_lexer_works() {
        let tokens = [Token::Keyword, Token::Word("é"), Token::Number(3), Token::Slash];
        assert!(Token::lexer("if é /**/ 1.5/").eq(tokens.map(Ok)));
    }
}

fn width<A, B>() -> usize {
    size_of::<A>() + size_of::<B>()
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = logos)]
enum Bracketed {
    #[token("a", |_| (width::<u8, u16>()))]
    #[token("b", |_| (1))]
    #[token("c", |_| { 2 })]
    Number(usize),
}

const IS_WIDE: bool = true;

#[derive(Logos)]
#[logos(crate = logos, lifetime = 'a, type F = fn(&str) -> bool)]
#[repr(u8)]
enum Typed<'a, F> {
    #[regex("[a-z]+")]
    Word(&'a str) = if IS_WIDE { 8 } else { 4 },
    #[token("0", |_| <[u8; 8]>::default())]
    Zeros([u8; if IS_WIDE { 8 } else { 4 }]) = match IS_WIDE {
        true => 1,
        false => 2,
    },
    #[token("?", |_| str::is_empty as fn(&str) -> bool)]
    Test(F),
}

#[test]
fn the_lexers_work() {
    assert!(unused_parameter::Token::lexer("a").eq([Ok(unused_parameter::Token::Number(1))]));
    let careless = [1, 2, 3, 4].map(|number| Ok(careless_bodies::Token::Number(number)));
    assert!(careless_bodies::Token::lexer("abcd").eq(careless));
    assert!(Bracketed::lexer("abc").eq([3, 1, 2].map(|number| Ok(Bracketed::Number(number)))));
    assert!(deprecated_variant::Token::lexer("a").all(|item| item.is_ok()));
    let typed = Vec::from_iter(Typed::lexer("a0?").flatten());
    assert!(
        matches!(typed[..], [Typed::Word("a"), Typed::Zeros([0, ..]), Typed::Test(test)] if test(""))
    );
}
