//! All tokens at once. The oracle holds them to the iterator over random rules and edits.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use automata::{Error, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kinds, skip r"\s+")]
enum Token<'s> {
    #[regex(r"\p{L}+")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
    #[regex(r"[-/*;]")]
    Mark,
    #[eof]
    End,
}

fn iterated(text: &str) -> Vec<(Result<TokenKind, Error>, std::ops::Range<usize>)> {
    Token::lexer(text).spanned().map(|(item, span)| (item.map(|it| it.kind()), span)).collect()
}

fn program(words: usize) -> String {
    let known = ["a ", "größe ", "1 ", ";", "-", "/* x */", "\n", "of ", "is ", "999 ", "-", ";"];
    let mut rng = fastrand::Rng::with_seed(1);
    (0..words).map(|_| known[rng.usize(..known.len())]).collect()
}

#[test]
fn a_large_input_takes_at_most_ten_bytes_a_token_and_none_again() {
    let (text, mut tokens) = (program(150_000), Token::tokenize(""));
    let first = allocation_counter::measure(|| tokens.relex(&text));
    assert!(tokens.iter().eq(iterated(&text)));
    assert!(first.bytes_max as usize <= 10 * tokens.len(), "{first:?} for {}", tokens.len());
    let again = allocation_counter::measure(|| ["a", &text].iter().for_each(|it| tokens.relex(it)));
    assert_eq!(again.count_total, 0);
}

#[test]
fn tokens_and_gaps_may_be_longer_than_a_block() {
    let (long, gap) = ("x".repeat(70_000), " ".repeat(70_000));
    let text = format!("a {long}{gap};{gap}{long}");
    let tokens = Token::tokenize(&text);
    assert!(tokens.iter().eq(iterated(&text)));
    assert_eq!(tokens.at(70_001), Some((Ok(TokenKind::Name), 2..70_002)));
    assert_eq!(tokens.at(70_002), None);
}

#[test]
fn an_edit_names_just_the_tokens_that_changed() {
    for (old, replaced, inserted, changed) in [
        ("one two six", 5..5, "h", 4..8),
        ("one two six", 3..4, "", 0..6),
        ("one two six", 3..3, " ", 3..4),
        ("one two six", 4..7, "", 4..4),
        ("a /* b * c", 8..8, "/", 2..9),
        ("a /* b */ c", 3..4, "", 2..8),
    ] {
        let new = [&old[..replaced.start], inserted, &old[replaced.end..]].concat();
        let mut tokens = Token::tokenize(old);
        assert_eq!(tokens.edit(&new, replaced, inserted.len()), changed, "{old:?} to {new:?}");
        assert!(tokens.iter().eq(iterated(&new)));
    }
}

#[test]
fn an_edit_reaches_a_match_that_looked_far_ahead() {
    let old = format!("a /* {}", "word ".repeat(20_000));
    let (mut tokens, new) = (Token::tokenize(&old), format!("{old}*/"));
    assert_eq!(tokens.edit(&new, old.len()..old.len(), 2), 2..new.len());
    assert!(tokens.iter().eq(iterated(&new)));
}

#[test]
fn an_edit_that_does_not_fit_panics_and_changes_nothing() {
    let mut tokens = Token::tokenize("ab c");
    for (new, replaced, inserted, message) in [
        ("ab c", 3..5, 2, "not within the old text"),
        ("ab c", 1..2, 2, "does not give the 4 bytes"),
        ("ab c", 1..2, usize::MAX, "does not give the 4 bytes"),
        ("é c", 1..2, 1, "split a character"),
    ] {
        let panic = catch_unwind(AssertUnwindSafe(|| tokens.edit(new, replaced, inserted)));
        assert!(panic.unwrap_err().downcast_ref::<String>().unwrap().contains(message));
        assert!(tokens.iter().eq(iterated("ab c")));
    }
}

thread_local!(static PARSED: Cell<usize> = const { Cell::new(0) });

