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

#[allow(unreachable_pub)]
mod bytes_0_1 {
    include!("0.1/bytes.rs");

    #[test]
    fn gives_the_same_tokens() {
        let expected =
            ["Magic \u{FFFD}PNG", "Data ab", "LessOrEqual <=", "Digits 12", "Comma ,", "Less <"];
        assert_eq!(super::items::<Token>(b"\x89PNGab\0<=12,<"), expected);
    }
}
