//! The lexers that a command needs: one for each contestant, rule set and way.

use std::process::Command;

use anyhow::Result;

use crate::contestant::{Contestant, Generator};
use crate::inputs::Input;
use crate::library::{Library, Program};
use crate::rules::{self, RuleSet};
use crate::way::Way;
use crate::write;

#[derive(clap::Args)]
pub struct Building {
    /// Build what would be measured, and stop
    #[arg(long)]
    pub build_only: bool,
}

pub struct Lexer {
    pub contestant: String,
    rules: &'static str,
    way: Way,
    pub library: Library,
}

pub struct Lexers(Vec<Lexer>);

impl Lexers {
    pub fn build(contestants: &[Contestant], inputs: &[Input], ways: &[Way]) -> Result<Self> {
        let sets: Vec<_> =
            rules::all().filter(|set| inputs.iter().any(|it| it.rules.name == set.name)).collect();
        let mut lexers = Vec::new();
        for contestant in contestants {
            let (mut races, mut wanted) = (Vec::new(), Vec::new());
            for &way in ways {
                let Some(taken) = contestant.way_for(way)? else { continue };
                races.extend(sets.iter().map(|&set| (set, way)));
                wanted.extend(sets.iter().map(|&set| (set, taken)));
            }
            for (library, (set, way)) in libraries(contestant, &wanted)?.into_iter().zip(races) {
                lexers.push(Lexer {
                    contestant: contestant.to_string(),
                    rules: set.name,
                    way,
                    library,
                });
            }
        }
        Ok(Self(lexers))
    }

    /// In the order of the contestants.
    pub fn of(&self, rules: RuleSet, way: Way) -> impl Iterator<Item = &Lexer> {
        self.0.iter().filter(move |lexer| lexer.rules == rules.name && lexer.way == way)
    }
}

/// One for each of `wanted`, or none if the contestant cannot take part.
fn libraries(contestant: &Contestant, wanted: &[(RuleSet, Way)]) -> Result<Vec<Library>> {
    let in_rust = |source: &dyn Fn(RuleSet, Way) -> String| {
        let program = |&(set, way): &(RuleSet, Way)| Program {
            name: format!("{}_{}", set.name, way.name().replace('-', "_")),
            source: source(set, way),
        };
        let programs: Vec<_> = wanted.iter().map(program).collect();
        Library::from_rust(&contestant.slug(), &contestant.dependency()?, &programs)
    };
    match contestant.generator {
        _ if wanted.is_empty() => Ok(Vec::new()),
        Generator::Re2c => in_c("re2c", write::c::RE2C_FLAGS, write::c::re2c, wanted),
        Generator::Flex => in_c("flex", &["-Cf", "--stdout"], write::c::flex, wanted),
        Generator::Lexgen => {
            in_rust(&|set, _| write::lexgen::lexer(set) + include_str!("../programs/lexgen.rs"))
        }
        _ => {
            let derive = contestant.derive()?;
            in_rust(&|set, way| way.program(derive, set))
        }
    }
}

fn in_c(
    tool: &str,
    flags: &[&str],
    source: fn(RuleSet) -> String,
    wanted: &[(RuleSet, Way)],
) -> Result<Vec<Library>> {
    if cfg!(debug_assertions) {
        eprintln!("note: {tool} is left out, as C has no place beside a debug build");
        return Ok(Vec::new());
    } else if Command::new(tool).arg("--version").output().is_err() {
        eprintln!("note: {tool} is left out, as it is not installed");
        return Ok(Vec::new());
    }
    let library = |&(set, _): &(RuleSet, Way)| {
        let name = format!("{tool}_{}", set.name);
        Library::from_c(&name, Command::new(tool).args(flags), &source(set))
    };
    wanted.iter().map(library).collect()
}
