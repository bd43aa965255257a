//! Inputs that a fresh clone can get by itself: the sources of published crates.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::{find, read};
use crate::cargo::{self, Release};

const ANY_DEPTH: usize = usize::MAX;

const CRATES: [Release; 5] = [
    ("libsqlite3-sys", "0.41.0"),
    ("regex", "1.13.2"),
    ("regex-automata", "0.4.19"),
    ("rustpython-pylib", "0.4.0"),
    ("syn", "3.0.10"),
];

/// The folder of the inputs, which is filled on first use.
pub fn folder() -> Result<PathBuf> {
    let folder = cargo::scratch("inputs");
    if !folder.exists() {
        // Renamed when it is whole, so that a failure leaves nothing that looks finished.
        let draft = cargo::scratch("inputs-draft");
        fill(&draft).context("cannot fetch the inputs")?;
        fs::rename(draft, &folder)?;
    }
    Ok(folder)
}

fn fill(folder: &Path) -> Result<()> {
    let ([sqlite, regex, regex_automata, python, syn], metadata) = cargo::fetch(CRATES)?;

    fs::create_dir_all(folder)?;
    let join = |name: &str, files: &[PathBuf]| -> Result<()> {
        let text: Result<String> = files.iter().map(|file| read(file)).collect();
        Ok(fs::write(folder.join(name), text?)?)
    };
    fs::write(folder.join("metadata.json"), format!("{metadata:#}"))?;
    join("sqlite3.c", &[sqlite.join("sqlite3/sqlite3.c")])?;
    let rust = |source: PathBuf| find(&source.join("src"), "rs", ANY_DEPTH);
    join("rust.rs", &[rust(regex_automata)?, rust(syn)?].concat())?;
    join("stdlib.py", &find(&python.join("Lib"), "py", 1)?)?;
    join("testdata.toml", &find(&regex, "toml", ANY_DEPTH)?)?;
    match cargo::output(Command::new("pg_config").arg("--sharedir")) {
        Ok(share) => join("pg.sql", &find(Path::new(share.trim()), "sql", ANY_DEPTH)?)?,
        Err(error) => eprintln!("note: there is no SQL input without PostgreSQL: {error:#}"),
    }
    Ok(())
}
