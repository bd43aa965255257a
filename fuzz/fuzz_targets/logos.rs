//! The attributes of the logos drop-in: any tokens, and no panic.

#![no_main]

use automata_fuzz::LIMIT_OPTION;

use self::front_end::*;

/// A crate of macros can export nothing else, so its modules are compiled in here.
#[path = "../../automata-logos/derive/src"]
mod front_end {
    pub(crate) mod callback;
    pub(crate) mod emit;
    pub(crate) mod enum_options;
    pub(crate) mod expand;
    pub(crate) mod generics;
    pub(crate) mod patterns;
    pub(crate) mod rule_options;
    pub(crate) mod rules;
    pub(crate) mod stops;
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(tokens) = format!("#[logos({LIMIT_OPTION})] {text}").parse() {
        assert!(!expand::expand(tokens).is_empty());
    }
});
