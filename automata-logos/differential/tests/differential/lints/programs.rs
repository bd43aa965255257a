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
