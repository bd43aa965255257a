//! `published`: other people's parsers, whole, with one line of their `Cargo.toml` changed.

use std::fs;
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::cargo::{self, Package, Release};
use crate::contestant::{Contestant, WITH_HELP};
use crate::inputs;
use crate::lexers::Building;
use crate::library::{Library, Program};
use crate::race::Race;
use crate::scores::Scores;
use crate::table::Table;
use crate::usage::best_seconds;
use crate::user::Stage;
use crate::write::Derive;

struct Parser {
    release: Release,
    program: &'static str,
    /// A package that holds a real input, and its path in there.
    input: (Holder, &'static str),
}

enum Holder {
    Crate(Release),
    Npm(Release),
}

impl Holder {
    fn read(&self, path: &str) -> Result<String> {
        match *self {
            Self::Crate(release) => inputs::read(&cargo::fetch([release])?.0[0].join(path)),
            Self::Npm((name, version)) => {
                let (folder, package) = (cargo::scratch("npm"), format!("{name}@{version}"));
                fs::create_dir_all(&folder)?;
                let run = |program, arguments: &[&str]| {
                    cargo::output(Command::new(program).args(arguments).current_dir(&folder))
                };
                let archive = run("npm", &["pack", "--silent", "--prefer-offline", &package])?;
                run("tar", &["-xOf", archive.trim(), path])
            }
        }
    }
}

const PARSERS: [Parser; 2] = [
    Parser {
        release: ("protox-parse", "0.10.0"),
        program: include_str!("../../programs/protox_parse.rs"),
        input: (
            Holder::Crate(("protoc-bin-vendored-linux-x86_64", "3.0.0")),
            "include/google/protobuf/descriptor.proto",
        ),
    },
    Parser {
        release: ("bluejay-parser", "0.5.0"),
        program: include_str!("../../programs/bluejay_parser.rs"),
        input: (Holder::Npm(("@octokit/graphql-schema", "15.26.1")), "package/schema.graphql"),
    },
];

#[derive(clap::Args)]
pub struct Published {
    #[arg(long, value_delimiter = ',', help = WITH_HELP, default_value = "logos,drop-in")]
    with: Vec<Contestant>,
    /// Measure these builds, and not the run time
    #[arg(long, value_delimiter = ',', conflicts_with = "build_only")]
    stages: Vec<Stage>,
    /// The best of this many builds counts
    #[arg(long, default_value = "1")]
    builds: NonZeroU32,
    #[command(flatten)]
    building: Building,
    #[command(flatten)]
    race: Race,
}

impl Published {
    pub fn run(self) -> Result<()> {
        for contestant in &self.with {
            ensure!(contestant.derive()? == Derive::Logos, "{contestant} has not the API of logos");
        }
        if self.stages.is_empty() { self.run_times() } else { self.build_times() }
    }

    fn run_times(&self) -> Result<()> {
        let mut scores = Scores::new("Published parsers", "MB/s");
        for parser @ Parser { release: (name, _), input: (holder, path), .. } in &PARSERS {
            let libraries = self.with.iter().map(|contestant| parser.library(contestant));
            let libraries = libraries.collect::<Result<Vec<_>>>()?;
            let text = holder.read(path)?;
            if !self.building.build_only {
                let mut runners = Library::runners(&libraries, &self.with, &text)?;
                ensure!(!runners[0].results().is_empty(), "{name} refuses {path}");
                let label = format!("{name}, {}", path.rsplit('/').next().unwrap_or(path));
                scores.add(&label, text.len() as f64 / 1e6, &self.race.run(runners));
            }
        }
        scores.print()
    }

    fn build_times(&self) -> Result<()> {
        let mut table = Table::over_first("Published parsers, CPU seconds", "Build", &self.with);
        for parser @ Parser { release: (name, _), .. } in &PARSERS {
            let users = self.with.iter().map(|contestant| parser.user(contestant));
            let users = users.collect::<Result<Vec<_>>>()?;
            for &stage in &self.stages {
                for (what, cleaned) in [("cold", &[][..]), ("its own crate", &["--package", name])]
                {
                    let seconds = best_seconds(&users, self.builds, |user| {
                        let profile = (stage == Stage::Release).then_some("--release");
                        cargo::output(user.cargo("clean").args(cleaned).args(profile))?;
                        stage.build(user)
                    })?;
                    table.row_with_ratios(
                        &format!("{name}, {}, {what}", stage.name()),
                        &seconds,
                        1,
                    );
                }
            }
        }
        println!("{table}");
        Ok(())
    }
}

impl Parser {
    fn name_on(&self, contestant: &Contestant) -> String {
        format!("{}_on_{}", self.release.0.replace('-', "_"), contestant.slug())
    }

    fn library(&self, contestant: &Contestant) -> Result<Library> {
        let program = Program { name: "parser".into(), source: self.program.into() };
        let dependency = self.dependency(contestant)?;
        Ok(Library::from_rust(&self.name_on(contestant), &dependency, &[program])?.remove(0))
    }

    /// A package that holds nothing, and depends on the parser.
    fn user(&self, contestant: &Contestant) -> Result<Package> {
        let name = format!("users/{}", self.name_on(contestant));
        let package = Package::new(&name, &self.dependency(contestant)?)?;
        package.write_main("fn main() {}")?;
        cargo::output(&mut package.cargo("fetch"))?;
        Ok(package)
    }

    /// The line of `Cargo.toml` for a copy of the parser that depends on `contestant`.
    fn dependency(&self, contestant: &Contestant) -> Result<String> {
        let ([original], _) = cargo::fetch([self.release])?;
        let copy = cargo::scratch("published").join(self.name_on(contestant));
        copy_sources(&original, &copy)?;
        let manifest = inputs::read(&original.join("Cargo.toml"))?;
        let (before, rest) = manifest.split_once("[dependencies.logos]").context("no logos")?;
        let after = rest.split_once("\n\n").map_or("", |(_, after)| after);
        let logos = contestant.dependency()?;
        // Its warnings would not be shown if it came from the registry.
        let lints =
            if after.contains("[lints.rust") { "" } else { "[lints.rust]\nwarnings = \"allow\"\n" };
        let manifest = format!("{before}[dependencies]\n{logos}\n{after}\n{lints}[workspace]\n");
        cargo::write(&copy.join("Cargo.toml"), &manifest)?;
        Ok(format!("{}.path = {copy:?}\n", self.release.0))
    }
}

/// Copies the files that `to` lacks.
fn copy_sources(from: &Path, to: &Path) -> Result<()> {
    for entry in walkdir::WalkDir::new(from) {
        let source: PathBuf = entry?.into_path();
        let copy = to.join(source.strip_prefix(from)?);
        if source.is_dir() {
            fs::create_dir_all(copy)?;
        } else if !copy.exists() {
            fs::copy(source, copy)?;
        }
    }
    Ok(())
}
