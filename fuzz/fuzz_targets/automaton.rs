//! Automaton and grammar files: what is printed, in either form, reads back as the same language.

#![no_main]

use automata_core::Limits;
use automata_core::toolkit::{Form, Fsa, Language};
use automata_fuzz::{check_same, check_warnings, limits};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let parsers = [Fsa::parse_with_warnings, Fsa::parse_grammar_with_warnings];
    std::hint::black_box(Form::of(text));
    for (fsa, warnings) in parsers.iter().filter_map(|parse| parse(text, &limits()).ok()) {
        check_warnings(&warnings, text);
        let Ok(language) = Language::of_fsa(&fsa, &limits()) else { continue };
        for (parse, printed) in parsers.iter().zip([fsa.to_string(), fsa.to_grammar()]) {
            let again = parse(&printed, &Limits::default());
            let (again, _) = again.unwrap_or_else(|error| panic!("{error} in\n{printed}"));
            check_same(&language, Language::of_fsa(&again, &limits()), &printed);
        }
    }
});
