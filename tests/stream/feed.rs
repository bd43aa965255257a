//! Input that the caller hands over.

use automata::{Error, Feed, Filter, Lexer, ReadError};
use fastrand::Rng;

use crate::sources::mix;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, modes(Text), skip " +", skip(r"/\*", nested = r"\*/"))]
#[lexer(more("'", push = Text), more("[^']+", mode = Text))]
enum Token<'s> {
    #[regex(r"\p{L}+", |lex| if lex.slice() == "a" { Filter::Skip } else { Filter::Emit(lex.slice()) })]
    Word(&'s str),
    #[token("'", mode = Text, pop)]
    Quoted(&'s str),
    #[token(";")]
    Semicolon,
    #[eof]
    End,
}

#[test]
fn its_items_are_a_lexers_wherever_the_pieces_end() {
    let pieces = ["a", "é", " ", ";", "'", "/*", "*/", "?"].map(str::as_bytes);
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let input = String::from_utf8(mix(&pieces, 30, &mut random)).unwrap();
        let items = Token::lexer(&input).spanned();
        let expected =
            items.map(|(item, span)| format!("{:?}", (item.map_err(ReadError::Lex), span)));

        let (mut feed, mut found) = (Feed::<Token>::new(), Vec::new());
        for piece in input.as_bytes().chunks(random.usize(1..6)) {
            feed.push(piece);
            // The caller need not take all that is settled.
            for _ in 0..random.usize(..4) {
                found.extend(feed.next_spanned().map(|item| format!("{item:?}")));
            }
        }
        feed.finish();
        while let Some(item) = feed.next_spanned() {
            found.push(format!("{item:?}"));
        }
        assert_eq!(found, Vec::from_iter(expected), "on {input:?}");
    }
}

#[test]
fn an_item_comes_as_soon_as_it_is_settled() {
    let mut feed = Feed::<Token>::new();
    assert_eq!(feed.next_token(), None);
    feed.push("/* */;'b");
    assert_eq!(feed.next_token(), Some(Ok(Token::Semicolon)));
    assert_eq!(feed.next_token(), None);
    feed.push("c'");
    assert_eq!(feed.next_token(), Some(Ok(Token::Quoted("'bc'"))));
    assert_eq!((feed.span(), feed.location().column), (6..10, 7));
}

#[test]
fn gathered_text_and_bodies_end_at_invalid_bytes() {
    for opening in ["'b", "/*"] {
        let mut feed = Feed::<Token>::new();
        feed.push([opening.as_bytes(), b"\xFF"].concat());
        assert_eq!(feed.next_spanned(), Some((Err(ReadError::Lex(Error::Unclosed)), 0..2)));
        let invalid = ReadError::InvalidUtf8 { bytes: vec![0xFF], offset: 2 };
        assert_eq!(feed.next_spanned(), Some((Err(invalid), 2..3)));
    }
}

#[test]
fn a_match_that_waits_begins_again_in_a_new_mode() {
    let mut feed = Feed::<Token>::new();
    feed.push("bc");
    assert_eq!(feed.next_token(), None);
    feed.push_mode(TokenMode::Text).unwrap();
    feed.push(" '");
    assert_eq!(feed.next_token(), Some(Ok(Token::Quoted("bc '"))));
}

#[test]
#[should_panic = "`push` after `finish`"]
fn nothing_follows_the_end() {
    let mut feed = Feed::<Token>::new();
    feed.finish();
    feed.push("a");
}
