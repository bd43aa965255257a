//! Where logos reads a pattern otherwise than the regex crate does.

use automata_core::{Pattern, SymbolSet};

/// Makes every repetition greedy: logos takes the longest match, whatever a loop prefers.
pub(crate) fn make_greedy(pattern: &mut Pattern) {
    for_each_part(pattern, &|part| {
        if let Pattern::Repeat(repeat) = part {
            repeat.lazy = false;
        }
    });
}

/// Lets each ASCII letter match in its other case too.
pub(crate) fn fold_ascii_case(pattern: &mut Pattern) {
    for_each_part(pattern, &|part| {
        if let Pattern::Symbols(symbols) = part {
            let letters =
                (b'A'..=b'Z').chain(b'a'..=b'z').filter(|&letter| symbols.contains(letter.into()));
            let others = letters.map(|letter| (letter ^ 0x20).into()).map(|other| other..=other);
            *symbols = symbols.union(&SymbolSet::from_ranges(others));
        }
    });
}

/// The depth of `pattern` has been checked against the limit.
fn for_each_part(pattern: &mut Pattern, change: &dyn Fn(&mut Pattern)) {
    change(pattern);
    pattern.parts_mut().iter_mut().for_each(|part| for_each_part(part, change));
}
