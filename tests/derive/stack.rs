//! Lexing takes constant stack, also in a debug build.

fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}

under_all_settings! {
    lexer! {
        #[lexer(skip " ", skip "//[^\n]*\n")]
        enum T {
            #[regex(r#""([^"\\]|\\.)*""#)] Text,
            #[regex("(ab)+")] Pairs,
            #[token("-", |_| automata::Skip)] Dash,
        }
    }

    #[test]
    fn a_token_of_ten_megabytes() {
        on_a_small_stack(|| {
            let text = format!("\"{}\"", "é\\\"x".repeat(2_000_000));
            assert!(T::lexer(&text).spanned().eq([(Ok(T::Text), 0..10_000_002)]));
            assert!(T::lexer(&"ab".repeat(5_000_000)).spanned().eq([(Ok(T::Pairs), 0..10_000_000)]));
        });
    }

    #[test]
    fn fifty_thousand_skipped_matches_in_a_row() {
        on_a_small_stack(|| {
            for skipped in [" ", "//\n", "-"] {
                assert!(T::lexer(&(skipped.repeat(50_000) + "ab")).eq([Ok(T::Pairs)]));
            }
        });
    }
}

/// The back ends share the search for a closer.
#[derive(automata::Lexer, PartialEq)]
enum Opened {
    #[token("{", nested = r"\}")]
    Block,
    #[regex("<(?<word>[a-z]+)>", until = r"\k<word>")]
    Quoted,
}

#[test]
fn a_million_nested_openers() {
    on_a_small_stack(|| {
        let text = "{".repeat(1_000_000) + &"}".repeat(1_000_000);
        assert!(Opened::lexer(&text).eq([Ok(Opened::Block)]));
    });
}

#[test]
fn an_opener_of_a_hundred_thousand_characters_and_near_misses() {
    on_a_small_stack(|| {
        let letters = "a".repeat(100_000);
        let text = format!("<{letters}b>{letters}{letters}b");
        assert!(Opened::lexer(&text).eq([Ok(Opened::Quoted)]));
    });
}
