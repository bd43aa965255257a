//! Each rule set is compiled by logos and by the drop-in, and both lex the same random inputs.

mod compare;
mod lints;
mod older;

/// Both lexers of one enum, and the test that holds them equal.
macro_rules! rule_set {
    ($name:ident, has_assertions: $has_assertions:expr, samples: $samples:expr, $($item:tt)*) => {
        mod $name {
            lexer!(real, ::logos_0_16, $($item)*);
            lexer!(ours, ::logos, $($item)*);

            #[test]
            fn lexes_as_logos_does() {
                crate::compare::with_a_deep_stack(|| {
                    crate::compare::on_random_inputs([real::lex, ours::lex], &$samples, $has_assertions);
                });
            }
        }
    };
}

macro_rules! lexer {
    ($name:ident, ::$runtime:ident, $($item:tt)*) => {
        #[allow(dead_code, unused_imports, clippy::duplicated_attributes)]
        mod $name {
            use ::$runtime as logos;

            use crate::compare::{Input, Item};

            #[derive(logos::Logos, Debug)]
            #[logos(crate = ::$runtime, error(usize, |lex| lex.slice().len()))]
            $($item)*

            pub(super) fn lex(input: &[u8], is_partial: bool) -> Vec<Item> {
                let input = Input::from_bytes(input);
                let mut lexer: logos::Lexer<'_, Token> =
                    if is_partial { logos::Lexer::new_partial(input) } else { logos::Lexer::new(input) };
                Item::all(|| (lexer.next().map(|item| format!("{item:?}")), lexer.span()))
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/rule_sets.rs"));

rule_set! {
    keywords_and_comments, has_assertions: false,
    samples: [b"if", b"else", b"while", b"iffy", b"/* ", b"*/", b"// a\n", b"/", b"\"a\\\"", b"\"", b"1.5e", b"1..2", b" "],
    #[logos(skip r"[ \t\n]+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
    #[logos(skip(r"//[^\n]*", allow_greedy = true))]
    enum Token {
        #[token("if")] If,
        #[token("else")] Else,
        #[token("while", ignore(case))] While,
        #[token("return")] Return,
        #[token("größe")] Size,
        #[regex(r"[a-zA-Z\p{Greek}öß][a-zA-Z0-9öß]*")] Name,
        #[regex(r"[0-9]+(\.[0-9]+(e[0-9]+)?)?")] Number,
        #[regex(r#""([^"\\\n]|\\.)*""#)] Text,
        #[token("/")] #[token("*")] #[token("..")] Operator,
    }
}
