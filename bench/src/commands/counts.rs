//! `counts`: what callgrind counts, which is the same however busy the machine is.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::cargo;
use crate::contestant::{Contestant, WITH_HELP};
use crate::inputs::{self, Input, Inputs};
use crate::lexers::{Building, Lexer, Lexers};
use crate::library::{Language, Library};
use crate::scores::geometric_mean;
use crate::table::Table;
use crate::way::{self, Way};

#[derive(clap::Args)]
pub struct Counts {
    #[command(flatten)]
    inputs: Inputs,
    #[arg(long, value_delimiter = ',', help = WITH_HELP, default_value = "logos,automata")]
    with: Vec<Contestant>,
    /// How tokens are pulled
    #[arg(long, value_delimiter = ',', default_value = way::ALL)]
    ways: Vec<Way>,
    #[command(flatten)]
    building: Building,
}

/// For each token.
struct Cost {
    instructions: f64,
    mispredictions: f64,
}

impl Counts {
    pub fn run(self) -> Result<()> {
        let inputs = self.inputs.all()?;
        let lexers = Lexers::build(&self.with, &inputs, &self.ways)?;
        if self.building.build_only {
            return Ok(());
        }
        for &way in &self.ways {
            let names = lexers.of(inputs[0].rules, way).map(|lexer| &*lexer.contestant);
            let title = format!("Instructions and mispredicted branches a token, {}", way.name());
            let mut table = Table::new(&title, ["Input"].into_iter().chain(names));
            let mut rows = Vec::new();
            for input in &inputs {
                let costs = costs(lexers.of(input.rules, way), input)?;
                table.row(&input.name, costs.iter().map(Cost::cell));
                rows.push(costs);
            }
            let means =
                (0..rows[0].len()).map(|column| Cost::mean(rows.iter().map(|row| &row[column])));
            table.row("geometric mean", means.map(|mean| mean.cell()));
            println!("{table}");
        }
        Ok(())
    }
}

impl Cost {
    fn mean<'c>(costs: impl Iterator<Item = &'c Self>) -> Self {
        let (instructions, mispredictions): (Vec<_>, Vec<_>) =
            costs.map(|cost| (cost.instructions, cost.mispredictions)).unzip();
        Self {
            instructions: geometric_mean(&instructions),
            mispredictions: geometric_mean(&mispredictions),
        }
    }

    fn cell(&self) -> String {
        format!("{:.1} / {:.3}", self.instructions, self.mispredictions)
    }
}

/// Leaves each profile in `scratch/counts`, for `callgrind_annotate`.
fn costs<'l>(lexers: impl Iterator<Item = &'l Lexer>, input: &Input) -> Result<Vec<Cost>> {
    let (folder, mut expected, mut costs) = (cargo::scratch("counts"), None, Vec::new());
    fs::create_dir_all(&folder)?;
    for Lexer { contestant, library, .. } in lexers {
        let tokens = library.runner(contestant, &input.text)?.results();
        let count = tokens.len() as f64;
        let is_right = *expected.get_or_insert_with(|| tokens.clone()) == tokens;
        ensure!(is_right, "the tokens of {contestant} differ on {}", input.name);

        let stem = library.path.file_stem().unwrap_or_default().display();
        let profile = folder.join(format!("{stem}.{}.out", input.name));
        let mut valgrind = Command::new("valgrind");
        valgrind.args(["--tool=callgrind", "--branch-sim=yes", "--toggle-collect=timed"]);
        valgrind.arg("--dump-instr=yes").arg(format!("--callgrind-out-file={}", profile.display()));
        valgrind.arg(env::current_exe()?).arg("once").args([&library.path, &input.path]);
        cargo::output(valgrind.arg(if library.language == Language::C { "c" } else { "rust" }))?;
        let [instructions, _, wrong_ways, _, wrong_targets] = totals(&inputs::read(&profile)?)?;
        let mispredictions = (wrong_ways + wrong_targets) / count;
        costs.push(Cost { instructions: instructions / count, mispredictions });
    }
    Ok(costs)
}

/// The events `Ir Bc Bcm Bi Bim`. Callgrind leaves out zeros at the end.
fn totals(profile: &str) -> Result<[f64; 5]> {
    let line = profile.lines().find_map(|line| line.strip_prefix("totals:"));
    let mut totals = [0.0; 5];
    for (total, field) in totals.iter_mut().zip(line.context("no totals")?.split_whitespace()) {
        *total = field.parse()?;
    }
    Ok(totals)
}

#[derive(clap::Args)]
pub struct Once {
    library: PathBuf,
    input: PathBuf,
    language: Language,
}

impl Once {
    pub fn run(self) -> Result<()> {
        let text = inputs::read(&self.input)?;
        let library = Library { path: self.library, language: self.language };
        library.runner("", &text)?.turn(&mut Vec::with_capacity(text.len()));
        Ok(())
    }
}
