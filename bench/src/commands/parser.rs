//! `parser`: a lexer with fields and callbacks, driven by a small JSON parser.

use anyhow::{Result, ensure};
use common::rules;

use crate::contestants::PARSERS;
use crate::inputs::{Input, Inputs};
use crate::race::{Race, Runner};
use crate::scores::Scores;

#[derive(clap::Args)]
pub struct Parser {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    race: Race,
}

impl Parser {
    pub fn run(self) -> Result<()> {
        let mut scores = Scores::new("Behind a JSON parser", "MB/s");
        for input @ Input { name, text, .. } in &self.inputs.main(&[rules::JSON])? {
            let (_, baseline) = PARSERS[0];
            ensure!(baseline(text).is_some(), "{name} is not JSON, or is nested too deeply");
            let runners = PARSERS.iter().map(|&(name, parse)| {
                Runner::new(name, move |summaries| summaries.push(parse(text)))
            });
            scores.add(name, input.megabytes(), &self.race.run(runners.collect()));
        }
        ensure!(!scores.rows.is_empty(), "`--only` matches no input");
        scores.print()
    }
}
