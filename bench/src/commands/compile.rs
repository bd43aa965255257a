//! `compile`: what a user's crate costs to build, and how much code it gets.

use std::num::NonZeroU32;

use anyhow::Result;
use common::rules;

use crate::table::Table;
use crate::usage::Usage;
use crate::user::{Generators, Stage, User};

const STAGES: [Stage; 2] = [Stage::Debug, Stage::Release];

#[derive(clap::Args)]
pub struct Compile {
    #[command(flatten)]
    generators: Generators,
    /// The best of this many builds counts
    #[arg(long, default_value = "2")]
    turns: NonZeroU32,
    /// Leave out the cold builds
    #[arg(long)]
    warm: bool,
    /// Only the rule sets of these names
    #[arg(long, value_delimiter = ',', value_parser = rules::all().map(|set| set.name).collect::<Vec<_>>())]
    only: Vec<String>,
}

impl Compile {
    pub fn run(self) -> Result<()> {
        let users = self.generators.users()?;
        if !self.warm {
            let mut cold = table("Cold build with the JSON rules, CPU seconds", "Build", &users);
            for stage in STAGES {
                let seconds = self.best(&users, |user| user.build_cold(rules::JSON, stage))?;
                cold.row(stage.name(), with_ratios(&seconds, 1));
            }
            println!("{cold}");
        }
        let mut alone = table("The user's crate alone, CPU seconds", "Rules", &users);
        let mut code = table("Code and data of the lexer in a release build, kB", "Rules", &users);
        let is_chosen = |name| self.only.is_empty() || self.only.iter().any(|only| only == name);
        for set in rules::all().filter(|set| is_chosen(set.name)) {
            for stage in STAGES {
                let seconds = self.best(&users, |user| user.build(set, stage))?;
                alone.row(&format!("{}, {}", set.name, stage.name()), with_ratios(&seconds, 2));
            }
            let kilobytes = users.iter().map(|user| Ok(user.lexer_size()? / 1e3));
            code.row(set.name, with_ratios(&kilobytes.collect::<Result<Vec<_>>>()?, 1));
        }
        println!("{alone}\n{code}");
        Ok(())
    }

    /// Each user's least CPU seconds, in alternating turns.
    fn best(&self, users: &[User], build: impl Fn(&User) -> Result<Usage>) -> Result<Vec<f64>> {
        let mut best = vec![f64::INFINITY; users.len()];
        for _ in 0..self.turns.get() {
            for (user, best) in users.iter().zip(&mut best) {
                *best = best.min(build(user)?.cpu_seconds);
            }
        }
        Ok(best)
    }
}

fn table(title: &str, label: &str, users: &[User]) -> Table {
    let names = users.iter().map(|user| user.generator.name());
    let title = format!("{title} (and over that of {})", users[0].generator.name());
    Table::new(&title, [label].into_iter().chain(names))
}

fn with_ratios(figures: &[f64], decimals: usize) -> impl Iterator<Item = String> {
    figures.iter().enumerate().map(move |(column, figure)| match column {
        0 => format!("{figure:.decimals$}"),
        _ => format!("{figure:.decimals$} ({:.2})", figure / figures[0]),
    })
}
