//! `more`, the end of the input, and empty matches.

use automata::Error::{NoMatch, NoModeToPop, Unclosed};

use crate::lex;

under_all_settings! {
    #[test]
    fn more_begins_the_next_token_error_or_skip() {
        lexer! {
            #[lexer(more "-", skip " ")]
            enum T<'s> {
                #[regex("[0-9]+")] Number(&'s str),
            }
        }
        let found = lex::<T>("--1- 2-?-");
        let numbers = [(Ok(T::Number("--1")), "--1"), (Ok(T::Number("2")), "2")];
        assert_eq!(found, [&numbers[..], &[(Err(NoMatch), "-?"), (Err(Unclosed), "-")]].concat());
    }

    #[test]
    fn each_mode_has_its_own_end() {
        lexer! {
            #[lexer(modes(Single, Double, Note), eof(mode = Note))]
            #[lexer(more("'", push = Single), more("\"", push = Double), more("#", push = Note))]
            #[lexer(more("[a-z]+", mode(*)))]
            enum T<'s> {
                #[token("'", mode = Single, pop)] Quoted,
                #[eof] End,
                #[eof(mode = Single)] Open(&'s str),
            }
        }
        assert_eq!(lex::<T>(""), [(Ok(T::End), "")]);
        assert_eq!(lex::<T>("'a'b"), [(Ok(T::Quoted), "'a'"), (Ok(T::End), "b")]);
        assert_eq!(lex::<T>("'a"), [(Ok(T::Open("'a")), "'a")]);
        assert_eq!(lex::<T>("\"a"), [(Err(Unclosed), "\"a")]);
        assert_eq!(lex::<T>("#a"), []);
    }

    #[test]
    fn an_empty_match_changes_the_mode() {
        lexer! {
            #[lexer(modes(Number), more "-")]
            enum T {
                #[token("", followed_by = "[0-9]", allow(empty), push = Number)] Enter,
                #[regex("[0-9]", mode = Number)] Digit,
                #[token("", mode = Number, allow(empty), pop)]
                #[token("", followed_by = "é", allow(empty), pop)] Leave,
            }
        }
        assert_eq!(lex::<T>("1é-é2"), [
            (Ok(T::Enter), ""),
            (Ok(T::Digit), "1"),
            (Ok(T::Leave), ""),
            (Err(NoModeToPop), "é"),
            (Err(NoModeToPop), "-é"),
            (Ok(T::Enter), ""),
            (Ok(T::Digit), "2"),
        ]);
    }
}
