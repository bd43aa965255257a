//! Random inputs in random pieces, under each back end and construction.

use automata::{Filter, ReadError, Skip};
use fastrand::Rng;

use crate::sources::{Chunks, mix};

/// All that can be seen of `$lexer` after an item.
macro_rules! observe {
    ($item:expr, $lexer:ident) => {{
        let item = format!("{:?}", $item);
        let (span, location, depth) = ($lexer.span(), $lexer.location(), $lexer.mode_depth());
        format!("{item} {span:?} {:?} {location} {:?} {depth}", $lexer.slice(), $lexer.mode())
    }};
}

/// Tests that the reader of the enum agrees with its lexer, on mixes of `$pieces`.
macro_rules! agrees {
    ($name:ident, $decode:expr, $pieces:expr, $($token:tt)*) => {
        mod $name {
            use super::*;

            agrees!(@ match_thompson "match" "thompson", $decode, $pieces, $($token)*);
            agrees!(@ match_followpos "match" "followpos", $decode, $pieces, $($token)*);
            agrees!(@ table_thompson "table" "thompson", $decode, $pieces, $($token)*);
            agrees!(@ table_followpos "table" "followpos", $decode, $pieces, $($token)*);
        }
    };
    (@ $test:ident $backend:literal $construction:literal, $decode:expr, $pieces:expr, $($token:tt)*) => {
        #[test]
        fn $test() {
            #[allow(dead_code, clippy::duplicated_attributes)] // The fields are only printed.
            #[derive(automata::Lexer, Debug)]
            #[lexer(stream, backend = $backend, construction = $construction)]
            $($token)*

            let pieces: [&[u8]; _] = $pieces.map(AsRef::as_ref);
            for seed in 0..60 {
                let input = mix(&pieces, 30, &mut Rng::with_seed(seed));
                let (mut lexer, mut expected) = (Token::lexer($decode(&input)), Vec::new());
                while let Some(item) = lexer.next() {
                    expected.push(observe!(item.map_err(ReadError::Lex), lexer));
                }
                for chunks in Chunks::ways(&input, seed) {
                    let (mut reader, mut found) = (Token::reader(chunks), Vec::new());
                    while let Some(item) = reader.next_token() {
                        found.push(observe!(item, reader));
                    }
                    assert_eq!(found, expected, "on \"{}\"", input.escape_ascii());
                    assert_eq!(observe!((), reader), observe!((), lexer));
                    assert_eq!(reader.extras, lexer.extras);
                }
            }
        }
    };
}

fn text(input: &[u8]) -> &str {
    str::from_utf8(input).unwrap()
}

agrees! {
    far_fall_backs, text,
    ["/* ", "*/", "/", "*", " ", "\n", "\r\n", "if", "größe", "語", "🦀", "\"", "\\", "1", ".", "k", "z"],
    #[lexer(skip r"\s+", skip r"(?s)/\*.*?\*/")]
    enum Token {
        #[token("if")] If,
        #[regex(r"[\p{L}--k][\p{L}0-9]*")] Name,
        #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
        #[regex(r#""([^"\\]|\\.)*""#)] Text,
        #[regex(r"[/*]|\.\.\.")] Sign,
        #[regex("k|(kk)+z|(kkk)+語")] Ks,
    }
}

agrees! {
    context, text,
    ["a", "b", "c", "é", " ", "\n", "#", "(", "1", ".", "..", "!"],
    #[lexer(skip " ")]
    enum Token<'s> {
        #[regex(r"\A.", priority = 20)] First,
        #[regex(r"(?s).\z", priority = 19)] Last,
        #[regex("(?m)^#+")] Heading(&'s str),
        #[regex("(?m)!$")] Bang,
        #[regex(r"\bé+\b")] Accents,
        #[regex("b+", followed_by = r"[b ]*\(")] Call(&'s str),
        #[regex("a|ab", followed_by = "(?m)c$|bc", priority = 9)] CutByWhatFollows(&'s str),
        #[regex("1+", followed_by = r"\.\.")] From,
        #[regex(r"1+\.?", not_followed_by = "[a-c]")] Number,
        #[fallback] Other(&'s str),
    }
}

