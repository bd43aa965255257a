//! The methods of `Lexer` and `SpannedIter`.

use std::panic::{AssertUnwindSafe, catch_unwind};

use logos::{Lexer, Logos};

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(skip " +", extras = u8)]
enum Outer {
    #[regex("[a-z]+")]
    Word,
    #[token("'")]
    Quote,
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(extras = u32)]
enum Inner {
    #[regex("[^']+")]
    Text,
}

#[test]
fn morphing_keeps_the_place() {
    let mut outer = Outer::lexer_with_extras("'a b' c", 7);
    assert_eq!(outer.next(), Some(Ok(Outer::Quote)));
    assert_eq!(outer.clone().morph_with_extras::<Inner>(9).extras, 9);
    assert_eq!(outer.clone().morph_default_extras::<Inner>().extras, 0);

    let mut inner = outer.morph::<Inner>();
    assert_eq!((inner.span(), inner.extras), (0..1, 7));
    assert_eq!((inner.next(), inner.slice()), (Some(Ok(Inner::Text)), "a b"));

    let outer = inner.morph_map_extras::<Outer, _>(|_| 1);
    assert_eq!((outer.extras, outer.remainder(), outer.source()), (1, "' c", "'a b' c"));
}

#[test]
fn a_partial_lexer_waits_and_stays_partial() {
    let mut lexer = Lexer::<Outer>::partial_with_extras("a 'b", 0);
    assert_eq!((lexer.next(), lexer.next()), (Some(Ok(Outer::Word)), Some(Ok(Outer::Quote))));
    assert_eq!((lexer.next(), lexer.span()), (None, 3..3));
    assert_eq!(lexer.morph::<Inner>().next(), None);
    assert_eq!(Lexer::new_partial("'").next(), Some(Ok(Outer::Quote)));
}

#[test]
fn lex_reads_from_the_start_of_the_span() {
    let mut lexer = Outer::lexer("ab cd");
    assert_eq!((Outer::lex(&mut lexer), lexer.span()), (Some(Ok(Outer::Word)), 0..2));
    let mut again = lexer.morph::<Inner>();
    assert_eq!((Inner::lex(&mut again), again.span()), (Some(Ok(Inner::Text)), 0..5));
}

#[test]
fn a_refused_bump_changes_nothing() {
    let mut lexer = Outer::lexer("aé");
    lexer.next();
    for bytes in [1, 3, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.bump(bytes))).is_err());
        assert_eq!((lexer.slice(), lexer.remainder()), ("a", "é"));
    }
    lexer.bump(2);
    assert_eq!((lexer.slice(), lexer.next(), lexer.span()), ("aé", None, 3..3));
}

#[test]
fn spanned_is_still_the_lexer() {
    let mut spanned = Outer::lexer("a b c").spanned();
    assert_eq!(spanned.next(), Some((Ok(Outer::Word), 0..1)));
    let mut copy = spanned.clone();
    spanned.bump(2);
    assert_eq!((spanned.slice(), copy.next()), ("a b", Some((Ok(Outer::Word), 2..3))));
}

#[test]
fn its_size_is_as_documented() {
    assert!(size_of::<Lexer<'_, Outer>>() <= 152 + size_of::<u64>());
}

#[test]
fn it_can_be_shown_and_shared() {
    fn shared<T: Send + Sync + Unpin + std::panic::UnwindSafe>(value: T) -> T {
        value
    }
    assert_eq!(
        format!("{:?}", shared(Outer::lexer("a"))),
        r#"Lexer { source: "a", extras: 0, .. }"#
    );
}

/// A second `From<_> for ()`, in any crate that is linked, would make this ambiguous.
#[test]
fn a_unit_error_is_still_inferred() {
    fn first_word(input: &str) -> Result<Outer, ()> {
        let word = match Outer::lexer(input).next() {
            Some(Ok(Outer::Word)) => Ok(Outer::Word),
            _ => return Err(()),
        }?;
        Ok(word)
    }
    assert_eq!((first_word("a"), first_word("'")), (Ok(Outer::Word), Err(())));
}

#[test]
fn folding_gives_what_next_gives() {
    #[derive(Logos, Clone, Debug, PartialEq)]
    #[logos(skip " +", skip("#", |lex| lex.bump(1)))]
    enum Token {
        #[token(",")]
        Comma,
        #[regex("[a-z]+", |lex| lex.slice().len())]
        Word(usize),
    }
    let mut lexer = Token::lexer("a, bc #x?,d ").spanned();
    lexer.next();
    let mut folded = Vec::new();
    lexer.clone().for_each(|item| folded.push(item));
    assert_eq!(folded.len(), 5);
    assert_eq!(folded, std::iter::from_fn(|| lexer.next()).collect::<Vec<_>>());
    assert_eq!(Token::lexer("a, bc").count(), 3);
}
