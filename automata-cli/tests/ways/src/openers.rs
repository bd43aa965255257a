//! Derived lexers of openers and closers, for the tests of linear time.

use std::iter;

use crate::hostile::{Chunks, Way};

macro_rules! ways {
    ($backend:literal) => {{
        #[derive(automata::Lexer)]
        #[lexer(backend = $backend, stream)]
        enum Token {
            #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)]
            #[regex("<(?<word>[a-z]+)>", until = r"\k<word>")]
            #[token("/*", nested = r"\*/")]
            Any,
        }
        let lexer: Way = ($backend, |input| {
            Token::lexer(input).spanned().map(|(item, span)| item.map(|_| span).unwrap()).collect()
        });
        let reader: Way = (concat!($backend, ", from a reader"), |input| {
            let mut reader = Token::reader(Chunks(input.as_bytes(), 100));
            let next = || {
                reader.next()?.unwrap();
                Some(reader.span().start as usize..reader.span().end as usize)
            };
            iter::from_fn(next).collect()
        });
        [lexer, reader]
    }};
}

/// Each finds one token in each text of [`TEXTS`].
pub const WAYS: [[Way; 2]; 2] = [ways!("match"), ways!("table")];

/// What a text is called, and that text for a number of characters in its opener, or of openers.
pub type Text = (&'static str, fn(usize) -> String);

/// Each is one token.
pub const TEXTS: [Text; 3] = [
    ("closers that are one too short", |size| {
        let hashes = "#".repeat(size);
        format!("r{hashes}\"{}\"{hashes}", format!("\"{}", &hashes[1..]).repeat(3))
    }),
    // To compare the word at each place in turn would be quadratic.
    ("a near miss at every place", |size| {
        let letters = "a".repeat(size);
        format!("<{letters}b>{}b", letters.repeat(4))
    }),
    ("nested openers", |size| "/*".repeat(size) + &" */".repeat(size)),
];
