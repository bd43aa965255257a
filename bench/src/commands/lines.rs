//! `lines`: many small inputs, where starting a lexer and nearing the end are what cost.

use anyhow::{Result, ensure};

use crate::contestant::{Contestant, WITH_HELP};
use crate::inputs::Inputs;
use crate::lexers::{Building, Lexer, Lexers};
use crate::library::{ERROR, Record};
use crate::race::{Race, Runner};
use crate::rules;
use crate::scores::Scores;
use crate::way::Way;

/// A longer line is no small input.
const LONGEST: usize = 200;

/// Fewer lines are over too soon for the clock.
const FEWEST: usize = 100;

#[derive(clap::Args)]
pub struct Lines {
    #[command(flatten)]
    inputs: Inputs,
    #[arg(long, value_delimiter = ',', help = WITH_HELP)]
    #[arg(default_value = "logos,automata,table,drop-in,lexgen")]
    with: Vec<Contestant>,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
}

impl Lines {
    pub fn run(self) -> Result<()> {
        let inputs = self.inputs.main(&rules::MAIN)?;
        let lexers = Lexers::build(&self.with, &inputs, &[Way::Loop])?;
        if self.building.build_only {
            return Ok(());
        }
        let mut scores = Scores::new("One line at a time", "MB/s");
        for input in &inputs {
            let lines: Vec<_> = input.text.lines().filter(|line| line.len() <= LONGEST).collect();
            if lines.len() < FEWEST {
                eprintln!("note: {} is left out, as it has too few short lines", input.name);
                continue;
            }
            let runners = lexers.of(input.rules, Way::Loop).map(|lexer| runner(lexer, &lines));
            let runners = runners.collect::<Result<Vec<_>>>()?;
            ensure!(!runners.is_empty(), "no contestant is left");
            let bytes: usize = lines.iter().map(|line| line.len()).sum();
            let label = format!("{}, {} lines", input.name, lines.len());
            scores.add(&label, bytes as f64 / 1e6, &self.race.run(runners));
        }
        ensure!(!scores.rows.is_empty(), "no input is left to measure");
        scores.print()
    }
}

/// A line from inside a comment or a string may have errors. Tools differ in where one ends, so
/// whole lines are timed, but compared only up to the start of their first error.
fn runner<'a>(lexer: &Lexer, lines: &'a [&str]) -> Result<Runner<'a, Record>> {
    let tokenize = lexer.library.timed()?;
    let whole = move |records: &mut Vec<_>| lines.iter().for_each(|line| tokenize(line, records));
    Ok(Runner::new(&lexer.contestant, whole).compared_by(move |records| {
        for line in lines {
            let mut tokens = Vec::new();
            tokenize(line, &mut tokens);
            records.extend(tokens.iter().take_while(|&&[kind, ..]| kind != ERROR));
            let error = tokens.iter().find(|&&[kind, ..]| kind == ERROR);
            records.extend(error.map(|&[_, start, _]| [ERROR, start, start]));
        }
    }))
}
