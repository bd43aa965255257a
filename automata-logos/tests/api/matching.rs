//! Where logos's rules are not those of `automata`'s own derive.

use logos::Logos;

use crate::{items, spans};

#[test]
fn a_lazy_loop_is_greedy() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("<.*?>")]
        Tag,
    }
    assert_eq!(spans("<a> <b>"), [(Ok(Token::Tag), 0..7)]);
}

#[test]
fn a_literal_scores_by_its_bytes() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[token("é")]
        Literal,
        #[regex(".", priority = 3)]
        Any,
    }
    assert_eq!(items("é"), [Ok(Token::Literal)]);
}

#[test]
fn an_error_takes_in_a_character_whose_first_byte_fits() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[token("aé")]
        Word,
    }
    assert_eq!(spans::<Token>("aèaα"), [(Err(()), 0..3), (Err(()), 3..4), (Err(()), 4..6)]);
}

#[test]
fn a_subpattern_is_pasted_as_a_group_with_its_own_unicode_flag() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(subpattern digit = r"\d", subpattern either = "x|y")]
    enum Token {
        #[regex("(?-u)#(?&digit)")]
        Number,
        #[regex("[(?&either)]")]
        Class,
    }
    assert_eq!(items("#٣:|"), [Ok(Token::Number), Ok(Token::Class), Ok(Token::Class)]);
}

#[test]
fn a_skip_keeps_its_case() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip("a", ignore(case)))]
    enum Token {}
    assert_eq!(spans::<Token>("aA"), [(Err(()), 1..2)]);
}
