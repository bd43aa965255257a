//! Enums that macros write, and types that only the compiler can read.

use logos::Logos;

use crate::items;

#[test]
fn a_fragment_stays_one_operand() {
    macro_rules! lexer {
        ($sum:expr, $closure:expr) => {
            #[derive(Logos, Debug, PartialEq)]
            #[logos(error(usize, |lex| lex.slice().len() * $sum))]
            enum Token {
                #[token("aa", |lex| lex.slice().len() * $sum)]
                #[token("b", callback = |_| { 3 * $sum })]
                #[token("c", |_| (4 * $sum))]
                #[token("d", callback = $closure)]
                Number(usize),
            }
        };
    }
    macro_rules! outer {
        ($sum:expr) => {
            lexer!($sum, |_| 5 * $sum);
        };
    }
    outer!(1 + 2);
    let numbers = [6, 9, 12, 15].map(|number| Ok(Token::Number(number)));
    assert_eq!(items("aabcd"), numbers);
    assert_eq!(items::<Token>("€"), [Err(9)]);
}

#[test]
fn a_macro_may_supply_options_and_patterns() {
    macro_rules! lexer {
        ($whole:meta, $option:meta, $word:ident) => {
            #[derive(Logos, Debug, PartialEq)]
            #[logos($whole)]
            enum Token {
                #[token(stringify!($word), $option)]
                $word,
                #[regex(concat!("[0-9]", "+"))]
                Number,
            }
        };
    }
    lexer!(skip(" "), ignore(case), Up);
    assert_eq!(items("uP 12"), [Ok(Token::Up), Ok(Token::Number)]);
}

#[test]
fn a_type_may_hold_any_expression() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(type T = [&str; 3 & if true { 1 } else { 2 }], error([u8; [1, 2].len()]))]
    enum Token<T> {
        #[token("a", |_| [1, 2])]
        Raw(
            [u8; {
                let one = 1;
                one + 1
            }],
        ),
        #[token("b", |lex| [lex.slice()])]
        Texts(T),
    }
    assert_eq!(items("ab?"), [Ok(Token::Raw([1, 2])), Ok(Token::Texts(["b"])), Err([0, 0])]);
}
