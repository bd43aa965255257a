//! Indents and dedents, over lexers and over both kinds of reader.

use std::convert::Infallible;
use std::fmt::{Debug, Display};
use std::io::{ErrorKind, Read};
use std::ops::Range;

use automata::layout::{Indented, LayoutError, Role};
use automata::{Lexer, ReadError};
use fastrand::Rng;

use crate::sources::{Chunks, END, Script, mix};

/// Defines the same tokens with and without a field that borrows.
macro_rules! tokens {
    ($name:ident $(<$s:lifetime>)?) => {
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(stream, skip r"[ \t\f]+|\\\n")]
        enum $name $(<$s>)? {
            #[regex("[a-zé]+")]
            Word $((&$s str))?,
            #[token("(")]
            Open,
            #[token(")")]
            Close,
            #[regex("#[a-z]*")]
            Comment,
            #[regex(r"\r?\n|;\n *")]
            Newline,
            Indent,
            Dedent,
        }

        impl $(<$s>)? Indented for $name $(<$s>)? {
            const INDENT: Self = Self::Indent;
            const DEDENT: Self = Self::Dedent;
            const LINE_END: Self = Self::Newline;

            fn role(&self) -> Role {
                match self {
                    Self::Open => Role::Open,
                    Self::Close => Role::Close,
                    Self::Comment => Role::Ignored,
                    Self::Newline => Role::LineEnd,
                    _ => Role::Code,
                }
            }
        }
    };
}

tokens!(Owned);
tokens!(Lent<'s>);

/// The name of an item, and its span.
type Seen = (String, Range<u64>);

fn seen<T: Debug, E: Display>(item: Result<T, LayoutError<E>>, span: Range<u64>) -> Seen {
    let name = match item {
        Ok(token) => format!("{token:?}").split('(').next().unwrap().to_owned(),
        Err(LayoutError::NoSuchLevel) => "level!".into(),
        Err(LayoutError::AmbiguousTabs) => "tabs!".into(),
        Err(_) => "error!".into(),
    };
    (name, span)
}

fn lent(source: impl Read) -> Vec<Seen> {
    let mut items = Vec::new();
    let Ok(()) = Lent::reader(source).layout().try_for_each_token(|item, span| {
        items.push(seen(item, span));
        Ok::<_, Infallible>(())
    });
    items
}

fn owned(source: impl Read) -> Vec<Seen> {
    Owned::reader(source).layout().spanned().map(|(item, span)| seen(item, span)).collect()
}

/// The items of a lexer, which all readers must give too.
#[track_caller]
fn items(text: &str) -> Vec<Seen> {
    let items = Lent::lexer(text).layout().spanned();
    let items: Vec<_> =
        items.map(|(item, at)| seen(item, at.start as u64..at.end as u64)).collect();
    for read in [lent, owned] as [fn(_) -> _; 2] {
        for chunks in Chunks::ways(text.as_bytes(), 1) {
            assert_eq!(read(chunks), items, "{text:?}");
        }
    }
    items
}

fn names(items: Vec<Seen>) -> String {
    items.into_iter().map(|(name, _)| name).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn gives(text: &str, expected: &str) {
    assert_eq!(names(items(text)), expected, "{text:?}");
}

#[test]
fn blocks_open_and_close() {
    gives("", "");
    gives(" a", "Indent Word Newline Dedent");
    gives(
        "a\r\n b\n   c\nd\n",
        "Word Newline Indent Word Newline Indent Word Newline Dedent Dedent Word Newline",
    );
    gives("a;\n  b\n  c", "Word Newline Indent Word Newline Word Newline Dedent");
}

#[test]
fn some_lines_do_not_count() {
    gives("\n  \na\n\n     #b\n  ", "Word Newline Comment");
    gives("a\\\n  b\nc", "Word Word Newline Word Newline");
    gives("((\n  a)\n b)\nc", "Open Open Word Close Word Close Newline Word Newline");
    gives(")\n a (\n", "Close Newline Indent Word Open Newline Dedent");
}

#[test]
fn a_dedent_to_no_level_is_one_error() {
    gives(
        "a\n    b\n      c\n  d\n  e\nf",
        "Word Newline Indent Word Newline Indent Word Newline \
         Dedent level! Word Newline Word Newline Dedent Word Newline",
    );
    let mut layout = Owned::lexer("a\n  b\n c").layout();
    let error = layout.find_map(Result::err).unwrap();
    assert_eq!(
        format!("{}: {error}", layout.location()),
        "3:2: no open block has this indentation"
    );
}

#[test]
fn the_width_of_a_tab_must_not_matter() {
    gives("\ta\n\t b\n\tc", "Indent Word Newline Indent Word Newline Dedent Word Newline Dedent");
    gives("\ta\n        b", "Indent Word Newline tabs! Word Newline Dedent");
    gives("  a\n\tb", "Indent Word Newline Indent tabs! Word Newline Dedent Dedent");
    gives(
        "\ta\n\t\tb\n \tc",
        "Indent Word Newline Indent Word Newline Dedent tabs! Word Newline Dedent",
    );
    gives("a\n  \x0Cb", "Word Newline Word Newline");
}

#[test]
fn added_items_cover_no_text() {
    let spans: Vec<_> = items("a\n ? ").into_iter().map(|(_, span)| span).collect();
    assert_eq!(spans, [0..1, 1..2, 3..3, 3..4, 5..5, 5..5]);
}

#[test]
fn every_indent_has_its_dedent_wherever_reads_end() {
    let pieces = ["\n", "\n ", "\n   ", "\t", " ", "é", "a", "(", ")", "#", "?", ";\n", "\\\n"];
    let mut rng = Rng::with_seed(1);
    for _ in 0..200 {
        let text = String::from_utf8(mix(&pieces.map(str::as_bytes), 30, &mut rng)).unwrap();
        let depth = items(&text).iter().try_fold(0_usize, |depth, (name, _)| match &**name {
            "Indent" => Some(depth + 1),
            "Dedent" => depth.checked_sub(1),
            _ => Some(depth),
        });
        assert_eq!(depth, Some(0), "{text:?}");
    }
}

#[test]
fn a_margin_can_be_longer_than_a_reader_holds() {
    let margin = " ".repeat(300_000);
    let text = format!("{margin}a\n{margin}b\n{margin} c");
    let expected = "Indent Word Newline Word Newline Indent Word Newline Dedent Dedent";
    assert_eq!(names(owned(text.as_bytes())), expected);
}

#[test]
fn a_failed_read_within_a_margin_changes_no_block() {
    let source = Script::new(&[Ok(b"  a\n "), Err(ErrorKind::WouldBlock), Ok(b" b"), END]);
    assert_eq!(names(lent(source)), "Indent Word Newline error! Word Newline Dedent");
    let invalid = ReadError::InvalidUtf8 { bytes: vec![0xFF], offset: 1 };
    let items = Owned::reader(&b" \xFF"[..]).layout();
    assert!(items.take(2).eq([Ok(Owned::Indent), Err(LayoutError::Lex(invalid))]));
}

#[test]
fn a_peeked_token_keeps_its_margin() {
    let mut reader = Owned::reader(" a".as_bytes());
    reader.peek();
    assert!(reader.layout().take(2).eq([Ok(Owned::Indent), Ok(Owned::Word)]));
}
