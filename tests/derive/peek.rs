//! Looking at the next item.

use automata::{Lexer, Location, Skip};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+", modes(Quoted), extras = Vec<Location>)]
enum Token {
    #[regex("[a-zé]+", |lex| lex.extras.push(lex.location()))]
    Word,
    #[token("'", push = Quoted)]
    #[token("'", mode = Quoted, pop)]
    Quote,
    #[regex("[^']+", mode = Quoted)]
    Text,
    #[token("?", |lex| { lex.peek(); Skip })]
    Curious,
}

#[test]
fn the_callback_runs_once_at_the_peek() {
    let mut lexer = Token::lexer("a b");
    lexer.next();
    assert_eq!(lexer.peek(), Some(&Ok(Token::Word)));
    assert_eq!(lexer.peek(), Some(&Ok(Token::Word)));
    assert_eq!((lexer.extras.len(), lexer.slice(), lexer.remainder()), (2, "a", " b"));
    for mut lexer in [lexer.clone(), lexer] {
        assert_eq!(
            (lexer.next(), lexer.slice(), lexer.extras.len()),
            (Some(Ok(Token::Word)), "b", 2)
        );
        assert_eq!(lexer.peek(), None);
        assert_eq!((lexer.slice(), lexer.next()), ("b", None));
    }
}

#[test]
fn the_mode_changes_when_the_item_is_taken() {
    let mut lexer = Token::lexer("'a'");
    assert_eq!(lexer.peek(), Some(&Ok(Token::Quote)));
    assert_eq!((lexer.mode(), lexer.mode_depth()), (TokenMode::Initial, 0));
    assert_eq!((lexer.next(), lexer.mode()), (Some(Ok(Token::Quote)), TokenMode::Quoted));
}

#[test]
fn a_bump_or_a_mode_change_discards_the_peeked_item() {
    let mut lexer = Token::lexer("'a b");
    lexer.peek();
    lexer.bump(1);
    assert_eq!(lexer.peek(), Some(&Ok(Token::Word)));
    lexer.push_mode(TokenMode::Quoted).unwrap();
    assert_eq!(
        (lexer.next(), lexer.slice(), lexer.mode_depth()),
        (Some(Ok(Token::Text)), "a b", 1)
    );
}

#[test]
fn the_location_stays_put_though_a_peeked_callback_asked_for_its_own() {
    let mut lexer = Token::lexer("é a é\n b\n\nc");
    let mut asked_after_peeking = Vec::new();
    while lexer.next().is_some() {
        lexer.peek();
        asked_after_peeking.push(lexer.location());
    }
    let shown: Vec<_> = asked_after_peeking.iter().map(Location::to_string).collect();
    assert_eq!(shown, ["1:1", "1:3", "1:5", "2:2", "4:1"]);
    assert_eq!(asked_after_peeking, lexer.extras);
}

#[test]
fn a_callback_may_peek_and_then_skip() {
    let mut lexer = Token::lexer("? a");
    assert_eq!((lexer.next(), lexer.slice(), lexer.extras.len()), (Some(Ok(Token::Word)), "a", 1));
}
