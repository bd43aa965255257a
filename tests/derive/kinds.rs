//! Kinds, their names and sets, what an error could have become, and saved states.

use std::collections::HashSet;

use automata::{Error, KindSet, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kinds, modes(Text), skip r"[ \t]+")]
#[lexer(more("'", push = Text), more(r"[a-z]+", mode = Text))]
enum Token<'s> {
    #[token("+=")]
    AddAssign,
    #[token("\n")]
    Newline,
    #[token("and")]
    #[token("&&")]
    LogicalAnd,
    #[regex("//.*")]
    LineComment(&'s str),
    #[token("/*", until = r"\*/")]
    BlockComment,
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[lexer(name = "a number")]
    Number(u8),
    #[regex(r#""[^"\n]*""#)]
    JSONString { text: &'s str },
    #[token("'", mode = Text, pop)]
    #[lexer(name = "quoted text")]
    Quoted,
    #[regex(r"(?m:^)#|\bx")]
    Anchored,
}

#[test]
fn kinds_are_in_order_and_display_as_text_name_or_words() {
    let expected = "`+=`|`\\n`|logical and|line comment|block comment|a number|json string|\
                    quoted text|anchored";
    assert_eq!(TokenKind::ALL.map(|kind| kind.to_string()).join("|"), expected);
    assert!(TokenKind::ALL.is_sorted());
    assert_eq!(format!("{:>6}", TokenKind::AddAssign), "  `+=`");
    assert_eq!(Token::JSONString { text: "" }.kind(), TokenKind::JSONString);
    assert_eq!(Token::Number(1).kind(), TokenKind::Number);
}

#[test]
fn sets_are_constants_and_display_as_lists() {
    const ONE: KindSet<TokenKind> = TokenKind::set(&[TokenKind::Number]);
    const TWO: KindSet<TokenKind> = ONE.union(TokenKind::set(&[TokenKind::AddAssign]));
    let mut three = TWO;
    three.insert(TokenKind::Quoted);
    assert_eq!(
        [KindSet::EMPTY, ONE, TWO, three].map(|set| set.to_string()),
        ["nothing", "a number", "`+=` or a number", "`+=`, a number or quoted text"],
    );
    assert!(three.contains(TokenKind::Quoted) && !TWO.contains(TokenKind::Quoted));
    assert_eq!(three.iter().collect::<KindSet<_>>(), three);
}

#[test]
fn an_error_tells_what_it_could_have_become() {
    for (input, cause, expected) in [
        ("1 \"one\n", Error::NoMatch, "json string"),
        ("/", Error::NoMatch, "line comment or block comment"),
        ("?", Error::NoMatch, "nothing"),
        ("/* one", Error::Unclosed, "block comment"),
        ("'", Error::Unclosed, "quoted text"),
        ("'one\n", Error::NoMatch, "quoted text"),
        ("999", Error::Refused, "a number"),
    ] {
        let mut lexer = Token::lexer(input);
        assert_eq!(lexer.find_map(Result::err), Some(cause), "{input:?}");
        assert_eq!(lexer.could_become().to_string(), expected, "{input:?}");
    }
}

#[test]
fn a_resumed_lexer_sees_the_text_before() {
    let state = Token::lexer("").state();
    for (input, is_match) in [("\n#", true), (" #", false), (" x", true), ("1x", false)] {
        let mut lexer = Token::lexer(input);
        lexer.peek();
        lexer.resume(1, &state);
        assert_eq!((lexer.next() == Some(Ok(Token::Anchored)), lexer.span()), (is_match, 1..2));
    }
}

#[test]
fn states_are_equal_if_their_modes_are() {
    let pushed = |modes: &[TokenMode]| {
        let mut lexer = Token::lexer("");
        modes.iter().for_each(|&mode| lexer.push_mode(mode).unwrap());
        lexer.state()
    };
    let deep = [TokenMode::Text, TokenMode::Initial, TokenMode::Text].repeat(50);
    let other = [&[TokenMode::Initial], &deep[1..]].concat();
    let states = [&deep[..], &deep, &other, &[]].map(pushed);
    assert_eq!(states.iter().collect::<HashSet<_>>().len(), 3);

    let mut lexer = Token::lexer("'");
    lexer.resume(0, &states[0]);
    assert_eq!(lexer.next(), Some(Ok(Token::Quoted)));
    assert_eq!(lexer.state(), pushed(&deep[..149]));
}

#[test]
#[should_panic = "cannot resume at 1"]
fn resuming_inside_a_character_panics() {
    let mut lexer = Token::lexer("é");
    lexer.resume(1, &lexer.state());
}

#[test]
fn unusual_enums_have_kinds() {
    struct NoDefault;

    #[derive(Lexer)]
    #[lexer(kinds, bytes, extras = NoDefault)]
    enum Word {
        #[token(b"\xFF")]
        #[allow(clippy::upper_case_acronyms)]
        ALL,
    }
    assert_eq!(<WordKind as automata::Kind>::ALL, [WordKind::ALL]);
    assert_eq!(Word::ALL.kind().to_string(), r"`\xff`");

    #[derive(Lexer)]
    #[lexer(kinds, type S = &str)]
    enum Generic<S> {
        #[regex("a+")]
        Run(S),
    }
    assert!(Generic::tokenize("aa").iter().eq([(Ok(GenericKind::Run), 0..2)]));
    assert!(matches!(Generic::lexer("a").next(), Some(Ok(Generic::Run("a")))));
}
