//! The compiled lexers of the oracle's rule sets: the iterator and the reader against the naive
//! lexer, and `tokenize`, `par_relex` and `edit` against the iterator.
//!
//! A case is a byte that picks the rules, two that seed the edits, and the input.

#![no_main]

use std::cell::RefCell;

use fastrand::Rng;
use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};
use regex_syntax::hir::Hir;

use self::oracle::compiled::{DERIVED, Derived};
use self::oracle::inputs::Inputs;
use self::oracle::naive::NaiveLexer;
use self::oracle::rules::RuleSet;
use self::oracle::*;

#[allow(dead_code, unused_imports)]
#[path = "../../tests/oracle/src"]
mod oracle {
    pub(crate) mod at_once;
    pub(crate) mod compiled;
    pub(crate) mod inputs;
    pub(crate) mod naive;
    pub(crate) mod rules;
    pub(crate) mod subjects;
}

/// The bytes before the input.
const HEAD: usize = 3;

/// What is slow to make for one rule set.
struct Prepared {
    set: &'static RuleSet,
    naive: NaiveLexer<'static>,
    inputs: Inputs,
}

thread_local! {
    static PREPARED: RefCell<Vec<Prepared>> = RefCell::new(compiled::sets().map(prepare).collect());
}

fn prepare((set, seed): (RuleSet, u64)) -> Prepared {
    let set = Box::leak(Box::new(set));
    Prepared { set, naive: NaiveLexer::new(set), inputs: Inputs::of_rules(set, seed) }
}

fuzz_target!(|case: &[u8]| {
    let Some((&[index, low, high], input)) = case.split_first_chunk::<HEAD>() else { return };
    let (index, seed) = (usize::from(index) % DERIVED.len(), u16::from_le_bytes([low, high]));
    PREPARED.with_borrow(|all| check(&all[index], DERIVED[index](), input, seed.into()));
});

fn check(Prepared { set, naive, .. }: &Prepared, derived: Derived, input: &[u8], seed: u64) {
    let text = String::from_utf8_lossy(input);
    let input = if set.is_bytes { input } else { text.as_bytes() };
    compiled::compare(set, input, &naive.lex(input), &derived.subjects);
    naive.wins.take();

    // The edits put in parts of the input itself, so that the case alone decides them.
    let mut parts = Inputs::new(vec![Hir::literal(input)], set.is_bytes, seed);
    for mut editor in derived.at_once {
        editor.check(set, input.to_vec(), &mut parts, &mut Rng::with_seed(seed));
    }
}

// Chance would seldom spell a keyword or close a raw string, so half the mutations put in a token.
fuzz_mutator!(|case: &mut [u8], size: usize, most: usize, seed: u32| {
    let mut rng = Rng::with_seed(seed.into());
    if size < HEAD || rng.bool() {
        return fuzzer_mutate(case, size, most);
    }
    let index = usize::from(case[0]) % DERIVED.len();
    let piece = PREPARED.with_borrow_mut(|all| all[index].inputs.pieces(1));
    let at = rng.usize(HEAD..=size);
    let longer = [&case[..at], &piece, &case[at..size]].concat();
    let size = longer.len().min(most);
    case[..size].copy_from_slice(&longer[..size]);
    size
});
