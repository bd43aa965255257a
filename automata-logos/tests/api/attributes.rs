//! Each spelling of each attribute.

use logos::Logos;

use crate::items;

#[test]
fn bytes_by_either_spelling() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(utf8 = false, subpattern high = b"[\x80-\xFF]")]
    enum New<'s> {
        #[regex("é(?&high)+")]
        Tail(&'s [u8]),
        #[token(b"\xCA\xFE")]
        Magic,
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = [u8])]
    enum Old {
        #[regex(b"\xFF.*")]
        Rest,
    }
    assert_eq!(
        items::<New>(b"\xCA\xFE\xC3\xA9\xFF"),
        [Ok(New::Magic), Ok(New::Tail(b"\xC3\xA9\xFF"))]
    );
    assert_eq!(items::<Old>(b"\xFF\x80\n"), [Ok(Old::Rest), Err(())]);
}

#[test]
fn bytes_that_spell_a_character_are_text() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex(b"(\xC3\xA9)+")]
        Accents,
    }
    assert_eq!(items("éé"), [Ok(Token::Accents)]);
}

#[test]
fn ascii_case_folds_nothing_else() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ")]
    enum Token {
        #[token("ké", ignore(ascii_case))]
        Ascii,
        #[regex("zé[a-k]", ignore(case))]
        Unicode,
    }
    assert_eq!(items("Ké ZÉ\u{212A}"), [Ok(Token::Ascii), Ok(Token::Unicode)]);
    assert!(items::<Token>("KÉ \u{212A}é").iter().all(Result::is_err));
}

#[test]
fn a_list_needs_no_comma_after_it() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip(" ") error(u8) extras = u8, export_dir = "target/graphs", limit(states = 100),)]
    enum Token {
        #[regex("[a-z]", ignore(case) priority = 3)]
        High,
        #[regex("[A-Z0-9]", ignore(case), allow_greedy = false)]
        Low,
    }
    assert_eq!(items("A 1?"), [Ok(Token::High), Ok(Token::Low), Err(0)]);
}

#[test]
fn variants_may_be_configured_away_or_have_no_rule() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[cfg(not(test))]
        #[token("a")]
        Absent,
        #[cfg_attr(test, token("b"))]
        #[token("c")]
        Present,
        #[expect(dead_code)]
        Unused,
    }
    assert_eq!(items("abc"), [Err(()), Ok(Token::Present), Ok(Token::Present)]);
}

#[test]
fn an_enum_with_no_rule_gives_only_errors() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {}
    assert_eq!(items::<Token>("aé"), [Err(()), Err(())]);
}

#[test]
fn a_macro_may_write_the_attributes() {
    macro_rules! lexer {
        ($skip:literal, $pattern:expr, $priority:literal, $closure:expr, $path:path, $extras:ty) => {
            #[derive(Logos, Debug, PartialEq)]
            #[logos(skip $skip, extras = $extras)]
            enum Token {
                #[regex($pattern, $closure, priority = $priority)]
                Length(usize),
                #[token("#", $path)]
                Hash,
            }
        };
    }
    lexer!(" ", "a+", 7, |lex| lex.span().len(), logos::skip, Vec<u8>);
    assert_eq!(items("aaa # a"), [Ok(Token::Length(3)), Ok(Token::Length(1))]);
}

#[forbid(unsafe_code)]
mod among_hostile_names {
    #![no_implicit_prelude]
    #![allow(dead_code, non_camel_case_types)]

    mod core {}
    mod renamed {
        pub(super) use ::automata_logos as lexing;
    }
    struct Result;
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Default;
    struct u8;
    struct str;

    #[derive(::logos::Logos, Debug, PartialEq)]
    #[logos(crate = renamed::lexing, skip " ")]
    pub(super) enum Token {
        #[token("e")]
        Error,
        #[token("s", |_| true)]
        Source,
        #[regex("x+")]
        Extras,
    }
}

#[test]
fn names_of_the_user_break_nothing() {
    use among_hostile_names::Token;
    assert_eq!(items("e s xx"), [Ok(Token::Error), Ok(Token::Source), Ok(Token::Extras)]);
}
