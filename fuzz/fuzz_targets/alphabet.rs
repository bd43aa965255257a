//! An alphabet on the first line, and a regex after it: confined, the regex reads no other symbol.

#![no_main]

use automata_core::toolkit::{ChosenAlphabet, Fsa, Regex, Syntax};
use automata_fuzz::limits;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some((list, regex)) = text.split_once('\n') else { return };
    let Ok(regex) = Regex::parse(regex, Syntax::of(regex), &limits()) else { return };
    let Ok(chosen) = ChosenAlphabet::parse(list, regex.alphabet(), &limits()) else { return };
    let Ok(confined) = chosen.confine_regex(&regex) else { return };
    let Ok(fsa) = Fsa::of_regex(&confined, &limits()) else { return };
    assert!(fsa.nfa().symbols().difference(chosen.symbols()).is_empty());
});
