//! JFLAP files: what is printed, in any of the three types, reads back as the same language.

#![no_main]

use automata_core::toolkit::{Fsa, Jflap, Language};
use automata_core::{LimitError, Limits};
use automata_fuzz::{check_same, check_warnings, limits};

fn language(file: &Jflap) -> Result<Language, LimitError> {
    match file {
        Jflap::Automaton(fsa) => Language::of_fsa(fsa, &limits()),
        Jflap::Regex(regex) => Language::of_regex(regex, &limits()),
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (file, warnings) = match Jflap::parse(text, &limits()) {
        Ok(read) => read,
        Err(error) => return assert!(error.range.is_none_or(|range| text.get(range).is_some())),
    };
    check_warnings(&warnings, text);
    let Ok(original) = language(&file) else { return };
    let written = match &file {
        Jflap::Automaton(fsa) => {
            Vec::from([Fsa::to_jflap, Fsa::to_jflap_grammar].map(|it| it(fsa)))
        }
        Jflap::Regex(regex) => vec![regex.to_jflap()],
    };
    for printed in written.into_iter().flatten() {
        let again = Jflap::parse(&printed, &Limits::default());
        let (again, _) = again.unwrap_or_else(|error| panic!("{error} in\n{printed}"));
        check_same(&original, language(&again), &printed);
    }
});
