//! `rust`: the complete lexer of `examples/languages`, beside two that scan by hand.

use anyhow::{Result, anyhow, ensure};

use crate::contestant::Contestant;
use crate::inputs::Inputs;
use crate::lexers::Building;
use crate::library::{Library, Program};
use crate::race::Race;
use crate::scores::Scores;
use crate::{commits, rules};

const LOOP: &str = include_str!("../../programs/loop.rs");
const BUMP: &str = include_str!("../../programs/bump.rs");

#[derive(clap::Args)]
pub struct Rust {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
}

impl Rust {
    pub fn run(self) -> Result<()> {
        let inputs = self.inputs.main(&[rules::RUST])?;
        ensure!(!inputs.is_empty(), "`--only` matches no input");
        let ways = [("loop", libraries("loop", LOOP)?), ("bump", libraries("bump", BUMP)?)];
        if self.building.build_only {
            return Ok(());
        }
        let names = ["logos with callbacks", "automata", "rustc_lexer"];
        let mut scores = Scores::new("All of Rust's tokens", "MB/s");
        for input in &inputs {
            for (way, libraries) in &ways {
                let finishes = self.race.run(Library::runners(libraries, &names, &input.text)?);
                scores.add(&format!("{}, {way}", input.name), input.megabytes(), &finishes);
            }
        }
        scores.print()
    }
}

/// With logos, automata and `rustc_lexer`. The last has only one way to be called.
fn libraries(way: &str, caller: &str) -> Result<Vec<Library>> {
    let dependency =
        |name: &str| name.parse::<Contestant>().map_err(|it| anyhow!(it))?.dependency();
    let module = |name, file| {
        let path = commits::present().join("examples/languages").join(file);
        format!("#[path = {path:?}]\nmod {name};\n")
    };
    let ours = module("rust", "src/rust.rs") + "use rust::Token;\n";
    let kinds = module("rustc_kinds", "tests/languages/rustc_kinds.rs");
    let by_hand = include_str!("../../programs/rust_by_hand.rs");
    let rustc = include_str!("../../programs/rustc_lexer.rs");

    let logos = dependency("logos")? + "unicode-ident = \"1\"\n";
    let automata = dependency("automata")? + "rustc_lexer = \"=0.1.0\"\n";
    let program =
        |name: &str, parts: &[&str]| Program { name: name.into(), source: parts.concat() };
    let mut all = Library::from_rust("rust_logos", &logos, &[program(way, &[by_hand, caller])])?;
    let programs = [program(way, &[&ours, caller]), program("rustc", &[&ours, &kinds, rustc])];
    all.extend(Library::from_rust("rust", &automata, &programs)?);
    Ok(all)
}
