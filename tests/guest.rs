//! Generated code is a good guest: it needs no `std`, no prelude and no `unsafe`, raises no
//! lint, and takes no name of the user's for its own.

#![no_std]
#![forbid(unsafe_code)]
#![deny(
    warnings,
    missing_docs,
    missing_debug_implementations,
    unused_qualifications,
    unused_results
)]
#![deny(
    rust_2018_idioms,
    trivial_casts,
    unreachable_pub,
    clippy::all,
    clippy::pedantic,
    clippy::nursery
)]

/// Every name here means something else.
#[no_implicit_prelude]
pub mod hostile {
    use ::automata as renamed;

    macro_rules! shadow {
        ($($name:ident)*) => {$(
            #[allow(dead_code, non_camel_case_types)]
            struct $name {}
        )*};
    }

    shadow!(Result Option Some None Ok Err From Default core automata u8 u32 u64 usize bool str);
    shadow!(Table Run Found Lexer Error);

    const CLASSES: ::core::primitive::u8 = 7;

    /// Its variants are named like the associated types of `Lex`.
    #[derive(::automata::Lexer, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq)]
    #[lexer(crate = renamed, skip " +", modes(r#match, Error), depth = 1)]
    #[cfg_attr(feature = "std", lexer(stream))]
    #[allow(missing_docs, non_camel_case_types)]
    pub enum Token<'input> {
        #[token("error", push = r#match)]
        Error,
        #[token("source")]
        Source,
        #[token("mode")]
        Mode,
        #[token("token")]
        Token,
        #[regex(r"\p{L}+")]
        r#type(&'input ::core::primitive::str),
        #[regex("[0-9]+", |_| CLASSES, mode = r#match, followed_by = r"\.+", pop)]
        Ok(::core::primitive::u8),
        #[fallback]
        None,
    }

    ::automata::validator! {
        /// Whether it is a word.
        #[must_use]
        #[lexer(crate = renamed)]
        pub fn is_word(&str) = r"\p{L}+";
    }
}

#[test]
fn it_works_among_strange_names() {
    use hostile::Token;

    let expected = [Token::Source, Token::r#type("é"), Token::Error, Token::Ok(7), Token::None];
    assert!(Token::lexer("source é error1.").eq(expected.map(Ok)));
    assert!(hostile::is_word("é"));
}

/// As after `use Token::*`, where a rule file names its tokens in lower case.
#[test]
fn constants_may_be_named_like_its_variables() {
    macro_rules! constants {
        ($($name:ident)*) => {$(
            #[allow(dead_code, non_upper_case_globals)]
            const $name: () = ();
        )*};
    }
    constants!(at code extras found last len mode source start state token);
    automata::validator! {
        fn is_short(&str) = "a+";
        fn is_long(&str) = r"\w+";
    }
    {
        constants!(input);
        macro_rules! check {
            ($backend:literal) => {{
                #[derive(automata::Lexer)]
                #[lexer(backend = $backend, skip " +")]
                #[cfg_attr(feature = "std", lexer(stream))]
                enum Token {
                    #[regex(r"\w+(\.\w+)?")]
                    #[regex("-+", followed_by = ">+")]
                    #[token("(")]
                    Any,
                }
                assert_eq!(Token::lexer("a.b (").flatten().count(), 2);
            }};
        }
        check!("match");
        check!("table");
    }
    assert!(is_short("aa") && is_long("é"));
}