agrees! {
    modes, text,
    ["\"", "${", "}", "$", "(*", "*)", "*", "é", "word", " ", "\n"],
    #[lexer(modes(Quoted, Comment), depth = 5, skip r"\s+")]
    #[lexer(skip(r"\(\*", mode(Initial, Comment), push = Comment))]
    #[lexer(skip(r"\*\)", mode = Comment, pop), skip(r"[^*(]+|.", mode = Comment))]
    enum Token<'s> {
        #[token("\"", push = Quoted)] Open,
        #[token("\"", mode = Quoted, pop)] Close,
        #[token("${", mode = Quoted, push = Initial)] Hole,
        #[token("}", pop)] EndOfHole,
        #[regex(r#"[^"$]+"#, mode = Quoted)] Text(&'s str),
        #[token("$", mode = Quoted, |lex| lex.begin_mode(TokenMode::Initial))] Escape,
        #[regex(r"\w+", |lex| lex.mode_depth())] Word(usize),
    }
}

agrees! {
    callbacks_of_every_kind, text,
    ["a", "bb", "$", "7", "999", "#", "?", "!", "é", " ", "\n"],
    #[lexer(extras = Vec<usize>, skip " ")]
    #[lexer(skip("\n", |lex| lex.extras.push(lex.location().line + lex.span().start)))]
    enum Token<'s> {
        #[regex(r"\$[a-z]*", |lex| &lex.slice()[1..])] Variable(&'s str),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Number(u8),
        #[regex("[a-z]+", |lex| {
            lex.extras.push(lex.slice().len());
            if lex.slice().len() % 2 == 0 { Filter::Skip } else { Filter::Emit(lex.slice()) }
        })]
        Odd { word: &'s str },
        #[regex("#+", |_| Skip)] Hashes,
        #[regex(r"\?+", |lex| Filter::Emit(Token::Variable(lex.slice())))] Questions,
        #[regex("!+", |lex| lex.slice().to_owned())] Owned { text: String },
    }
}

agrees! {
    bytes, Vec::as_slice,
    [&b"\xFF"[..], b"\x80", b"\xC3", b"\0", b"\n", b"<", b">", b"a", b" "],
    #[lexer(bytes, skip " +")]
    enum Token<'s> {
        #[regex(r"(?-u)<[^>]*>|<")] Tag(&'s [u8]),
        #[regex(r"(?-u)\B[\x80-\xFF]+")] High,
        #[regex(r"(?m)^a+")] Letters,
    }
}

agrees! {
    groups, text,
    ["a", "é", "=", "1", "999", "<<", "@", "#", "-", "!", " ", "\n"],
    #[lexer(extras = Vec<usize>, more("@"))]
    #[lexer(skip("(?<blanks> +)|\n", |lex| lex.extras.extend(lex.group("blanks").map(str::len))))]
    enum Token<'s> {
        #[regex("(?<key>[aé]+)(=(?<value>[0-9]+))?")] Pair { key: &'s str, value: Option<u8> },
        #[regex(r"(?<after_word>\b)?-+(?<before_word>\b)?")]
        Dashes { after_word: Option<String>, before_word: Option<String> },
        #[regex("<<(?<tag>[aé]+)(?<digits>1*)", until = r"\k<tag>")] Quoted { tag: &'s str, digits: String },
        #[regex("(?<first>#+)(?<second>!*)", |lex| match lex.group("second") {
            Some("") => Filter::Skip,
            _ => Filter::Emit(()),
        })]
        Marks { first: String, second: String },
        #[regex("(?<digits>[0-9]+?)", followed_by = "[0-9]* ")] Digit { digits: u8 },
    }
}
