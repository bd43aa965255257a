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

#[test]
fn the_span_of_the_next_item() {
    let mut lexer = Token::lexer("a  bc");
    lexer.next();
    assert_eq!((lexer.peek_span(), lexer.span()), (Some(3..5), 0..1));
    lexer.next();
    assert_eq!(lexer.peek_span(), None);
}

#[test]
fn callbacks_that_all_peek_run_twice_at_most_on_a_small_stack() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = usize, skip("_", |lex| { lex.extras += 1; lex.peek(); }))]
    enum Token {
        #[token("-", |lex| { lex.extras += 1; matches!(lex.peek(), Some(Ok(Token::Dash(_)))) })]
        Dash(bool),
    }
    let lex = || {
        let dashes = "-".repeat(100_000);
        let mut lexer = Token::lexer(&dashes);
        let followed = lexer.by_ref().filter(|item| *item == Ok(Token::Dash(true))).count();
        assert_eq!((followed, lexer.extras), (99_999, 199_998));

        let skipped = "_".repeat(100_000);
        let mut lexer = Token::lexer(&skipped);
        assert_eq!((lexer.next(), lexer.extras), (None, 100_000));
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(lex).unwrap().join().unwrap();
}

#[test]
fn only_a_real_change_of_mode_runs_a_skipped_callback_again() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Other), extras = usize, skip(" ", |lex| lex.extras += 1, mode(*)))]
    enum Token {
        #[token("a", mode(*))]
        Letter,
    }
    for (mode, runs) in [(TokenMode::Initial, 1), (TokenMode::Other, 2)] {
        let mut lexer = Token::lexer(" a");
        lexer.peek();
        lexer.begin_mode(mode);
        assert_eq!((lexer.next(), lexer.extras), (Some(Ok(Token::Letter)), runs));
    }
}
