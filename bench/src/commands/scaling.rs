//! `scaling`: time and memory at ten times the input, ordinary and hostile.

use std::fs;
use std::num::NonZeroU32;

use crate::rules;
use anyhow::{Result, ensure};

use crate::cargo;
use crate::inputs::Inputs;
use crate::table::Table;
use crate::user::{Generators, Run, Stage, User};

/// Each opens a comment that never ends, so a lexer that forgets its failures is quadratic.
const OPENERS: usize = 5_000;

#[derive(clap::Args)]
pub struct Scaling {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    generators: Generators,
    /// The best of this many runs counts
    #[arg(long, default_value = "3")]
    turns: NonZeroU32,
}

impl Scaling {
    pub fn run(self) -> Result<()> {
        let inputs = self.inputs.main(&[rules::C])?.into_iter();
        let mut texts: Vec<_> = inputs.map(|input| (input.name, input.text)).collect();
        texts.push(("`/* ` repeated".to_owned(), "/* ".repeat(OPENERS)));
        let users = self.generators.users()?;
        for user in &users {
            user.build(rules::C, Stage::Release)?;
        }
        for (name, text) in texts {
            let (small, large) = (self.best(&users, &text)?, self.best(&users, &text.repeat(10))?);
            let title = format!("The C rules on {name}, {} bytes", text.len());
            let header = ["Lexer", "ms", "ms at 10×", "growth", "peak MiB", "peak MiB at 10×"];
            let mut table = Table::new(&title, header);
            for (user, (small, large)) in users.iter().zip(small.iter().zip(&large)) {
                let times = [small, large].map(|run| format!("{:.2}", run.seconds * 1e3));
                let others = [large.seconds / small.seconds, small.peak_mib, large.peak_mib];
                let others = others.map(|figure| format!("{figure:.1}"));
                table.row(&user.name, times.into_iter().chain(others));
            }
            println!("{table}");
        }
        Ok(())
    }

    /// Each user's fastest run, in alternating turns, each a process that reads the whole text.
    fn best(&self, users: &[User], text: &str) -> Result<Vec<Run>> {
        let file = cargo::scratch("scaling.c");
        fs::write(&file, text)?;
        let mut best = users.iter().map(|user| user.run(&file)).collect::<Result<Vec<_>>>()?;
        ensure!(best.iter().all(|run| run.digest == best[0].digest), "the tokens differ");
        for _ in 1..self.turns.get() {
            for (user, best) in users.iter().zip(&mut best) {
                best.seconds = best.seconds.min(user.run(&file)?.seconds);
            }
        }
        fs::remove_file(file)?;
        Ok(best)
    }
}
