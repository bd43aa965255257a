//! A user's crate, in whose folder shell scripts run with their memory capped.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, iter};

use anyhow::{Context, Result};

use crate::cargo::{self, BENCH, Package};
use crate::usage::Usage;

const PRELUDE: &str = include_str!("../../../programs/capped.sh");

/// One profile serves both ends: the program is optimised, and the generator is as in a debug build.
const PROFILE: &str = "
[profile.dev]
opt-level = 3
debug = false
debug-assertions = false
[profile.dev.build-override]
debug-assertions = true
";

/// A text in pieces. Were it held whole, it would count as memory of the processes started here.
pub type Text = Box<dyn Iterator<Item = String>>;

pub struct Workshop {
    package: Package,
    path: OsString,
}

impl Workshop {
    /// Scripts find `command` as `automata`, and `programs/ways_in.rs` as `user`.
    pub fn new(command: &Path) -> Result<Self> {
        let command = command.canonicalize().with_context(|| {
            format!(
                "there is no {}: run `cargo build --release -p automata-cli`",
                command.display()
            )
        })?;
        let (root, build) =
            (Path::new(BENCH).join(".."), Path::new(BENCH).join("../automata-build"));
        let dependencies = format!(
            "automata = {{ path = {root:?} }}\n\
             [build-dependencies]\nautomata-build = {{ path = {build:?} }}\n{PROFILE}"
        );
        let package = Package::new("limits", &dependencies)?;
        let script = r#"fn main() { automata_build::compile("rules.l").unwrap(); }"#;
        cargo::write(&package.folder.join("build.rs"), script)?;
        cargo::write(&package.folder.join("rules.l"), "%%\n\"a\" A\n")?;
        package.write_main(include_str!("../../../programs/ways_in.rs"))?;
        for step in ["check", "build"] {
            cargo::output(&mut package.cargo(step))?;
        }
        let own =
            command.parent().map(PathBuf::from).into_iter().chain([package.target.join("debug")]);
        let path =
            env::join_paths(own.chain(env::split_paths(&env::var_os("PATH").unwrap_or_default())))?;
        Ok(Self { package, path })
    }

    /// Runs `script`, which must succeed, beside a file `input`. Gives its standard error too.
    pub fn run(&self, script: &str, input: Text) -> Result<(Usage, String)> {
        let [input_path, log] = ["input", "log"].map(|name| self.package.folder.join(name));
        let mut file = BufWriter::new(File::create(&input_path)?);
        input.into_iter().try_for_each(|piece| file.write_all(piece.as_bytes()))?;
        file.flush()?;

        let cargo = self.package.cargo("check");
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("{PRELUDE}\n{script}")]).current_dir(&self.package.folder);
        shell.envs(cargo.get_envs().filter_map(|(name, value)| Some((name, value?))));
        shell.env("CARGO", cargo.get_program()).env("PATH", &self.path);
        let usage =
            Usage::of(shell.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(&log)?));
        fs::remove_file(input_path)?;
        let log = fs::read_to_string(log)?;
        Ok((usage.with_context(|| format!("`{script}` said:\n{log:.2000}"))?, log))
    }
}

pub fn whole(text: String) -> Text {
    Box::new(iter::once(text))
}
