//! `validators`: `validator!` beside the regex crate's anchored `is_match`.

use anyhow::Result;
use fastrand::Rng;
use regex::Regex;

use crate::race::{Race, Runner};
use crate::scores::Scores;
use crate::words;

/// Too many for the processor to learn their branches by heart.
const WORDS: usize = 50_000;

#[derive(clap::Args)]
pub struct Validators {
    #[command(flatten)]
    race: Race,
}

/// One race, so that the pattern is written once for every contestant.
macro_rules! race {
    ($command:ident, $scores:ident, $label:literal, $word:path, $pattern:literal) => {{
        automata::validator! {
            fn by_match(&str) = $pattern;
            #[lexer(backend = "table")]
            fn by_table(&str) = $pattern;
        }
        let regex = Regex::new(concat!("^(?:", $pattern, ")$"))?;
        let words = &half_damaged($word);
        let valid = words.iter().filter(|word| regex.is_match(word)).count();
        let finishes = $command.race.run(vec![
            runner("regex", words, |word| regex.is_match(word)),
            runner("automata", words, by_match),
            runner("automata, table", words, by_table),
        ]);
        let label = format!("{}, {}% valid", $label, 100 * valid / WORDS);
        $scores.add(&label, WORDS as f64 / 1e6, &finishes);
    }};
}

impl Validators {
    #[rustfmt::skip]
    pub fn run(self) -> Result<()> {
        let mut scores = Scores::new("Validators", "million words/s");
        race!(self, scores, "identifiers", words::identifier,
            r"[\p{XID_Start}_]\p{XID_Continue}*");
        race!(self, scores, "numbers", words::number,
            r"[+-]?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?");
        race!(self, scores, "dates", words::date,
            r"[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])");
        race!(self, scores, "UUIDs", words::uuid,
            r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}");
        scores.print()
    }
}

fn runner<'a>(
    name: &'static str,
    words: &'a [String],
    is_valid: impl Fn(&str) -> bool + 'a,
) -> Runner<'a, bool> {
    Runner::new(name, move |verdicts| verdicts.extend(words.iter().map(|word| is_valid(word))))
}

fn half_damaged(word: fn(&mut Rng) -> String) -> Vec<String> {
    let random = &mut Rng::with_seed(1);
    let next = |_| {
        let word = word(random);
        if random.bool() { words::damaged(&word, random) } else { word }
    };
    (0..WORDS).map(next).collect()
}
