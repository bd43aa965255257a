//! `compile`: what a user's crate costs to build.

use std::num::NonZeroU32;

use anyhow::Result;

use crate::rules::{self, Choice};
use crate::table::Table;
use crate::usage::best_seconds;
use crate::user::{Generators, Stage};

#[derive(clap::Args)]
pub struct Compile {
    #[command(flatten)]
    generators: Generators,
    /// The best of this many builds counts
    #[arg(long, default_value = "2")]
    turns: NonZeroU32,
    /// How far to build
    #[arg(long, value_delimiter = ',', default_value = "debug,release")]
    stages: Vec<Stage>,
    /// Leave out the cold builds
    #[arg(long)]
    warm: bool,
    /// Only the cold builds
    #[arg(long, conflicts_with = "warm")]
    cold: bool,
    #[command(flatten)]
    rules: Choice,
}

impl Compile {
    pub fn run(self) -> Result<()> {
        let users = self.generators.users()?;
        let names = || users.iter().map(|user| &user.name);
        if !self.warm {
            let title = "Cold build with the JSON rules, CPU seconds";
            let mut table = Table::over_first(title, "Build", names());
            for &stage in &self.stages {
                let seconds =
                    best_seconds(&users, self.turns, |it| it.build_cold(rules::JSON, stage))?;
                table.row_with_ratios(stage.name(), &seconds, 1);
            }
            println!("{table}");
        }
        if !self.cold {
            let title = "The user's crate alone, CPU seconds";
            let mut table = Table::over_first(title, "Rules", names());
            for set in self.rules.sets() {
                for &stage in &self.stages {
                    let seconds = best_seconds(&users, self.turns, |it| it.build(set, stage))?;
                    table.row_with_ratios(&format!("{}, {}", set.name, stage.name()), &seconds, 2);
                }
            }
            println!("{table}");
        }
        Ok(())
    }
}
