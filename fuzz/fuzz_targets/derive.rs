//! The attributes of the derive, subpatterns and `validator!`: any tokens, and no panic.

#![no_main]

use automata_codegen::{derive, validator};
use automata_fuzz::LIMIT_OPTION;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(tokens) = format!("#[lexer({LIMIT_OPTION})] {text}").parse() {
        let expand = if text.contains("enum") { derive::expand } else { validator::expand };
        assert!(!expand(tokens).is_empty());
    }
});