/// Counts how much is lexed.
struct Counted;

impl std::str::FromStr for Counted {
    type Err = ();

    fn from_str(_: &str) -> Result<Self, ()> {
        PARSED.set(PARSED.get() + 1);
        Ok(Self)
    }
}

#[test]
fn a_keystroke_lexes_only_its_surroundings() {
    #[derive(Lexer)]
    #[lexer(kinds, skip " ")]
    enum Word {
        #[regex("[a-z]+", |lex| lex.slice().parse().ok())]
        Word(Counted),
    }
    let mut text = "seventy ".repeat(50_000);
    let mut tokens = Word::tokenize(&text);
    assert_eq!(PARSED.take(), 50_000);
    text.insert(200_003, ' ');
    assert_eq!(tokens.edit(&text, 200_003..200_003, 1), 200_000..200_008);
    assert!(PARSED.take() < 5_000);
}

#[test]
fn callbacks_that_keep_state_see_the_whole_text_once() {
    #[derive(Lexer)]
    #[lexer(kinds, extras = usize, skip " ")]
    enum Word {
        #[regex("[a-z]+", |lex| { lex.extras += 1; lex.extras % 2 == 1 })]
        Odd,
    }
    let mut text = "seventy ".repeat(10_000);
    let mut tokens = Word::tokenize(&text);
    text.insert(40_003, ' ');
    assert_eq!(tokens.edit(&text, 40_003..40_003, 1), 40_000..80_000);
    let expected = Word::lexer(&text).map(|item| item.map(|word| word.kind()));
    assert!(tokens.iter().map(|(kind, _)| kind).eq(expected));
}

#[test]
fn a_callback_that_peeks_has_the_next_one_run_once() {
    #[derive(Lexer)]
    #[lexer(kinds, extras = usize)]
    enum Piece {
        #[token("a", |lex| lex.peek().is_some())]
        Peeking,
        #[token("b", |lex| { lex.extras += 1; lex.extras == 1 })]
        First,
    }
    let expected = [Ok(PieceKind::Peeking), Ok(PieceKind::First), Err(Error::Refused)];
    assert!(Piece::tokenize("abb").iter().map(|(kind, _)| kind).eq(expected));
}

#[test]
fn errors_of_the_users_type_are_given_as_their_causes() {
    #[derive(Lexer)]
    #[lexer(kinds, error = ())]
    enum Bit {
        #[token("0", |_| false)]
        Zero,
        #[token("1", |_| Err::<(), ()>(()))]
        One,
        #[token(")", pop)]
        Close,
        #[token("<", until = ">")]
        Tag,
    }
    let causes: Vec<_> = Bit::tokenize("?0)1<").iter().map(|(it, _)| it.unwrap_err()).collect();
    let expected =
        [Error::NoMatch, Error::Refused, Error::NoModeToPop, Error::Refused, Error::Unclosed];
    assert_eq!(causes, expected);
}

/// Pages of zeros that are only read take no memory.
#[test]
#[cfg(target_pointer_width = "64")]
#[cfg_attr(debug_assertions, ignore = "it reads 4 GiB, which takes minutes unoptimised")]
fn offsets_may_pass_four_gibibytes() {
    #[derive(Lexer)]
    #[lexer(kinds, bytes)]
    enum Piece {
        #[regex(r"\x00+")]
        Zeros,
        #[token("a")]
        Letter,
    }
    let far = (1 << 32) + 5;
    let mut text = vec![0; far + 100_000];
    text[far] = b'a';
    let mut tokens = Piece::tokenize(&text);
    assert!(tokens.iter().map(|it| it.1).eq([0..far, far..far + 1, far + 1..text.len()]));
    text[far + 1000] = b'a';
    tokens.edit(&text, far + 1000..far + 1001, 1);
    assert_eq!(tokens.at(far + 1000), Some((Ok(PieceKind::Letter), far + 1000..far + 1001)));
}
