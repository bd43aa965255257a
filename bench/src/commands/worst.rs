//! `worst`: all tokens at once, beside the iterator, on the inputs that suit it least.

use anyhow::Result;

use crate::contestant::Contestant;
use crate::inputs::Inputs;
use crate::lexers::Building;
use crate::library::{InRust, Library, Program, Record};
use crate::race::{Race, Runner};
use crate::rules::{self, RuleSet};
use crate::scores::Scores;
use crate::way::{self, Way};

const NAMES: [&str; 3] = ["the iterator", "relex", "par_relex"];

/// Each has a beginning and a line to repeat, for the Rust rules. A thread guesses that a token
/// begins where a line does, and here that is never so.
const MISLEADING: [(&str, &str, &str); 3] = [
    ("strings inside out", "\"", "let x = one(two);\n\", \""),
    ("code in one string", "\"", "let x = one(two);\n"),
    ("code in a comment that is never closed", "/*", "let x = one(two);\n"),
];

const MISLEADING_BYTES: usize = 8_000_000;

#[derive(clap::Args)]
pub struct Worst {
    #[command(flatten)]
    inputs: Inputs,
    /// Whose tokens: automata, portable or table, which may end in @COMMIT or @CHECKOUT
    #[arg(long, default_value = "automata")]
    with: Contestant,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
}

impl Worst {
    pub fn run(self) -> Result<()> {
        let (inputs, libraries) = (self.inputs.main(&[rules::RUST])?, self.libraries(rules::RUST)?);
        if self.building.build_only {
            return Ok(());
        }
        let mut scores = Scores::new("All tokens at once, at its worst", "MB/s");
        for input in &inputs {
            let words = input.text.split_whitespace().collect();
            for (what, pieces) in
                [("word", words), ("line", input.text.lines().collect::<Vec<_>>())]
            {
                let runners =
                    libraries.iter().zip(NAMES).map(|(it, name)| in_pieces(it, name, &pieces));
                let finishes = self.race.run(runners.collect::<Result<_>>()?);
                let bytes: usize = pieces.iter().map(|piece| piece.len()).sum();
                scores.add(
                    &format!("each {what} of {}", input.name),
                    bytes as f64 / 1e6,
                    &finishes,
                );
            }
        }
        for (label, beginning, line) in MISLEADING {
            let text = format!("{beginning}{}\"", line.repeat(MISLEADING_BYTES / line.len()));
            let finishes = self.race.run(Library::runners(&libraries, &NAMES, &text)?);
            scores.add(label, text.len() as f64 / 1e6, &finishes);
        }
        scores.print()
    }

    /// One for each of [`NAMES`].
    fn libraries(&self, rules: RuleSet) -> Result<Vec<Library>> {
        let derive = self.with.derive()?;
        let program = |name, source| Program { name: format!("{}_{name}", rules.name), source };
        let at_once = |method| program(method, way::at_once(derive, rules, method));
        let iterator = program("loop", Way::Loop.program(derive, rules));
        let programs = [iterator, at_once("relex"), at_once("par_relex")];
        let (group, dependency) = (self.with.slug() + "_rayon", self.with.dependency_with_rayon()?);
        Library::from_rust(&group, &dependency, &programs)
    }
}

/// Lexes each of `pieces` as an input of its own, into the same memory.
fn in_pieces<'a>(library: &Library, name: &str, pieces: &'a [&str]) -> Result<Runner<'a, Record>> {
    let timed = library.timed()?;
    let compared: InRust = library.compared().unwrap_or(timed);
    let runner = Runner::new(name, move |records| {
        for piece in pieces {
            records.clear();
            timed(piece, records);
        }
    });
    Ok(runner.compared_by(move |records| pieces.iter().for_each(|piece| compared(piece, records))))
}
