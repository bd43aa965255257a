//! `edits`: what a keystroke costs, beside lexing the whole text.

use std::num::NonZeroUsize;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::contestant::Contestant;
use crate::inputs::Inputs;
use crate::lexers::Building;
use crate::library::{Library, Program};
use crate::table::Table;
use crate::way;

const KEYSTROKES: usize = 100;

/// See `programs/edits.rs`.
type Keystrokes = fn(&str, usize) -> Option<(Duration, Vec<Duration>)>;

#[derive(clap::Args)]
pub struct Edits {
    #[command(flatten)]
    inputs: Inputs,
    /// Whose tokens: automata, portable or table, which may end in @COMMIT or @CHECKOUT
    #[arg(long, default_value = "automata")]
    with: Contestant,
    /// Each input is repeated or cut to this size, in a table for each size
    #[arg(long, value_delimiter = ',', default_value = "1,10,100")]
    megabytes: Vec<NonZeroUsize>,
    #[command(flatten)]
    building: Building,
}

impl Edits {
    pub fn run(self) -> Result<()> {
        ensure!(self.with.has_relex()?, "{} cannot give all tokens at once", self.with);
        ensure!(self.megabytes.iter().all(|size| size.get() <= 2000), "the most is 2000 MB");
        let (inputs, derive) = (self.inputs.all()?, self.with.derive()?);
        let programs = inputs.iter().map(|input| Program {
            name: format!("{}_edits", input.rules.name),
            source: way::with_kinds(derive, input.rules) + include_str!("../../programs/edits.rs"),
        });
        let programs: Vec<_> = programs.collect();
        let libraries = Library::from_rust(&self.with.slug(), &self.with.dependency()?, &programs)?;
        if self.building.build_only {
            return Ok(());
        }
        for size in &self.megabytes {
            let header = ["Input", "whole, µs", "median, µs", "slowest, µs", "whole over median"];
            let mut table = Table::new(&format!("{KEYSTROKES} keystrokes in {size} MB"), header);
            for (input, library) in inputs.iter().zip(&libraries) {
                // SAFETY: `programs/edits.rs` gives it this type.
                let keystrokes: Keystrokes = unsafe { library.function("keystrokes") }?;
                let (whole, mut times) = keystrokes(&sized(&input.text, *size), KEYSTROKES)
                    .with_context(|| format!("edits of {} gave other tokens", input.name))?;
                times.sort_unstable();
                let [whole, median, slowest] =
                    [whole, times[KEYSTROKES / 2], times[KEYSTROKES - 1]]
                        .map(|time| time.as_secs_f64() * 1e6);
                let figures = [whole, median, slowest, whole / median];
                table.row(&input.name, figures.map(|figure| format!("{figure:.0}")));
            }
            println!("{table}");
        }
        Ok(())
    }
}

fn sized(text: &str, megabytes: NonZeroUsize) -> String {
    let bytes = megabytes.get() * 1_000_000;
    let mut text = text.repeat(bytes.div_ceil(text.len()));
    text.truncate((0..=bytes).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0));
    text
}
