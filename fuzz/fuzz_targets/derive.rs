//! The attributes of the derive, of `validator!` and of the logos drop-in: any tokens, and no panic.

#![no_main]

use automata_codegen::{derive, validator};

use self::front_end::*;

/// A crate of macros can export nothing else, so its modules are compiled in here.
#[path = "../../automata-logos/derive/src"]
mod front_end {
    pub(crate) mod callback;
    pub(crate) mod definitions;
    pub(crate) mod dialect;
    pub(crate) mod emit;
    pub(crate) mod enum_options;
    pub(crate) mod expand;
    pub(crate) mod generics;
    pub(crate) mod patterns;
    pub(crate) mod priorities;
    pub(crate) mod rule_options;
    pub(crate) mod rules;
    pub(crate) mod stops;
}

/// `automata_fuzz::LIMITS`, as an option.
const LIMITS: &str = "limit(states = 200, pattern_size = 1000)";

libfuzzer_sys::fuzz_target!(|text: &str| {
    let ours = if text.contains("enum") { derive::expand } else { validator::expand };
    for (attribute, expand) in [("lexer", ours), ("logos", expand::expand)] {
        if let Ok(tokens) = format!("#[{attribute}({LIMITS})] {text}").parse() {
            assert!(!expand(tokens).is_empty());
        }
    }
});
