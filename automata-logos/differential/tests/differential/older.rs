//! Enums in the older spellings, against logos 0.15.

/// Both lexers of one enum, and the test that holds them equal.
macro_rules! older_rule_set {
    ($name:ident, samples: $samples:expr, $($item:tt)*) => {
        mod $name {
            older_lexer!(real, ::logos_0_15, $($item)*);
            older_lexer!(ours, ::logos, $($item)*);

            #[test]
            fn lexes_as_logos_does() {
                crate::compare::up_to_an_error([real::lex, ours::lex], &$samples);
            }
        }
    };
}

macro_rules! older_lexer {
    ($name:ident, ::$runtime:ident, $($item:tt)*) => {
        #[allow(deprecated, reason = "the drop-in warns of an empty match")]
        mod $name {
            use crate::compare::{Input, Item};

            #[derive(::$runtime::Logos, Debug)]
            #[logos(crate = ::$runtime)]
            $($item)*

            pub(super) fn lex(input: &[u8]) -> Vec<Item> {
                Item::up_to_an_error(::$runtime::Lexer::<Token>::new(Input::from_bytes(input)).spanned())
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/older_rule_sets.rs"));

older_rule_set! {
    an_empty_match_is_ignored, samples: [b"ab", b"  ", b"12", b"-"],
    #[logos(skip " +")]
    enum Token {
        #[regex("[a-z]+")] Word,
        #[regex(b"[0-9]*")] Number,
    }
}

older_rule_set! {
    priorities_of_letters_beyond_ascii, samples: ["éé".as_bytes(), "ÉÉ".as_bytes(), "èè".as_bytes(), b" "],
    #[logos(source = str, skip " ")]
    enum Token {
        #[token("éé", ignore(case))] ByCharacters,
        #[regex("èè", ignore(ascii_case))] ByBytes,
        #[regex("éé|èè", priority = 5)] Between,
    }
}
