//! `speed`: throughput on whole files.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use common::rules;

use crate::chart;
use crate::contestants::{IN_C, IN_RUST, lexers_for};
use crate::inputs::{Input, Inputs};
use crate::race::{Race, Runner};
use crate::scores::Scores;

#[derive(clap::Args)]
pub struct Speed {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    race: Race,
    /// Also draw the results into this SVG file
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

impl Speed {
    pub fn run(self) -> Result<()> {
        for (tool, _) in IN_C.iter().filter(|(_, lexers)| lexers.is_empty()) {
            eprintln!("note: {tool} is left out, as it was not installed at build time");
        }
        let main = self.measure("Whole files", &self.inputs.main(&rules::MAIN)?);
        let printed = main.print();
        let further = self.measure("Further grammars", &self.inputs.further()?);
        printed.and(further.print())?;
        ensure!(!main.rows.is_empty() || !further.rows.is_empty(), "`--only` matches no input");
        let Some(file) = self.chart else { return Ok(()) };
        ensure!(!main.rows.is_empty(), "the chart needs an input for the main rule sets");
        fs::write(&file, chart::svg(&main, &further))
            .with_context(|| format!("cannot write {}", file.display()))
    }

    fn measure(&self, title: &str, inputs: &[Input]) -> Scores {
        let mut scores = Scores::new(title, "MB/s");
        for input in inputs {
            let in_rust = lexers_for(IN_RUST, input.rules).map(|(name, tokenize)| {
                Runner::new(name, move |tokens| tokenize(&input.text, tokens))
            });
            // C is always optimised, so it has no place beside a debug build.
            let in_c = lexers_for(IN_C, input.rules)
                .filter(|_| !cfg!(debug_assertions))
                .map(|(name, lexer)| Runner::new(name, lexer.load(&input.text)));
            let finishes = self.race.run(in_rust.chain(in_c).collect());
            scores.add(&input.name, input.megabytes(), &finishes);
        }
        scores
    }
}
