//! The enums that `import --to derive` prints, which must compile without a warning.

#![deny(warnings)]

use std::convert::identity;

use crate::{Way, text};

macro_rules! imported {
    ($folder:literal, $name:ident, $convert:expr) => {{
        mod $name {
            include!(concat!(env!("OUT_DIR"), "/imported_", stringify!($name), ".rs"));
        }
        (concat!($folder, "/", stringify!($name), ".l"), |input| {
            let items = $name::Token::lexer($convert(input)).spanned();
            items.map(|(item, span)| (item.ok().map(|token| format!("{token:?}")), span)).collect()
        })
    }};
}

/// Each with the path of its original, from the folder of the command's tests.
pub const ALL: &[Way] = &[
    imported!("ways/src", text, text),
    imported!("ways/src", bytes, identity),
    imported!("ways/src", names, text),
    imported!("scanners", actions, identity),
    imported!("scanners", language, identity),
    imported!("scanners", lrlex, text),
    imported!("scanners", modifiers, text),
    imported!("scanners", quirks, identity),
];
