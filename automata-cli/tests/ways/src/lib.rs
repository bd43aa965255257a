//! The same rules as a derive, by a build script and standalone, for the command's tests.

#![forbid(unsafe_code)]
#![allow(unreachable_pub)]

/// A module for each generated file.
macro_rules! lexers {
    ($($module:ident $file:literal)*) => {$(
        mod $module {
            automata::include_lexer!($file);
        }
    )*};
}

mod derived;
pub mod hostile;
pub mod imported;
pub mod openers;
pub mod strict;

use std::convert::identity;
use std::ops::Range;

/// The `Debug` name of each token, or none for an error, and its span.
pub type Tokens = Vec<(Option<String>, Range<usize>)>;

/// What a way is called, and its lexer.
pub type Way = (&'static str, fn(&[u8]) -> Tokens);

/// The lexers have the same methods, but share no trait.
macro_rules! way {
    ($file:literal, $convert:expr) => {{
        mod generated {
            automata::include_lexer!($file);
        }
        way!($file, generated::Token, $convert)
    }};
    ($name:literal, $token:ty, $convert:expr) => {
        ($name, |input| {
            let items = <$token>::lexer($convert(input)).spanned();
            items.map(|(item, span)| (item.ok().map(|token| format!("{token:?}")), span)).collect()
        })
    };
}

/// The way of a file in `tests/released`.
macro_rules! released {
    ($file:literal, $convert:expr) => {{
        mod generated {
            include!(concat!("../../../../tests/released/", $file));
        }
        way!($file, generated::Token, $convert)
    }};
}

/// What each release generated from its `rules.l`.
pub const RELEASED_TEXT: [Way; 2] =
    [released!("0.1/table.rs", text), released!("0.1-second/table.rs", text)];

/// What each release generated from its `bytes.l`.
pub const RELEASED_BYTES: [Way; 2] =
    [released!("0.1/bytes.rs", identity), released!("0.1-second/bytes.rs", identity)];

fn text(input: &[u8]) -> &str {
    str::from_utf8(input).unwrap()
}

/// The lexers of `text.l`.
pub const TEXT: &[Way] = &[
    way!("derive", derived::text::Token, text),
    way!("text", text),
    {
        automata::include_lexer!("text_table");
        way!("text_table, included in a block", Token, text)
    },
    way!("text_standalone", text),
    way!("text_standalone_table", text),
];

/// The lexers of `bytes.l`.
pub const BYTES: &[Way] = &[
    way!("derive", derived::bytes::Token, std::convert::identity),
    way!("bytes", std::convert::identity),
    way!("bytes_table", std::convert::identity),
    way!("bytes_standalone", std::convert::identity),
    way!("bytes_standalone_table", std::convert::identity),
];

/// The lexers of `modes.l`.
pub const MODES: &[Way] =
    &[way!("modes", text), way!("modes_table", text), way!("modes_standalone", text)];

/// The lexers of `names.l`. The derive has no rule for the end of the input.
pub const NAMES: &[Way] = &[
    way!("names", text),
    way!("names_table", text),
    way!("names_standalone", text),
    way!("names_standalone_table", text),
];

/// The lexers of `long.l`.
pub const LONG: &[Way] = &[
    way!("long", text),
    way!("long_table", text),
    way!("long_standalone", text),
    way!("long_standalone_table", text),
];
