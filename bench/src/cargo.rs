//! Throw-away packages, and the commands that run on them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// The folder of this package.
pub const BENCH: &str = env!("CARGO_MANIFEST_DIR");

/// A place for files that can be made again, in the target folder that holds this program.
pub fn scratch(name: &str) -> PathBuf {
    let program = std::env::current_exe().unwrap_or_default();
    let target = program.ancestors().nth(2).unwrap_or(Path::new(BENCH));
    target.join("scratch").join(name)
}

/// Leaves a file that already holds `text` as it is, so that cargo does not build it again.
pub fn write(path: &Path, text: &str) -> Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

/// A package named `user`, in a workspace of its own.
pub struct Package {
    pub folder: PathBuf,
    pub target: PathBuf,
}

impl Package {
    /// `dependencies` may go on with further tables of the manifest.
    pub fn new(name: &str, dependencies: &str) -> Result<Self> {
        let folder = scratch(name);
        let package = "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]";
        write(&folder.join("Cargo.toml"), &format!("{package}\n[dependencies]\n{dependencies}"))?;
        if !folder.join("Cargo.lock").exists() {
            // The same versions as in the rest of the benchmark.
            fs::copy(Path::new(BENCH).join("Cargo.lock"), folder.join("Cargo.lock"))?;
        }
        Ok(Self { target: folder.join("target"), folder })
    }

    pub fn write_main(&self, source: &str) -> Result<()> {
        fs::create_dir_all(self.folder.join("src"))?;
        Ok(fs::write(self.folder.join("src/main.rs"), source)?)
    }

    pub fn release_binary(&self) -> PathBuf {
        self.target.join("release/user")
    }

    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command.args([subcommand, "--quiet"]).current_dir(&self.folder);
        command.env("CARGO_TARGET_DIR", &self.target);
        command.env("CARGO_INCREMENTAL", "0").env("RUSTC_WRAPPER", "");
        command
    }
}

/// A published crate and its version.
pub type Release = (&'static str, &'static str);

/// Has cargo fetch `releases`. Gives the folder of each, and all that cargo says of them.
pub fn fetch<const N: usize>(releases: [Release; N]) -> Result<([PathBuf; N], Value)> {
    let pin = |(name, version)| {
        format!("{name} = {{ version = \"={version}\", default-features = false }}\n")
    };
    let package = Package::new(&format!("sources/{}", releases[0].0), &releases.map(pin).concat())?;
    package.write_main("fn main() {}")?;
    let json = output(package.cargo("metadata").arg("--format-version=1"))?;
    let metadata: Value = serde_json::from_str(&json)?;
    let mut folders = releases.map(|_| PathBuf::new());
    for (folder, (name, version)) in folders.iter_mut().zip(releases) {
        let mut packages = metadata["packages"].as_array().into_iter().flatten();
        let package = packages.find(|found| found["name"] == name && found["version"] == version);
        let found = package.and_then(|found| Path::new(found["manifest_path"].as_str()?).parent());
        *folder = found.with_context(|| format!("cargo did not fetch {name} {version}"))?.into();
    }
    Ok((folders, metadata))
}

/// What a command prints, if it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {program}"))?;
    let problems = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{program} failed ({}):\n{problems}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}
