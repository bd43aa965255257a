//! Enums and validators that macros write, and types that only the compiler can read.

#![deny(warnings)]

use automata::{Lexer, validator};

fn tokens<'s, T: automata::Lex<'s, Extras: Default>>(input: &'s T::Source) -> Vec<T> {
    T::lexer(input).flatten().collect()
}

#[test]
fn a_fragment_stays_one_operand() {
    macro_rules! lexer {
        ($sum:expr, $negative:literal, $closure:expr, $number:ty, $choice:pat, $block:block) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[token("aa", |lex| lex.slice().len() as $number * $sum)]
                #[token("b", callback = |_| 2 * $sum)]
                #[token("c", |_| { let six = 2 * $sum; [six * $sum][0] })]
                #[token("d", |_| $negative.pow(2))]
                #[token("e", |_| $closure(4))]
                #[token("f", |_| if let $choice = Some(8) $block else { 0 } + <$number>::from(1u8))]
                #[token("g", |_| if let $negative..=0 = -1 { 5 } else { 0 })]
                Number($number),
            }
        };
    }
    macro_rules! outer {
        ($one:expr) => {
            lexer!($one * 3, -3i32, |n: i32| n + 1, i32, Some(7) | Some(8), { 7 });
        };
    }
    outer!(2 - 1);
    assert_eq!(tokens::<Token>("aabcdefg"), [6, 6, 18, 9, 5, 8, 5].map(Token::Number));
}

#[test]
fn a_fragment_may_be_an_option_or_a_callback() {
    fn times(factor: usize) -> impl Fn(&mut Lexer<'_, Token>) -> usize {
        move |lex| factor * lex.slice().len()
    }
    macro_rules! lexer {
        ($whole:meta, $list:meta, $assigned:meta, $flag:meta, $name:path, $rule:meta, $call:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer($whole, $name(" "), depth = 2)]
            enum Token {
                #[token("up", $list, $assigned)]
                Up,
                #[token("down", mode = Inner, $flag)]
                Down,
                #[$rule]
                Dot,
                #[regex("x+", $call)]
                Size(usize),
            }
        };
    }
    lexer!(modes(Inner), ignore(case), push = Inner, pop, skip, token("."), times(3));
    assert_eq!(tokens::<Token>("UPdown .xx"), [Token::Up, Token::Down, Token::Dot, Token::Size(6)]);
}

#[test]
fn concat_and_stringify_give_what_the_compiler_gives() {
    macro_rules! check {
        ($($text:expr),*) => {$({
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[token($text)]
                Text,
            }
            assert!(Token::lexer($text).eq([Ok(Token::Text)]), "{}", $text);
        })*};
    }
    check!(stringify!(up), stringify!(+=), stringify!(a + b::c(d, e)), core::stringify!("a"));
    check!(concat!("a", 'b', 0x10, 1_0u8, -1, 1_0.50, 2E3f32, -0.5, 1f32, true,));
    check!(::std::concat![concat!(r"\", "\n"), stringify! {r#if}]);
}

#[test]
fn they_may_stand_wherever_a_pattern_does() {
    macro_rules! lexer {
        ($($word:ident)*; $digit:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(skip concat!(" ", "+"), subpattern digits = concat!($digit, "+"))]
            enum Token {
                $(#[token(stringify!($word))] $word,)*
                #[regex(concat!("(?&digits)"), followed_by = concat!(' ', $digit))]
                Number,
            }
            validator! {
                #[lexer(subpattern word = concat!($(stringify!($word), "|"),*))]
                fn is_item(&str) = concat!("(?&word)", $digit);
            }
        };
    }
    lexer!(Up Down; "[0-9]");
    assert_eq!(tokens::<Token>("Up  Down 12 3"), [Token::Up, Token::Down, Token::Number]);
    assert_eq!(["Down1", "2", "Up"].map(is_item), [true, true, false]);
}

#[test]
fn a_type_may_hold_any_expression() {
    #[derive(Debug, Default, PartialEq)]
    struct Width<const N: usize>;
    macro_rules! lexer {
        ($sum:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(extras = [u8; if true { 1 } else { 2 }])]
            #[repr(u8)]
            enum Token<const N: usize = { [1, 2].len() }>
            where
                Width<
                    {
                        let one = 1;
                        one + 1
                    },
                >: PartialEq<Width<{ if true { 2 } else { 0 } }>>,
            {
                #[token("a", |_| [0; 6])]
                Array([u8; 2 * $sum]) = match 1 {
                    0 => 0,
                    _ => 7,
                },
                #[token("w", |_| Some(Width))]
                Width { width: Width<{ [1, 2].len() }> },
            }
        };
    }
    lexer!(1 + 2);
    assert_eq!(tokens::<Token>("aw"), [Token::Array([0; 6]), Token::Width { width: Width }]);
}

#[test]
fn the_enum_may_bind_the_name_of_the_inputs_lifetime() {
    #[derive(Lexer)]
    #[lexer(extras = Option<for<'s> fn(&'s str)>)]
    #[cfg_attr(feature = "std", lexer(stream))]
    enum Token<T: for<'r, 's> PartialEq<&'s str>>
    where
        for<'s> T: From<&'s str>,
    {
        #[regex("[a-z]+", |lex| T::from(lex.slice()))]
        Word(T),
        #[token("#", |_| str::trim as fn(&str) -> &str)]
        Function(for<'s> fn(&'s str) -> &'s str),
    }
    let [Token::Word(word), Token::Function(trim)] = &tokens::<Token<String>>("ab#")[..] else {
        panic!("expected a word and a function");
    };
    assert_eq!((word.as_str(), trim(" c")), ("ab", "c"));
}

#[test]
fn a_validator_takes_no_name_in_scope() {
    #[allow(dead_code, non_camel_case_types)]
    enum Names {
        input,
        at,
        len,
        state,
        code,
        token,
        found,
        last,
        start,
        bytes,
    }
    #[allow(unused_imports)]
    use Names::*;
    validator! {
        fn is_short(&str) = "a+";
        fn is_long(&str) = r"\w+";
        #[lexer(backend = "table")]
        fn is_binary(&[u8]) = r"\w+";
    }
    assert!(is_short("aa") && is_long("é") && !is_binary(b"\xFF"));
}
