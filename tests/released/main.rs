//! Files that a release generated and a user may have checked in. They must compile and give the
//! same tokens for ever, so they are never generated again: a new release adds a folder.

/// Each item, as its name and text.
fn items<'s, T>(input: &'s T::Source) -> Vec<String>
where
    T: automata::Lex<'s, Error = automata::Error, Extras = (), Source: AsRef<[u8]>>
        + std::fmt::Debug,
{
    let show = |(item, span): (Result<T, _>, std::ops::Range<usize>)| {
        let name = item.map_or_else(|error| format!("{error:?}"), |token| format!("{token:?}"));
        format!("{name} {}", String::from_utf8_lossy(&input.as_ref()[span]))
    };
    T::lexer(input).spanned().map(show).collect()
}

macro_rules! text_lexer {
    ($name:ident, $file:literal) => {
        #[allow(unreachable_pub)]
        mod $name {
            include!($file);

            #[test]
            fn gives_the_same_tokens() {
                let input = "SeLect ſelect quizzically bär $f (1..2. /* x */?\"#\n#a#\" /* \"";
                let expected = [
                    "Select SeLect",
                    "Select ſelect",
                    "Quizzically quizzically",
                    "Name bär",
                    "Call $f",
                    "Open (",
                    "From 1",
                    "Range ..",
                    "Float 2.",
                    "NoMatch ?",
                    "Quote \"",
                    "Text #",
                    "Text \n",
                    "Margin #",
                    "Text a",
                    "Text #",
                    "Quote \"",
                    "Slash /",
                    "Star *",
                    "Quote \"",
                    "Unclosed ",
                ];
                assert_eq!(super::items::<Token>(input), expected);
                assert!(
                    Token::reader(input.as_bytes()).flatten().eq(Token::lexer(input).flatten())
                );
            }
        }
    };
}

text_lexer!(match_0_1, "0.1/match.rs");
text_lexer!(table_0_1, "0.1/table.rs");

macro_rules! second_text_lexer {
    ($name:ident, $file:literal) => {
        #[allow(unreachable_pub)]
        mod $name {
            include!($file);

            const INPUT: &str = "ſelect quizzically a-b -3km $f (1..2. /* x */ (* (* *) *) # c\n\
                                 [=[]]]=] << <<< \"a\n!b\" ? \"open";

            #[test]
            fn gives_the_same_tokens() {
                let expected = [
                    "Select ſelect",
                    "Quizzically quizzically",
                    "Name a",
                    "Minus -",
                    "Name b",
                    "Negate -",
                    "Integer 3",
                    "Unit km",
                    "Call $f",
                    "Open (",
                    "From 1",
                    "Range ..",
                    "Float 2.",
                    "Line # c",
                    "Long [=[]]]=]",
                    "Less <",
                    "Less <",
                    "NoMatch <",
                    "Less <",
                    "Less <",
                    "Margin \"a\n!",
                    "Text b\"",
                    "NoMatch ?",
                    "OpenText \"open",
                ];
                assert_eq!(super::items::<Token>(INPUT), expected);
                assert!(
                    Token::reader(INPUT.as_bytes()).flatten().eq(Token::lexer(INPUT).flatten())
                );
            }

            #[test]
            fn gives_the_same_kinds() {
                let items = Token::lexer(INPUT).spanned();
                let kinds = items.map(|(item, span)| (item.map(|token| token.kind()), span));
                assert!(Token::tokenize(INPUT).iter().eq(kinds));
                let names = TokenKind::set(&[TokenKind::Range, TokenKind::OpenText]);
                assert_eq!(names.to_string(), "`..` or open text");
            }
        }
    };
}

second_text_lexer!(match_0_1_second, "0.1-second/match.rs");
second_text_lexer!(table_0_1_second, "0.1-second/table.rs");

macro_rules! byte_lexer {
    ($name:ident, $file:literal) => {
        #[allow(unreachable_pub)]
        mod $name {
            include!($file);

            #[test]
            fn gives_the_same_tokens() {
                let expected = [
                    "Magic \u{FFFD}PNG",
                    "Data ab",
                    "LessOrEqual <=",
                    "Digits 12",
                    "Comma ,",
                    "Less <",
                ];
                assert_eq!(super::items::<Token>(b"\x89PNGab\0<=12,<"), expected);
            }
        }
    };
}

byte_lexer!(bytes_0_1, "0.1/bytes.rs");
byte_lexer!(bytes_0_1_second, "0.1-second/bytes.rs");
