//! `lines`: many small inputs, where starting a lexer and nearing the end are what cost.

use anyhow::{Result, ensure};
use common::rules;

use crate::contestants::{IN_RUST, lexers_for};
use crate::inputs::Inputs;
use crate::race::{Race, Runner};
use crate::scores::Scores;

/// A longer line is no small input.
const LONGEST: usize = 200;

/// Fewer lines are over too soon for the clock.
const FEWEST: usize = 100;

#[derive(clap::Args)]
pub struct Lines {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    race: Race,
}

impl Lines {
    pub fn run(self) -> Result<()> {
        let mut scores = Scores::new("One line at a time", "MB/s");
        for input in self.inputs.main(&rules::MAIN)? {
            let lexers: Vec<_> = lexers_for(IN_RUST, input.rules).collect();
            // A line from inside a comment or a string may have errors, whose spans differ
            // from tool to tool.
            let is_clean = |line: &&str| {
                let (mut tokens, (_, baseline)) = (Vec::new(), lexers[0]);
                baseline(line, &mut tokens);
                !tokens.iter().any(|token| token.is_error())
            };
            let short_lines = input.text.lines().filter(|line| line.len() <= LONGEST);
            let lines: &Vec<_> = &short_lines.filter(is_clean).collect();
            if lines.len() < FEWEST {
                eprintln!("note: {} is left out, as it has too few short lines", input.name);
                continue;
            }
            let runners = lexers.iter().map(|&(name, tokenize)| {
                Runner::new(name, move |tokens| {
                    lines.iter().for_each(|line| tokenize(line, tokens))
                })
            });
            let bytes: usize = lines.iter().map(|line| line.len()).sum();
            let label = format!("{}, {} lines", input.name, lines.len());
            scores.add(&label, bytes as f64 / 1e6, &self.race.run(runners.collect()));
        }
        ensure!(!scores.rows.is_empty(), "no input is left to measure");
        scores.print()
    }
}
