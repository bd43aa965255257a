//! `determinize`: from the text of a regex to its minimal DFA, beside regex-automata.

use anyhow::{Result, anyhow};
use automata_core::{Alphabet, Construction, Dfa, Limits, Pattern, Symbol};
use fastrand::Rng;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::{Anchored, Input, MatchKind};

use crate::race::{Finish, Race, Runner};
use crate::table::Table;
use crate::words;

const UNICODE: [&str; 3] = [r"\w+", r"[\p{XID_Start}_]\p{XID_Continue}*", r"\w+@\w+\.\p{L}{2,4}"];

#[derive(clap::Args)]
pub struct Determinize {
    /// The values of n in (a|b)*a(a|b){n}, which has 2^(n+1) states
    #[arg(long, value_delimiter = ',', default_value = "5,8,10")]
    widths: Vec<u32>,
    #[command(flatten)]
    race: Race,
}

impl Determinize {
    pub fn run(self) -> Result<()> {
        let family = self.widths.iter().map(|n| format!("(a|b)*a(a|b){{{n}}}"));
        let (probes, mut table) = (&probes(), None);
        for regex in &Vec::from_iter(family.chain(UNICODE.map(String::from))) {
            let finishes = self.race.run(vec![
                theirs("regex-automata", regex, true, probes),
                theirs("not minimized", regex, false, probes),
                ours("automata", regex, Alphabet::Chars, Construction::Thompson, probes),
                ours("by followpos", regex, Alphabet::Chars, Construction::Followpos, probes),
                ours("over bytes", regex, Alphabet::Bytes, Construction::Thompson, probes),
            ]);
            let header = ["Regex"].into_iter().chain(finishes.iter().map(|finish| &*finish.name));
            let table = table.get_or_insert_with(|| Table::new("Regex to minimal DFA, ms", header));
            table.row(regex, finishes.into_iter().map(milliseconds).collect::<Result<Vec<_>>>()?);
        }
        table.iter().for_each(|table| println!("{table}"));
        Ok(())
    }
}

fn milliseconds(Finish { name, time }: Finish) -> Result<String> {
    let time = time.map_err(|difference| anyhow!("{name} differs: {difference}"))?;
    Ok(format!("{:.2}", 1e3 * time.as_secs_f64()))
}

/// A few words, on which all automata of a regex must agree.
fn probes() -> Vec<String> {
    let random = &mut Rng::with_seed(1);
    let mut probes = Vec::from(["größe@例え.рф", "a@b.c"].map(String::from));
    for _ in 0..8 {
        probes.push((0..20).map(|_| random.char('a'..='b')).collect());
        probes.push(words::damaged(&words::identifier(random), random));
    }
    probes
}

fn ours<'a>(
    name: &'static str,
    regex: &'a str,
    alphabet: Alphabet,
    construction: Construction,
    probes: &'a [String],
) -> Runner<'a, bool> {
    Runner::new(name, move |verdicts| {
        let limits = Limits::default();
        let pattern = Pattern::parse(regex, &alphabet, &limits).unwrap();
        let dfa = Dfa::from_pattern(&pattern, &alphabet, construction, &limits).unwrap().minimize();
        verdicts.extend(probes.iter().map(|word| match alphabet {
            Alphabet::Bytes => dfa.token_of(word.bytes().map(Symbol::from)).is_some(),
            _ => dfa.token_of(word.chars().map(Symbol::from)).is_some(),
        }));
    })
}

/// Set to do no more than we do: one anchored start, no captures, no acceleration.
fn theirs<'a>(
    name: &'static str,
    regex: &'a str,
    minimize: bool,
    probes: &'a [String],
) -> Runner<'a, bool> {
    Runner::new(name, move |verdicts| {
        let config =
            dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All);
        let dfa = dense::Builder::new()
            .configure(config.accelerate(false).minimize(minimize))
            .thompson(thompson::Config::new().which_captures(thompson::WhichCaptures::None))
            .build(regex)
            .unwrap();
        verdicts.extend(probes.iter().map(|word| {
            let longest = dfa.try_search_fwd(&Input::new(word).anchored(Anchored::Yes)).unwrap();
            longest.is_some_and(|found| found.offset() == word.len())
        }));
    })
}
