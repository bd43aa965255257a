//! `threads`: all tokens at once, on one thread and on rayon's pool.

use std::num::NonZeroUsize;
use std::{env, thread};

use anyhow::{Result, ensure};

use crate::contestant::Contestant;
use crate::inputs::Inputs;
use crate::lexers::Building;
use crate::library::{Library, Program};
use crate::race::Race;
use crate::scores::Scores;
use crate::way;

const METHODS: [&str; 2] = ["relex", "par_relex"];

#[derive(clap::Args)]
pub struct Threads {
    #[command(flatten)]
    inputs: Inputs,
    /// Whose tokens: automata, portable or table, which may end in @COMMIT or @CHECKOUT
    #[arg(long, default_value = "automata")]
    with: Contestant,
    /// Each input is repeated until it has this size, in a table for each size
    #[arg(long, value_delimiter = ',', default_value = "32")]
    megabytes: Vec<NonZeroUsize>,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
}

impl Threads {
    pub fn run(self) -> Result<()> {
        ensure!(self.with.has_relex()?, "{} cannot give all tokens at once", self.with);
        ensure!(self.megabytes.iter().all(|size| size.get() <= 2000), "the most is 2000 MB");
        let (inputs, derive) = (self.inputs.all()?, self.with.derive()?);
        let (group, dependency) = (self.with.slug() + "_rayon", self.with.dependency_with_rayon()?);
        let mut libraries = Vec::new();
        for input in &inputs {
            let programs = METHODS.map(|method| Program {
                name: format!("{}_{method}", input.rules.name),
                source: way::at_once(derive, input.rules, method),
            });
            libraries.push(Library::from_rust(&group, &dependency, &programs)?);
        }
        if self.building.build_only {
            return Ok(());
        }
        let cores = thread::available_parallelism()?;
        let threads = env::var("RAYON_NUM_THREADS").unwrap_or(cores.to_string());
        for size in &self.megabytes {
            let mut scores = Scores::new(&format!("{size} MB, {threads} threads"), "MB/s");
            for (input, libraries) in inputs.iter().zip(&libraries) {
                let text = input.text.repeat((size.get() * 1_000_000).div_ceil(input.text.len()));
                let finishes = self.race.run(Library::runners(libraries, &METHODS, &text)?);
                scores.add(&input.name, text.len() as f64 / 1e6, &finishes);
            }
            scores.print()?;
        }
        Ok(())
    }
}
