//! Interactive input: no read that an item does not need.

use automata::Lexer;

use crate::sources::{END, Script};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, skip " +")]
enum Token<'s> {
    #[regex("[a-z]+")]
    #[regex("[;\n]|<=?|'[^']*'")]
    #[regex("[0-9]+", followed_by = r" *\(")]
    #[token("!", not_followed_by = "=")]
    Text(&'s str),
}

/// Each of `texts` must come without a read beyond `reads`.
fn gives(reads: &[&'static str], texts: &[&str]) {
    let reads: Vec<_> = reads.iter().map(|read| Ok(read.as_bytes())).collect();
    let mut reader = Token::reader(Script::new(&reads));
    for text in texts {
        assert_eq!(reader.next_token(), Some(Ok(Token::Text(text))));
    }
}

#[test]
fn nothing_is_read_before_the_first_item_is_asked_for() {
    gives(&[], &[]);
}

#[test]
fn a_token_that_nothing_could_extend_comes_at_once() {
    gives(&["let x;\n"], &["let", "x", ";", "\n"]);
    gives(&["<="], &["<="]);
    gives(&["'a", "b'"], &["'ab'"]);
    gives(&["12 ("], &["12"]);
}

#[test]
fn other_tokens_wait_for_one_character() {
    gives(&["ab", "c", " "], &["abc"]);
    gives(&["<", "<"], &["<"]);
    gives(&["!", "a"], &["!"]);
}

#[test]
fn an_error_comes_at_once() {
    assert!(Token::reader(Script::new(&[Ok(b"?")])).next_token().unwrap().is_err());
    assert!(Token::reader(Script::new(&[Ok(b"\xFF")])).next_token().unwrap().is_err());
}

#[test]
fn nothing_is_read_after_the_end() {
    let mut reader = Token::reader(Script::new(&[END]));
    assert_eq!(reader.next_token(), None);
    assert_eq!(reader.next_token(), None);
}
