//! `Source`, `Chunk`, and hand-written implementations.

use std::ops::Range;
use std::rc::Rc;

use logos::source::Chunk;
use logos::{Lexer, Logos, Source};

#[test]
fn reads_stay_inside() {
    let bytes: &[u8] = b"abc";
    assert_eq!((bytes.read(1), bytes.read(2)), (Some(b"bc"), Some(b'c')));
    assert_eq!(bytes.read::<&[u8; 2]>(2), None);
    assert_eq!(bytes.read::<&[u8; 2]>(usize::MAX), None);
    assert_eq!((bytes.is_boundary(3), bytes.is_boundary(4)), (true, false));
    assert_eq!("é".find_boundary(9), 9);
}

#[test]
fn what_dereferences_to_a_source_is_one() {
    let text: Rc<String> = Rc::new("aé".to_owned());
    assert_eq!((Source::len(&text), text.read(0), text.find_boundary(2)), (3, Some(b'a'), 3));
    assert_eq!((text.slice(1..3), text.slice(1..2), text.is_boundary(2)), (Some("é"), None, false));
    assert_eq!(vec![1_u8, 2].slice(1..2), Some(&[2][..]));
}

/// Takes every offset for a boundary, which is wrong inside a character and past the end.
struct Careless(&'static str);

impl Source for Careless {
    type Slice<'a> = &'a str;

    fn len(&self) -> usize {
        self.0.len()
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        self.0.read(offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<&str> {
        self.0.get(range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[allow(unsafe_code)]
    unsafe fn slice_unchecked(&self, _: Range<usize>) -> &str {
        unreachable!("no lexer calls this")
    }

    fn is_boundary(&self, _: usize) -> bool {
        true
    }
}

#[derive(Debug, PartialEq)]
struct Byte(u8);

impl<'s> Logos<'s> for Byte {
    type Extras = ();
    type Source = Careless;
    type Error = ();

    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, ()>> {
        let byte = lexer.source().read(lexer.span().end)?;
        lexer.bump(1);
        Some(Ok(Self(byte)))
    }
}

#[test]
fn a_lexer_and_its_source_may_be_written_by_hand() {
    let mut lexer = Byte::lexer(&Careless("abc"));
    assert_eq!((lexer.nth(1), lexer.slice(), lexer.remainder()), (Some(Ok(Byte(b'b'))), "b", "c"));
}

#[test]
#[should_panic = "sliceable at its own boundaries"]
fn a_wrong_source_gives_a_panic_and_no_broken_text() {
    let mut lexer = Byte::lexer(&Careless("é"));
    lexer.next();
    lexer.slice();
}
