//! The toolkit's regexes, in each syntax: what is printed reads back as the same language.

#![no_main]

use automata_core::toolkit::{Language, Regex, Syntax};
use automata_core::{Limits, Pattern};
use automata_fuzz::{check_same, check_warnings, limits};

libfuzzer_sys::fuzz_target!(|text: &str| {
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
});
