//! `parser`: a lexer with fields and callbacks, driven by a small JSON parser.

use anyhow::{Result, ensure};

use crate::contestant::{Contestant, WITH_HELP};
use crate::inputs::{Input, Inputs};
use crate::lexers::Building;
use crate::library::{Library, Program};
use crate::race::Race;
use crate::rules;
use crate::scores::Scores;

#[derive(clap::Args)]
pub struct Parser {
    #[command(flatten)]
    inputs: Inputs,
    #[arg(long, value_delimiter = ',', help = WITH_HELP)]
    #[arg(default_value = "logos,automata,table,drop-in")]
    with: Vec<Contestant>,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
}

impl Parser {
    pub fn run(self) -> Result<()> {
        let inputs = self.inputs.main(&[rules::JSON])?;
        ensure!(!inputs.is_empty(), "`--only` matches no input");
        let mut parsers = Vec::new();
        for it in &self.with {
            let program = Program { name: "parser".into(), source: it.derive()?.json_parser() };
            parsers.extend(Library::from_rust(&it.slug(), &it.dependency()?, &[program])?);
        }
        if self.building.build_only {
            return Ok(());
        }
        let mut scores = Scores::new("Behind a JSON parser", "MB/s");
        for input @ Input { name, text, .. } in &inputs {
            let mut runners = Library::runners(&parsers, &self.with, text)?;
            ensure!(
                !runners[0].results().is_empty(),
                "{name} is not JSON, or is nested too deeply"
            );
            scores.add(name, input.megabytes(), &self.race.run(runners));
        }
        scores.print()
    }
}
