//! The toolkit's regexes, in each syntax: what is printed reads back as the same language.
//! A first line is also read as the alphabet of a regex after it.

#![no_main]

use automata_core::toolkit::{ChosenAlphabet, Fsa, Language, Regex, Syntax};
use automata_core::{Limits, Pattern};
use automata_fuzz::{check_same, check_warnings, limits};

libfuzzer_sys::fuzz_target!(|text: &str| {
    check_printing(text);
    if let Some((list, regex)) = text.split_once('\n') {
        check_alphabet(list, regex);
    }
});

/// Confined to an alphabet, a regex reads no other symbol.
fn check_alphabet(list: &str, regex: &str) {
    let Ok(regex) = Regex::parse(regex, Syntax::of(regex), &limits()) else { return };
    let Ok(chosen) = ChosenAlphabet::parse(list, regex.alphabet(), &limits()) else { return };
    let Ok(confined) = chosen.confine_regex(&regex) else { return };
    let Ok(fsa) = Fsa::of_regex(&confined, &limits()) else { return };
    assert!(fsa.nfa().symbols().difference(chosen.symbols()).is_empty());
}

fn check_printing(text: &str) {
    for syntax in [Syntax::Regex, Syntax::Symbols, Syntax::Textbook] {
        check_warnings(syntax.slip(text).as_slice(), text);
        let Ok(regex) = Regex::parse(text, syntax, &limits()) else { continue };
        let Ok(language) = Language::of_regex(&regex, &limits()) else { continue };
        // Assertions are printed as look-around, which is only for people to read.
        if regex.pattern().any(&|part| matches!(part, Pattern::Look(_))) {
            continue;
        }
        if let Ok(printed) = regex.to_textbook() {
            let again = Regex::parse(&printed, Syntax::Textbook, &Limits::default());
            let again = again.unwrap_or_else(|error| panic!("{error} in {printed}"));
            check_same(&language, Language::of_regex(&again, &limits()), &printed);
        }
        let printed = regex.to_string();
        let again = Regex::parse(&printed, Syntax::of(&printed), &Limits::default());
        let again = again.unwrap_or_else(|error| panic!("{error} in {printed}"));
        check_same(&language, Language::of_regex(&again, &limits()), &printed);
    }
}
