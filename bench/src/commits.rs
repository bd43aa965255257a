//! Other versions of this project.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::cargo::{self, BENCH};

/// The checkout that holds this benchmark.
pub fn present() -> PathBuf {
    Path::new(BENCH).ancestors().nth(1).unwrap_or(Path::new("..")).to_owned()
}

/// The folder that holds `version`: the folder of that name, or else a copy of that commit.
pub fn folder(version: &str) -> Result<PathBuf> {
    if Path::new(version).join("Cargo.toml").exists() {
        return Ok(fs::canonicalize(version)?);
    }
    let git = |arguments: &[&str]| {
        cargo::output(Command::new("git").current_dir(present()).args(arguments))
    };
    let hash =
        git(&["rev-parse", "--verify", "--end-of-options", &format!("{version}^{{commit}}")])
            .with_context(|| format!("{version} is neither a checkout nor a commit"))?;
    let folder = cargo::scratch("commits").join(hash.trim());
    if !folder.exists() {
        // Renamed when it is whole, so that a failure leaves nothing that looks finished.
        let (archive, draft) = (folder.with_extension("tar"), folder.with_extension("draft"));
        fs::create_dir_all(&draft)?;
        git(&["archive", &format!("--output={}", archive.display()), hash.trim()])?;
        cargo::output(Command::new("tar").arg("-xf").arg(&archive).current_dir(&draft))?;
        fs::remove_file(archive)?;
        fs::rename(draft, &folder)?;
    }
    Ok(folder)
}
