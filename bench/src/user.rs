//! A user's crate with one lexer in it, and what it costs to build.

use std::path::Path;
use std::process::Command;

use crate::rules::RuleSet;
use crate::write::Derive;
use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use crate::cargo::{self, Package};
use crate::contestant::{Contestant, WITH_HELP};
use crate::usage::Usage;

#[derive(clap::Args)]
pub struct Generators {
    #[arg(long, value_delimiter = ',', help = WITH_HELP)]
    #[arg(default_value = "logos,automata,table,drop-in")]
    with: Vec<Contestant>,
}

impl Generators {
    pub fn users(&self) -> Result<Vec<User>> {
        self.with.iter().map(User::new).collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Stage {
    /// Run the macro and check types
    Check,
    Debug,
    Release,
}

impl Stage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Check => "check",
            Self::Debug => "debug",
            Self::Release => "release",
        }
    }

    pub fn build(self, package: &Package) -> Result<Usage> {
        let mut command = package.cargo(if self == Self::Check { "check" } else { "build" });
        Usage::of(command.args((self == Self::Release).then_some("--release")))
    }
}

pub struct User {
    pub name: String,
    derive: Derive,
    package: Package,
}

/// Prints a digest of the tokens of a file, so that none of the lexer can be optimised away.
const MAIN: &str = r#"
fn main() {
    let text = std::fs::read_to_string(std::env::args_os().nth(1).unwrap()).unwrap();
    let start = std::time::Instant::now();
    let mut digest = 0_usize;
    for (token, span) in Token::lexer(&text).spanned() {
        let kind = token.map_or(usize::MAX, |token| token as usize);
        digest = digest.wrapping_mul(31) ^ kind ^ span.start << 8 ^ span.end << 16;
    }
    let seconds = start.elapsed().as_secs_f64();
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    println!("{digest} {seconds} {}", peak.unwrap_or("NaN"));
}
"#;

/// Stands in for a lexer, to weigh the rest of the program.
const NO_LEXER: &str = "
struct Token(usize);
impl Token {
    fn lexer(text: &str) -> Self { Self(text.len()) }
    fn spanned(self) -> [(Option<u8>, std::ops::Range<usize>); 1] { [(None, 0..self.0)] }
}";

/// What the user's program reports.
pub struct Run {
    pub digest: String,
    pub seconds: f64,
    pub peak_mib: f64,
}

impl User {
    fn new(contestant: &Contestant) -> Result<Self> {
        let package =
            Package::new(&format!("users/{}", contestant.slug()), &contestant.dependency()?)?;
        let user = Self { name: contestant.to_string(), derive: contestant.derive()?, package };
        user.package.write_main("fn main() {}")?;
        cargo::output(&mut user.package.cargo("fetch"))?;
        Ok(user)
    }

    /// Builds the crate and all its dependencies.
    pub fn build_cold(&self, rules: RuleSet, stage: Stage) -> Result<Usage> {
        cargo::output(&mut self.package.cargo("clean"))?;
        self.build_source(&self.derive.token_enum(rules), stage)
    }

    /// Builds the crate, and counts none of its dependencies.
    pub fn build(&self, rules: RuleSet, stage: Stage) -> Result<Usage> {
        self.build_source(NO_LEXER, stage)?;
        self.build_source(&self.derive.token_enum(rules), stage)
    }

    fn build_source(&self, lexer: &str, stage: Stage) -> Result<Usage> {
        self.package.write_main(&format!("{lexer}{MAIN}"))?;
        stage.build(&self.package).with_context(|| format!("cannot build with {}", self.name))
    }

    /// The bytes of code and data that the lexer adds to a release build.
    pub fn lexer_size(&self, rules: RuleSet) -> Result<f64> {
        self.build_source(NO_LEXER, Stage::Release)?;
        let without_lexer = self.size()?;
        self.build_source(&self.derive.token_enum(rules), Stage::Release)?;
        Ok(self.size()? - without_lexer)
    }

    fn size(&self) -> Result<f64> {
        let report = cargo::output(Command::new("size").arg(self.package.release_binary()))?;
        let sizes: Vec<f64> = report.split_whitespace().flat_map(str::parse).take(2).collect();
        ensure!(sizes.len() == 2, "`size` printed no sizes: {report}");
        Ok(sizes.iter().sum())
    }

    /// Runs the last release build.
    pub fn run(&self, input: &Path) -> Result<Run> {
        let report = cargo::output(Command::new(self.package.release_binary()).arg(input))?;
        let mut fields = report.split_whitespace();
        let mut field = || fields.next().context("the program's report is cut short");
        let (digest, seconds) = (field()?.to_owned(), field()?.parse()?);
        Ok(Run { digest, seconds, peak_mib: field()?.parse::<f64>()? / 1024.0 })
    }
}
