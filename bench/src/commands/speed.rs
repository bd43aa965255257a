//! `speed`: throughput on whole files, by way of pulling tokens.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::chart;
use crate::contestant::{Contestant, WITH_HELP};
use crate::inputs::{Input, Inputs};
use crate::lexers::{Building, Lexer, Lexers};
use crate::race::Race;
use crate::scores::{Scores, geometric_mean};
use crate::table::Table;
use crate::way::{self, Way};

#[derive(clap::Args)]
pub struct Speed {
    #[command(flatten)]
    inputs: Inputs,
    #[arg(long, value_delimiter = ',', help = WITH_HELP)]
    #[arg(default_value = "logos,automata,portable,table,drop-in,lexgen,re2c,flex")]
    with: Vec<Contestant>,
    /// How tokens are pulled
    #[arg(long, value_delimiter = ',', default_value = way::ALL)]
    ways: Vec<Way>,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
    /// Also draw the results of the first way into this SVG file
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

/// The scores of one way.
struct Outcome {
    way: Way,
    main: Scores,
    further: Scores,
}

impl Speed {
    pub fn run(self) -> Result<()> {
        let inputs = self.inputs.all()?;
        let lexers = Lexers::build(&self.with, &inputs, &self.ways)?;
        if self.building.build_only {
            return Ok(());
        }
        let mut outcomes = Vec::new();
        for &way in &self.ways {
            let outcome = self.measure(way, &lexers, &inputs)?;
            outcome.main.print().and(outcome.further.print())?;
            outcomes.push(outcome);
        }
        println!("{}", self.summary(&outcomes));
        let (Some(file), Outcome { main, further, .. }) = (self.chart, &outcomes[0]) else {
            return Ok(());
        };
        ensure!(!main.rows.is_empty(), "the chart needs an input for the main rule sets");
        fs::write(&file, chart::svg(main, further))
            .with_context(|| format!("cannot write {}", file.display()))
    }

    fn measure(&self, way: Way, lexers: &Lexers, inputs: &[Input]) -> Result<Outcome> {
        let scores = |title| Scores::new(&format!("{title}, {}", way.name()), "MB/s");
        let (mut main, mut further) = (scores("Whole files"), scores("Further grammars"));
        for input in inputs {
            let runner = |lexer: &Lexer| lexer.library.runner(&lexer.contestant, &input.text);
            let runners = lexers.of(input.rules, way).map(runner).collect::<Result<Vec<_>>>()?;
            let baseline = self.with[0].to_string();
            let has_baseline = lexers.of(input.rules, way).any(|it| it.contestant == baseline);
            ensure!(has_baseline, "{baseline} cannot be the baseline for {}", way.name());
            let scores = if input.rules.is_main() { &mut main } else { &mut further };
            scores.add(&input.name, input.megabytes(), &self.race.run(runners));
        }
        Ok(Outcome { way, main, further })
    }

    fn summary(&self, outcomes: &[Outcome]) -> Table {
        let others: Vec<_> = self.with[1..].iter().map(Contestant::to_string).collect();
        let title =
            format!("All inputs: mean speed over that of {} (and the lowest)", self.with[0]);
        let mut table = Table::new(&title, ["Way".to_owned()].iter().chain(&others));
        for outcome in outcomes {
            table.row(outcome.way.name(), others.iter().map(|name| outcome.mean_and_lowest(name)));
        }
        table
    }
}

impl Outcome {
    fn mean_and_lowest(&self, name: &str) -> String {
        let mut ratios = Vec::new();
        for scores in [&self.main, &self.further] {
            if let Some(column) = scores.names.iter().position(|found| found == name) {
                ratios.extend(scores.column(column).flatten());
            }
        }
        let lowest = ratios.iter().copied().reduce(f64::min);
        lowest
            .map_or("–".into(), |lowest| format!("{:.2} ({lowest:.2})", geometric_mean(&ratios)))
    }
}
