//! Enums that were written for logos 0.13 to 0.15.

use logos::Logos;

use crate::spans;

#[test]
fn a_repeated_negated_class_takes_any_byte() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = [u8])]
    enum Old {
        #[regex("[^a]+")]
        Other,
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(utf8 = false)]
    enum New {
        #[regex("[^a]+")]
        Other,
    }
    assert_eq!(spans::<Old>(b"x\xFFy"), [(Ok(Old::Other), 0..3)]);
    assert_eq!(
        spans::<New>(b"x\xFFy"),
        [(Ok(New::Other), 0..1), (Err(()), 1..2), (Ok(New::Other), 2..3)]
    );
}

#[test]
fn a_byte_string_that_is_no_text_makes_a_lexer_of_bytes() {
    #[derive(Logos, Debug, PartialEq)]
    enum ByPattern {
        #[token(b"\xFF")]
        High,
    }
    #[derive(Logos, Debug, PartialEq)]
    enum ByField<'s> {
        #[regex(b"[a-z]+")]
        Word(&'s [u8]),
    }
    assert_eq!(spans::<ByPattern>(b"\xFF"), [(Ok(ByPattern::High), 0..1)]);
    assert_eq!(spans::<ByField>(b"ab"), [(Ok(ByField::Word(b"ab")), 0..2)]);
}

#[test]
fn an_error_ends_where_it_does_in_logos_0_16() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = ::core::primitive::str)]
    enum Token {
        #[token("abc")]
        #[token("b")]
        Known,
    }
    assert_eq!(spans::<Token>("ab"), [(Err(()), 0..2)]);
}
