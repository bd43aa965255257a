//! Throw-away packages, and the commands that run on them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// The folder of this package.
pub const BENCH: &str = env!("CARGO_MANIFEST_DIR");

/// A place for files that can be made again.
pub fn scratch(name: &str) -> PathBuf {
    Path::new(BENCH).join("target/scratch").join(name)
}

/// A binary package with a target folder of its own.
pub struct Package {
    folder: PathBuf,
}

impl Package {
    pub fn new(name: &str, dependencies: &str) -> Result<Self> {
        let folder = scratch(name);
        let package = "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]";
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("Cargo.toml"), format!("{package}\n[dependencies]\n{dependencies}"))?;
        // The same versions as in the rest of the benchmark.
        fs::copy(Path::new(BENCH).join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(Self { folder })
    }

    pub fn write_main(&self, source: &str) -> Result<()> {
        Ok(fs::write(self.folder.join("src/main.rs"), source)?)
    }

    pub fn release_binary(&self) -> PathBuf {
        self.folder.join("target/release/user")
    }

    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command.args([subcommand, "--quiet"]).current_dir(&self.folder);
        command.env("CARGO_TARGET_DIR", self.folder.join("target"));
        command.env("CARGO_INCREMENTAL", "0").env("RUSTC_WRAPPER", "");
        command
    }
}

/// What a command prints, if it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {program}"))?;
    let problems = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{program} failed ({}):\n{problems}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}
