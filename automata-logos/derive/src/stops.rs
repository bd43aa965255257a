//! What logos does where a scan stops, by state: the runtime's `Stop`.

use automata_codegen::plan::{Careful, Cells};
use automata_core::{ByNeighbour, Classes, Dfa, Distinct, StateId, Symbol};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Stop {
    pub(crate) waits: bool,
    pub(crate) first_bytes: u64,
}

/// The distinct stops, and for each state of the careful table an index of those.
pub(crate) fn stops(Careful { dfa, table, .. }: &Careful) -> (Vec<Stop>, Cells) {
    let first_bytes = first_bytes_by_class(dfa.classes());
    let mut distinct = Distinct::default();
    let mut stop_of = vec![0; dfa.state_count()];
    for state in dfa.states() {
        let stop = Stop::new(dfa, state, &first_bytes);
        stop_of[table.numbers[state.index()]] = distinct.number(stop);
    }
    (distinct.into_values(), Cells::new(&stop_of))
}

impl Stop {
    fn new(dfa: &Dfa, state: StateId, by_class: &[u64]) -> Self {
        let row = dfa.row(state);
        let goes_on = row.iter().any(|&to| to != StateId::DEAD);
        let first_bytes = || {
            let live = row.iter().zip(by_class).filter(|(to, _)| **to != StateId::DEAD);
            live.fold(0, |all, (_, bytes)| all | bytes)
        };
        match dfa.accept(state) {
            // No error ends here.
            ByNeighbour::Any(Some(_)) => Self { waits: goes_on, first_bytes: 0 },
            // Logos waits for a symbol that could complete a match, but not for one that could
            // only spoil a match of `$`.
            accept => {
                let may_match =
                    dfa.classes().ids().any(|class| accept.beside(Some(class)).is_some());
                Self { waits: goes_on || may_match, first_bytes: first_bytes() }
            }
        }
    }
}

/// For each class, the first bytes of its characters beyond ASCII, as bits counted from `0xC0`.
fn first_bytes_by_class(classes: &Classes) -> Vec<u64> {
    let mut by_class = vec![0; classes.count()];
    if *classes.alphabet() != automata_core::Alphabet::Chars {
        return by_class;
    }
    let first_byte = |symbol: &Symbol| {
        symbol.to_char().unwrap_or(char::MAX).encode_utf8(&mut [0; 4]).as_bytes()[0]
    };
    for (span, class) in classes.spans() {
        // UTF-8 keeps the order of characters.
        for byte in first_byte(span.start()).max(0xC0)..=first_byte(span.end()) {
            by_class[class.index()] |= 1 << (byte - 0xC0);
        }
    }
    by_class
}
